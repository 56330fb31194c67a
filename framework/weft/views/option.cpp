#include <weft/views/option.h>

#include <weft/host/host_element.h>
#include <weft/host/property.h>

namespace weft::detail {

namespace options {
constinit const Option<ItemHandler> itemActivated{"onItemActivated"};
} // namespace options

void OptionAttribute::prepare(HostElement& element, Setting& setting) const
{
    setting.stage = Stage::Mode;
    objectAs<Configurable>(objectOf(element), *this).m_element = &element;
}

void OptionAttribute::apply(HostElement& element, Setting& /*setting*/) const
{
    objectAs<Configurable>(objectOf(element), *this).optionChanged(*this);
}

void OptionAttribute::reset(HostElement& element, Setting& setting) const
{
    apply(element, setting);
}

void OptionAttribute::detach(HostElement& element, Setting& /*setting*/) const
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

const Value* Configurable::find(const OptionAttribute& option) const
{
    return m_element ? m_element->find(option) : nullptr;
}

} // namespace weft::detail
