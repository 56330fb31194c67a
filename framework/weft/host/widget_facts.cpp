#include <weft/host/widget_ref.h>

#include <weft/builtins/property_bridge.h>

#include <QApplication>
#include <QHash>

#include <optional>

namespace weft::detail {
namespace {

/// One thing that is true of one widget, as a source. It lives, and watches the widget, only while it has readers.
template <class T>
class WidgetFact final : public Mirror {
public:
    using Read = T (*)(const QWidget& widget);
    enum class Cause { OwnEvents, Focus };

    static T read(QWidget* widget, Read reader, Cause cause)
    {
        if (widget && isTracking()) {
            WidgetFact* known = all().value({widget, reinterpret_cast<quintptr>(reader)});
            const Pin<WidgetFact> fact = known ? Pin(known) : makePinned<WidgetFact>(*widget, reader, cause);
            fact->track();
            // A hidden widget is told of its size only when it is shown.
            if (fact->m_value != reader(*widget))
                fact->m_value.reset();
        }
        return widget ? reader(*widget) : T();
    }

    WidgetFact(QWidget& widget, Read reader, Cause cause)
        : m_widget(&widget), m_read(reader), m_value(reader(widget))
    {
        all().insert(key(), this);
        QObject::connect(&widget, &QObject::destroyed, &m_watch, [this] {
            forget();
            announce();
        });
        if (cause == Cause::Focus)
            QObject::connect(qApp, &QApplication::focusChanged, &m_watch, [this] { refresh(); });
        else
            widget.installEventFilter(&m_watch);
    }
    ~WidgetFact() override { forget(); }
    Q_DISABLE_COPY_MOVE(WidgetFact)

private:
    class EventWatch final : public QObject {
    public:
        explicit EventWatch(WidgetFact& fact) : m_fact(fact) {}

    protected:
        bool eventFilter(QObject* watched, QEvent* event) override
        {
            const QPointer<QObject> alive(watched);
            switch (event->type()) {
            case QEvent::DragEnter:
            case QEvent::DragLeave:
            case QEvent::Enter:
            case QEvent::Hide:
            case QEvent::Leave:
            case QEvent::Resize:
            case QEvent::Show: m_fact.refresh(); break;
            default: break;
            }
            return !alive;
        }

    private:
        WidgetFact& m_fact;
    };
    using Id = std::pair<const QWidget*, quintptr>;

    static QHash<Id, WidgetFact*>& all()
    {
        static auto& facts = *new QHash<Id, WidgetFact*>; // Never destroyed, since readers may outlive any static.
        return facts;
    }
    Id key() const { return {m_widget, reinterpret_cast<quintptr>(m_read)}; }

    void forget()
    {
        all().remove(key());
        m_widget = nullptr;
    }

    void refresh()
    {
        if (!m_widget)
            return;
        if (const T now = m_read(*m_widget); std::exchange(m_value, now) != now)
            announce();
    }

    QWidget* m_widget; // Null once it is gone.
    Read m_read;
    std::optional<T> m_value; // What all readers have seen, if they agree.
    EventWatch m_watch{*this};
};

using Flag = WidgetFact<bool>;

} // namespace

QSize trackSize(QWidget* widget)
{
    using Size = WidgetFact<QSize>;
    return widget ? Size::read(
                        widget, [](const QWidget& w) { return w.size(); }, Size::Cause::OwnEvents)
                  : QSize(0, 0);
}

bool trackHover(QWidget* widget)
{
    return Flag::read(
        widget, [](const QWidget& w) { return w.isVisible() && w.underMouse(); }, Flag::Cause::OwnEvents);
}

bool trackFocus(QWidget* widget)
{
    return Flag::read(widget, [](const QWidget& w) { return w.hasFocus(); }, Flag::Cause::Focus);
}

bool trackFocusWithin(QWidget* widget)
{
    const auto isWithin = [](const QWidget& w) { return w.isAncestorOf(QApplication::focusWidget()); };
    return Flag::read(widget, isWithin, Flag::Cause::Focus);
}

} // namespace weft::detail
