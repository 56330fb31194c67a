#include <weft/views/model/spreadsheet_text.h>

#include <QRegularExpression>

#include <map>
#include <set>

namespace weft::detail {
namespace {

/// The rows from the top of the tree down to `index`, which sort as they are shown.
QList<int> pathOf(QModelIndex index)
{
    QList<int> path;
    for (; index.isValid(); index = index.parent())
        path.prepend(index.row());
    return path;
}

QString escaped(QString text)
{
    // Also after a tab or a line break, where a spreadsheet that ignores quotes starts a new cell, and
    // behind a quote, which one that reads them takes away.
    static const QRegularExpression formula(
        QStringLiteral(R"((?:^|(?<=[\t\r\n]))(?=(?:[^\S\t\r\n]|")*[-=+@\x{FF0D}\x{FF1D}\x{FF0B}\x{FF20}]))"),
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression number(
        QStringLiteral(R"(\A[-+][.,]?\d[\d.,\x{A0}\x{202F}\x{2019}]*(?:[eE][-+]?\d+)?%?\z)"));
    static const QRegularExpression separator(QStringLiteral(R"([\t\r\n"])"));
    if (!number.match(text).hasMatch())
        text.replace(formula, QStringLiteral("'"));
    if (text.contains(separator))
        return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return text;
}

QString copiedText(const QModelIndex& cell, const CellLook& look)
{
    if (cell.data().isValid())
        return escaped(look.textOf(cell));
    const QVariant check = cell.data(Qt::CheckStateRole);
    return check.isValid() ? QVariant(check.toInt() == Qt::Checked).toString() : QString();
}

} // namespace

std::vector<QModelIndexList> linesOf(const QModelIndexList& cells)
{
    std::map<QList<int>, QModelIndexList> rows;
    for (const QModelIndex& cell : cells)
        rows[pathOf(cell)] += cell;
    std::vector<QModelIndexList> lines;
    lines.reserve(rows.size());
    for (auto& [path, line] : rows)
        lines.push_back(std::move(line));
    return lines;
}

QString spreadsheetText(const std::vector<QModelIndexList>& lines, const CellLook& look)
{
    std::set<int> columns;
    for (const QModelIndexList& line : lines) {
        for (const QModelIndex& cell : line)
            columns.insert(look.placeOf(cell.column()));
    }
    QStringList result;
    for (const QModelIndexList& line : lines) {
        QStringList cells(static_cast<qsizetype>(columns.size()));
        for (const QModelIndex& cell : line)
            cells[std::distance(columns.begin(), columns.find(look.placeOf(cell.column())))] =
                copiedText(cell, look);
        result += cells.join(u'\t');
    }
    return result.join(u'\n');
}

} // namespace weft::detail
