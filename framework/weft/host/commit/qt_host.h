#pragma once

#include <weft/host/commit/borrowed_objects.h>
#include <weft/host/commit/host_element.h>
#include <weft/host/editing/input_guard.h>
#include <weft/host/focus/input_barrier.h>
#include <weft/vdom/tree.h>

#include <QHash>

#include <unordered_map>

namespace weft::detail {

/// The `NodeOps` for Qt Widgets. It notes what a batch changes, and applies all of it at the end:
/// each widget is written once, each container is arranged once, and everything is laid out once.
class QtHost final : public NodeOps {
public:
    /// With a null `into`, the top nodes are windows.
    explicit QtHost(QWidget* into);
    ~QtHost() override;
    Q_DISABLE_COPY_MOVE(QtHost)

    void attach(Tree& tree) noexcept { m_tree = &tree; }
    Tree& tree() const noexcept { return *m_tree; }
    InputGuard& inputGuard() noexcept { return m_inputGuard; }
    BorrowedObjects& borrowedObjects() noexcept { return m_borrowed; }
    bool isEmbedded() const noexcept { return m_isEmbedded; }
    /// Whether the commit that is running made the element's object.
    bool isNew(const HostElement& element) const noexcept { return element.m_bornAt > m_commitStartedAt; }

    /// Has `element` committed at the next flush, for a reason other than a patch.
    void noteEdit(HostElement& element);
    /// Has the children of `element` placed again, in this commit or else at the next flush.
    void rearrange(HostElement& element);
    void noteParked(HostElement& element, bool isParked);
    void updateAttachmentLater(HostElement& element) { m_attachments.push_back(&element); }

    HostNode& root() override { return m_root; }
    void beginBatch() override {}
    void endBatch() override;
    HostNode& createElement(const ElementType& type, const Value& arguments, Scope& scope) override;
    HostNode& createText(const QString& text, Scope& scope) override;
    void destroy(HostNode& node) override;
    void setText(HostNode& node, const QString& text) override;
    void set(HostNode& element, const AttributeType& type, const Value& value) override;
    void reset(HostNode& element, const AttributeType& type) override;
    void setOrder(HostNode& element, const Attributes& attributes) override;
    void setPresence(HostNode& node, Presence presence) override;
    bool holdsInput(const HostNode& element) const override;

private:
    void inserted(HostNode& node) override;
    void moved(HostNode& node, HostNode& oldParent) override;
    void removed(HostNode& node, HostNode& oldParent) override;

    void enqueue(HostElement& element);
    void childChanged(HostNode* parent, HostElement& child);
    void childrenChanged(HostElement& element);
    void hintsChanged(HostElement& element);
    void updateAttachments();
    void lowerBarriers();
    void raiseBarriers();
    void raiseBarrier(HostElement& element);
    void takeFocusFromDead();
    void deleteDead();

    Tree* m_tree = nullptr;
    InputGuard m_inputGuard;
    BorrowedObjects m_borrowed;
    HostElement m_root;
    std::vector<HostElement*> m_queue;
    std::vector<HostElement*> m_attachments;
    std::vector<HostElement*> m_changedPresence;
    std::vector<std::unique_ptr<HostElement>> m_dead;
    std::unordered_map<const HostElement*, InputBarrier> m_barriers; // At the top of each part that is not shown.
    QHash<HostElement*, QMetaObject::Connection> m_parked;           // Each waits for the end of the last parent.
    quint64 m_commitStartedAt = 0;
    bool m_isEmbedded;
    bool m_isCommitting = false;
};

} // namespace weft::detail
