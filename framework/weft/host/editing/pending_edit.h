#pragma once

#include <weft/export.h>

#include <QPointer>

class QMetaMethod;
class QWidget;

namespace weft::detail {

/// An edit that has begun, and that the state may not have yet: a lazy field, a half-typed number, a composition,
/// an open cell editor. While it is pending, it is committed before anything reads the state on the user's
/// behalf, and when its editor goes.
class WEFT_EXPORT PendingEdit {
public:
    enum class Occasion {
        StateIsRead, ///< For an action, a button, a submit, an undo, a close or a navigation. The edit may go on.
        EditorGoes,  ///< It has been hidden or parked, or the next commit will unmount it. The edit has ended.
    };

    PendingEdit() = default;
    Q_DISABLE_COPY_MOVE(PendingEdit)

    /// Makes this pending in `editor`, until `end()` or its destruction.
    void begin(QWidget& editor);
    void end() noexcept;
    bool isPending() const noexcept { return m_isPending; }

    /// Commits the pending edits, but for those inside `spared`. False if one of them was refused.
    static bool commitAll(const QObject* spared = nullptr);
    /// Commits them if `signal` is that of a command, such as a button's `clicked`.
    static void commitBefore(const QMetaMethod& signal);
    /// Called in the patch that unmounts `widget`, or after which it is no longer shown. Commits the edits inside
    /// it once the patch is over, while the widget and its attributes are still there.
    static void noteGoing(const QWidget* widget);

protected:
    ~PendingEdit() { end(); }

    /// Writes the edit to its owner, and says whether that took it. It is never called during a patch or inside
    /// itself, may run the application's code, and may destroy this. It must not throw.
    virtual bool commit(Occasion occasion) = 0;

private:
    class Watcher;

    template <class Predicate>
    static bool commitEach(Occasion occasion, const Predicate& isDue);
    static void queueCommitOfGone();

    QPointer<QObject> m_editor;
    PendingEdit* m_older = nullptr;
    bool m_isPending = false;
    bool m_isCommitting = false;
    bool m_mayBeGone = false;
    bool m_isGoing = false;
};

} // namespace weft::detail

namespace weft {

/// Writes to the state what the user has typed and not yet confirmed, as in a lazy field or an open cell. False if
/// some of it was refused. Weft does this before the handler of an action or a button, a shortcut, a submit, an
/// undo, a close and a navigation. Call it where your own code reads the state for the user.
WEFT_EXPORT bool commitPendingEdits();

} // namespace weft
