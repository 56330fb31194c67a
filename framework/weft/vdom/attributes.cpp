#include <weft/vdom/attributes.h>

#include <weft/base/inlining.h>

#include <algorithm>

namespace weft::detail {

Value makeLive(LiveSource source)
{
    return Value::of(std::move(source));
}

WEFT_FLATTEN void Attributes::set(const AttributeType& type, Value&& value)
{
    for (Attribute& item : m_items) {
        if (item.type == &type) [[unlikely]] {
            setAgain(item, std::move(value));
            return;
        }
    }
    m_items.emplace_back(&type, std::move(value));
}

Q_NEVER_INLINE void Attributes::setAgain(Attribute& item, Value value)
{
    if (const AttributeType* next = item.type->nextUse())
        set(*next, std::move(value));
    else
        item.value = item.type->combine(item.value, std::move(value));
}

void Attributes::merge(const Attributes& later)
{
    for (const Attribute& item : later) {
        const auto isTwin = [&](const Attribute& own) { return own.type->isTwinOf(*item.type); };
        if (const auto twin = std::ranges::find_if(m_items, isTwin);
            twin != m_items.end() && !item.type->nextUse())
            *twin = {item.type, item.type->combine(twin->value, item.value)};
        else
            set(*item.type, Value(item.value));
    }
}

const Attribute* Attributes::find(const AttributeType* type, qsizetype guess) const noexcept
{
    if (guess < size() && begin()[guess].type == type)
        return begin() + guess;
    for (const Attribute& item : m_items) {
        if (item.type == type)
            return &item;
    }
    return nullptr;
}

Ptr<const Description> AttributedDescription::withAttributes(const Attributes& later) const
{
    Ptr<AttributedDescription> copy = clone();
    copy->attributes.merge(later);
    return copy;
}

VNode withAttributes(VNode node, const Attributes& attributes)
{
    if (node.isNull() || attributes.isEmpty())
        return node;
    Ptr<const Description> description = VNodeAccess::description(node)->withAttributes(attributes);
    if (!description) {
        throw Error(QStringLiteral("\"%1\" was set on a component whose root is not one element")
                        .arg(QString::fromUtf8(attributes.begin()->type->name())));
    }
    VNodeAccess::setDescription(node, std::move(description));
    return node;
}

} // namespace weft::detail
