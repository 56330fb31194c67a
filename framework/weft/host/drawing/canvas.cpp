#include <weft/host/drawing/canvas.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/host_element.h>
#include <weft/reactive/core/runtime.h>

namespace weft::detail {

/// Runs a paint function, and asks Qt for a repaint when something that it read has changed.
class Painting final : public Effect {
public:
    Painting(Scope* scope, QWidget& canvas) : Effect(scope, Queue::Post), m_canvas(canvas) {}

    void setFunction(const PaintFunction& paint)
    {
        m_paint = paint.function;
        m_canvas.update();
    }

    void paint()
    {
        // Some of Qt's setters paint at once, and the application's code cannot run under a commit.
        if (runtime().scheduler.isPatching() || isRunning()) {
            invalidate();
            schedule();
            return;
        }
        // No widget may change while Qt paints, so a flush or an error has to wait.
        const PatchGuard guard(runtime().scheduler);
        m_isPainting = true;
        start();
        m_isPainting = false;
    }

private:
    void react() override
    {
        if (!m_isPainting) {
            m_canvas.update();
            return;
        }
        QPainter painter(&m_canvas);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        observe(Error::Origin::Render, [&, paint = m_paint] { paint(painter, m_canvas.size()); });
    }
    void dispose() override { m_paint = {}; }
    QString description() const override { return QStringLiteral("A paint function"); }

    QWidget& m_canvas; // It stops this before it goes.
    Function<void(QPainter&, QSize)> m_paint;
    bool m_isPainting = false;
};

namespace {

class PaintAttribute final : public WidgetAttribute {
    QByteArray name() const override { return QByteArrayLiteral("paint"); }
    void prepare(HostElement& /*element*/, AttributeRecord& /*record*/) const override {}

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        auto& canvas = objectAs<CanvasWidget>(objectOf(element), *this);
        if (!canvas.painting())
            canvas.setPainting(makePinned<Painting>(element.scope(), canvas));
        canvas.painting()->setFunction(record.value.as<PaintFunction>());
    }

    void detach(HostElement& element, AttributeRecord& /*record*/) const override
    {
        if (auto* canvas = dynamic_cast<CanvasWidget*>(element.object()))
            canvas->setPainting({});
    }
};

} // namespace

CanvasWidget::CanvasWidget(QWidget* parent) : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

CanvasWidget::~CanvasWidget()
{
    setPainting({});
}

QSize CanvasWidget::sizeHint() const
{
    return {240, 160};
}

void CanvasWidget::setPainting(Pin<Painting> painting)
{
    if (const Pin<Painting> old = std::exchange(m_painting, std::move(painting)))
        old->stop();
}

void CanvasWidget::paintEvent(QPaintEvent* /*event*/)
{
    if (const Pin<Painting> painting = m_painting)
        painting->paint();
}

const WidgetAttribute& paintAttribute()
{
    static constexpr PaintAttribute attribute;
    return attribute;
}

} // namespace weft::detail
