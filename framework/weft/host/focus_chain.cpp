#include <weft/host/focus_chain.h>

#include <QApplication>
#include <QLineEdit>
#include <QSet>
#include <QVarLengthArray>
#include <QWidget>

namespace weft::detail {
namespace {

/// `QWidget::setTabOrder` ignores a widget that takes no focus, so it takes focus while this lives.
class TemporarilyFocusable {
public:
    explicit TemporarilyFocusable(QWidget* widget)
    {
        if (widget->focusPolicy() != Qt::NoFocus)
            return;
        // A policy is passed on to the focus proxy, which has to get its own back.
        for (QWidget* affected = widget; affected; affected = affected->focusProxy())
            m_policies.append({affected, affected->focusPolicy()});
        widget->setFocusPolicy(Qt::TabFocus);
    }
    ~TemporarilyFocusable()
    {
        for (const auto& [widget, policy] : m_policies)
            widget->setFocusPolicy(policy);
    }
    Q_DISABLE_COPY_MOVE(TemporarilyFocusable)

private:
    QVarLengthArray<std::pair<QWidget*, Qt::FocusPolicy>, 2> m_policies;
};

bool continuesRun(const QWidget& head, const QWidget* next)
{
    return next != &head && head.isAncestorOf(next);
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
    QSet<const QWidget*> heads;
    for (const Child& child : children)
        heads.insert(child.widget());
    QWidget* last = &parent;
    while (continuesRun(parent, last->nextInFocusChain()) && !heads.contains(last->nextInFocusChain()))
        last = last->nextInFocusChain();
    return last;
}

/// Moves the run that starts at `head` to just after `anchor`, and returns its last widget.
QWidget* linkRun(QWidget* anchor, QWidget& head)
{
    QVarLengthArray<QWidget*, 16> run{&head};
    while (continuesRun(head, run.last()->nextInFocusChain()))
        run.append(run.last()->nextInFocusChain());
    for (QWidget* widget : run) {
        if (anchor->nextInFocusChain() != widget) {
            const TemporarilyFocusable first(anchor);
            const TemporarilyFocusable second(widget);
            QWidget::setTabOrder(anchor, widget);
        }
        anchor = widget;
    }
    return anchor;
}

} // namespace

FocusKeeper::FocusKeeper() : m_widget(QApplication::focusWidget())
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

void updateFocusChain(QWidget* parent, std::span<const Child> children)
{
    QWidget* previous = nullptr;
    QWidget* anchor = nullptr; // The end of the run of `previous`, if that is known.
    for (const Child& child : children) {
        QWidget* widget = child.widget();
        if (!parent || !widget || widget->window() != parent->window())
            continue;
        if (child.change() == Child::Change::None) {
            anchor = nullptr;
        } else {
            if (!anchor)
                anchor = previous ? endOfRun(*previous) : endOfParts(*parent, children);
            anchor = linkRun(anchor, *widget);
        }
        previous = widget;
    }
}

} // namespace weft::detail
