#include <weft/host/attributes/restyle.h>

#include <QCoreApplication>
#include <QStyle>
#include <QWidget>

namespace weft::detail {
namespace {

void repolish(QWidget& widget)
{
    if (!widget.testAttribute(Qt::WA_WState_Polished))
        return;
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
    // Borders and padding may have changed, and with them the size.
    QEvent change(QEvent::StyleChange);
    QCoreApplication::sendEvent(&widget, &change);
}

} // namespace

void restyle(QWidget& widget)
{
    if (!widget.testAttribute(Qt::WA_WState_Polished))
        return;
    repolish(widget);
    // A rule such as `[urgent="true"] QLabel` reaches down.
    if (widget.style()->inherits("QStyleSheetStyle")) {
        for (QWidget* descendant : widget.findChildren<QWidget*>())
            repolish(*descendant);
    }
}

} // namespace weft::detail
