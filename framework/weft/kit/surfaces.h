#pragma once

#include <weft/kit/components/builder.h>

// What holds a column of children: in the page, or above it.

namespace weft::detail::components {

WEFT_KIT_EXPORT Element<QWidget> card(const VNode& children);
WEFT_KIT_EXPORT QMargins cardMargins();
WEFT_KIT_EXPORT int cardSpacing();

struct SectionProps {
    Given<Text> title;
    Content content;
    Held<bool> open = {};

    bool operator==(const SectionProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const SectionProps& props, const VNode& blank);

class SectionBuilder final : public OpenMethods<SectionBuilder, SectionProps> {
public:
    using OpenMethods::OpenMethods;
};

/// For what floats, where being visible is being open.
template <class Self, class P>
class FloatingMethods : public OpenMethods<Self, P> {
public:
    using OpenMethods<Self, P>::OpenMethods;

    template <class S>
    Self& bindVisible(S state)
    {
        return this->bind(std::move(state));
    }
    // clang-format off
    Self& visible(Prop<bool> v) { return this->open(std::move(v)); }
    /// The side that it opens at. Left and right change places in a right-to-left layout.
    Self& edge(Prop<Qt::Edge> v) { return this->keep(this->props().edge, v); }
    // clang-format on
};

struct PopoverProps {
    Content content;
    Held<bool> open = {};
    Given<Qt::Edge> edge = {};
    Given<Qt::Alignment> alignment = {};
    Given<QPointer<QWidget>> anchor = {};

    bool operator==(const PopoverProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const PopoverProps& props, const VNode& blank);

class PopoverBuilder final : public FloatingMethods<PopoverBuilder, PopoverProps> {
    using Self = PopoverBuilder;

public:
    using FloatingMethods::FloatingMethods;
    // clang-format off
    /// Where it sits along the edge of its anchor.
    Self& alignment(Prop<Qt::Alignment> v) { return keep(props().alignment, v); }
    /// The widget that it opens beside, if that is not its parent.
    Self& anchor(PointerProp<QWidget> v) { return keep(props().anchor, v); }
    // clang-format on
};

struct DrawerProps {
    Given<Text> title;
    Content content;
    Held<bool> open = {};
    Given<Qt::Edge> edge = {};
    Given<bool> isModal = {};
    VNode footer = {};
    VNode blank = {}; ///< What is set on the drawer goes to its panel, which is not its root.

    bool operator==(const DrawerProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const DrawerProps& props, const VNode& blank);

class DrawerBuilder final : public FloatingMethods<DrawerBuilder, DrawerProps> {
    using Self = DrawerBuilder;

public:
    using FloatingMethods::FloatingMethods;
    // clang-format off
    /// What stays at the bottom while the children scroll, such as a row of buttons.
    Self& footer(const VNode& view) { return keep(props().footer, view); }
    /// False leaves the rest of the window in use.
    Self& modal(Prop<bool> v) { return keep(props().isModal, v); }
    // clang-format on
};

} // namespace weft::detail::components

namespace weft::kit {

/// Children that belong together, on a surface of their own. A label that comes first names it for a screen
/// reader.
template <class... Views>
Element<QWidget> Card(Views&&... children)
{
    // Set here, since a later `.margins` replaces only one that the same binary has set.
    return detail::components::card(Fragment(std::forward<Views>(children)...))
        .margins(&detail::components::cardMargins)
        .spacing(&detail::components::cardSpacing);
}

/// A title that shows and hides its children, which keep their state: `kit::Section("More", ...).bind(isOpen)`.
template <class... Views>
detail::components::SectionBuilder Section(Prop<Text> title, Views&&... children)
{
    return detail::components::SectionBuilder({std::move(title), {Fragment(std::forward<Views>(children)...)}});
}

/// Children in a popup beside the parent. A parent that is a button opens it: `Button("Filter",
/// kit::Popover(...))`.
template <class... Views>
detail::components::PopoverBuilder Popover(Views&&... children)
{
    return detail::components::PopoverBuilder(
        detail::components::PopoverProps{{Fragment(std::forward<Views>(children)...)}});
}

/// A panel that slides in over one side of the window: `kit::Drawer("Details", ...).bind(isOpen)`. It may stand
/// anywhere, and takes no room there.
template <class... Views>
detail::components::DrawerBuilder Drawer(Prop<Text> title, Views&&... children)
{
    return detail::components::DrawerBuilder({std::move(title), {Fragment(std::forward<Views>(children)...)}});
}

} // namespace weft::kit
