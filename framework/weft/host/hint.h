#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>
#include <weft/host/text.h>

#include <QIcon>

namespace weft {
namespace detail {

class HintAttribute : public WidgetAttribute {
public:
    constexpr explicit HintAttribute(const char* name) : m_name(name) {}

    QByteArray name() const final { return m_name; }
    bool isHint() const final { return true; }
    void prepare(HostElement& /*element*/, AttributeRecord& /*record*/) const final {}
    void apply(HostElement& /*element*/, AttributeRecord& /*record*/) const final {}

protected:
    ~HintAttribute() = default;

private:
    const char* m_name;
};

/// Something that an element tells its own container, which then places the children again.
class WEFT_EXPORT ContainerOption final : public WidgetAttribute {
public:
    constexpr explicit ContainerOption(const char* name) : m_name(name) {}

    QByteArray name() const override { return m_name; }
    void prepare(HostElement& /*element*/, AttributeRecord& /*record*/) const override {}
    void apply(HostElement& element, AttributeRecord& record) const override;
    void reset(HostElement& element, AttributeRecord& record) const override { apply(element, record); }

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
WEFT_EXPORT extern const Hint<bool> visible;
/// The child's share of spare room.
WEFT_EXPORT extern const Hint<int> stretch;
/// Where the child sits in room that it does not fill.
WEFT_EXPORT extern const Hint<Qt::Alignment> align;
/// The child's row in a grid.
WEFT_EXPORT extern const Hint<int> row;
/// The child's column in a grid.
WEFT_EXPORT extern const Hint<int> column;
/// How many rows of a grid the child covers.
WEFT_EXPORT extern const Hint<int> rowSpan;
/// How many columns of a grid the child covers.
WEFT_EXPORT extern const Hint<int> columnSpan;
/// What the container calls the child: the label of a form's row, or the text of a tab.
WEFT_EXPORT extern const Hint<Text> label;
/// The icon on the child's tab.
WEFT_EXPORT extern const Hint<QIcon> tabIcon;
/// The tool tip of the child's tab.
WEFT_EXPORT extern const Hint<Text> tabToolTip;
/// Whether the child's tab can be chosen.
WEFT_EXPORT extern const Hint<bool> tabEnabled;
/// Whether the child's tab has a close button, among tabs that are closable.
WEFT_EXPORT extern const Hint<bool> tabClosable;
/// Whether the user can drag the child of a splitter down to nothing.
WEFT_EXPORT extern const Hint<bool> collapsible;
/// Whether the child of a status bar stands at its end, where no message covers it.
WEFT_EXPORT extern const Hint<bool> permanent;

} // namespace hints
} // namespace weft
