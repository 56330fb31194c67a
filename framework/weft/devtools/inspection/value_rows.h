#pragma once

#include <weft/devtools/trace/recorder.h>

namespace weft::detail {

/// One line of a component's props, state and provided values.
struct ValueRow {
    QString key; ///< The path to the value, which stays the same from one listing to the next.
    QString name;
    QString text;
    QString type;
    QString place;
    QString code;
    bool isHeading = false;
    bool isEditable = false;
    QString editableText;
    std::vector<ValueRow> children;

    bool operator==(const ValueRow&) const = default;
};

/// A heading for each of props, state and provided values that `component` has. No getter runs.
std::vector<ValueRow> valueRows(RecordId component);

/// Why `text` cannot be the value of the row `key`, or nothing if it can.
QString refusalOfEdit(RecordId component, const QString& key, const QString& text);
/// Writes the value, unless it is refused, and notifies what depends on it.
void editValue(RecordId component, const QString& key, const QString& text);

} // namespace weft::detail
