#include <weft/kit/look/boxes.h>

#include <QWidget>

#include <cmath>

namespace weft::detail {

void cutCorners(QWidget& popup)
{
    const kit::Tokens tokens = kit::tokens(popup);
    const int radius = popup.windowType() == Qt::ToolTip ? tokens.radius : tokens.largeRadius;
    QRegion region(popup.rect().adjusted(0, radius, 0, -radius));
    for (int row = 0; row < radius; ++row) {
        const double rise = radius - row - 0.5;
        const int cut = qRound(radius - std::sqrt(radius * radius - rise * rise));
        region += QRect(cut, row, popup.width() - 2 * cut, 1);
        region += QRect(cut, popup.height() - 1 - row, popup.width() - 2 * cut, 1);
    }
    popup.setMask(region);
}

} // namespace weft::detail
