#include "../api.h"

#include <weft/host/widget_traits.h>

#include <QLineEdit>
#include <QTableView>

[[maybe_unused]] static weft::VNode useTraits(const weft::Ref<int>& width)
{
    weft::WidgetTraits<QLineEdit>()
        .keep(&QLineEdit::cursorPosition, &QLineEdit::setCursorPosition)
        .value(&QLineEdit::text, &QLineEdit::setText, &QLineEdit::textChanged);
    return weft::h<QTableView>().set<&QTableView::setColumnWidth, &QTableView::columnWidth>(0, width).set(
        [](QTableView& view, int size) { view.setIconSize({size, size}); }, width);
}
