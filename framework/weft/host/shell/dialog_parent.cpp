#include <weft/host/shell/dialog_parent.h>

#include <weft/component/component_node.h>
#include <weft/host/commit/host_element.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/focus/input_barrier.h>
#include <weft/reactive/core/runtime.h>
#include <weft/vdom/tree.h>

#include <QApplication>
#include <QDialog>
#include <QScopedValueRollback>

namespace weft::detail {
namespace {

struct Answer {
    QPointer<QWidget> parent;
    const Callback* callback = nullptr; ///< Any other is a handler inside an event loop of the answer's.
};
constinit const Answer* runningAnswer = nullptr;

QWidget* shownWindowAt(QWidget* widget)
{
    QWidget* window = widget ? widget->window() : nullptr;
    const bool isShown = window && window->isVisible() && presenceOf(*window) == Presence::Shown;
    return !window || isShown ? window : shownWindowAt(window->parentWidget());
}

QWidget* windowOfScope(Scope* scope)
{
    for (; scope; scope = scope->owner()) {
        const auto* instance = dynamic_cast<Instance*>(scope);
        const auto* tree = dynamic_cast<Tree*>(scope);
        Node* node = instance ? instance->node() : tree ? tree->rootNode() : nullptr;
        // A tree of another host has no windows.
        if (!node || !dynamic_cast<const QtHost*>(&node->site().tree->host()))
            continue;
        for (HostNode* host = &node->first(); host; host = host->parent()) {
            const HostElement* element = HostElement::from(host);
            if (QWidget* window = shownWindowAt(element ? element->widget() : nullptr))
                return window;
        }
    }
    return nullptr;
}

class ParentFollower final : public QObject {
public:
    explicit ParentFollower(QDialog& dialog) : QObject(&dialog), m_dialog(dialog) { watchParent(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        // The parent is deleted after the flush, and would take the dialog along.
        Runtime& runtime = Runtime::current();
        if (event->type() == QEvent::Hide && watched == m_dialog.parent() && runtime.scheduler.isPatching()) {
            queueCall(Queue::Post, runtime.rootScope(), Error::Origin::Widget, [self = QPointer(this)] {
                if (self)
                    self->follow();
            });
        }
        return false;
    }

private:
    void watchParent()
    {
        if (QObject* parent = m_dialog.parent())
            parent->installEventFilter(this);
    }

    void follow()
    {
        QWidget* next = shownWindowAt(m_dialog.parentWidget());
        if (next == m_dialog.parentWidget() || !m_dialog.isVisible())
            return;
        m_dialog.hide();
        m_dialog.setParent(next, m_dialog.windowFlags());
        m_dialog.open();
        watchParent();
    }

    QDialog& m_dialog;
};

} // namespace

QWidget* defaultDialogParent()
{
    const Runtime& runtime = Runtime::current();
    const bool isAnswer = runningAnswer && runningAnswer->callback == runtime.innermostCallback;
    if (QWidget* window = shownWindowAt(isAnswer ? runningAnswer->parent.data() : nullptr))
        return window;
    if (QWidget* window = shownWindowAt(QApplication::activeWindow()))
        return window;
    return windowOfScope(runtime.context.scope);
}

void keepOverShownWindow(QDialog& dialog)
{
    new ParentFollower(dialog);
}

void answerOver(QWidget* parent, CallRef answer)
{
    const Answer running{parent, Runtime::current().innermostCallback};
    const QScopedValueRollback rollback(runningAnswer, &running);
    answer();
}

} // namespace weft::detail
