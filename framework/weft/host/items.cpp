#include <weft/host/items.h>

#include <QComboBox>

namespace weft::detail {

QStringList itemsOf(const QComboBox& combo)
{
    QStringList items;
    for (int index = 0; index < combo.count(); ++index)
        items += combo.itemText(index);
    return items;
}

void setItems(QComboBox& combo, const QStringList& items)
{
    const qsizetype kept = combo.currentIndex() < 0 ? -1 : items.indexOf(combo.itemText(combo.currentIndex()));
    combo.clear();
    combo.addItems(items);
    if (kept >= 0)
        combo.setCurrentIndex(static_cast<int>(kept));
}

} // namespace weft::detail
