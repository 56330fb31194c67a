#pragma once

#include <QList>
#include <QString>

namespace weft::bench {

/// Writes an SVG with a bar for each ratio, and a line at 1.
void writeRatioChart(const QString& path, const QString& title, const QList<std::pair<QString, double>>& ratios);

} // namespace weft::bench
