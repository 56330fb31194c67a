#include <weft/views/option.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/host_element.h>

namespace weft::detail {

namespace options {
constinit const Option<ItemHandler> itemActivated{"onItemActivated"};
} // namespace options

void OptionAttribute::prepare(HostElement& element, AttributeRecord& record) const
{
    record.stage = Stage::Mode;
    objectAs<Configurable>(objectOf(element), *this).m_element = &element;
}

void OptionAttribute::apply(HostElement& element, AttributeRecord& /*record*/) const
{
    objectAs<Configurable>(objectOf(element), *this).optionChanged(*this);
}

void OptionAttribute::reset(HostElement& element, AttributeRecord& record) const
{
    apply(element, record);
}

void OptionAttribute::detach(HostElement& element, AttributeRecord& /*record*/) const
{
    if (auto* view = dynamic_cast<Configurable*>(element.object()); view && m_role == Role::Main) {
        view->m_element = nullptr;
        view->unmounted();
    }
}

Scope* Configurable::scope() const
{
    return m_element ? m_element->scope() : nullptr;
}

void Configurable::handle(CallRef code) const
{
    if (m_element && m_element->callsHandlers())
        callGuarded(scope(), Error::Origin::Handler, code);
}

bool Configurable::acceptsInput() const
{
    return m_element && m_element->acceptsInput();
}

const Value* Configurable::find(const OptionAttribute& option) const
{
    return m_element ? m_element->find(option) : nullptr;
}

} // namespace weft::detail
