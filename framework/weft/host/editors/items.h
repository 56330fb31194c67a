#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

#include <QStringList>

class QAbstractItemModel;
class QComboBox;

namespace weft::detail {

/// Items that each stand for a value.
struct Choices {
    QStringList texts;
    QVariantList values;
    QMetaType valueType;

    bool operator==(const Choices&) const = default;
};

/// The items of a combo box or a list widget, as a `QStringList` or as `Choices`. The selected ones stay
/// selected for as long as their values, or else their texts, are among them.
WEFT_EXPORT const WidgetAttribute& itemsAttribute();

/// `setModel`, where null stands for an empty one.
WEFT_EXPORT void setComboModel(QComboBox& combo, QAbstractItemModel* model);

} // namespace weft::detail
