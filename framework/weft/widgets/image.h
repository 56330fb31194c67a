#pragma once

#include <weft/host/drawing/image.h>
#include <weft/widgets/frame.h>

namespace weft {
namespace detail {

template <class Self>
class ImageMethods : public FrameMethods<Self> {
public:
    using FrameMethods<Self>::FrameMethods;
    // clang-format off
    /// A `QPixmap`, a `QImage`, a `QIcon`, or the path of a file or a resource.
    Self& source(Prop<ImageSource> v) { return throughSetter<&ImageWidget::setSource, &ImageWidget::source>(this, v); }
    /// How the picture fills the widget: whole and undistorted, unless this is set.
    Self& aspectRatioMode(Prop<Qt::AspectRatioMode> v) { return throughSetter<&ImageWidget::setAspectRatioMode, &ImageWidget::aspectRatioMode>(this, v); }
    /// Where the picture sits if its shape is not the widget's: in the middle, unless this is set.
    Self& alignment(Prop<Qt::Alignment> v) { return throughSetter<&ImageWidget::setAlignment, &ImageWidget::alignment>(this, v); }
    // clang-format on

    friend void setCaption(ImageMethods& image, Prop<ImageSource> source) { image.source(std::move(source)); }
};
template <class Self>
ImageMethods<Self> methodsFor(ImageWidget*, For<Self>);

} // namespace detail

/// A picture or an icon, scaled to the room that it gets: `Image(":/logo.png").fixedSize({64, 64})`.
inline constexpr ShortName<detail::ImageWidget> Image;

} // namespace weft
