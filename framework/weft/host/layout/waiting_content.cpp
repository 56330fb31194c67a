#include <weft/host/layout/waiting_content.h>

#include <weft/host/shell/dialog_panels.h>
#include <weft/reactive/core/job.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/flush.h>

#include <QApplication>
#include <QBoxLayout>

namespace weft::detail {
namespace {

QWidget* firstTabStopIn(const QWidget& holder)
{
    for (QWidget* next = holder.nextInFocusChain(); next != &holder; next = next->nextInFocusChain()) {
        const bool isStop = (next->focusPolicy() & Qt::TabFocus) != 0 && !next->focusProxy() && next->isEnabled();
        if (isStop && holder.isAncestorOf(next) && next->isVisibleTo(&holder))
            return next;
    }
    return nullptr;
}

bool isBelow(const Scope* scope, const Scope* ancestor)
{
    while (scope && scope != ancestor)
        scope = scope->owner();
    return scope == ancestor;
}

/// Those that the commit which is running has put off. Compared only.
QList<const QWidget*>& waitingWindows()
{
    // Never destroyed, since a global App may outlive any static.
    static auto& windows = *new QList<const QWidget*>;
    return windows;
}

} // namespace

bool WaitingContent::isWaiting() const
{
    return scope && holder && !isWanted.peek() && scope->presence() == Presence::Shown;
}

WaitingPanel::WaitingPanel(std::shared_ptr<WaitingContent> content, QWidget* parent)
    : Panel(new QVBoxLayout, parent), m_content(std::move(content))
{
    setMargins({});
    m_content->holder = this;
    if (m_content->isWanted.peek())
        return;
    // Qt gives the focus to the first tab stop of a page that it turns to. This stands in for that one.
    setFocusPolicy(Qt::TabFocus);
    lookLater();
}

void WaitingPanel::welcomeContent()
{
    if (focusPolicy() == Qt::TabFocus)
        setFocusPolicy(Qt::NoFocus);
    refreshWizardAround(*this);
    if (QWidget* first = window()->focusWidget() == this ? firstTabStopIn(*this) : nullptr)
        first->setFocus();
}

void WaitingPanel::showEvent(QShowEvent* event)
{
    Panel::showEvent(event);
    lookLater();
}

/// Later, since a commit may show a page for a moment on its way to another.
void WaitingPanel::lookLater()
{
    if (!m_content->scope || m_content->isWanted.peek())
        return;
    queueCall(Queue::Followup, *m_content->scope, Error::Origin::Widget, [self = QPointer(this)] {
        if (self && self->needsContent())
            self->m_content->isWanted.set(true);
    });
}

bool WaitingPanel::needsContent() const
{
    // A menu has to know its size before it opens, and so has a window that the application has yet to show.
    if (isVisible() || window()->windowType() == Qt::Popup)
        return true;
    return isVisibleTo(window()) && !window()->testAttribute(Qt::WA_WState_ExplicitShowHide)
        && m_content->isWaiting();
}

bool awaitContentOf(QWidget& window)
{
    const QList<WaitingContent*> inside = WaitingContent::allThat(
        [&](const WaitingContent& content) { return content.isWaiting() && content.holder->window() == &window; });
    if (!inside.isEmpty())
        startIfWizard(window);
    bool waits = false;
    for (const WaitingContent* content : inside) {
        if (content->holder && content->holder->isVisibleTo(&window)) {
            content->isWanted.set(true);
            waits = true;
        }
    }
    for (const QWidget* above = window.parentWidget(); above && !waits; above = above->parentWidget())
        waits = waitingWindows().contains(above);
    if (waits) {
        waitingWindows() += &window;
        queueCall(Queue::Followup, Runtime::current().rootScope(), Error::Origin::Widget,
                  [] { waitingWindows().clear(); });
    }
    return waits;
}

void makeWaitingContent(const Scope* scope)
{
    const auto isSought = [scope](const WaitingContent& content) {
        return content.isWaiting() && isBelow(content.scope, scope);
    };
    const QPointer<QWidget> focused = QApplication::focusWidget();
    // Content may hold more that waits.
    for (auto found = WaitingContent::allThat(isSought); !found.isEmpty();
         found = WaitingContent::allThat(isSought)) {
        for (const WaitingContent* content : std::as_const(found))
            content->isWanted.set(true);
        flush();
    }
    // An `autofocus` on a page that is not shown has taken it.
    if (const QWidget* now = QApplication::focusWidget(); focused && now && now != focused && !now->isVisible())
        focused->setFocus();
}

} // namespace weft::detail
