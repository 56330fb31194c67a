#pragma once

#include <weft/host/layout/panels.h>
#include <weft/widgets/element.h>

#include <QFormLayout>
#include <QGroupBox>

namespace weft {
namespace detail {

template <class Self>
class TableMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// The room between columns, whatever `spacing` says.
    Self& horizontalSpacing(Prop<int> v)
    {
        return throughSetter<&TablePanel::setHorizontalSpacing, &TablePanel::horizontalSpacing>(this, v);
    }
    /// The room between rows, whatever `spacing` says.
    Self& verticalSpacing(Prop<int> v)
    {
        return throughSetter<&TablePanel::setVerticalSpacing, &TablePanel::verticalSpacing>(this, v);
    }
};

template <class Self>
class GridMethods : public TableMethods<Self> {
public:
    using TableMethods<Self>::TableMethods;

    /// After how many columns the children that name no cell start a new row.
    Self& columns(Prop<int> v) { return with(this, options::gridColumns, v); }
    /// Each column's share of the spare width, from the first on.
    Self& columnStretch(Prop<QList<int>> v) { return with(this, options::columnStretch, v); }
    /// Each row's share of the spare height, from the first on.
    Self& rowStretch(Prop<QList<int>> v) { return with(this, options::rowStretch, v); }
};
template <class Self>
GridMethods<Self> methodsFor(GridPanel*, For<Self>);

/// A property of the layout of a `FormPanel`.
template <class T, void (QFormLayout::*Set)(T), T (QFormLayout::*Get)() const>
struct FormProperty {
    static void write(FormPanel& form, T value) { (static_cast<QFormLayout*>(form.layout())->*Set)(value); }
    static T read(const FormPanel& form) { return (static_cast<QFormLayout*>(form.layout())->*Get)(); }
};

template <class Self>
class FormMethods : public TableMethods<Self> {
public:
    using TableMethods<Self>::TableMethods;
    // clang-format off
    Self& fieldGrowthPolicy(Prop<QFormLayout::FieldGrowthPolicy> v) { return ofLayout<&QFormLayout::setFieldGrowthPolicy, &QFormLayout::fieldGrowthPolicy>(v); }
    Self& formAlignment(Prop<Qt::Alignment> v) { return ofLayout<&QFormLayout::setFormAlignment, &QFormLayout::formAlignment>(v); }
    Self& labelAlignment(Prop<Qt::Alignment> v) { return ofLayout<&QFormLayout::setLabelAlignment, &QFormLayout::labelAlignment>(v); }
    Self& rowWrapPolicy(Prop<QFormLayout::RowWrapPolicy> v) { return ofLayout<&QFormLayout::setRowWrapPolicy, &QFormLayout::rowWrapPolicy>(v); }
    // clang-format on

private:
    template <auto Set, auto Get, class T>
    Self& ofLayout(Prop<T>& v)
    {
        return throughSetter<&FormProperty<T, Set, Get>::write, &FormProperty<T, Set, Get>::read>(this, v);
    }
};
template <class Self>
FormMethods<Self> methodsFor(FormPanel*, For<Self>);

template <class Self>
class GroupBoxMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& alignment(Prop<Qt::Alignment> v) { return property<"alignment">(this, v); }
    Self& checkable(Prop<bool> v) { return property<"checkable">(this, v); }
    Self& checked(Prop<bool> v) { return property<"checked">(this, v); }
    Self& flat(Prop<bool> v) { return property<"flat">(this, v); }
    Self& title(Prop<Text> v) { return property<"title", TextSyntax::Mnemonic>(this, v); }

    Self& onClicked(On<bool> f) { return listen<&QGroupBox::clicked>(this, f); }
    Self& onToggled(On<bool> f) { return listen<&QGroupBox::toggled>(this, f); }
    // clang-format on

    friend void setCaption(GroupBoxMethods& box, Prop<Text> caption) { box.title(std::move(caption)); }
};
template <class Self>
GroupBoxMethods<Self> methodsFor(QGroupBox*, For<Self>);

} // namespace detail

/// Children from left to right.
inline constexpr ShortName<detail::RowPanel> Row;
/// Children from top to bottom.
inline constexpr ShortName<detail::ColumnPanel> Column;
/// Children from left to right, in as many lines as they need.
inline constexpr ShortName<detail::FlowPanel> Flow;
/// Children in cells: those that they name with `cell`, or else the next free ones.
inline constexpr ShortName<detail::GridPanel> Grid;
/// A row for each child, with its label: `Form(LineEdit().label("Name"))`.
inline constexpr ShortName<detail::FormPanel> Form;
/// A titled frame around a column of children: `GroupBox("Options", ...)`.
inline constexpr ShortName<QGroupBox> GroupBox;
/// Takes the spare room in a row or a column.
inline constexpr ShortName<detail::SpacerWidget> Spacer;
/// A window that holds a column of children. It is open while it is mounted, and may stand anywhere.
inline constexpr ShortName<detail::WindowPanel> Window;

} // namespace weft
