#include <weft/host/editing/slider_drag.h>

#include <weft/reactive/core/runtime.h>

#include <QAbstractSlider>

namespace weft::detail {
namespace {

constinit thread_local quint64 currentDrag = 0;
constexpr const char* dragProperty = "_weft_drag";

} // namespace

SliderDrag::SliderDrag(QObject* sender) : m_outer(currentDrag)
{
    auto* slider = qobject_cast<QAbstractSlider*>(sender);
    if (!slider || !slider->isSliderDown())
        return;
    if (!slider->property(dragProperty).isValid()) {
        slider->setProperty(dragProperty, Runtime::current().nextSerial());
        QObject::connect(
            slider, &QAbstractSlider::sliderReleased, slider, [slider] { slider->setProperty(dragProperty, {}); },
            Qt::SingleShotConnection);
    }
    currentDrag = slider->property(dragProperty).toULongLong();
}

SliderDrag::~SliderDrag()
{
    currentDrag = m_outer;
}

quint64 SliderDrag::current() noexcept
{
    return currentDrag;
}

} // namespace weft::detail
