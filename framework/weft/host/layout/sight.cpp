#include <weft/host/layout/sight.h>

#include <QWidget>

namespace weft::detail {

std::optional<QRect> partInSight(const QWidget& widget)
{
    QRect seen = widget.rect();
    QPoint offset;
    for (const QWidget* inner = &widget; !inner->isWindow() && !seen.isEmpty(); inner = inner->parentWidget()) {
        if (inner->graphicsEffect())
            return std::nullopt;
        offset += inner->pos();
        seen &= inner->parentWidget()->rect().translated(-offset);
    }
    return seen;
}

} // namespace weft::detail
