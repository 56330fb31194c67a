#include <weft/host/focus/focus_chain.h>

#include <weft/host/focus/input_barrier.h>
#include <weft/host/layout/bulk_change.h>
#include <weft/host/traits/class_traits.h>

#include <QApplication>
#include <QHash>
#include <QLayout>
#include <QLineEdit>
#include <QSet>
#include <QVarLengthArray>
#include <QWidget>

#include <algorithm>
#include <ranges>

namespace weft::detail {
namespace {

/// Puts one widget after another into the focus chain. Whatever `QWidget::setTabOrder` needs for that is undone
/// when this ends.
class Linker {
public:
    explicit Linker(QWidget* anchor) : m_anchor(anchor) {}
    ~Linker()
    {
        for (const Undo& undo : std::views::reverse(m_undo)) {
            if (undo.proxy)
                undo.widget->setFocusProxy(undo.proxy);
            else
                undo.widget->setFocusPolicy(undo.policy);
        }
    }
    Q_DISABLE_COPY_MOVE(Linker)

    QWidget* last() const noexcept { return m_anchor; }
    void append(QWidget* widget)
    {
        QWidget* const anchor = std::exchange(m_anchor, widget);
        QWidget* const between = widget->previousInFocusChain();
        const bool wasPrepared = std::exchange(m_isPrepared, between != anchor);
        if (between == anchor)
            return;
        if (!wasPrepared)
            prepare(anchor);
        prepare(widget);
        makeFocusable(between); // Qt does nothing if only widgets that take no focus are between the two.
        QWidget::setTabOrder(anchor, widget);
    }

private:
    struct Undo {
        QWidget* widget;
        QWidget* proxy;
        Qt::FocusPolicy policy;
    };

    void prepare(QWidget* widget)
    {
        // Qt takes a child that passes its focus to `widget` for the end of that one's run, wherever it is.
        for (QObject* child : widget->children()) {
            if (auto* part = qobject_cast<QWidget*>(child); part && part->focusProxy() == widget) {
                part->setFocusProxy(nullptr);
                m_undo.append({part, widget, {}});
            }
        }
        makeFocusable(widget);
    }

    /// Qt ignores a widget that takes no focus.
    void makeFocusable(QWidget* widget)
    {
        if (widget->focusPolicy() != Qt::NoFocus)
            return;
        // A policy is passed on to the focus proxy, which has to get its own back afterwards.
        const qsizetype start = m_undo.size();
        for (QWidget* affected = widget; affected; affected = affected->focusProxy())
            m_undo.append({affected, nullptr, affected->focusPolicy()});
        std::reverse(m_undo.begin() + start, m_undo.end());
        widget->setFocusPolicy(Qt::TabFocus);
    }

    QWidget* m_anchor;
    bool m_isPrepared = false; // The anchor.
    QVarLengthArray<Undo, 16> m_undo;
};

bool continuesRun(const QWidget& head, const QWidget* next)
{
    // A splitter makes a child's handle as soon as it has the child, so ahead of that one's own children.
    if (next->parentWidget() == head.parentWidget())
        return next != &head && traitsOf(*next).is(ClassTraits::FollowsChild);
    return head.isAncestorOf(next);
}

QWidget* endOfRun(QWidget& head)
{
    QWidget* last = &head;
    while (continuesRun(head, last->nextInFocusChain()))
        last = last->nextInFocusChain();
    return last;
}

/// The last of the parent's own parts, such as a tab bar, which come ahead of all children.
QWidget* endOfParts(QWidget& parent, std::span<const Child> children)
{
    if (std::ranges::find(children, parent.nextInFocusChain(), &Child::widget) != children.end())
        return &parent;
    QSet<const QWidget*> heads;
    for (const Child& child : children)
        heads.insert(child.widget());
    QWidget* last = &parent;
    while (continuesRun(parent, last->nextInFocusChain()) && !heads.contains(last->nextInFocusChain()))
        last = last->nextInFocusChain();
    return last;
}

/// The widget inside `compound` to which that passes its focus, or null.
///
/// `QWidget::setTabOrder` takes a compound for all from itself to that widget and beyond. If the other widget is
/// among those, Qt tears the chain. Clearing the proxy for a moment is no cure, since setting it moves the
/// compound.
QWidget* innerProxyOf(const QWidget& compound)
{
    QWidget* proxy = compound.focusProxy();
    while (proxy && proxy->focusProxy())
        proxy = proxy->focusProxy();
    return proxy && compound.isAncestorOf(proxy) ? proxy : nullptr;
}

/// Moves the run that starts at `head` to just after `anchor`, and returns its last widget.
QWidget* linkRun(QWidget* anchor, QWidget& head)
{
    QWidget* first = anchor->nextInFocusChain();
    const bool hasManyChildren = anchor->children().size() > manyChildren && first->parentWidget() == anchor;
    if (first != &head && (innerProxyOf(*anchor) || hasManyChildren) && anchor->isAncestorOf(first)) {
        // Nothing can be put straight after a compound, and after any other widget only by a search of its
        // children. So the run goes second and the first goes round it.
        QWidget* last = linkRun(endOfRun(*first), head);
        linkRun(last, *first);
        return last;
    }

    QVarLengthArray<QWidget*, 16> run{&head};
    while (continuesRun(head, run.last()->nextInFocusChain()))
        run.append(run.last()->nextInFocusChain());
    Linker linker(anchor);
    for (QWidget* widget : run) {
        // A compound takes the start of its run along. One whose proxy is elsewhere is no stop of its own.
        if (const QWidget* proxy = innerProxyOf(*widget); proxy && !run.contains(proxy))
            continue;
        linker.append(widget);
    }
    return linker.last();
}

bool isTabStop(const QWidget& widget)
{
    return (widget.focusPolicy() & Qt::TabFocus) != 0 && !widget.focusProxy() && !widget.isWindow();
}

/// If the owner of `parent` has set a tab order around it, the last widget of that. Otherwise null.
QWidget* endOfExplicitOrder(QWidget& parent, std::span<const Child> children)
{
    const auto isOfChildren = [&](const QWidget* widget) {
        return std::ranges::any_of(children, [widget](const Child& child) {
            return child.widget() && (child.widget() == widget || child.widget()->isAncestorOf(widget));
        });
    };
    QWidget* window = parent.window();
    QWidget* last = window;
    QHash<const QWidget*, qsizetype> lastStops; // For each ancestor, the index of its last child that was a stop.
    bool isInRun = window == &parent;
    bool isExplicit = false;
    for (QWidget* at = window->nextInFocusChain(); at != window; at = at->nextInFocusChain()) {
        if (isOfChildren(at))
            continue;
        last = at;
        isInRun = at == &parent || (isInRun && parent.isAncestorOf(at));
        if (!isTabStop(*at))
            continue;
        // A stop has left the run of the parent, or has overtaken a sibling.
        isExplicit = isExplicit || (!isInRun && parent.isAncestorOf(at));
        if (const QWidget* above = at->parentWidget(); above->isAncestorOf(&parent) && above != &parent) {
            const qsizetype index = above->children().indexOf(at);
            isExplicit = isExplicit || std::exchange(lastStops[above], index) > index;
        }
    }
    return isExplicit ? last : nullptr;
}

} // namespace

FocusKeeper::FocusKeeper() : m_widget(QApplication::focusWidget()), m_wasVisible(m_widget && m_widget->isVisible())
{
    if (const auto* edit = qobject_cast<QLineEdit*>(m_widget); edit && edit->hasSelectedText()) {
        m_text = edit->text();
        m_caret = edit->cursorPosition();
        m_anchor = m_caret == edit->selectionStart() ? edit->selectionEnd() : edit->selectionStart();
    }
}

void FocusKeeper::restore() const
{
    if (!m_widget || m_widget->hasFocus() || !m_widget->isVisible() || !m_widget->isEnabled()
        || !m_widget->isActiveWindow())
        return;
    m_widget->setFocus();
    if (auto* edit = qobject_cast<QLineEdit*>(m_widget); edit && m_anchor != m_caret && edit->text() == m_text)
        edit->setSelection(m_anchor, m_caret - m_anchor);
}

bool FocusKeeper::isHidden() const
{
    return m_widget && !m_widget->isVisible();
}

void FocusKeeper::leaveHidden() const
{
    QWidget* focused = QApplication::focusWidget();
    if (m_wasVisible && focused && !focused->isVisible() && focused->window()->isVisible())
        passFocusOn(*focused);

    // When a popup closes, Qt gives the focus back to what had it in the window below, hidden or not.
    const QWidget* below = QApplication::activePopupWidget();
    while (below && below->window()->windowType() == Qt::Popup)
        below = below->window()->parentWidget();
    QWidget* waiting = below ? below->window()->focusWidget() : nullptr;
    if (waiting && !waiting->isVisible() && waiting->window()->isVisible()) {
        const FocusKeeper inPopup;
        passFocusOn(*waiting);
        inPopup.restore();
    }
}

void linkPart(QWidget& whole, QWidget& part)
{
    linkRun(&whole, part);
}

ButtonOrderKeeper::ButtonOrderKeeper(QWidget& box) : m_box(box)
{
    if (!traitsOf(box).is(ClassTraits::OrdersOwnFocus) || box.isWindow())
        return;
    m_previous = box.previousInFocusChain();
    while (box.isAncestorOf(m_previous))
        m_previous = m_previous->previousInFocusChain();
}

ButtonOrderKeeper::~ButtonOrderKeeper()
{
    if (!m_previous)
        return;
    QWidget* proxy = m_box.focusProxy();
    m_box.setFocusProxy(nullptr);
    Linker(m_previous).append(&m_box);
    QWidget* anchor = &m_box;
    for (int index = 0; index < m_box.layout()->count(); ++index) {
        if (QWidget* button = m_box.layout()->itemAt(index)->widget())
            anchor = linkRun(anchor, *button);
    }
    m_box.setFocusProxy(proxy);
}

void updateFocusChain(QWidget* parent, std::span<const Child> children, bool isOwned)
{
    if (!parent || traitsOf(*parent).is(ClassTraits::OrdersOwnFocus))
        return; // Its container has a ButtonOrderKeeper.
    QWidget* previous = nullptr;
    QWidget* anchor = nullptr; // The end of the run of `previous`, if that is known.
    for (const Child& child : children) {
        QWidget* widget = child.widget();
        const bool isInside = widget && widget->parentWidget() == parent && !widget->isWindow();
        if (!isInside && (!widget || widget->window() != parent->window()))
            continue;
        if (child.change() == Child::Change::None) {
            anchor = nullptr;
        } else {
            if (!anchor && !previous && !isOwned)
                anchor = endOfExplicitOrder(*parent, children);
            if (!anchor)
                anchor = previous ? endOfRun(*previous) : endOfParts(*parent, children);
            anchor = linkRun(anchor, *widget);
        }
        previous = widget;
    }
}

} // namespace weft::detail
