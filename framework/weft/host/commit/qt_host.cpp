#include <weft/host/commit/qt_host.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/deferred_deletion.h>
#include <weft/host/commit/object_tree.h>
#include <weft/host/editing/pending_edit.h>
#include <weft/host/focus/focus_chain.h>
#include <weft/host/layout/layout_settling.h>
#include <weft/host/widget_ref.h>
#include <weft/reactive/core/runtime.h>

#include <QApplication>
#include <QLabel>

#include <algorithm>

namespace weft::detail {
namespace {

HostElement& elementOf(HostNode& node)
{
    return static_cast<HostElement&>(node);
}

int depthOf(const HostNode* node)
{
    int depth = 0;
    for (; node; node = node->parent())
        ++depth;
    return depth;
}

} // namespace

QtHost::QtHost(QWidget* into) : m_root(*this, into), m_isEmbedded(into != nullptr) {}

QtHost::~QtHost() = default;

HostNode& QtHost::createElement(const ElementType& type, const Value& arguments, Scope& scope)
{
    return *new HostElement(*this, static_cast<const WidgetType&>(type), arguments, scope);
}

HostNode& QtHost::createText(const QString& text, Scope& scope)
{
    HostNode& node = createElement(widgetType<QLabel>, {}, scope);
    setText(node, text);
    return node;
}

void QtHost::destroy(HostNode& node)
{
    HostElement& element = elementOf(node);
    element.m_isDead = true;
    PendingEdit::noteGoing(element.widget());
    m_dead.emplace_back(&element);
}

void QtHost::setText(HostNode& node, const QString& text)
{
    set(node, labelText(), Value::of(Text(text)));
}

void QtHost::set(HostNode& element, const AttributeType& type, const Value& value)
{
    const auto& attribute = static_cast<const WidgetAttribute&>(type);
    if (elementOf(element).attributes().set(attribute, value))
        enqueue(elementOf(element));
    else if (attribute.isHint())
        hintsChanged(elementOf(element));
}

void QtHost::reset(HostNode& element, const AttributeType& type)
{
    const auto& attribute = static_cast<const WidgetAttribute&>(type);
    elementOf(element).attributes().drop(attribute);
    if (attribute.isHint())
        hintsChanged(elementOf(element));
    else
        enqueue(elementOf(element));
}

void QtHost::setOrder(HostNode& element, const Attributes& attributes)
{
    elementOf(element).attributes().setOrder(attributes);
}

void QtHost::setPresence(HostNode& node, Presence presence)
{
    HostElement& element = elementOf(node);
    if (std::exchange(element.m_presence, presence) == presence)
        return;
    m_changedPresence.push_back(&element);
    element.reassert(widgetRefAttribute());
    if (element.isAdopted())
        childrenChanged(element); // It stays in sight, so its children have to go and come by themselves.
}

bool QtHost::holdsInput(const HostNode& element) const
{
    const auto& described = static_cast<const HostElement&>(element);
    const QObject* object = described.object();
    const auto holds = object ? traitsOf(*object).holdsInput : nullptr;
    return holds && !described.m_attributes.describesValue() && holds(*object);
}

void QtHost::inserted(HostNode& node)
{
    childChanged(node.parent(), elementOf(node));
}

void QtHost::moved(HostNode& node, HostNode& oldParent)
{
    elementOf(node).arrangement().moved();
    if (node.parent() != &oldParent)
        removed(node, oldParent);
    childChanged(node.parent(), elementOf(node));
}

void QtHost::removed(HostNode& node, HostNode& oldParent)
{
    // The parent goes first, so that it sees its value before the child's leaving changes that.
    childChanged(&oldParent, elementOf(node));
    enqueue(elementOf(node));
}

void QtHost::enqueue(HostElement& element)
{
    // An element that has no object yet is committed by the parent that makes it.
    if (element.isRealized() && !std::exchange(element.m_isQueued, true))
        m_queue.push_back(&element);
}

void QtHost::childChanged(HostNode* parent, HostElement& child)
{
    if (HostElement* element = HostElement::from(parent)) {
        element->arrangement().childChanged(child);
        enqueue(*element);
    }
}

void QtHost::childrenChanged(HostElement& element)
{
    element.arrangement().childrenChanged();
    enqueue(element);
}

void QtHost::hintsChanged(HostElement& element)
{
    element.arrangement().hintsChanged();
    childChanged(element.parent(), element);
}

void QtHost::noteEdit(HostElement& element)
{
    m_tree->ops();
    enqueue(element);
}

void QtHost::rearrange(HostElement& element)
{
    if (!m_isCommitting)
        m_tree->ops();
    childrenChanged(element);
}

void QtHost::noteParked(HostElement& element, bool isParked)
{
    if (!m_parked.isEmpty())
        QObject::disconnect(m_parked.take(&element));
    const QObject* object = isParked ? element.object() : nullptr;
    if (!object || !object->parent())
        return;
    // A parked widget stays a child of its last parent, to go on taking its style, but must outlive it.
    m_parked.insert(&element, QObject::connect(object->parent(), &QObject::destroyed, object, [this, &element] {
        const PatchGuard guard(m_tree->runtime().scheduler);
        element.reparent(nullptr);
    }));
}

void QtHost::endBatch()
{
    if (m_queue.empty() && m_dead.empty() && m_changedPresence.empty())
        return;
    m_commitStartedAt = m_tree->runtime().nextSerial();
    const FocusKeeper focus;
    m_isCommitting = true;
    lowerBarriers();
    m_borrowed.returnDead();

    // By index: a widget that loses the focus meanwhile may add to the queue.
    for (std::size_t index = 0; index < m_queue.size(); ++index) // NOLINT(modernize-loop-convert)
        m_queue[index]->commit();
    m_queue.clear();
    m_isCommitting = false;

    const bool isFocusHidden = focus.isHidden();
    focus.restore();
    updateAttachments();
    raiseBarriers();
    focus.leaveHidden();
    takeFocusFromDead();
    deleteDead();
    settleLayouts();
    if (isFocusHidden)
        focus.restore(); // A tool bar shows a widget that it has moved only when it is laid out.
    dropUnseenUpdates();
}

void QtHost::updateAttachments()
{
    std::vector<HostElement*> attachments = std::exchange(m_attachments, {});
    std::ranges::stable_sort(attachments, {}, &depthOf);
    for (HostElement* attachment : attachments)
        attachment->arrangement().updateAttachment();
}

void QtHost::lowerBarriers()
{
    std::erase_if(m_barriers, [](const auto& entry) {
        return entry.first->isDead() || entry.first->presence() != entry.second.presence();
    });
}

void QtHost::raiseBarriers()
{
    // A parent comes after its children, one of which may have stayed behind when it was shown again.
    for (HostElement* element : std::exchange(m_changedPresence, {})) {
        raiseBarrier(*element);
        for (HostNode* node = element->firstChild(); node && !element->isDead(); node = node->nextSibling()) {
            if (HostElement* child = HostElement::from(node))
                raiseBarrier(*child);
        }
    }
}

void QtHost::raiseBarrier(HostElement& element)
{
    if (element.presence() == Presence::Shown || element.isDead() || element.isAdopted() || !element.object())
        return;
    const HostElement* parent = HostElement::from(element.parent());
    const bool isCovered = parent && parent->presence() == element.presence() && !parent->isAdopted()
                        && isCoveredBy(element.object(), parent->object());
    if (!isCovered && m_barriers.try_emplace(&element, *element.object(), element.presence()).second)
        PendingEdit::noteGoing(element.widget());
}

/// A dialog or an overlay is hidden only after its editors have been detached, which is too late for the text that
/// an input method hands over when the focus goes.
void QtHost::takeFocusFromDead()
{
    QWidget* focused = QApplication::focusWidget();
    const auto hasFocus = [&](const auto& element) {
        return element->isOwned() && (element->object() == focused || element->object() == focused->parent());
    };
    if (focused && focused->testAttribute(Qt::WA_InputMethodEnabled) && std::ranges::any_of(m_dead, hasFocus))
        passFocusOn(*focused);
}

void QtHost::deleteDead()
{
    const std::vector<std::unique_ptr<HostElement>> dead = std::exchange(m_dead, {});
    for (const auto& element : dead) {
        noteParked(*element, false);
        m_inputGuard.forget(*element);
        element->attributes().detach();
        element->arrangement().end();

        const HostElement* parent = element->arrangement().placedIn();
        if (!element->object() || (parent && isWithin(element->object(), parent->object())))
            continue; // It goes with its parent.
        deleteWhenSafe({element->object(), element->m_bornAt, element->m_bornAtLoopLevel});
    }
}

} // namespace weft::detail
