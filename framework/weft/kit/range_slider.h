#pragma once

#include <weft/kit/export.h>
#include <weft/widgets/element.h>

#include <QAbstractSlider>

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

namespace weft::kit {

/// The widget of a `RangeSlider`: two handles in one groove, each a stop for Tab.
class WEFT_KIT_EXPORT RangeBar : public QAbstractSlider {
    Q_OBJECT
    Q_PROPERTY(Ends values READ values WRITE setValues NOTIFY valuesChanged USER true)
    Q_PROPERTY(bool readOnly READ isReadOnly WRITE setReadOnly)

public:
    using Ends = std::pair<int, int>;
    enum class Handle { Lower, Upper };

    explicit RangeBar(QWidget* parent = nullptr);

    /// As they were set, or else the whole range. An end outside the range stays there until the user moves it.
    Ends values() const { return m_values.value_or(Ends(minimum(), maximum())); }
    void setValues(const Ends& values);
    /// Where `handle` is shown, which is in the range.
    int valueOf(Handle handle) const;
    /// Does what the user would: the handle goes no further than the other one.
    void moveHandle(Handle handle, qint64 value);
    QRect handleRect(Handle handle) const;

    /// The one that the keys move.
    Handle currentHandle() const { return m_current; }
    void setCurrentHandle(Handle handle);
    /// If so, it takes the focus and the user cannot change it.
    bool isReadOnly() const { return m_isReadOnly; }
    void setReadOnly(bool isReadOnly);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void valuesChanged(const weft::kit::RangeBar::Ends& values);

protected:
    bool event(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    qint64 valueAt(double x) const;
    Handle handleNear(double x) const;

    std::optional<Ends> m_values;
    std::optional<Handle> m_hovered;
    Handle m_current = Handle::Lower;
    double m_grip = 0;          // How far from the middle of its handle the drag began.
    bool m_isUndecided = false; // The handles coincide, so the way that the drag goes picks one.
    bool m_isReadOnly = false;
};

} // namespace weft::kit

namespace weft::detail {

/// Two numbers as one piece of state. A write leaves alone the one that stays.
template <Writable Lower, Writable Upper>
struct BothEnds {
    std::pair<double, double> operator()() const
    {
        return {static_cast<double>(lower()), static_cast<double>(upper())};
    }
    void set(std::pair<double, double> next) const
    {
        const std::pair<double, double> now = (*this)();
        if (next.first != now.first)
            write(lower, next.first);
        if (next.second != now.second)
            write(upper, next.second);
    }
    template <class S>
    static void write(const S& state, double value)
    {
        using Limits = std::numeric_limits<ValueOf<S>>;
        state.set(static_cast<ValueOf<S>>(
            std::clamp(value, static_cast<double>(Limits::lowest()), static_cast<double>(Limits::max()))));
    }

    Lower lower;
    Upper upper;
};

template <class Self>
class RangeSliderMethods : public WidgetMethods<Self> {
    using W = kit::RangeBar;

public:
    using WidgetMethods<Self>::WidgetMethods;

    /// Binds to a `std::pair` of two `int`s or two `double`s.
    template <class S>
    Self& bind(S state, BindOptions options = {})
    {
        return WidgetMethods<Self>::bind(std::move(state), options);
    }
    /// Binds each handle to a number of its own.
    template <Writable Lower, Writable Upper>
    Self& bind(Lower lower, Upper upper, BindOptions options = {})
    {
        constexpr bool fits = std::is_arithmetic_v<ValueOf<Lower>> && std::is_arithmetic_v<ValueOf<Upper>>;
        static_assert(fits, "weft: each end of a RangeSlider is bound to a number");
        if constexpr (fits)
            bind(BothEnds<Lower, Upper>{std::move(lower), std::move(upper)}, options);
        return static_cast<Self&>(*this);
    }

    /// Both bounds.
    Self& range(Prop<int> min, Prop<int> max) { return minimum(std::move(min)).maximum(std::move(max)); }
    // clang-format off
    Self& maximum(Prop<int> v) { return property<"maximum">(this, v); }
    Self& minimum(Prop<int> v) { return property<"minimum">(this, v); }
    Self& pageStep(Prop<int> v) { return property<"pageStep">(this, v); }
    Self& readOnly(Prop<bool> v) { return with(this, setterProperty<&W::setReadOnly, &W::isReadOnly>, v); }
    Self& singleStep(Prop<int> v) { return property<"singleStep">(this, v); }
    Self& values(Prop<W::Ends> v) { return this->template set<&W::setValues>(std::move(v)); }

    Self& onSliderPressed(On<> f) { return listen<&QAbstractSlider::sliderPressed>(this, f); }
    Self& onSliderReleased(On<> f) { return listen<&QAbstractSlider::sliderReleased>(this, f); }
    Self& onValuesChanged(On<W::Ends> f) { return listen<&W::valuesChanged>(this, f); }
    // clang-format on
};
template <class Self>
RangeSliderMethods<Self> methodsFor(kit::RangeBar*, For<Self>);

} // namespace weft::detail

namespace weft::kit {

/// A lower and an upper limit: `kit::RangeSlider().range(0, 500).bind(lowest, highest)`.
inline constexpr ShortName<RangeBar> RangeSlider;

} // namespace weft::kit
