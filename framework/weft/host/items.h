#pragma once

#include <QStringList>

class QComboBox;

namespace weft::detail {

QStringList itemsOf(const QComboBox& combo);
/// Replaces the entries, and keeps the selected one if it is among the new.
void setItems(QComboBox& combo, const QStringList& items);

} // namespace weft::detail
