#include <weft/host/shell/floating_panes.h>

#include <weft/host/traits/class_traits.h>

#include <QApplication>
#include <QScopedValueRollback>

namespace weft::detail {
namespace {

constexpr const char* hiddenWithOwner = "weftHiddenWithOwner";
constexpr const char* closesLast = "weftClosesLast";

bool isFloatingPane(const QObject& object)
{
    return traitsOf(object).is(ClassTraits::CanFloat) && static_cast<const QWidget&>(object).isWindow();
}

/// Qt quits by closing the widgets that are on the screen and then, unless one refuses, all other windows.
class QuitFilter final : public QObject {
public:
    static void install()
    {
        if (!instance())
            instance() = new QuitFilter;
    }

    static bool isHolding(const QWidget& window) { return instance() && instance()->m_held.contains(&window); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::Quit || watched != parent() || m_isQuitting)
            return false;
        const QScopedValueRollback quitting(m_isQuitting, true);
        for (QWidget* window : QApplication::topLevelWidgets()) {
            if (window->property(closesLast).toBool() && window->parentWidget() && window->isVisible()
                && !window->isModal() && !window->testAttribute(Qt::WA_DontShowOnScreen)) {
                window->setAttribute(Qt::WA_DontShowOnScreen);
                m_held += window;
            }
        }
        QCoreApplication::sendEvent(watched, event);
        for (const QPointer<QWidget>& window : std::exchange(m_held, {})) {
            if (window)
                window->setAttribute(Qt::WA_DontShowOnScreen, false);
        }
        return true;
    }

private:
    QuitFilter() : QObject(QCoreApplication::instance()) { parent()->installEventFilter(this); }

    static QPointer<QuitFilter>& instance()
    {
        static auto& filter = *new QPointer<QuitFilter>; // Widgets may outlive any static object.
        return filter;
    }

    QList<QPointer<QWidget>> m_held;
    bool m_isQuitting = false;
};

} // namespace

void showFloatingPanes(const QWidget& owner, bool visible)
{
    for (QWidget* pane : owner.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (visible ? pane->property(hiddenWithOwner).toBool() : pane->isVisible() && isFloatingPane(*pane)) {
            pane->setProperty(hiddenWithOwner, !visible);
            pane->setVisible(visible);
        }
    }
}

void setPaneVisible(QWidget& pane, bool visible)
{
    const QWidget* owner = pane.parentWidget();
    const bool waits = visible && isFloatingPane(pane) && owner && owner->isHidden()
                    && owner->testAttribute(Qt::WA_WState_ExplicitShowHide);
    pane.setProperty(hiddenWithOwner, waits ? QVariant(true) : QVariant());
    pane.setVisible(visible && !waits);
}

void closeLastOnQuit(QWidget& widget)
{
    QuitFilter::install();
    widget.setProperty(closesLast, true);
}

bool goesWithOwner(const QWidget& widget)
{
    return widget.property(hiddenWithOwner).toBool() || QuitFilter::isHolding(widget);
}

FloatingPanes::FloatingPanes(QWidget& owner) : m_owner(owner)
{
    owner.installEventFilter(this);
}

bool FloatingPanes::eventFilter(QObject* watched, QEvent* event)
{
    if (watched != &m_owner) {
        if (event->type() == QEvent::Close && !event->spontaneous() && isFloatingPane(*watched)
            && static_cast<QWidget*>(watched)->isVisible()) {
            m_justClosed += static_cast<QWidget*>(watched);
            QMetaObject::invokeMethod(this, [this] { m_justClosed.clear(); }, Qt::QueuedConnection);
        }
        return false;
    }
    switch (event->type()) {
    case QEvent::ChildAdded: static_cast<QChildEvent*>(event)->child()->installEventFilter(this); break;
    case QEvent::Show: showFloatingPanes(m_owner, true); break;
    // It follows Hide, at which a layout is stored.
    case QEvent::HideToParent: showFloatingPanes(m_owner, false); break;
    // closeAllWindows() gives no other sign that it has come to a pane first.
    case QEvent::Close:
        for (const QPointer<QWidget>& pane : std::exchange(m_justClosed, {})) {
            if (pane && !event->spontaneous())
                pane->show();
        }
        break;
    default: break;
    }
    return false;
}

} // namespace weft::detail
