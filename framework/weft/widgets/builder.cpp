#include <weft/widgets/builder.h>

namespace weft::detail {

Builder::operator VNode() &&
{
    return VNode(std::move(m_description)).key(std::move(m_key));
}

Builder::operator VNode() const&
{
    return VNode(m_description).key(m_key);
}

void addAttribute(Builder& builder, const AttributeType& attribute, Value value)
{
    Ptr<AttributedDescription>& description = builder.m_description;
    if (description->isShared())
        description = description->clone();
    description->attributes.set(attribute, std::move(value));
}

} // namespace weft::detail
