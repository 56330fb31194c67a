#pragma once

#include <weft/kit/components/builder.h>
#include <weft/kit/tokens.h>

#include <QPixmap>

// What tells users how things stand.

namespace weft::kit {

/// What a `Skeleton` stands in for.
enum class SkeletonShape { Text, Block, Circle };

} // namespace weft::kit

namespace weft::detail::components {

struct BadgeProps {
    Given<Text> text;
    Given<kit::Status> status = {};
    Given<bool> isSolid = {};

    bool operator==(const BadgeProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const BadgeProps& props, const VNode& blank);

class BadgeBuilder final : public Methods<BadgeBuilder, BadgeProps> {
    using Self = BadgeBuilder;

public:
    using Methods::Methods;
    // clang-format off
    /// Fills it with the colour of its status or, if it is neutral, with the accent.
    Self& solid(Prop<bool> v) { return keep(props().isSolid, v); }
    Self& status(Prop<kit::Status> v) { return keep(props().status, v); }
    // clang-format on
};

struct AvatarProps {
    Given<QString> name;
    Given<QPixmap> pixmap = {};
    Given<int> diameter = {};

    bool operator==(const AvatarProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const AvatarProps& props, const VNode& blank);

class AvatarBuilder final : public Methods<AvatarBuilder, AvatarProps> {
    using Self = AvatarBuilder;

public:
    using Methods::Methods;
    // clang-format off
    /// By default, the height of a control.
    Self& diameter(Prop<int> v) { return keep(props().diameter, v); }
    /// A picture, which is cut to fill the circle. While it is null, the initials are shown.
    Self& pixmap(Prop<QPixmap> v) { return keep(props().pixmap, v); }
    // clang-format on
};

struct SpinnerProps {
    Given<int> diameter;

    bool operator==(const SpinnerProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const SpinnerProps& props, const VNode& blank);

class SpinnerBuilder final : public Methods<SpinnerBuilder, SpinnerProps> {
    using Self = SpinnerBuilder;

public:
    using Methods::Methods;
    // clang-format off
    /// By default, that of an icon.
    Self& diameter(Prop<int> v) { return keep(props().diameter, v); }
    // clang-format on
};

struct SkeletonProps {
    Given<kit::SkeletonShape> shape;
    Given<int> lines = {};

    bool operator==(const SkeletonProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const SkeletonProps& props, const VNode& blank);

class SkeletonBuilder final : public Methods<SkeletonBuilder, SkeletonProps> {
    using Self = SkeletonBuilder;

public:
    using Methods::Methods;
    // clang-format off
    /// How many lines of text it is high.
    Self& lines(Prop<int> v) { return keep(props().lines, v); }
    // clang-format on
};

struct EmptyStateProps {
    Given<Text> title;
    VNode actions = {};
    Given<Text> description = {};
    Given<QIcon> icon = {};

    bool operator==(const EmptyStateProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const EmptyStateProps& props, const VNode& blank);

class EmptyStateBuilder final : public Methods<EmptyStateBuilder, EmptyStateProps> {
    using Self = EmptyStateBuilder;

public:
    using Methods::Methods;
    // clang-format off
    Self& description(Prop<Text> v) { return keep(props().description, v); }
    Self& icon(Prop<QIcon> v) { return keep(props().icon, v); }
    // clang-format on
};

struct AlertProps {
    Given<Text> text;
    VNode actions = {};
    Given<Text> title = {};
    Given<kit::Status> status = {};
    Given<bool> isClosable = {};
    Held<bool> shown = {};
    Event<> onClosed = {};

    bool operator==(const AlertProps&) const = default;
};
WEFT_KIT_EXPORT VNode describe(const AlertProps& props, const VNode& blank);

class AlertBuilder final : public Methods<AlertBuilder, AlertProps> {
    using Self = AlertBuilder;

public:
    using Methods::Methods;

    /// It is shown while `state` is true, and has a button that sets that to false.
    template <Writable S>
        requires std::same_as<ValueOf<S>, bool>
    Self& bind(S state)
    {
        props().shown.bind(std::move(state));
        return *this;
    }
    // clang-format off
    /// Whether it has a button that closes it. By default it has if it is bound, or has `onClosed`.
    Self& closable(Prop<bool> v) { return keep(props().isClosable, v); }
    /// `Info` by default.
    Self& status(Prop<kit::Status> v) { return keep(props().status, v); }
    Self& title(Prop<Text> v) { return keep(props().title, v); }

    /// The user asks to close it. Unless it is bound, stop rendering it.
    Self& onClosed(Event<> f) { return keep(props().onClosed, f); }
    // clang-format on
};

/// Null if there are none, so that no room is kept for them.
template <class... Views>
VNode actionsOf(Views&&... actions)
{
    return sizeof...(Views) == 0 ? VNode() : Fragment(std::forward<Views>(actions)...);
}

} // namespace weft::detail::components

namespace weft::kit {

/// A count or a word in a pill. Without a text, it is a dot.
WEFT_KIT_EXPORT detail::components::BadgeBuilder Badge(Prop<Text> text = {});
/// A circle for a person or a team, with the initials of `name` on a colour that is always the same for it.
WEFT_KIT_EXPORT detail::components::AvatarBuilder Avatar(Prop<QString> name);
/// Says that something takes a time that is not known.
WEFT_KIT_EXPORT detail::components::SpinnerBuilder Spinner();
/// Keeps the room for content that is loading.
WEFT_KIT_EXPORT detail::components::SkeletonBuilder Skeleton(Prop<SkeletonShape> shape = SkeletonShape::Text);

/// Says why there is nothing to show. `actions` are buttons for what to do about it.
template <class... Views>
detail::components::EmptyStateBuilder EmptyState(Prop<Text> title, Views&&... actions)
{
    return detail::components::EmptyStateBuilder(
        {std::move(title), detail::components::actionsOf(std::forward<Views>(actions)...)});
}

/// A message in the page, which a screen reader announces when it comes or changes. `actions` are buttons.
template <class... Views>
detail::components::AlertBuilder Alert(Prop<Text> text, Views&&... actions)
{
    return detail::components::AlertBuilder(
        {std::move(text), detail::components::actionsOf(std::forward<Views>(actions)...)});
}

} // namespace weft::kit
