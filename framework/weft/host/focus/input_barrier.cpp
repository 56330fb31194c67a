#include <weft/host/commit/object_tree.h>
#include <weft/host/focus/input_barrier.h>

#include <QApplication>
#include <QHash>
#include <QWidget>

namespace weft::detail {
namespace {

bool isInput(const QEvent& event)
{
    switch (event.type()) {
    case QEvent::ContextMenu:
    case QEvent::DragEnter:
    case QEvent::Drop:
    case QEvent::InputMethod:
    case QEvent::Shortcut:
    case QEvent::ToolTip: return true;
    default: return event.isInputEvent();
    }
}

/// The object whose barrier covers this one too. A dialog that is on the screen has none: the application's code
/// may be waiting for its answer, and if it is modal the user can do nothing else.
const QObject* coveringParent(const QObject& object)
{
    const auto* window = qobject_cast<const QWidget*>(&object);
    const bool standsAlone = window && window->isWindow() && window->isVisible()
                          && (window->isModal() || window->windowType() == Qt::Dialog);
    return standsAlone ? nullptr : object.parent();
}

/// Filters the whole application while there is any barrier, and so covers what is made behind one later.
class Barriers final : public QObject {
public:
    // Only there while it is needed, and so not left over when the application ends.
    static inline Barriers* instance = nullptr;

    Barriers() { QCoreApplication::instance()->installEventFilter(this); }

    QMultiHash<const QObject*, const InputBarrier*> byAddress;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::FocusOut)
            m_lastFocused = qobject_cast<QWidget*>(watched);
        const bool takesFocus = event->type() == QEvent::FocusIn && watched == QApplication::focusWidget();
        if ((!takesFocus && !isInput(*event)) || presenceOf(*watched) == Presence::Shown)
            return false;
        if (!takesFocus)
            return true;

        // Code has called `setFocus`, which Qt allows on anything.
        if (m_lastFocused && m_lastFocused->isVisible() && presenceOf(*m_lastFocused) == Presence::Shown)
            m_lastFocused->setFocus();
        else
            passFocusOn(*static_cast<QWidget*>(watched));
        return true;
    }

private:
    QPointer<QWidget> m_lastFocused;
};

} // namespace

InputBarrier::InputBarrier(QObject& object, Presence presence)
    : m_object(&object), m_address(&object), m_presence(presence)
{
    // These come first: a popup would keep the mouse, and an input method has text to hand over.
    for (QWidget* popup = QApplication::activePopupWidget(); isCoveredBy(popup, &object);) {
        popup->hide();
        popup = popup == QApplication::activePopupWidget() ? nullptr : QApplication::activePopupWidget();
    }
    if (presence == Presence::Leaving)
        withdrawFromKeyboard();
    const auto* widget = qobject_cast<QWidget*>(&object);
    if (QWidget* focused = widget ? widget->window()->focusWidget() : nullptr; isCoveredBy(focused, &object))
        passFocusOn(*focused);

    if (!Barriers::instance)
        Barriers::instance = new Barriers;
    Barriers::instance->byAddress.insert(m_address, this);
}

InputBarrier::~InputBarrier()
{
    Barriers::instance->byAddress.remove(m_address, this);
    if (Barriers::instance->byAddress.isEmpty())
        delete std::exchange(Barriers::instance, nullptr);
    for (const auto& [object, restore] : m_restorers) {
        if (object)
            restore(*object);
    }
}

void InputBarrier::withdrawFromKeyboard()
{
    QWidgetList focusable;
    for (QObject* inside : m_object->findChildren<QObject*>() + QObjectList{m_object}) {
        if (!isCoveredBy(inside, m_object))
            continue;
        // A shortcut that is only ignored would still make that of the next page ambiguous.
        if (const auto suspend = traitsOf(*inside).suspendShortcuts)
            m_restorers.emplace_back(inside, suspend(*inside));
        auto* widget = qobject_cast<QWidget*>(inside);
        if (!widget || widget->focusPolicy() == Qt::NoFocus)
            continue;
        focusable += widget;
        m_restorers.emplace_back(widget, [policy = widget->focusPolicy()](QObject& saved) {
            if (static_cast<QWidget&>(saved).focusPolicy() == Qt::NoFocus)
                static_cast<QWidget&>(saved).setFocusPolicy(policy);
        });
    }
    // Apart from the reading, since a widget passes its policy on to its focus proxy.
    for (QWidget* widget : std::as_const(focusable))
        widget->setFocusPolicy(Qt::NoFocus);
}

bool isCoveredBy(const QObject* object, const QObject* top)
{
    while (object && object != top)
        object = coveringParent(*object);
    return object != nullptr;
}

Presence presenceOf(const QObject& object)
{
    for (const QObject* above = &object; above && Barriers::instance; above = coveringParent(*above)) {
        for (auto [barrier, end] = Barriers::instance->byAddress.equal_range(above); barrier != end; ++barrier) {
            if ((*barrier)->object()) // Otherwise another object has got its address.
                return (*barrier)->presence();
        }
    }
    return Presence::Shown;
}

void passFocusOn(QWidget& widget)
{
    for (QWidget* next = widget.nextInFocusChain(); next != &widget; next = next->nextInFocusChain()) {
        const bool isTabStop = (next->focusPolicy() & Qt::TabFocus) != 0 && !next->focusProxy();
        if (isTabStop && next->isVisible() && next->isEnabled() && next->window() == widget.window()
            && presenceOf(*next) == Presence::Shown) {
            next->setFocus();
            return;
        }
    }
    widget.clearFocus();
}

} // namespace weft::detail
