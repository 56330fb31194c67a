#pragma once

#include <weft/widgets/frame.h>

#include <QLabel>
#include <QMovie>

namespace weft {
namespace detail {

template <class Self>
class LabelMethods : public FrameMethods<Self> {
public:
    using FrameMethods<Self>::FrameMethods;

    Self& text(Prop<Text> v) { return with(this, labelText(), v); }
    // clang-format off
    /// The widget that the label names, and that its `mnemonic` gives the focus to.
    Self& buddy(PointerProp<QWidget> v) { return pointTo<"buddy", &QLabel::setBuddy, &QLabel::buddy>(this, v); }
    Self& movie(PointerProp<QMovie> v) { return pointTo<"movie", &QLabel::setMovie, &QLabel::movie>(this, v); }

    Self& alignment(Prop<Qt::Alignment> v) { return property<"alignment">(this, v); }
    Self& indent(Prop<int> v) { return property<"indent">(this, v); }
    Self& margin(Prop<int> v) { return property<"margin">(this, v); }
    Self& openExternalLinks(Prop<bool> v) { return property<"openExternalLinks">(this, v); }
    Self& pixmap(Prop<QPixmap> v) { return property<"pixmap">(this, v); }
    Self& scaledContents(Prop<bool> v) { return property<"scaledContents">(this, v); }
    Self& textFormat(Prop<Qt::TextFormat> v) { return property<"textFormat">(this, v); }
    Self& textInteractionFlags(Prop<Qt::TextInteractionFlags> v) { return property<"textInteractionFlags">(this, v); }
    Self& wordWrap(Prop<bool> v) { return property<"wordWrap">(this, v); }

    Self& onLinkActivated(On<QString> f) { return listen<&QLabel::linkActivated>(this, f); }
    Self& onLinkHovered(On<QString> f) { return listen<&QLabel::linkHovered>(this, f); }
    // clang-format on

    friend void setCaption(LabelMethods& label, Prop<Text> caption) { label.text(std::move(caption)); }
};
template <class Self>
LabelMethods<Self> methodsFor(QLabel*, For<Self>);

} // namespace detail

/// Text or a picture: `Label("Name")`.
inline constexpr ShortName<QLabel> Label;

} // namespace weft
