#include <weft/app/setting.h>

#include <weft/app/settings_store.h>
#include <weft/host/commit/host_element.h>
#include <weft/reactive/core/job.h>
#include <weft/views/stored_columns.h>

#include <QCoreApplication>
#include <QMainWindow>
#include <QSplitter>

namespace weft {
namespace detail {
namespace {

struct StoragePlace {
    QString key;
    QString file;
    bool operator==(const StoragePlace&) const = default;
};

/// One thing that Qt can save about a widget. `save` gives nothing for a widget that lacks it.
struct Aspect {
    QLatin1String name;
    QByteArray (*save)(QWidget&);
    bool (*restore)(QWidget&, const QByteArray&);
};

template <class W>
constexpr Aspect stateOf(const char* name)
{
    return {QLatin1String(name),
            [](QWidget& widget) {
                const W* typed = qobject_cast<W*>(&widget);
                return typed ? typed->saveState() : QByteArray();
            },
            [](QWidget& widget, const QByteArray& state) { return static_cast<W&>(widget).restoreState(state); }};
}

constexpr std::array aspects{
    Aspect{QLatin1String("geometry"),
           [](QWidget& widget) { return widget.isWindow() ? widget.saveGeometry() : QByteArray(); },
           [](QWidget& widget, const QByteArray& state) { return widget.restoreGeometry(state); }},
    stateOf<QMainWindow>("docks"),
    stateOf<QSplitter>("sizes"),
    Aspect{QLatin1String("columns"), &saveColumns, &restoreColumns},
};

/// Restores one widget, and stores what has changed whenever that is hidden or the application quits.
class LayoutKeeper final : public QObject {
public:
    LayoutKeeper(QWidget& widget, const StoragePlace& place)
        : QObject(&widget), m_widget(widget), m_key(place.key), m_store(SettingsStore::open(place.file))
    {
        widget.installEventFilter(this);
        connect(QCoreApplication::instance(), &QCoreApplication::aboutToQuit, this, &LayoutKeeper::saveIfShown);
    }

    void restore()
    {
        bool hasAny = false;
        for (const Aspect& aspect : aspects) {
            if (aspect.save(m_widget).isEmpty())
                continue;
            hasAny = true;
            const auto stored = m_store->read(keyOf(aspect), QMetaType::fromType<QString>());
            if (stored && !aspect.restore(m_widget, QByteArray::fromBase64(stored->toString().toLatin1())))
                m_store->warnOfValue(keyOf(aspect), QStringLiteral("is damaged"));
        }
        if (!hasAny) {
            throw Error(QStringLiteral("rememberLayout() is for a window, a splitter, a table or a tree, not a %1")
                            .arg(QLatin1String(m_widget.metaObject()->className())));
        }
    }

    /// What differs from this later on is the user's doing.
    void noteStart()
    {
        if (m_known || !m_widget.isVisible())
            return;
        m_known.emplace();
        for (const Aspect& aspect : aspects)
            m_known->append(aspect.save(m_widget));
    }

    void saveIfShown()
    {
        if (m_widget.isVisible())
            save();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Show && !m_known)
            QMetaObject::invokeMethod(this, &LayoutKeeper::noteStart, Qt::QueuedConnection);
        else if (event->type() == QEvent::Hide)
            save();
        return false;
    }

private:
    QString keyOf(const Aspect& aspect) const { return m_key + u'/' + aspect.name; }

    void save()
    {
        if (!m_known)
            return;
        for (qsizetype index = 0; const Aspect& aspect : aspects) {
            const QByteArray state = aspect.save(m_widget);
            QByteArray& known = (*m_known)[index++];
            if (!state.isEmpty() && std::exchange(known, state) != state)
                m_store->write(keyOf(aspect), QString::fromLatin1(state.toBase64()));
        }
    }

    QWidget& m_widget;
    QString m_key;
    std::shared_ptr<SettingsStore> m_store;
    std::optional<QByteArrayList> m_known; // One for each aspect, once the widget has been laid out.
};

class RememberAttribute final : public WidgetAttribute {
    struct Kept final : Counted {
        QPointer<LayoutKeeper> keeper;
    };

    // Named to come after the defaults that it overrides, such as "size", "sizes" and "windowState".
    QByteArray name() const override { return QByteArrayLiteral("~rememberLayout"); }

    void prepare(HostElement& /*element*/, AttributeRecord& record) const override
    {
        record.stage = Stage::State; // After the children, and yet before a window is shown.
        record.state = make<Kept>();
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        detach(element, record);
        auto* widget = qobject_cast<QWidget*>(&objectOf(element));
        if (!widget)
            throw Error(QStringLiteral("rememberLayout() is for widgets"));
        const QPointer keeper(new LayoutKeeper(*widget, record.value.as<StoragePlace>()));
        static_cast<Kept&>(*record.state).keeper = keeper;
        const bool waitsForColumns = columnHeaderOf(*widget) != nullptr;
        if (!waitsForColumns)
            keeper->restore();
        queueCall(Queue::Post, *element.scope(), Error::Origin::Widget, [keeper, waitsForColumns] {
            if (keeper && waitsForColumns)
                keeper->restore();
            if (keeper)
                keeper->noteStart();
        });
    }

    void detach(HostElement& /*element*/, AttributeRecord& record) const override
    {
        if (LayoutKeeper* keeper = static_cast<Kept&>(*record.state).keeper) {
            keeper->saveIfShown();
            delete keeper;
        }
    }
};

} // namespace
} // namespace detail

DirectiveUse<QWidget> rememberLayout(const QString& key, const RememberLayoutOptions& options)
{
    static constexpr detail::RememberAttribute attribute;
    return {attribute, detail::Value::of(detail::StoragePlace{key, options.file})};
}

} // namespace weft
