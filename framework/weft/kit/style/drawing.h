#pragma once

#include <weft/kit/painting.h>

#include <QPainter>
#include <QStyle>
#include <QStyleOption>
#include <QWidget>

namespace weft::detail {

/// What the style is asked about: one widget or item.
struct Subject {
    const QStyle& style; ///< The outermost proxy, through which the parts are asked for.
    const QStyleOption& option;
    const QWidget* widget; ///< May be null, or a view whose delegate draws the control.
    kit::Tokens tokens;    ///< Only the sizes, unless it is being drawn.

    bool is(QStyle::StateFlag flag) const { return option.state.testFlag(flag); }
    bool isRightToLeft() const { return option.direction == Qt::RightToLeft; }
    /// `part`, which is given for left to right, as it lies in the option's direction.
    QRect visual(const QRect& part) const { return QStyle::visualRect(option.direction, option.rect, part); }
    int metric(QStyle::PixelMetric which) const { return style.pixelMetric(which, &option, widget); }
    QRect partOf(QStyle::ComplexControl control, QStyle::SubControl part) const;
    /// The colour of `role`, enabled or not as the option is.
    QColor color(QPalette::ColorRole role) const;
    kit::ControlState state() const;
    bool inherits(const char* className) const { return widget && widget->inherits(className); }
    /// Whether the widget is the editor of a cell.
    bool isCellEditor() const;
};

/// A subject, and the painter to draw it with. No function here leaves the painter changed.
struct Drawing : Subject {
    QPainter& painter;

    void box(const QRectF& rect, const QColor& fill, const QColor& border, int radius, int borderWidth = 1) const;
    void pill(const QRectF& rect, const QColor& fill) const;
    /// A disc in the very middle of `rect`.
    void dot(const QRectF& rect, double diameter, const QColor& fill) const;
    void edge(const QRect& rect, Qt::Edge side, const QColor& color) const;
    /// A hairline through the middle of `rect`.
    void line(const QRect& rect, Qt::Orientation along, const QColor& color) const;
    void focusRing(const QRect& rect, int radius) const;
    /// One of the kit's own icons, in the middle of `rect`.
    void glyph(const char* name, const QRectF& rect, const QColor& color, int size = 16) const;
    void icon(const QIcon& picture, const QRect& rect, const QColor& color) const;
    /// Text with an accelerator. The alignment is mirrored.
    void text(const QRect& rect, Qt::Alignment alignment, const QString& words, const QColor& color) const;
    /// What is laid over a flat control for the mouse.
    void wash(const QRect& rect, bool isHovered, bool isPressed, int radius) const;
    /// `enabled`, or the colour of disabled text.
    QColor ink(const QColor& enabled) const { return is(QStyle::State_Enabled) ? enabled : tokens.disabledText; }
};

/// Gives a painter another font for a while.
class FontChange {
public:
    FontChange(QPainter& painter, const QFont& font) : m_painter(painter), m_before(painter.font())
    {
        painter.setFont(font);
    }
    ~FontChange() { m_painter.setFont(m_before); }
    Q_DISABLE_COPY_MOVE(FontChange)

private:
    QPainter& m_painter;
    QFont m_before;
};

QRect centeredIn(const QRect& rect, int width, int height);
/// From the edge of an item to its text.
inline constexpr int itemPadding = 6;
/// Between an icon and its text.
inline constexpr int iconGap = 6;

} // namespace weft::detail
