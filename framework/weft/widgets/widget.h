#pragma once

#include <weft/host/layout/panels.h>
#include <weft/host/shell/titles.h>
#include <weft/host/shell/window_properties.h>
#include <weft/host/transitions/visibility_effect.h>
#include <weft/widgets/event_methods.h>

#include <QIcon>
#include <QLocale>
#include <QWidget>

namespace weft::detail {

// These, and their like in other headers, are compiled into the library: see common_instances.cpp.
extern template class WEFT_EXPORT SetterProperty<&setSpacing, &spacingOf>;
extern template class WEFT_EXPORT SetterProperty<&setMargins, &marginsOf>;

// A method that has a name of Qt's does what Qt's documentation says of that property or signal.

template <class Self>
class WidgetMethods : public EventMethods<Self> {
public:
    using EventMethods<Self>::EventMethods;

    /// Hides the widget and keeps it, with its state. To drop it, use `when`.
    Self& visible(Prop<bool> v) { return with(this, hints::visible, v); }
    /// Shows the widget while `state` is true, and writes there when the user closes or opens it.
    template <Writable S>
    Self& bindVisible(S state)
    {
        with(this, visibilityWriter(), Value::of(Function<void(bool)>([state](bool v) { state.set(v); })));
        return visible(std::move(state));
    }
    /// Each of the two, with `effect` played as the widget comes and goes. While it goes, it takes no input.
    Self& visible(Prop<bool> v, const TransitionEffect& effect)
    {
        with(this, visibilityEffectAttribute(), visibilityEffect(effect));
        return visible(std::move(v));
    }
    template <Writable S>
    Self& bindVisible(S state, const TransitionEffect& effect)
    {
        with(this, visibilityEffectAttribute(), visibilityEffect(effect));
        return bindVisible(std::move(state));
    }

    /// The widget's share of the spare room in a row, a column or a splitter.
    Self& stretch(Prop<int> v) { return with(this, hints::stretch, v); }
    /// Where the widget sits in the room that its layout gives it.
    Self& align(Prop<Qt::Alignment> v) { return with(this, hints::align, v); }
    /// The room between the widget's children.
    Self& spacing(Prop<int> v) { return throughSetter<&setSpacing, &spacingOf>(this, v); }
    /// The room around the widget's children, as `{left, top, right, bottom}` or one number for all.
    Self& margins(Prop<QMargins> v) { return throughSetter<&setMargins, &marginsOf>(this, v); }
    Self& margins(int all) { return margins({all, all, all, all}); }

    /// Each size from its two parts.
    Self& size(int width, int height) { return size({width, height}); }
    Self& minimumSize(int width, int height) { return minimumSize({width, height}); }
    Self& maximumSize(int width, int height) { return maximumSize({width, height}); }
    /// Both the minimum and the maximum.
    Self& fixedSize(const Prop<QSize>& v) { return minimumSize(v).maximumSize(v); }
    Self& fixedSize(int width, int height) { return fixedSize({width, height}); }
    Self& fixedWidth(const Prop<int>& v) { return minimumWidth(v).maximumWidth(v); }
    Self& fixedHeight(const Prop<int>& v) { return minimumHeight(v).maximumHeight(v); }
    /// The two policies, each by itself.
    Self& sizePolicy(QSizePolicy::Policy horizontal, QSizePolicy::Policy vertical)
    {
        return sizePolicy({horizontal, vertical});
    }
    /// One of Qt's widget attributes, such as `Qt::WA_TransparentForMouseEvents`.
    Self& attribute(Qt::WidgetAttribute flag, Prop<bool> v = true) { return with(this, flagAttribute(flag), v); }

    // clang-format off
    Self& acceptDrops(Prop<bool> v) { return property<"acceptDrops">(this, v); }
    Self& accessibleDescription(Prop<QString> v) { return property<"accessibleDescription">(this, v); }
    Self& accessibleName(Prop<QString> v) { return property<"accessibleName">(this, v); }
    Self& autoFillBackground(Prop<bool> v) { return property<"autoFillBackground">(this, v); }
    Self& baseSize(Prop<QSize> v) { return property<"baseSize">(this, v); }
    Self& contextMenuPolicy(Prop<Qt::ContextMenuPolicy> v) { return property<"contextMenuPolicy">(this, v); }
    Self& cursor(Prop<QCursor> v) { return property<"cursor">(this, v); }
    Self& enabled(Prop<bool> v) { return property<"enabled">(this, v); }
    Self& focusPolicy(Prop<Qt::FocusPolicy> v) { return property<"focusPolicy">(this, v); }
    Self& font(Prop<QFont> v) { return property<"font">(this, v); }
    Self& geometry(Prop<QRect> v) { return property<"geometry">(this, v); }
    Self& inputMethodHints(Prop<Qt::InputMethodHints> v) { return property<"inputMethodHints">(this, v); }
    Self& layoutDirection(Prop<Qt::LayoutDirection> v) { return property<"layoutDirection">(this, v); }
    Self& locale(Prop<QLocale> v) { return property<"locale">(this, v); }
    Self& maximumHeight(Prop<int> v) { return property<"maximumHeight">(this, v); }
    Self& maximumSize(Prop<QSize> v) { return property<"maximumSize">(this, v); }
    Self& maximumWidth(Prop<int> v) { return property<"maximumWidth">(this, v); }
    Self& minimumHeight(Prop<int> v) { return property<"minimumHeight">(this, v); }
    Self& minimumSize(Prop<QSize> v) { return property<"minimumSize">(this, v); }
    Self& minimumWidth(Prop<int> v) { return property<"minimumWidth">(this, v); }
    Self& mouseTracking(Prop<bool> v) { return property<"mouseTracking">(this, v); }
    Self& palette(Prop<QPalette> v) { return property<"palette">(this, v); }
    Self& pos(Prop<QPoint> v) { return property<"pos">(this, v); }
    Self& size(Prop<QSize> v) { return property<"size">(this, v); }
    Self& sizeIncrement(Prop<QSize> v) { return property<"sizeIncrement">(this, v); }
    Self& sizePolicy(Prop<QSizePolicy> v) { return property<"sizePolicy">(this, v); }
    Self& statusTip(Prop<QString> v) { return property<"statusTip">(this, v); }
    Self& styleSheet(Prop<QString> v) { return property<"styleSheet">(this, v); }
    Self& tabletTracking(Prop<bool> v) { return property<"tabletTracking">(this, v); }
    Self& toolTip(Prop<Text> v) { return property<"toolTip", TextSyntax::GuessedHtml>(this, v); }
    Self& toolTipDuration(Prop<int> v) { return property<"toolTipDuration">(this, v); }
    Self& updatesEnabled(Prop<bool> v) { return property<"updatesEnabled">(this, v); }
    Self& whatsThis(Prop<Text> v) { return property<"whatsThis", TextSyntax::GuessedHtml>(this, v); }
    Self& windowFilePath(Prop<QString> v) { return property<"windowFilePath">(this, v); }
    Self& windowFlags(Prop<Qt::WindowFlags> v) { return with(this, windowFlagsAttribute(), v); }
    Self& windowIcon(Prop<QIcon> v) { return property<"windowIcon">(this, v); }
    Self& windowModality(Prop<Qt::WindowModality> v) { return property<"windowModality">(this, v); }
    Self& windowModified(Prop<bool> v) { return with(this, windowModifiedAttribute(), v); }
    Self& windowOpacity(Prop<double> v) { return property<"windowOpacity">(this, v); }
    Self& windowState(Prop<Qt::WindowStates> v) { return throughSetter<&QWidget::setWindowState, &QWidget::windowState>(this, v); }
    Self& windowTitle(Prop<Text> v) { return with(this, windowTitleAttribute(), v); }

    Self& onCustomContextMenuRequested(On<QPoint> f) { return listen<&QWidget::customContextMenuRequested>(this, f); }
    Self& onWindowIconChanged(On<QIcon> f) { return listen<&QWidget::windowIconChanged>(this, f); }
    Self& onWindowTitleChanged(On<QString> f) { return listen<&QWidget::windowTitleChanged>(this, f); }
    // clang-format on
};

template <class Self>
WidgetMethods<Self> methodsFor(QWidget*, For<Self>);

} // namespace weft::detail
