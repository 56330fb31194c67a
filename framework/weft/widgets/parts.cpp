#include <weft/widgets/parts.h>

namespace weft::detail {

void setItems(QTabBar& bar, const QStringList& texts)
{
    const int current = bar.currentIndex();
    const QString chosen = itemsOf(bar).value(current);
    while (bar.count() > texts.size())
        bar.removeTab(bar.count() - 1);
    for (int index = 0; index < texts.size(); ++index) {
        if (index == bar.count())
            bar.addTab({});
        bar.setTabText(index, encode(texts[index], TextSyntax::Mnemonic));
    }
    if (current >= 0 && texts.value(current) != chosen)
        bar.setCurrentIndex(std::max(static_cast<int>(texts.indexOf(chosen)), 0));
}

QStringList itemsOf(const QTabBar& bar)
{
    QStringList texts;
    for (int index = 0; index < bar.count(); ++index)
        texts += encode(mnemonic(bar.tabText(index)), TextSyntax::None);
    return texts;
}

} // namespace weft::detail
