#include <weft/host/commit/arrangement.h>

#include <weft/host/commit/adoption.h>
#include <weft/host/commit/host_element.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/commit/ranked_children.h>
#include <weft/host/containers/layout_containers.h>
#include <weft/host/focus/focus_chain.h>
#include <weft/host/layout/implicit_layout.h>
#include <weft/host/layout/overlay_panel.h>
#include <weft/host/layout/panels.h>
#include <weft/host/layout/waiting_content.h>
#include <weft/host/shell/floating_panes.h>
#include <weft/host/traits/class_traits.h>
#include <weft/host/transitions/visibility_transition.h>

#include <algorithm>
#include <ranges>

namespace weft::detail {

Arrangement::Arrangement(HostElement& element) : m_element(element) {}

Arrangement::~Arrangement() = default;

void Arrangement::childChanged(HostElement& child)
{
    m_isDirty = true;
    if (m_ranked)
        m_ranked->touch(child);
}

void Arrangement::childrenChanged() noexcept
{
    m_isDirty = true;
    if (m_ranked)
        m_ranked->touchAll();
}

Container* Arrangement::container()
{
    if (!std::exchange(m_hasSoughtContainer, true) && m_element.object()) {
        m_element.guarded([this] {
            if (m_element.type())
                m_container = m_element.type()->createContainer(*m_element.object());
            if (!m_container)
                m_container = createDefaultContainer(*m_element.object());
        });
    }
    return m_element.object() ? m_container.get() : nullptr;
}

void Arrangement::leaveOldParent()
{
    if (!m_placedIn || m_placedIn == m_element.parent())
        return;
    if (m_index >= 0)
        m_placedIn->arrangement().removeLeavers();
    else
        takeOut();
}

void Arrangement::end()
{
    if (m_transition)
        m_transition->stop();
    if (m_attachment)
        takeOut();
}

void Arrangement::takeOut()
{
    m_placedIn = nullptr;
    m_index = -1;
    if (const std::unique_ptr<Attachment> attachment = std::move(m_attachment); attachment && m_element.object())
        m_element.guarded([&] { attachment->detach(); });
    if (!m_element.isDead())
        suspendAttachmentsBelow(false);
    if (m_element.isAdopted())
        return;
    if (QWidget* widget = m_element.widget())
        widget->hide();
    m_element.host().noteParked(m_element, !m_element.isDead());
}

bool Arrangement::isParked() const
{
    return m_element.presence() == Presence::Parked || m_element.presence() == Presence::Waiting;
}

void Arrangement::suspend()
{
    m_isSuspended = true;
    takeOut();
}

void Arrangement::suspendAttachmentsBelow(bool isInSight)
{
    if (const QWidget* widget = m_element.widget();
        widget && traitsOf(*widget).is(ClassTraits::HoldsPanes) && !widget->isWindow())
        showFloatingPanes(*widget, isInSight);
    for (HostNode* node = m_element.firstChild(); node; node = node->nextSibling()) {
        HostElement* child = HostElement::from(node);
        if (!child || !child->object())
            continue;
        Arrangement& place = child->arrangement();
        if (place.m_attachment && !child->isAdopted())
            place.suspend();
        else if (!place.m_isSuspended)
            place.suspendAttachmentsBelow(isInSight);
        if (place.m_isSuspended && isInSight)
            m_element.host().rearrange(m_element);
    }
}

bool Arrangement::hasLeft(const HostElement& child) const
{
    return !child.object() || child.isDead() || child.parent() != &m_element
        || (m_element.isAdopted() && isParked());
}

bool Arrangement::keepRanks()
{
    if (!m_ranked)
        return false;
    if (m_ranked->knowsChanges() && m_element.object() && !m_element.isDead())
        return true;
    const std::vector<HostElement*> held = std::exchange(m_ranked, {})->all();
    m_held.reserve(held.size());
    for (HostElement* child : held) {
        child->arrangement().m_index = static_cast<int>(m_held.size());
        m_held.emplace_back(child);
    }
    return false;
}

void Arrangement::removeLeavers()
{
    std::vector<HostElement*> leavers;
    std::vector<Child> children;
    if (keepRanks()) {
        std::ranges::copy_if(m_ranked->touched(), std::back_inserter(leavers), [this](HostElement* child) {
            return child->arrangement().m_placedIn == &m_element && hasLeft(*child);
        });
        children = m_ranked->remove(leavers);
        std::ranges::transform(children, leavers.begin(), &Child::m_element);
    } else if (std::ranges::any_of(m_held, [this](const HostElement* child) { return hasLeft(*child); })) {
        children.reserve(m_held.size());
        ThinVector<HostElement*> staying;
        for (HostElement* held : m_held) {
            const bool leaves = hasLeft(*held);
            if (leaves) {
                leavers.push_back(held);
            } else {
                held->arrangement().m_index = static_cast<int>(staying.size());
                staying.emplace_back(held);
            }
            // Containers drop a child that was deleted from outside by themselves.
            if (!held->object())
                continue;
            Child& child = children.emplace_back(Child(*held));
            child.m_change = leaves ? Child::Change::Removed : Child::Change::None;
            child.m_previousIndex = static_cast<int>(children.size() - 1);
        }
        m_held = std::move(staying);
    }
    if (leavers.empty())
        return;
    if (container())
        m_element.guarded([&] { m_container->removeChildren(children); });
    // From the back, so that the focus does not visit each of them on its way out.
    for (HostElement* leaver : std::views::reverse(leavers))
        leaver->arrangement().takeOut();
}

void Arrangement::dropContainer()
{
    m_container.reset();
    m_hasSoughtContainer = false;
    if (QWidget* widget = m_element.widget())
        dropImplicitParts(*widget);
}

void Arrangement::commit()
{
    const bool isDirty = std::exchange(m_isDirty, false);
    if (isDirty)
        removeLeavers();
    ImplicitLayout* implicit = ImplicitLayout::of(m_element.object());
    if (implicit)
        implicit->updateMargins();
    // An empty layout would still give the widget other size hints than a fresh one has.
    const bool isEmptyRoot = !m_element.type() && m_container && !m_element.firstChild();
    const bool holdsNone = m_held.empty() && !m_ranked;
    if (holdsNone && ((implicit && implicit->isUnused()) || isEmptyRoot))
        dropContainer();
    if (!isDirty)
        return;

    std::vector<Child> children;
    bool holdsAll = true;
    if (keepRanks()) {
        std::unique_ptr<RankedChildren> ranked = std::move(m_ranked); // Out of the reach of a new child's code.
        for (HostElement* child : ranked->takeTouched(m_element))
            holdsAll = arrange(*child, children) && holdsAll;
        ranked->place(children);
        if (!holdsAll || m_isDirty)
            ranked->touchAll();
        m_ranked = std::move(ranked);
        tellContainer(children, false);
        return;
    }

    // Widgets that are made in order, in a parent that is new too, are in order already.
    bool isInOrder = holdsNone && m_element.host().isNew(m_element);
    children.reserve(std::max<std::size_t>(m_held.size(), 4));
    for (HostNode* node = m_element.firstChild(); node; node = node->nextSibling()) {
        if (HostElement* child = HostElement::from(node)) {
            const bool wasRealized = child->isRealized();
            const bool isHeld = arrange(*child, children);
            isInOrder = isInOrder && !(isHeld && wasRealized);
            holdsAll = holdsAll && isHeld;
        }
    }
    m_held.clear();
    m_held.reserve(children.size());
    for (const Child& child : children) {
        child.m_element->arrangement().m_index = static_cast<int>(m_held.size());
        m_held.emplace_back(child.m_element);
    }
    tellContainer(children, isInOrder);
    // What has changed during this commit would not be among the touched. An owner's tab order takes a search.
    if (holdsAll && !m_isDirty && m_element.isOwned() && m_container && ChildAccess::takesExcerpts(*m_container))
        m_ranked = RankedChildren::create(m_held);
    if (m_ranked)
        m_held.clear();
}

bool Arrangement::arrange(HostElement& child, std::vector<Child>& held)
{
    Arrangement& place = child.arrangement();
    const bool wasMoved = std::exchange(place.m_wasMoved, false);
    const bool hasNewHints = std::exchange(place.m_hasNewHints, false);
    if (hasNewHints || place.m_placedIn != &m_element)
        place.followVisibility(place.m_placedIn == &m_element);
    if (child.isAdopted()) {
        if (hasNewHints || place.m_placedIn != &m_element)
            adopt(child);
        return false;
    }
    const bool isReadmitted = place.m_placedIn == &m_element && place.m_index < 0 && readmit(child);
    const bool isAdded = isReadmitted || place.m_placedIn != &m_element;
    if (!isReadmitted && (isAdded ? !admit(child) : place.m_index < 0)) {
        if (place.m_attachment && (isAdded || place.m_isVisible != Child(child).isVisible()))
            m_element.host().updateAttachmentLater(child);
        return false;
    }

    Child& seen = held.emplace_back(Child(child));
    seen.m_previousIndex = place.m_index;
    seen.m_change = isAdded ? Child::Change::Added : wasMoved ? Child::Change::Moved : Child::Change::None;
    seen.m_hasNewHints = hasNewHints && !isAdded;
    if (isAdded || hasNewHints)
        seen.m_hasNewVisibility =
            std::exchange(place.m_isVisible, seen.isVisible()) != seen.isVisible() || isAdded;
    return true;
}

void Arrangement::tellContainer(std::span<const Child> children, bool isInOrder)
{
    if (children.empty() || !container())
        return;
    const auto hasChanged = [](const Child& child) { return child.change() != Child::Change::None; };
    m_element.guarded([&] {
        m_container->placeChildren(children);
        if (!isInOrder && std::ranges::any_of(children, hasChanged))
            updateFocusChain(m_element.widget() ? m_element.widget() : m_container->parentForChildren(), children,
                             m_element.isOwned());
        m_container->updateChildren(children);
    });
}

bool Arrangement::admit(HostElement& child)
{
    Arrangement& place = child.arrangement();
    place.leaveOldParent();
    const bool isGone = !m_element.object() && (m_element.type() || m_element.host().isEmbedded());
    if (isGone || (isParked() && (place.m_isSuspended || m_element.isAdopted())))
        return false;
    place.m_isSuspended = false;
    QWidget* parent = parentForChildren();
    if (!child.isRealized()) {
        child.realize(parent);
    } else if (child.object()) {
        child.reparent(parent);
        // They may belong to another window from now on.
        place.suspendAttachmentsBelow(!isParked());
    }
    if (!child.object())
        return false;
    place.m_placedIn = &m_element;
    m_element.host().noteParked(child, false);

    QWidget* widget = child.widget();
    // Otherwise a layout would queue a call to show it, which is too late for a hook and slow in bulk.
    if (widget && widget->isHidden() && !widget->isWindow())
        widget->hide();

    bool isHeld = false;
    m_element.guarded([&] {
        auto* overlay = dynamic_cast<OverlayPanel*>(widget);
        isHeld = !overlay && container() && m_container->accepts(Child(child));
        if (!isHeld) {
            place.m_attachment =
                overlay ? overlay->attachTo(parent) : createAttachment(child, m_element.object(), parent);
        }
    });
    if (widget)
        place.setAtEdge(widget->isWindow() || (isHeld && areChildrenAtEdge()));
    if (!isHeld && !place.m_attachment) {
        if (widget)
            widget->hide();
        report(child.scope(),
               Error(QStringLiteral("%1 cannot hold %2 as a child").arg(m_element.describe(), child.describe())));
    }
    if (place.m_attachment && isParked())
        place.suspend();
    return isHeld;
}

void Arrangement::adopt(HostElement& child)
{
    Arrangement& place = child.arrangement();
    place.leaveOldParent();
    if (child.isRealized()) {
        if (!place.m_placedIn)
            place.suspendAttachmentsBelow(!isParked());
    } else if (m_element.object() || !m_element.host().isEmbedded()) {
        QObject* within = m_element.object();
        while (within && !within->isWidgetType())
            within = within->parent();
        child.realize(static_cast<QWidget*>(within));
    }
    if (!child.object())
        return;
    place.m_placedIn = &m_element;
    if (!place.m_attachment)
        place.m_attachment = attachAdopted(child);
    m_element.host().updateAttachmentLater(child);
}

bool Arrangement::readmit(HostElement& child)
{
    bool isHeld = false;
    if (!child.arrangement().m_attachment && child.object() && container())
        m_element.guarded([&] { isHeld = m_container->accepts(Child(child)); });
    if (isHeld)
        child.arrangement().setAtEdge(areChildrenAtEdge());
    return isHeld;
}

void Arrangement::followVisibility(bool isPlaced)
{
    const Value* described = m_element.find(hints::visible);
    const bool isVisible = !described || described->as<bool>();
    const bool hasChanged = std::exchange(m_isDescribedVisible, isVisible) != isVisible;
    if (isPlaced && hasChanged)
        VisibilityTransition::follow(m_element, isVisible, m_transition);
    else if (!isPlaced && m_transition)
        m_transition->stop();
}

bool Arrangement::isLeaving() const noexcept
{
    return m_transition && m_transition->isLeaving();
}

void Arrangement::setAtEdge(bool isAtEdge)
{
    if (std::exchange(m_isAtEdge, isAtEdge) == isAtEdge)
        return;
    if (auto* panel = dynamic_cast<Panel*>(m_element.object()))
        panel->setAtEdge(isAtEdge);
    for (HostNode* node = m_element.firstChild(); node; node = node->nextSibling()) {
        HostElement* child = HostElement::from(node);
        if (child && child->arrangement().m_placedIn == &m_element && child->arrangement().m_index >= 0)
            child->arrangement().setAtEdge(areChildrenAtEdge());
    }
}

bool Arrangement::areChildrenAtEdge() const
{
    if (m_container->isEdge() || (m_isAtEdge && dynamic_cast<WaitingPanel*>(m_element.object())))
        return true;
    const ClassTraits* traits = m_element.object() ? &traitsOf(*m_element.object()) : nullptr;
    return traits
        && (traits->is(ClassTraits::ChildrenAtEdge) || (m_isAtEdge && traits->is(ClassTraits::PassesEdgeOn)));
}

QWidget* Arrangement::parentForChildren()
{
    if (QWidget* parent = container() ? m_container->parentForChildren() : m_element.widget())
        return parent;
    for (QObject* object = m_element.object(); object; object = object->parent()) {
        if (object->isWidgetType())
            return static_cast<QWidget*>(object);
    }
    return nullptr;
}

void Arrangement::reassertVisibility()
{
    if (!m_placedIn || !m_element.widget())
        return;
    m_isVisible = !m_element.widget()->isHidden();
    hintsChanged();
    m_element.host().rearrange(*m_placedIn);
}

void Arrangement::updateAttachment()
{
    if (!m_attachment || !m_element.object())
        return;
    m_isVisible = Child(m_element).isVisible();
    m_element.guarded([this] { m_attachment->setVisible(m_isVisible); });
}

} // namespace weft::detail
