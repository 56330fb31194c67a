#pragma once

#include <weft/base/thin_vector.h>
#include <weft/host/container.h>
#include <weft/host/shell/attachment.h>
#include <weft/reactive/core/shared.h>

namespace weft::detail {

class RankedChildren;
class VisibilityTransition;

/// Where one element's object stands in its parent's, and where its children's stand in it.
///
/// A child is *held* by the parent's container, or is an *attachment* that takes no room in it, such as
/// a dialog, or was refused. One whose parent is a marker is *parked*: alive, hidden and in no place.
/// The attachments anywhere inside a parked element are *suspended*: out of their places until it returns.
class Arrangement {
public:
    explicit Arrangement(HostElement& element);
    ~Arrangement();
    Q_DISABLE_COPY_MOVE(Arrangement)

    /// What a patch notes for the next commit.
    void childChanged(HostElement& child);
    void childrenChanged() noexcept;
    void moved() noexcept { m_wasMoved = true; }
    void hintsChanged() noexcept { m_hasNewHints = true; }
    bool isDirty() const noexcept { return m_isDirty; }

    /// Takes the object out of a parent that is no longer the element's.
    void leaveOldParent();
    /// Brings the children's objects into the described order, and makes those that are new.
    void commit();
    /// The element has died. An attachment would stay on the screen after its parent has left it.
    void end();
    /// Shows or hides an attachment as described.
    void updateAttachment();

    /// The user has shown or hidden the widget. The next commit makes it as described.
    void reassertVisibility();

    /// Whether the widget is described as hidden, and stays in sight until its effect has run.
    bool isLeaving() const noexcept;

    /// The element that the object has its place in, or null.
    HostElement* placedIn() const noexcept { return m_placedIn; }
    /// Made on first use. Null if the object holds no children.
    Container* container();

    /// Takes out the children that have left or died.
    void removeLeavers();
    /// With no children left, takes away what the object was given to hold them.
    void dropContainer();

private:
    friend class RankedChildren;

    /// Whether a child that is held has to be taken out.
    bool hasLeft(const HostElement& child) const;
    /// Whether the touched children are all that a commit has to look at. If not, `m_held` is up to date.
    bool keepRanks();
    /// Brings one child up to date. If the container is to hold it, adds it to `held` and is true.
    bool arrange(HostElement& child, std::vector<Child>& held);
    void tellContainer(std::span<const Child> children, bool isInOrder);
    /// Decides what a child that has no place yet becomes. True if the container holds it.
    bool admit(HostElement& child);
    /// The same for a child that has a place of its own already, and keeps it.
    void adopt(HostElement& child);
    /// Offers a child that was refused to the container again, which may have room for it by now.
    bool readmit(HostElement& child);
    void followVisibility(bool isPlaced);
    void setAtEdge(bool isAtEdge);
    bool areChildrenAtEdge() const;
    QWidget* parentForChildren();
    void takeOut();
    bool isParked() const;
    void suspend();
    /// Suspends the attachments below, and has them admitted again if this is in sight.
    void suspendAttachmentsBelow(bool isInSight);

    HostElement& m_element;
    std::unique_ptr<Container> m_container;
    ThinVector<HostElement*> m_held;          // In the container's order.
    std::unique_ptr<RankedChildren> m_ranked; // In the place of `m_held`, for a long list.

    HostElement* m_placedIn = nullptr;
    std::unique_ptr<Attachment> m_attachment;
    Pin<VisibilityTransition> m_transition;
    int m_index = -1; // In the parent's m_held, or the slot in its m_ranked.
    bool m_hasSoughtContainer = false;
    bool m_isDirty = false;
    bool m_wasMoved = false;
    bool m_hasNewHints = false;
    bool m_isAtEdge = false;
    bool m_isSuspended = false;
    bool m_isDescribedVisible = true;
    bool m_isVisible = true; // As last applied.
};

} // namespace weft::detail
