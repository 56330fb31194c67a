#include <weft/app/setting.h>

#include <weft/app/settings/dock_layout.h>
#include <weft/app/settings/settings_store.h>
#include <weft/host/commit/host_element.h>
#include <weft/reactive/core/job.h>
#include <weft/views/stored_columns.h>

#include <QCoreApplication>
#include <QDataStream>
#include <QMainWindow>
#include <QSplitter>

#include <functional>

namespace weft {
namespace detail {
namespace {

struct StoragePlace {
    QString key;
    QString file;
    bool operator==(const StoragePlace&) const = default;
};

/// One thing that can be saved about a widget.
struct Aspect {
    QLatin1String name;
    std::function<QByteArray()> save;
    std::function<bool(const QByteArray&)> restore;
    QByteArray known = {}; ///< What differs from this is the user's doing.
};

constexpr QLatin1String geometryName("geometry");
constexpr QLatin1String sizesName("sizes");

std::vector<Aspect> aspectsOf(QWidget& widget)
{
    std::vector<Aspect> aspects;
    if (widget.isWindow()) {
        aspects.push_back({geometryName, [&widget] { return widget.saveGeometry(); },
                           std::bind_front(&QWidget::restoreGeometry, &widget)});
    }
    if (auto* window = qobject_cast<QMainWindow*>(&widget)) {
        const auto docks = std::make_shared<DockLayout>(*window);
        aspects.push_back({QLatin1String("docks"), [docks] { return docks->save(); },
                           std::bind_front(&DockLayout::restore, docks)});
    }
    if (auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        aspects.push_back({sizesName, [splitter] { return splitter->saveState(); },
                           std::bind_front(&QSplitter::restoreState, splitter)});
    }
    if (columnHeaderOf(widget)) {
        aspects.push_back({QLatin1String("columns"), [&widget] { return saveColumns(widget); },
                           std::bind_front(&restoreColumns, std::ref(widget))});
    }
    if (aspects.empty()) {
        throw Error(QStringLiteral("rememberLayout() is for a window, a splitter, a table or a tree, not a %1")
                        .arg(QLatin1String(widget.metaObject()->className())));
    }
    return aspects;
}

/// How many panes a splitter's saved `state` is for; nothing if it is damaged.
std::optional<int> paneCountIn(const QByteArray& state)
{
    QDataStream in(state);
    qint32 mark = 0;
    qint32 version = 0;
    qint32 count = 0;
    in >> mark >> version >> count;
    return in.status() == QDataStream::Ok && mark == 0xFF ? std::optional<int>(count) : std::nullopt;
}

/// Restores one widget, and stores what has changed whenever that is hidden or the application quits.
class LayoutKeeper final : public QObject {
public:
    LayoutKeeper(QWidget& widget, const StoragePlace& place)
        : m_widget(widget)
        , m_splitter(qobject_cast<QSplitter*>(&widget))
        , m_key(place.key)
        , m_aspects(aspectsOf(widget))
        , m_store(SettingsStore::open(place.file))
        , m_paneCount(paneCount())
    {
        setParent(&widget);
        widget.installEventFilter(this);
        connect(QCoreApplication::instance(), &QCoreApplication::aboutToQuit, this, &LayoutKeeper::saveIfShown);
    }

    void restore()
    {
        for (const Aspect& aspect : m_aspects)
            restore(aspect);
    }

    void noteStart()
    {
        if (m_hasStarted || !m_widget.isVisible())
            return;
        m_hasStarted = true;
        for (Aspect& aspect : m_aspects)
            aspect.known = aspect.save();
    }

    void saveIfShown()
    {
        if (m_widget.isVisible())
            save();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const bool isOfChild = event->type() == QEvent::ChildAdded || event->type() == QEvent::ChildRemoved;
        if (event->type() == QEvent::Show && !m_hasStarted) {
            QMetaObject::invokeMethod(this, &LayoutKeeper::noteStart, Qt::QueuedConnection);
        } else if (event->type() == QEvent::Hide) {
            save();
        } else if (isOfChild && qobject_cast<QSplitter*>(&m_widget) && !std::exchange(m_arePanesChanging, true)) {
            saveIfShown(); // The splitter has yet to hear of it.
            QMetaObject::invokeMethod(this, &LayoutKeeper::followPanes, Qt::QueuedConnection);
        }
        return false;
    }

private:
    int paneCount() const { return m_splitter ? m_splitter->count() : 0; }

    std::optional<QByteArray> read(const QString& key) const
    {
        const std::optional<QVariant> text = m_store->read(key, QMetaType::fromType<QString>());
        return text ? std::optional(QByteArray::fromBase64(text->toString().toLatin1())) : std::nullopt;
    }

    /// Sizes fit only one number of panes. The first number to be stored has the plain key.
    QString keyOf(const Aspect& aspect) const
    {
        const QString key = m_key + u'/' + aspect.name;
        const bool isTaken = aspect.name == sizesName
                          && paneCountIn(read(key).value_or(QByteArray())).value_or(m_paneCount) != m_paneCount;
        return isTaken ? key + QString::number(m_paneCount) : key;
    }

    void restore(const Aspect& aspect)
    {
        const QString key = keyOf(aspect);
        if (const std::optional<QByteArray> state = read(key); state && !aspect.restore(*state))
            m_store->warnOfValue(key, QStringLiteral("is damaged"));
    }

    void followPanes()
    {
        m_arePanesChanging = false;
        if (std::exchange(m_paneCount, paneCount()) == paneCount())
            return;
        Aspect& sizes = *std::ranges::find(m_aspects, sizesName, &Aspect::name);
        restore(sizes);
        sizes.known = sizes.save();
    }

    void save()
    {
        if (!m_hasStarted)
            return;
        // A window is hidden as it is destroyed, when it is no more than a `QWidget`.
        const bool isWhole = m_widget.metaObject() == m_class;
        for (Aspect& aspect : m_aspects) {
            if ((!isWhole && aspect.name != geometryName)
                || (aspect.name == sizesName && m_paneCount != paneCount()))
                continue;
            const QByteArray state = aspect.save();
            if (!state.isEmpty() && std::exchange(aspect.known, state) != state)
                m_store->write(keyOf(aspect), QString::fromLatin1(state.toBase64()));
        }
    }

    QWidget& m_widget;
    const QMetaObject* m_class = m_widget.metaObject();
    QSplitter* m_splitter;
    QString m_key;
    std::vector<Aspect> m_aspects;
    std::shared_ptr<SettingsStore> m_store;
    int m_paneCount;           // That which the sizes were last restored for.
    bool m_hasStarted = false; // The widget has been laid out.
    bool m_arePanesChanging = false;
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
