#include <weft/host/editing/pending_edit.h>

#include <weft/host/commit/object_tree.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/readable.h>

#include <QAbstractButton>
#include <QActionGroup>
#include <QApplication>
#include <QButtonGroup>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMenu>
#include <QMenuBar>
#include <QMetaMethod>
#include <QShortcut>
#include <QShortcutEvent>
#include <QThread>
#include <QToolBar>

#include <algorithm>
#include <array>

namespace weft::detail {
namespace {

constinit thread_local PendingEdit* newestEdit = nullptr;

template <auto... Signals>
bool isOneOf(const QMetaMethod& signal)
{
    static const std::array methods{QMetaMethod::fromSignal(Signals)...};
    return std::ranges::find(methods, signal) != methods.end();
}

} // namespace

/// Sees the occasions that are events, in windows and shortcuts that are not Weft's too.
class PendingEdit::Watcher final : public QObject {
public:
    static void install()
    {
        static QPointer<Watcher> watcher;
        if (!watcher) {
            watcher = new Watcher(qApp);
            qApp->installEventFilter(watcher);
        }
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const QEvent::Type type = event->type();
        if (!newestEdit || (type != QEvent::Hide && type != QEvent::Close && type != QEvent::Shortcut))
            return false;
        const QPointer<QObject> alive(watched);
        if (type == QEvent::Hide) {
            hidden(*watched);
        } else if (type == QEvent::Close) {
            commitEach(Occasion::StateIsRead, [&](PendingEdit& edit) { return isWithin(edit.m_editor, alive); });
        } else if (static_cast<QShortcutEvent*>(event)->key() != QKeySequence(Qt::Key_Escape)) {
            commitAll();
        }
        return !alive;
    }

private:
    using QObject::QObject;

    static void hidden(const QObject& widget)
    {
        for (PendingEdit* edit = newestEdit; edit; edit = edit->m_older) {
            // Not at once: a container hides a child just to move it, and Qt may be in the middle of anything.
            if (edit->m_editor == &widget && !std::exchange(edit->m_mayBeGone, true))
                queueCommitOfGone();
        }
    }
};

void PendingEdit::begin(QWidget& editor)
{
    m_editor = &editor;
    if (std::exchange(m_isPending, true))
        return;
    m_mayBeGone = m_isGoing = false;
    m_older = std::exchange(newestEdit, this);
    Watcher::install();
}

void PendingEdit::end() noexcept
{
    if (!std::exchange(m_isPending, false))
        return;
    m_isCommitting = false;
    PendingEdit** link = &newestEdit;
    while (*link != this)
        link = &(*link)->m_older;
    *link = m_older;
}

template <class Predicate>
bool PendingEdit::commitEach(Occasion occasion, const Predicate& isDue)
{
    if (!newestEdit || Runtime::current().scheduler.isPatching())
        return true;
    const auto pending = [] {
        QList<PendingEdit*> edits;
        for (PendingEdit* edit = newestEdit; edit; edit = edit->m_older)
            edits.append(edit);
        return edits;
    };
    const UntrackedGuard untracked;
    bool areAccepted = true;
    // Any may end another.
    for (PendingEdit* edit : pending()) {
        if (!pending().contains(edit) || !edit->m_editor || edit->m_isCommitting || !isDue(*edit))
            continue;
        edit->m_isCommitting = true;
        areAccepted = edit->commit(occasion) && areAccepted;
        if (!pending().contains(edit))
            continue;
        edit->m_isCommitting = false;
        if (occasion == Occasion::EditorGoes)
            edit->end();
    }
    return areAccepted;
}

bool PendingEdit::commitAll(const QObject* spared)
{
    // What is being composed is part of the edit.
    const bool isGuiThread =
        qobject_cast<QApplication*>(QCoreApplication::instance()) && qApp->thread() == QThread::currentThread();
    const QWidget* focus = isGuiThread ? QApplication::focusWidget() : nullptr;
    if (focus && focus->testAttribute(Qt::WA_InputMethodEnabled) && !isWithin(focus, spared)
        && !Runtime::current().scheduler.isPatching())
        QGuiApplication::inputMethod()->commit();
    return commitEach(Occasion::StateIsRead, [&](PendingEdit& edit) { return !isWithin(edit.m_editor, spared); });
}

void PendingEdit::commitBefore(const QMetaMethod& signal)
{
    if (isOneOf<&QAbstractButton::pressed, &QAbstractButton::clicked, &QAbstractButton::toggled,
                &QAction::triggered, &QAction::toggled, &QActionGroup::triggered, &QButtonGroup::buttonClicked,
                &QButtonGroup::idClicked, &QDialog::accepted, &QDialog::finished, &QDialogButtonBox::accepted,
                &QDialogButtonBox::clicked, &QMenu::triggered, &QMenuBar::triggered, &QShortcut::activated,
                &QToolBar::actionTriggered>(signal))
        commitAll();
}

void PendingEdit::noteGoing(const QWidget* widget)
{
    for (PendingEdit* edit = newestEdit; edit; edit = edit->m_older) {
        if (isWithin(edit->m_editor, widget) && !std::exchange(edit->m_isGoing, true))
            queueCommitOfGone();
    }
}

void PendingEdit::queueCommitOfGone()
{
    queueCall(Queue::Followup, Runtime::current().rootScope(), Error::Origin::Handler, [] {
        commitEach(Occasion::EditorGoes, [](PendingEdit& edit) {
            return edit.m_isGoing
                || (std::exchange(edit.m_mayBeGone, false) && !static_cast<QWidget&>(*edit.m_editor).isVisible());
        });
    });
}

} // namespace weft::detail

bool weft::commitPendingEdits()
{
    return detail::PendingEdit::commitAll();
}
