#pragma once

#include <QList>
#include <QString>

#include <functional>
#include <variant>

namespace cells {

inline constexpr int columnCount = 26;
inline constexpr int rowCount = 100;
inline constexpr int cellCount = columnCount * rowCount;

/// The number of a cell, counted row by row.
using Address = int;

constexpr Address addressOf(int row, int column)
{
    return row * columnCount + column;
}
/// Such as "B7".
QString nameOf(Address address);

struct Fault {
    QString code; ///< What the cell shows, such as "#DIV/0".
    QString reason;
    bool operator==(const Fault&) const = default;
};

/// What a cell comes to: nothing, a number, text or a fault.
using Result = std::variant<std::monostate, double, QString, Fault>;

/// The result of what was typed into a cell. `read` is called for every cell that a formula names, whatever
/// it returns, unless the formula is malformed.
Result evaluate(const QString& input, const std::function<Result(Address)>& read);
/// The cells that `input` names, each once.
QList<Address> referencesOf(const QString& input);
QString toText(const Result& result);

} // namespace cells
