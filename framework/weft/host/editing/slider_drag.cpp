#include <weft/host/editing/slider_drag.h>

#include <weft/reactive/core/runtime.h>

#include <QDial>
#include <QMouseEvent>

namespace weft::detail {
namespace {

constinit thread_local quint64 currentDrag = 0;
constexpr const char* dragProperty = "_weft_drag";

/// Keeps the mouse from a slider until the button that is down has been released.
class RestOfDrag final : public QObject {
public:
    explicit RestOfDrag(QObject& slider) : QObject(&slider) { slider.installEventFilter(this); }

protected:
    bool eventFilter(QObject* slider, QEvent* event) override
    {
        const QEvent::Type type = event->type();
        // The release may never come, as when the slider is parked.
        if (type == QEvent::MouseButtonRelease || type == QEvent::MouseButtonPress) {
            slider->removeEventFilter(this);
            deleteLater();
        }
        return type == QEvent::MouseButtonRelease
            || (type == QEvent::MouseMove && static_cast<QMouseEvent*>(event)->buttons() != Qt::NoButton);
    }
};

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

void SliderDrag::abandon(QObject* editor)
{
    auto* slider = qobject_cast<QAbstractSlider*>(editor);
    if (!slider || !slider->isSliderDown())
        return;
    new RestOfDrag(*slider);
    // Nothing but a release makes the others forget the press, and a dial would turn to where that is.
    if (qobject_cast<QDial*>(slider)) {
        slider->setSliderDown(false);
    } else {
        QMouseEvent release(QEvent::MouseButtonRelease, QPointF(), QPointF(), Qt::LeftButton, Qt::NoButton, {});
        editor->event(&release);
    }
}

quint64 SliderDrag::current() noexcept
{
    return currentDrag;
}

} // namespace weft::detail
