#pragma once

#include <weft/kit/components/builder.h>

#include <QStringList>

// What tells users where they are, and takes them elsewhere.

namespace weft::detail::components {

struct SidebarProps {
    VNode items;
    Held<QVariant> current = {};
    VNode header = {};
    VNode footer = {};

    bool operator==(const SidebarProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const SidebarProps& props, const VNode& blank);

/// `value` as a `type`. Throws an `Error` if it stands for none.
WEFT_KIT_EXPORT QVariant itemValueAs(const QVariant& value, QMetaType type);

class SidebarBuilder final : public Methods<SidebarBuilder, SidebarProps> {
    using Self = SidebarBuilder;

public:
    using Methods::Methods;

    /// Marks the item whose value `state` holds, and writes the user's choice there.
    template <Writable S>
    Self& bind(S state)
    {
        using Traits = StateTraits<ValueOf<S>>;
        props().current.value = Prop<QVariant>([state] { return Traits::pack(state()); });
        props().current.write = [state](const QVariant& value) {
            state.set(Traits::unpack(itemValueAs(value, Traits::type.type)));
        };
        return *this;
    }
    // clang-format off
    /// What stays above and below the items while those scroll.
    Self& header(const VNode& view) { return keep(props().header, view); }
    Self& footer(const VNode& view) { return keep(props().footer, view); }
    // clang-format on
};

struct SidebarItemProps {
    Given<Text> text;
    QVariant value = {};
    Given<QIcon> icon = {};
    Given<QString> badge = {};
    Given<bool> isCurrent = {};
    Event<> onClicked = {};

    bool operator==(const SidebarItemProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const SidebarItemProps& props, const VNode& blank);

class SidebarItemBuilder final : public Methods<SidebarItemBuilder, SidebarItemProps> {
    using Self = SidebarItemBuilder;

public:
    using Methods::Methods;
    // clang-format off
    /// A short text at the end, such as a count.
    Self& badge(Prop<QString> v) { return keep(props().badge, v); }
    /// Marks it, whatever the sidebar is bound to.
    Self& current(Prop<bool> v) { return keep(props().isCurrent, v); }
    Self& icon(Prop<QIcon> v) { return keep(props().icon, v); }

    Self& onClicked(Event<> f) { return keep(props().onClicked, f); }
    // clang-format on
};

struct BreadcrumbProps {
    Held<QStringList> path;
    Event<int> onActivated = {};

    bool operator==(const BreadcrumbProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const BreadcrumbProps& props, const VNode& blank);

class BreadcrumbBuilder final : public Methods<BreadcrumbBuilder, BreadcrumbProps> {
    using Self = BreadcrumbBuilder;

public:
    using Methods::Methods;

    /// Shows the `QStringList` that `state` holds, and cuts that short at the place that the user chooses.
    template <Writable S>
    Self& bind(S state)
    {
        props().path.bind(std::move(state));
        return *this;
    }
    // clang-format off
    /// The user has chosen the place with that index, which is not the last.
    Self& onActivated(Event<int> f) { return keep(props().onActivated, f); }
    // clang-format on
};

struct PaginationProps {
    Given<int> count;
    Held<int> current = {};

    bool operator==(const PaginationProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const PaginationProps& props, const VNode& blank);

class PaginationBuilder final : public IndexMethods<PaginationBuilder, PaginationProps> {
public:
    using IndexMethods::IndexMethods;
};

struct StepperProps {
    Given<QStringList> steps;
    Held<int> current = {};
    Given<int> lastReachable = {};

    bool operator==(const StepperProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const StepperProps& props, const VNode& blank);

class StepperBuilder final : public IndexMethods<StepperBuilder, StepperProps> {
    using Self = StepperBuilder;

public:
    using IndexMethods::IndexMethods;
    // clang-format off
    /// The index of the last step that the user may choose. By default, the current one.
    Self& lastReachable(Prop<int> v) { return keep(props().lastReachable, v); }
    // clang-format on
};

} // namespace weft::detail::components

namespace weft::kit {

/// The places of an application, at the side of its window: `kit::Sidebar(kit::SidebarItem(...), ...).bind(page)`.
template <class... Views>
detail::components::SidebarBuilder Sidebar(Views&&... items)
{
    return detail::components::SidebarBuilder({Fragment(std::forward<Views>(items)...)});
}
/// A place in a `Sidebar`, which stands for `value`.
template <std::equality_comparable V>
detail::components::SidebarItemBuilder SidebarItem(Prop<Text> text, V value)
{
    return detail::components::SidebarItemBuilder(
        {std::move(text), QVariant::fromValue(detail::Kept<V>(std::move(value)))});
}
/// A command in a `Sidebar`, for `.onClicked`. The arrow keys pass over it without running it.
WEFT_KIT_EXPORT detail::components::SidebarItemBuilder SidebarItem(Prop<Text> text);
/// The title of the items that follow it.
WEFT_KIT_EXPORT Component SidebarHeading(Prop<Text> text);

/// The way from the top to the present place, which comes last. What does not fit goes into a menu.
WEFT_KIT_EXPORT detail::components::BreadcrumbBuilder Breadcrumb(Prop<QStringList> path = {});
/// Buttons for `pageCount` pages: `kit::Pagination(20).bind(index)`. The first has the index 0, and is shown as 1.
WEFT_KIT_EXPORT detail::components::PaginationBuilder Pagination(Prop<int> pageCount);
/// The steps of a task, and how far it has come: `kit::Stepper({"Cart", "Address", "Pay"}).bind(step)`.
WEFT_KIT_EXPORT detail::components::StepperBuilder Stepper(Prop<QStringList> steps);

} // namespace weft::kit
