#include <weft/vdom/element.h>

#include <weft/base/inlining.h>
#include <weft/vdom/live_prop.h>
#include <weft/vdom/node_list.h>
#include <weft/vdom/tree.h>

#include <algorithm>

namespace weft::detail {
namespace {

const AttributeType* typeOfLiveProp(const Pin<LiveProp>& prop)
{
    return &prop->type();
}

class ElementNode final : public Node {
    void mount(Place place) override
    {
        const auto& element = descriptionOf<ElementDescription>(vnode());
        m_host = &ops().createElement(element.elementType(), element.arguments(), *site().scope);
        m_host->node = this;
        for (const Attribute& attribute : element.attributes)
            change(*attribute.type, {}, attribute.value);
        tellOrder(element.attributes);
        if (presence() != Presence::Shown)
            presenceChanged();
        m_children.mount(siteInside(), element.children(), {m_host, nullptr});
        ops().insert(*m_host, place);
    }

    /// Nearly always, the same code has described this element again, and only values can differ.
    bool tryPatch(const VNode& next) override
    {
        if (!hasKindOf(next))
            return false;
        const auto& before = descriptionOf<ElementDescription>(vnode());
        const auto& element = descriptionOf<ElementDescription>(next);
        if (&before == &element || !element.hasShapeOf(before)) [[unlikely]]
            return Node::tryPatch(next);
        const VNode previous = follow(next);
        patchValues(before.attributes, element.attributes);
        patchChildren(element);
        return true;
    }

    void patch(const VNode& previous) override
    {
        const Attributes& before = descriptionOf<ElementDescription>(previous).attributes;
        const auto& element = descriptionOf<ElementDescription>(vnode());
        if (before.hasTypesOf(element.attributes)) {
            patchValues(before, element.attributes);
        } else {
            patchOtherTypes(before, element.attributes);
            tellOrder(element.attributes);
        }
        patchChildren(element);
    }

    void unmount(Removal removal) override
    {
        for (const Pin<LiveProp>& prop : m_liveProps)
            prop->stop();
        if (removal == Removal::Alone)
            ops().remove(*m_host);
        m_children.unmount(Removal::WithParent);
        m_host->node = nullptr;
        ops().destroy(*m_host);
    }

    void presenceChanged() override
    {
        ops().setPresence(*m_host, presence());
        for (const Pin<LiveProp>& prop : m_liveProps)
            prop->setPaused(pausesRenders(presence()));
    }

    HostNode& first() override { return *m_host; }
    HostNode& last() override { return *m_host; }
    std::vector<Node*> children() const override { return m_children.nodes(); }

    void addContent(NodeContent& content) const override
    {
        static constexpr std::array<QByteArrayView, 5> texts{"text", "title", "label", "placeholderText",
                                                             "objectName"};
        for (const Attribute& attribute : descriptionOf<ElementDescription>(vnode()).attributes) {
            if (std::ranges::find(texts, QByteArrayView(attribute.type->name())) == texts.end())
                continue;
            const auto live = std::ranges::find(m_liveProps, attribute.type, typeOfLiveProp);
            content.marks.push_back(live == m_liveProps.end() ? attribute.value : (*live)->shown());
        }
        content.holdsState = content.holdsState || site().tree->host().holdsInput(*m_host);
        Node::addContent(content);
    }

    Site siteInside() noexcept
    {
        Site inside = siteBelow();
        ++inside.elementDepth;
        return inside;
    }

    void tellOrder(const Attributes& attributes)
    {
        if (std::ranges::any_of(attributes, &AttributeType::isOrdered, &Attribute::type))
            ops().setOrder(*m_host, attributes);
    }

    Q_ALWAYS_INLINE void patchChildren(const ElementDescription& element)
    {
        if (m_children.front() || !element.children().empty())
            m_children.patch(siteInside(), element.children(), {m_host, nullptr});
    }

    Q_ALWAYS_INLINE void patchValues(const Attributes& before, const Attributes& after)
    {
        for (const Attribute* old = before.begin(); const Attribute& attribute : after) {
            if (!isSame(old->value, attribute.value, site().scope))
                change(*attribute.type, old->value, attribute.value);
            ++old;
        }
    }

    void patchOtherTypes(const Attributes& before, const Attributes& after)
    {
        qsizetype index = 0;
        for (const Attribute& old : before) {
            if (after.find(old.type, index++))
                continue;
            stopLiveProp(*old.type);
            ops().reset(*m_host, *old.type);
        }
        index = 0;
        for (const Attribute& attribute : after) {
            const Attribute* old = before.find(attribute.type, index++);
            if (!old)
                change(*attribute.type, {}, attribute.value);
            else if (!isSame(old->value, attribute.value, site().scope))
                change(*attribute.type, old->value, attribute.value);
        }
    }

    void change(const AttributeType& type, const Value& before, const Value& after)
    {
        const bool wasLive = before.holdsOwn<LiveSource>();
        if (after.holdsOwn<LiveSource>()) {
            if (!wasLive) {
                m_liveProps.emplace_back(makePinned<LiveProp>(site(), *m_host, type, before))
                    ->setPaused(pausesRenders(presence()));
            }
            (*findLiveProp(type))->follow(after.as<LiveSource>());
        } else if (!wasLive || !isSame(stopLiveProp(type), after, site().scope)) {
            ops().set(*m_host, type, after);
        }
    }

    Pin<LiveProp>* findLiveProp(const AttributeType& type)
    {
        return std::ranges::find(m_liveProps, &type, typeOfLiveProp);
    }

    /// Returns the value that it last set.
    Value stopLiveProp(const AttributeType& type)
    {
        const auto prop = findLiveProp(type);
        if (prop == m_liveProps.end())
            return {};
        Value shown = (*prop)->shown();
        (*prop)->stop();
        m_liveProps.erase(prop);
        return shown;
    }

    HostNode* m_host = nullptr;
    NodeList m_children;
    ThinVector<Pin<LiveProp>> m_liveProps;
};

} // namespace

ElementDescription::ElementDescription(const ElementType& type, MovableNodes children, Value&& arguments)
    : AttributedDescription(reinterpret_cast<TypeId>(&type))
{
    m_children.reserve(children.nodes.size());
    for (VNode& child : children.nodes)
        m_children.emplace_back(std::move(child));
    if (!arguments.isEmpty())
        m_arguments.emplace_back(std::move(arguments));
}

WEFT_FLATTEN Ptr<AttributedDescription> describeElement(const ElementType& type, MovableNodes children,
                                                        Value&& arguments)
{
    return make<ElementDescription>(type, children, std::move(arguments));
}

const Value& ElementDescription::arguments() const
{
    // Never destroyed, since a global App may outlive any static.
    static const Value& none = *new Value;
    return m_arguments.empty() ? none : m_arguments[0];
}

std::unique_ptr<Node> ElementDescription::createNode() const
{
    return std::make_unique<ElementNode>();
}

bool ElementDescription::canFollow(const Description& previous) const
{
    const auto& shown = static_cast<const ElementDescription&>(previous);
    qsizetype index = 0;
    for (const Attribute& old : shown.attributes) {
        if (!attributes.find(old.type, index++) && !old.type->isReversible())
            return false;
    }
    return arguments() == shown.arguments();
}

Ptr<AttributedDescription> ElementDescription::clone() const
{
    return make<ElementDescription>(*this);
}

} // namespace weft::detail
