#pragma once

#include <weft/kit/export.h>
#include <weft/widgets/buttons.h>

class QVariantAnimation;

namespace weft::kit {

/// The widget of a `Switch`: a check box that is drawn as a knob in a track.
class WEFT_KIT_EXPORT SwitchButton : public QCheckBox {
    Q_OBJECT
    Q_PROPERTY(bool readOnly READ isReadOnly WRITE setReadOnly)

public:
    explicit SwitchButton(QWidget* parent = nullptr);

    /// If so, it takes the focus and the user cannot change it.
    bool isReadOnly() const { return m_isReadOnly; }
    void setReadOnly(bool isReadOnly);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    bool event(QEvent* event) override;
    bool hitButton(const QPoint& position) const override;
    void nextCheckState() override;
    void paintEvent(QPaintEvent* event) override;

private:
    void slide();

    QVariantAnimation* m_slide = nullptr;
    bool m_isReadOnly = false;
};

} // namespace weft::kit

namespace weft::detail {

template <class Self>
class SwitchMethods : public AbstractButtonMethods<Self> {
    using W = kit::SwitchButton;

public:
    using AbstractButtonMethods<Self>::AbstractButtonMethods;
    // clang-format off
    Self& readOnly(Prop<bool> v) { return with(this, setterProperty<&W::setReadOnly, &W::isReadOnly>, v); }
    // clang-format on
};
template <class Self>
SwitchMethods<Self> methodsFor(kit::SwitchButton*, For<Self>);

} // namespace weft::detail

namespace weft::kit {

/// A setting that is on or off, and takes effect at once: `kit::Switch("Wi-Fi").bind(isOn)`.
inline constexpr ShortName<SwitchButton> Switch;

} // namespace weft::kit
