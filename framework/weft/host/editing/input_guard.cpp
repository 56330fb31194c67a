#include <weft/host/editing/input_guard.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/commit/object_tree.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/editing/bound_editor.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/flush.h>

#include <QCoreApplication>
#include <QInputMethodEvent>
#include <QKeyEvent>
#include <QKeySequenceEdit>

namespace weft::detail {

bool InputGuard::guard(HostElement& element)
{
    // Whether a widget takes text can change, as with `readOnly`, so only the sure cases are left out.
    QWidget* widget = element.widget();
    if (!widget || traitsOf(*widget).is(ClassTraits::TakesNoText))
        return false;
    widget = &keyboardPartOf(*widget);
    if (m_objects.value(&element, widget) != widget)
        forget(element);
    Editor& editor = m_editors[widget];
    if (editor.element != &element) {
        editor = {.element = &element};
        m_objects.insert(&element, widget);
        widget->installEventFilter(this);
        if (const auto* recorder = qobject_cast<QKeySequenceEdit*>(widget)) {
            connect(recorder, &QKeySequenceEdit::editingFinished, this, [this, recorder] {
                if (const auto finished = m_editors.find(recorder); finished != m_editors.end())
                    endComposition(*finished);
            });
        }
    }
    editor.hasPostponed = editor.isComposing;
    return editor.isComposing;
}

void InputGuard::goFirst(const HostElement& element)
{
    if (m_objects.contains(&element) && m_objects.value(&element) == element.object())
        element.object()->installEventFilter(this);
}

void InputGuard::forget(const HostElement& element)
{
    const auto editor = m_editors.constFind(m_objects.take(&element));
    if (editor != m_editors.cend() && editor->element == &element)
        m_editors.erase(editor);
}

bool InputGuard::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type != QEvent::InputMethod && type != QEvent::FocusOut && type != QEvent::KeyPress
        && type != QEvent::KeyRelease)
        return false;
    const auto editor = m_editors.find(watched);
    if (editor == m_editors.end())
        return false;

    // Recording a shortcut is a composition too: the editor empties itself, and tells the keys at the end.
    if (const auto* recorder = qobject_cast<QKeySequenceEdit*>(watched); recorder && type != QEvent::FocusOut) {
        if (type == QEvent::KeyPress)
            editor->isComposing = true;
        else if (recorder->keySequence().isEmpty())
            endComposition(*editor);
    } else if (type == QEvent::KeyPress) {
        // A barcode scanner types the next code before the event loop turns, and that must not be
        // appended to the one that the handler of Return has cleared.
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (std::exchange(editor->hasJustEntered, key == Qt::Key_Return || key == Qt::Key_Enter)) {
            const QPointer<QObject> alive(watched);
            flush();
            return !alive;
        }
    } else if (type == QEvent::InputMethod && !static_cast<QInputMethodEvent*>(event)->preeditString().isEmpty()) {
        editor->isComposing = true;
    } else if (type == QEvent::InputMethod && Runtime::current().scheduler.isPatching()
               && !static_cast<QInputMethodEvent*>(event)->commitString().isEmpty()
               && !editor->element->attributes().findState<BoundEditor>()) {
        // A patch has moved the focus, and calls no handler. The text is entered once that is over.
        queueCall(Queue::Followup, *editor->element->scope(), Error::Origin::Handler,
                  [target = QPointer(watched), copy = std::shared_ptr<QEvent>(event->clone())] {
                      if (target)
                          QCoreApplication::sendEvent(target, copy.get());
                  });
        return true;
    } else if (type != QEvent::KeyRelease) {
        endComposition(*editor);
    }
    return false;
}

void InputGuard::endComposition(Editor& editor)
{
    editor.isComposing = false;
    if (std::exchange(editor.hasPostponed, false))
        editor.element->host().noteEdit(*editor.element);
}

} // namespace weft::detail
