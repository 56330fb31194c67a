#pragma once

#include <weft/host/widget_attribute.h>

#include <Qt>

namespace weft {
namespace detail {

class HintAttribute : public WidgetAttribute {
public:
    constexpr explicit HintAttribute(const char* name) : m_name(name) {}

    QByteArray name() const final { return m_name; }
    bool isHint() const final { return true; }
    void prepare(HostElement& /*element*/, Setting& /*setting*/) const final {}
    void apply(HostElement& /*element*/, Setting& /*setting*/) const final {}

protected:
    ~HintAttribute() = default;

private:
    const char* m_name;
};

} // namespace detail

/// Something that a child tells the container it is in, such as its stretch. Define each once, as
/// `inline constexpr Hint<int> weight{"weight"};`, set it with `.hint(weight, 2)`, and read it with
/// `Child::hint`.
template <std::copyable T>
class Hint final : public detail::HintAttribute {
public:
    using HintAttribute::HintAttribute;
};

/// The hints that the builders' own methods set.
namespace hints {

/// Whether the child is shown. Hidden, it keeps its widget and its state.
inline constexpr Hint<bool> visible{"visible"};
/// The child's share of spare room.
inline constexpr Hint<int> stretch{"stretch"};
/// Where the child sits in room that it does not fill.
inline constexpr Hint<Qt::Alignment> align{"align"};

} // namespace hints
} // namespace weft
