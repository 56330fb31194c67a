#include <weft/views/model/spreadsheet_text.h>

#include <QRegularExpression>

#include <set>

namespace weft::detail {
namespace {

QString textOf(const QModelIndex& cell)
{
    if (const QVariant shown = cell.data(); shown.isValid())
        return shown.toString();
    const QVariant check = cell.data(Qt::CheckStateRole);
    return check.isValid() ? QVariant(check.toInt() == Qt::Checked).toString() : QString();
}

QString escaped(QString text)
{
    // Also after a tab or a line break, where a spreadsheet that ignores quotes starts a new cell, and
    // behind a quote, which one that reads them takes away.
    static const QRegularExpression formula(
        QStringLiteral(R"((?:^|(?<=[\t\r\n]))(?=(?:[^\S\t\r\n]|")*[-=+@\x{FF0D}\x{FF1D}\x{FF0B}\x{FF20}]))"),
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression number(QStringLiteral(R"(\A[-+][.,]?\d[\d.,]*(?:[eE][-+]?\d+)?%?\z)"));
    static const QRegularExpression separator(QStringLiteral(R"([\t\r\n"])"));
    if (!number.match(text).hasMatch())
        text.replace(formula, QStringLiteral("'"));
    if (text.contains(separator))
        return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return text;
}

} // namespace

QString spreadsheetText(const std::vector<QModelIndexList>& lines)
{
    std::set<int> columns;
    for (const QModelIndexList& line : lines) {
        for (const QModelIndex& cell : line)
            columns.insert(cell.column());
    }
    QStringList result;
    for (const QModelIndexList& line : lines) {
        QStringList cells(static_cast<qsizetype>(columns.size()));
        for (const QModelIndex& cell : line)
            cells[std::distance(columns.begin(), columns.find(cell.column()))] = escaped(textOf(cell));
        result += cells.join(u'\t');
    }
    return result.join(u'\n');
}

} // namespace weft::detail
