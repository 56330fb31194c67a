#pragma once

#include <weft/host/text.h>
#include <weft/host/widget_attribute.h>

#include <QIcon>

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

/// Something that an element tells its own container, which then places the children again.
class ContainerOption final : public WidgetAttribute {
public:
    constexpr explicit ContainerOption(const char* name) : m_name(name) {}

    QByteArray name() const override { return m_name; }
    void prepare(HostElement& /*element*/, Setting& /*setting*/) const override {}
    void apply(HostElement& element, Setting& setting) const override;
    void reset(HostElement& element, Setting& setting) const override { apply(element, setting); }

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
/// The child's row in a grid.
inline constexpr Hint<int> row{"row"};
/// The child's column in a grid.
inline constexpr Hint<int> column{"column"};
/// How many rows of a grid the child covers.
inline constexpr Hint<int> rowSpan{"rowSpan"};
/// How many columns of a grid the child covers.
inline constexpr Hint<int> columnSpan{"columnSpan"};
/// What the container calls the child: the label of a form's row, or the text of a tab.
inline constexpr Hint<Text> label{"label"};
/// The icon on the child's tab.
inline constexpr Hint<QIcon> tabIcon{"tabIcon"};
/// The tool tip of the child's tab.
inline constexpr Hint<Text> tabToolTip{"tabToolTip"};
/// Whether the child's tab can be chosen.
inline constexpr Hint<bool> tabEnabled{"tabEnabled"};
/// Whether the child's tab has a close button, among tabs that are closable.
inline constexpr Hint<bool> tabClosable{"tabClosable"};
/// Whether the user can drag the child of a splitter down to nothing.
inline constexpr Hint<bool> collapsible{"collapsible"};
/// Whether the child of a status bar stands at its end, where no message covers it.
inline constexpr Hint<bool> permanent{"permanent"};

} // namespace hints
} // namespace weft
