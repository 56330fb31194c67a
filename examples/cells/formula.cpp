#include "formula.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace cells {
namespace {

constexpr int lengthLimit = 1000;
constexpr int nestingLimit = 64;

/// Works a formula out as it reads it. A fault in a value is noted, and reading goes on.
///
///     sum     = product (("+" | "-") product)*
///     product = signed (("*" | "/") signed)*
///     signed  = ("+" | "-") signed | atom ("^" signed)?
///     atom    = number | cell | "(" sum ")" | name "(" (cell ":" cell | sum) ("," ...)* ")"
class Evaluator {
public:
    Evaluator(const QString& formula, const std::function<Result(Address)>& read) : m_read(read)
    {
        static const QRegularExpression token(R"([A-Z]+\d*|(\d+\.?\d*|\.\d+)(E[-+]?\d+)?|\S)");
        for (const QRegularExpressionMatch& match : token.globalMatch(formula.toUpper()))
            m_tokens.append(match.captured());
    }

    Result run()
    {
        try {
            if (m_tokens.size() == 1 && isCell(peek()))
                return m_read(cell()); // It may hold text.
            const double value = sum();
            if (m_next < m_tokens.size())
                throw unexpected();
            return m_fault ? Result(*m_fault) : Result(value + 0.0); // Adding zero turns -0 into 0.
        } catch (const Fault& malformed) {
            return malformed;
        }
    }

private:
    double sum()
    {
        double value = product();
        while (peek() == "+" || peek() == "-")
            value = take() == "+" ? value + product() : value - product();
        return finite(value);
    }

    double product()
    {
        double value = signedPower();
        while (peek() == "*" || peek() == "/")
            value = finite(take() == "*" ? value * signedPower() : value / divisor(signedPower()));
        return value;
    }

    double signedPower()
    {
        if (++m_depth > nestingLimit)
            throw Fault{"#SYNTAX", QString("The formula nests more than %1 deep.").arg(nestingLimit)};
        double value = 0;
        if (peek() == "+" || peek() == "-") {
            value = take() == "-" ? -signedPower() : signedPower();
        } else {
            value = atom();
            if (skip("^"))
                value = finite(std::pow(value, signedPower()));
        }
        --m_depth;
        return value;
    }

    double atom()
    {
        if (skip("(")) {
            const double value = sum();
            expect(")");
            return value;
        }
        if (peek(1) == "(" && peek().front().isLetter())
            return call(take());
        if (isCell(peek())) {
            const Address address = cell();
            const Result result = m_read(address);
            if (std::holds_alternative<QString>(result))
                note({"#VALUE", nameOf(address) + " holds text, not a number."});
            return numberIn(result).value_or(0);
        }
        bool isNumber = false;
        const double number = peek().toDouble(&isNumber);
        if (!isNumber || !std::isfinite(number))
            throw unexpected();
        take();
        return number;
    }

    double call(const QString& name)
    {
        const QList<double> values = arguments();
        const double total = std::accumulate(values.begin(), values.end(), 0.0);
        if (name == "SUM")
            return finite(total);
        if (name == "PRODUCT")
            return finite(std::accumulate(values.begin(), values.end(), 1.0, std::multiplies()));
        if (name == "AVERAGE")
            return finite(total / divisor(double(values.size())));
        if (name == "COUNT")
            return double(values.size());
        if (name == "MIN" || name == "MAX")
            return values.isEmpty() ? 0 : (name == "MIN" ? std::ranges::min(values) : std::ranges::max(values));
        throw Fault{"#NAME", name + " is none of SUM, PRODUCT, AVERAGE, COUNT, MIN and MAX."};
    }

    QList<double> arguments()
    {
        QList<double> values;
        expect("(");
        do {
            const bool isLoneCell = peek(1) == "," || peek(1) == ")";
            if (isCell(peek()) && (isLoneCell || peek(1) == ":"))
                values += range();
            else
                values += sum();
        } while (skip(","));
        expect(")");
        return values;
    }

    /// The numbers in a block of cells. Text and empty cells are left out.
    QList<double> range()
    {
        const Address from = cell();
        const Address to = skip(":") ? cell() : from;
        const auto [top, bottom] = std::minmax({from / columnCount, to / columnCount});
        const auto [left, right] = std::minmax({from % columnCount, to % columnCount});
        QList<double> values;
        for (int row = top; row <= bottom; ++row) {
            for (int column = left; column <= right; ++column) {
                if (const std::optional<double> number = numberIn(m_read(addressOf(row, column))))
                    values += *number;
            }
        }
        return values;
    }

    static bool isCell(const QString& token)
    {
        return !token.isEmpty() && token.front().isLetter() && token.back().isDigit();
    }

    Address cell()
    {
        if (!isCell(peek()))
            throw unexpected();
        const QString name = take();
        const int row = name.mid(1).toInt();
        if (row < 1 || row > rowCount)
            throw Fault{"#REF",
                        QString("%1 is outside the sheet, which ends at %2.").arg(name, nameOf(cellCount - 1))};
        return addressOf(row - 1, name.front().unicode() - 'A');
    }

    std::optional<double> numberIn(const Result& result)
    {
        if (const Fault* fault = std::get_if<Fault>(&result))
            note(*fault);
        const double* number = std::get_if<double>(&result);
        return number ? std::optional(*number) : std::nullopt;
    }
    double divisor(double value)
    {
        if (value == 0)
            note({"#DIV/0", "There is a division by zero."});
        return value == 0 ? 1 : value;
    }
    double finite(double value)
    {
        if (!std::isfinite(value))
            note({"#NUM", "The result is too large, or is not a real number."});
        return value;
    }
    void note(const Fault& fault)
    {
        if (!m_fault)
            m_fault = fault;
    }

    QString peek(int ahead = 0) const { return m_tokens.value(m_next + ahead); }
    QString take() { return m_tokens.value(m_next++); }
    bool skip(const char* token) { return peek() == token && !take().isEmpty(); }
    void expect(const char* token)
    {
        if (!skip(token))
            throw unexpected();
    }
    Fault unexpected() const
    {
        return {"#SYNTAX",
                peek().isEmpty() ? "The formula ends too soon." : QString("\"%1\" is out of place.").arg(peek())};
    }

    const std::function<Result(Address)>& m_read;
    QStringList m_tokens;
    qsizetype m_next = 0;
    int m_depth = 0;
    std::optional<Fault> m_fault;
};

} // namespace

QString nameOf(Address address)
{
    return QChar('A' + address % columnCount) + QString::number(address / columnCount + 1);
}

Result evaluate(const QString& input, const std::function<Result(Address)>& read)
{
    const QString text = input.trimmed();
    if (text.isEmpty())
        return {};
    if (text.startsWith('=')) {
        if (text.size() > lengthLimit)
            return Fault{"#SYNTAX", QString("The formula is longer than %1 characters.").arg(lengthLimit)};
        return Evaluator(text.mid(1), read).run();
    }
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? Result(number) : Result(input);
}

QList<Address> referencesOf(const QString& input)
{
    QList<Address> addresses;
    evaluate(input, [&](Address address) {
        addresses += address;
        return Result();
    });
    std::ranges::sort(addresses);
    addresses.erase(std::unique(addresses.begin(), addresses.end()), addresses.end());
    return addresses;
}

QString toText(const Result& result)
{
    if (const double* number = std::get_if<double>(&result))
        return QString::number(*number, 'g', 15);
    if (const Fault* fault = std::get_if<Fault>(&result))
        return fault->code;
    const QString* text = std::get_if<QString>(&result);
    return text ? *text : QString();
}

} // namespace cells
