#pragma once

#include <QString>

// The three parts of the benchmark. Each prints the rows whose name contains `filter`.

namespace weft::bench {

void reportNesting(const QString& filter);
void reportLists(const QString& filter);
void reportStartUp();

} // namespace weft::bench
