#include "chart.h"

#include <measure.h>

#include <QFile>
#include <QTextStream>

namespace weft::bench {

void writeRatioChart(const QString& path, const QString& title, const QList<std::pair<QString, double>>& ratios)
{
    constexpr int left = 170;
    constexpr int top = 40;
    constexpr int rowHeight = 24;
    double largest = 1;
    for (const auto& bar : ratios)
        largest = std::max(largest, bar.second);
    const double unit = 400 / largest;
    const qsizetype bottom = top + ratios.size() * rowHeight;

    QFile file(path);
    require(file.open(QIODevice::WriteOnly), path + " can be written");
    QTextStream svg(&file);
    svg << "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='" << bottom + 12
        << "' font-family='sans-serif' font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n"
        << "<text x='12' y='22' font-weight='bold'>" << title.toHtmlEscaped() << "</text>\n";
    for (int y = top; const auto& [name, ratio] : ratios) {
        svg << "<text x='" << left - 8 << "' y='" << y + 14 << "' text-anchor='end'>" << name.toHtmlEscaped()
            << "</text>"
            << "<rect x='" << left << "' y='" << y << "' height='18' width='" << ratio * unit << "' fill='"
            << (ratio <= 1 ? "#3a9d5d" : "#3b7dd8") << "'/><text x='" << left + std::max(ratio, 1.0) * unit + 6
            << "' y='" << y + 14 << "'>" << number(ratio) << "</text>\n";
        y += rowHeight;
    }
    svg << "<path stroke='black' d='M" << left + unit << ' ' << top - 6 << 'V' << bottom << "'/>\n</svg>\n";
}

} // namespace weft::bench
