#pragma once

#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <cmath>

namespace weft::detail {

/// While it lives, the painter's coordinates are whole pixels of its device. A painter that is rotated or
/// distorted has no such grid, and is left as it is.
class DevicePixels {
public:
    explicit DevicePixels(QPainter& painter) : m_painter(painter), m_toDevice(painter.deviceTransform())
    {
        const bool isUpright = m_toDevice.type() <= QTransform::TxScale && m_toDevice.m11() > 0
                            && qFuzzyCompare(m_toDevice.m11(), m_toDevice.m22());
        const bool isOnGrid = m_toDevice.type() <= QTransform::TxTranslate
                           && m_toDevice.dx() == std::floor(m_toDevice.dx())
                           && m_toDevice.dy() == std::floor(m_toDevice.dy());
        m_isChanged = isUpright && !isOnGrid;
        if (m_isChanged) {
            m_world = painter.worldTransform();
            painter.setWorldTransform(m_toDevice.inverted(), true);
        } else {
            m_toDevice = {};
        }
    }
    ~DevicePixels()
    {
        if (m_isChanged)
            m_painter.setWorldTransform(m_world);
    }
    Q_DISABLE_COPY_MOVE(DevicePixels)

    double scale() const { return m_toDevice.m11(); }
    /// The width of a line.
    int line(double width) const { return std::max(1, static_cast<int>(width * scale() + 0.01)); }

    /// The pixels that lie wholly in `rect`, since Qt may clip the others. A square stays one.
    QRect inside(const QRectF& rect) const
    {
        const QRectF exact = m_toDevice.mapRect(rect);
        const int left = qCeil(exact.left() - 0.01);
        const int top = qCeil(exact.top() - 0.01);
        QSize size(qFloor(exact.right() + 0.01) - left, qFloor(exact.bottom() + 0.01) - top);
        if (rect.width() == rect.height())
            size = size.boundedTo(size.transposed());
        return {QPoint(left, top), size};
    }
    /// The pixels nearest to `rect`, so that neighbours meet without a gap.
    QRect nearest(const QRectF& rect) const
    {
        const QRectF exact = m_toDevice.mapRect(rect);
        return {QPoint(qRound(exact.left()), qRound(exact.top())),
                QPoint(qRound(exact.right()) - 1, qRound(exact.bottom()) - 1)};
    }
    /// A rectangle of `size` pixels in the middle of `rect`.
    QRect centered(const QRectF& rect, const QSize& size) const
    {
        const QPointF middle = m_toDevice.map(rect.center());
        return {QPoint(qRound(middle.x() - size.width() / 2.0), qRound(middle.y() - size.height() / 2.0)), size};
    }

private:
    QPainter& m_painter;
    QTransform m_toDevice;
    QTransform m_world;
    bool m_isChanged = false;
};

} // namespace weft::detail
