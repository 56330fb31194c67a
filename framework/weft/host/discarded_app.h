#pragma once

#include <weft/host/mount.h>

#include <QObject>

namespace weft::detail {

class Tree;

/// Warns of an `App` that ends before anybody can have seen or used its view.
///
/// One that ends in the statement that made it was discarded for certain. One that ends with its block may be a
/// test's, so it counts only if it is a window, and the program then waits in an event loop without a newer view.
class DiscardWatch final : public QObject {
public:
    /// Called when `tree` has been mounted.
    DiscardWatch(const Tree& tree, const MountStatement& statement, bool isWindow);

    /// The program has asked the `App` for something.
    void noteUse() noexcept { m_wasUsed = true; }
    /// Called as the `App` ends, while the tree is still there.
    void judge() const;

protected:
    void customEvent(QEvent* /*event*/) override { noteUse(); }

private:
    const Tree& m_tree;
    std::shared_ptr<const bool> m_isStatementRunning;
    quint64 m_mountedAt;
    bool m_isWindow;
    bool m_wasUsed = false;
};

} // namespace weft::detail
