// Each line of the input is typed into a cell of the spreadsheet example. Its first byte chooses the cell.

#include "fuzzer.h"

#include <cells/sheet.h>

#include <QMap>

#include <cmath>

using namespace cells;
using weft::test::require;

namespace {

/// A sheet with no reactive state, which works everything out from the inputs.
class PlainSheet {
public:
    explicit PlainSheet(QMap<Address, QString> inputs) : m_inputs(std::move(inputs)) {}

    /// Nothing for a cell that is in a cycle, or depends on one.
    std::optional<Result> result(Address address)
    {
        require(address >= 0 && address < cellCount, "a formula names only cells of the sheet");
        if (!m_inputs.contains(address))
            return Result();
        if (m_results.contains(address))
            return m_results[address];
        m_results[address] = std::nullopt;
        const QList<Address> references = referencesOf(m_inputs[address]);
        if (!std::ranges::all_of(references, [this](Address other) { return result(other).has_value(); }))
            return std::nullopt;
        const Result value = evaluate(m_inputs[address], [&](Address other) {
            require(std::ranges::binary_search(references, other), "a formula reads only what it names");
            return *result(other);
        });
        return m_results[address] = value;
    }

private:
    QMap<Address, QString> m_inputs;
    QMap<Address, std::optional<Result>> m_results;
};

} // namespace

int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/)
{
    return 0;
}

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    constexpr int side = 3; // So few cells that formulas often name each other.
    constexpr int mostLines = 8;
    // Making a sheet takes longer than all the rest, so one is emptied and used again.
    static const Sheet sheet;
    QMap<Address, QString> inputs;
    const QByteArray text(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    for (const QByteArray& line : text.split('\n').mid(0, mostLines)) {
        if (line.isEmpty())
            continue;
        const auto cell = static_cast<uchar>(line.front() - '0') % (side * side);
        const Address address = addressOf(cell / side, cell % side);
        sheet.setInput(address, inputs[address] = QString::fromUtf8(line.mid(1)));
    }

    PlainSheet plain(inputs);
    for (const Address address : inputs.keys()) {
        const Result shown = sheet.result(address);
        const std::optional<Result> expected = plain.result(address);
        require(expected ? shown == *expected : toText(shown) == "#CYCLE", "the sheet equals a plain one");
        const double* number = std::get_if<double>(&shown);
        require(!number || std::isfinite(*number), "a number is finite");
    }
    for (const Address address : inputs.keys())
        sheet.setInput(address, {});
    return 0;
}
