#include "page.h"

#include <QRandomGenerator>
#include <QTimer>

using namespace weft;

namespace {

struct Quote {
    QString symbol;
    double price = 100;
    double change = 0;
    bool isWatched = false;
};

// 200 updates every 20 ms.
void trade(const RefList<Quote>& quotes)
{
    QRandomGenerator& random = *QRandomGenerator::global();
    for (int i = 0; i < 200; ++i) {
        quotes.update(random.bounded(quotes.size()), [&](Quote& quote) {
            quote.change = random.bounded(2.0) - 1;
            quote.price *= 1 + quote.change / 100;
        });
    }
}

Render Ticker()
{
    const RefList<Quote> quotes;
    for (int i = 0; i < 5000; ++i)
        quotes.append({QString::number(13'330 + i * 5, 36).toUpper()});
    for (int i = 0; i < 100; ++i)
        trade(quotes);
    const Ref<QString> search;

    const auto fixed = [](double n) { return QString::number(n, 'f', 2); };
    const auto trend = [](const Quote& quote) {
        return quote.change < 0 ? theme().error() : theme().success();
    };
    return [=] {
        return Column(
            h<QTimer>()
                .set<qOverload<int>(&QTimer::start)>(20)
                .on<&QTimer::timeout>([=] { trade(quotes); }),
            kit::SearchField().placeholderText("Filter").bind(search),
            Table(quotes, &Quote::symbol,
                TableColumn("Symbol", &Quote::symbol)
                    .checkBox(&Quote::isWatched)
                    .stretch(),
                TableColumn("Price", &Quote::price).format(fixed).editable(),
                TableColumn("%", &Quote::change).format(fixed).foreground(trend))
                .filter([=](const Quote& quote) {
                    return quote.symbol.contains(search(), Qt::CaseInsensitive);
                })
                .sortingEnabled(true))
            .stretch(1);
    };
}

const bool added = gallery::addPage<Ticker>({
    .group = gallery::Group::Data,
    .order = 2,
    .icon = "table",
    .title = QT_TRANSLATE_NOOP("Pages", "Live table"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "10,000 updates a second. Sort, filter, select and edit "
        "meanwhile."),
});

} // namespace
