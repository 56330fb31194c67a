#pragma once

#include <weft/export.h>
#include <weft/reactive/core/presence.h>
#include <weft/vdom/attributes.h>

namespace weft::detail {

class Node;
class Scope;

/// A kind of element, such as one widget class. Each is a static object that one host understands.
class ElementType {
public:
    /// The name, for errors and dumps.
    virtual QByteArray name() const = 0;

protected:
    ~ElementType() = default;
};

/// A position in the host's tree.
///
/// The host subclasses this for elements and texts. A plain one is a *marker*: it holds the place of
/// an empty node or a fragment's end, or parks children out of sight, and the host never shows it.
class HostNode {
public:
    HostNode() = default;
    Q_DISABLE_COPY_MOVE(HostNode)
    ~HostNode() = default;

    bool isMarker() const noexcept { return m_isMarker; }
    HostNode* parent() const noexcept { return m_parent; }
    HostNode* firstChild() const noexcept { return m_firstChild; }
    HostNode* previousSibling() const noexcept { return m_previous; }
    HostNode* nextSibling() const noexcept { return m_next; }

    /// The retained node of an element, for as long as it is mounted. Null for a marker or a text.
    Node* node = nullptr;

protected:
    struct Shown {};
    explicit HostNode(Shown /*tag*/) : m_isMarker(false) {}

private:
    friend class NodeOps;

    HostNode* m_parent = nullptr;
    HostNode* m_previous = nullptr;
    HostNode* m_next = nullptr;
    HostNode* m_firstChild = nullptr;
    HostNode* m_lastChild = nullptr;
    bool m_isMarker = true;
};

/// Where a node goes: into `parent`, ahead of `before`, or last if that is null.
struct Place {
    HostNode* parent;
    HostNode* before;
};

/// The only way in which the patcher touches a host. Nothing here may throw or call a handler.
class WEFT_EXPORT NodeOps {
public:
    NodeOps() = default;
    virtual ~NodeOps() = default;
    Q_DISABLE_COPY_MOVE(NodeOps)

    /// The parent of the tree's top nodes.
    virtual HostNode& root() = 0;

    /// Every other operation comes between these two. A host may put its work off until the second.
    virtual void beginBatch() = 0;
    virtual void endBatch() = 0;

    /// `scope` gets the element's errors and owns what its handlers make.
    virtual HostNode& createElement(const ElementType& type, const Value& arguments, Scope& scope) = 0;
    virtual HostNode& createText(const QString& text, Scope& scope) = 0;
    /// Ends a node that was removed, or whose parent is ending too. Children end first.
    virtual void destroy(HostNode& node) = 0;

    virtual void setText(HostNode& node, const QString& text) = 0;
    virtual void set(HostNode& element, const AttributeType& type, const Value& value) = 0;
    virtual void reset(HostNode& element, const AttributeType& type) = 0;
    /// Tells the order in which the attributes of `element` are written, if that matters to any of them.
    virtual void setOrder(HostNode& /*element*/, const Attributes& /*attributes*/) {}
    /// An element starts out shown.
    virtual void setPresence(HostNode& /*element*/, Presence /*presence*/) {}
    /// Whether `element` holds something that the user can enter, and that no attribute describes.
    virtual bool holdsInput(const HostNode& /*element*/) const { return false; }

    /// These keep the links between nodes, and tell the host unless `node` is a marker.
    void insert(HostNode& node, Place place);
    void move(HostNode& node, Place place);
    void remove(HostNode& node);
    /// Whether any node has moved since the last call.
    bool takeHasMoved() noexcept { return std::exchange(m_hasMoved, false); }

protected:
    /// Either parent may be a marker.
    virtual void inserted(HostNode& node) = 0;
    virtual void moved(HostNode& node, HostNode& oldParent) = 0;
    virtual void removed(HostNode& node, HostNode& oldParent) = 0;

private:
    static void link(HostNode& node, Place place) noexcept;
    static HostNode& unlink(HostNode& node) noexcept;

    bool m_hasMoved = false;
};

} // namespace weft::detail
