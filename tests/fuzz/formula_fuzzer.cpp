// Each line of the input is typed into a cell of the spreadsheet example. Its first byte chooses the cell.

#include "fuzzer.h"

#include <cells/sheet.h>

#include <QMap>

#include <cmath>

using namespace cells;
using weft::test::require;

namespace {

/// In the order in which they are typed.
using Inputs = QList<std::pair<Address, QString>>;

/// A sheet with no reactive state, which works everything out from the inputs.
class PlainSheet {
public:
    explicit PlainSheet(const Inputs& inputs)
    {
        for (const auto& [address, input] : inputs)
            m_inputs[address] = input;
    }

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

Inputs inputsIn(const QByteArray& text)
{
    constexpr int side = 3; // So few cells that formulas often name each other.
    constexpr int mostLines = 8;
    Inputs inputs;
    for (const QByteArray& line : text.split('\n').mid(0, mostLines)) {
        if (line.isEmpty())
            continue;
        const auto cell = static_cast<uchar>(line.front() - '0') % (side * side);
        inputs.emplaceBack(addressOf(cell / side, cell % side), QString::fromUtf8(line.mid(1)));
    }
    return inputs;
}

void compareWithSheet(const Inputs& inputs, PlainSheet& plain)
{
    // Making a sheet takes longer than all the rest, so one is emptied and used again.
    static const Sheet sheet;
    for (const auto& [address, input] : inputs)
        sheet.setInput(address, input);
    for (const auto& [address, input] : inputs) {
        const Result shown = sheet.result(address);
        const std::optional<Result> expected = plain.result(address);
        require(expected ? shown == *expected : toText(shown) == "#CYCLE", "the sheet equals a plain one");
    }
    for (const auto& [address, input] : inputs)
        sheet.setInput(address, {});
}

} // namespace

int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/)
{
    return 0;
}

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const QByteArray text(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    const Inputs inputs = inputsIn(text);
    PlainSheet plain(inputs);
    for (const auto& [address, input] : inputs) {
        const Result result = plain.result(address).value_or(Result());
        const double* number = std::get_if<double>(&result);
        require(!number || std::isfinite(*number), "a number is finite");
    }
    // The sheet takes far longer than the parser, so it gets only some of the inputs.
    if (qChecksum(text) % 64 == 0)
        compareWithSheet(inputs, plain);
    return 0;
}
