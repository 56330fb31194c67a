#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>
#include <weft/reactive/core/shared.h>

#include <QPainter>
#include <QWidget>

namespace weft::detail {

/// The application's function that draws a canvas. It takes a `QPainter&`, and the size if it likes.
class PaintFunction {
public:
    template <class F>
        requires(!std::same_as<F, PaintFunction>)
    PaintFunction(F paint)
    {
        constexpr bool fits = argumentsTaken<F, QPainter&, QSize&> > 0;
        static_assert(fits, "weft: a paint function takes (QPainter&) or (QPainter&, QSize)");
        if constexpr (fits)
            function = takingLeading<QPainter&, QSize>(std::move(paint));
    }

    bool operator==(const PaintFunction&) const = default;

    Function<void(QPainter&, QSize)> function;
};

class Painting;

/// A widget that a `PaintFunction` draws.
class WEFT_EXPORT CanvasWidget final : public QWidget {
public:
    explicit CanvasWidget(QWidget* parent = nullptr);
    ~CanvasWidget() override;
    Q_DISABLE_COPY_MOVE(CanvasWidget)

    QSize sizeHint() const override;
    /// Stops the painting before, if any.
    void setPainting(Pin<Painting> painting);
    Painting* painting() const noexcept { return m_painting.get(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Pin<Painting> m_painting;
};

/// Its value is a `PaintFunction`.
WEFT_EXPORT const WidgetAttribute& paintAttribute();

} // namespace weft::detail
