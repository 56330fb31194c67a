#include <weft/app/settings/setting_values.h>

#include <QColor>
#include <QDateTime>
#include <QIODevice>
#include <QKeySequence>
#include <QUrl>
#include <QtEndian>

#include <algorithm>
#include <array>
#include <cmath>

namespace weft::detail {
namespace {

constexpr QDataStream::Version exactVersion = QDataStream::Qt_6_0;
constexpr QByteArrayView exactMark("weft");

bool isInteger(QMetaType type)
{
    using enum QMetaType::Type;
    constexpr std::array integers{Char, SChar, UChar, Short, UShort, Int, UInt, Long, ULong, LongLong, ULongLong};
    return std::ranges::find(integers, type.id()) != integers.end();
}

/// `value` itself if its type has no such form.
QVariant asText(const QVariant& value)
{
    switch (value.typeId()) {
    case QMetaType::Bool:
    case QMetaType::Double:
    case QMetaType::ULong:
    case QMetaType::ULongLong: return value.toString();
    case QMetaType::Float: return QString::number(value.toDouble(), 'g', 9);
    case QMetaType::QDate: return value.toDate().toString(Qt::ISODate);
    case QMetaType::QTime: return value.toTime().toString(Qt::ISODateWithMs);
    case QMetaType::QDateTime: return value.toDateTime().toString(Qt::ISODateWithMs);
    case QMetaType::QUrl: return value.toUrl().toString(QUrl::FullyEncoded);
    case QMetaType::QKeySequence: return value.value<QKeySequence>().toString(QKeySequence::PortableText);
    case QMetaType::QColor: {
        const auto color = value.value<QColor>();
        return color.isValid() ? color.name(color.alpha() == 255 ? QColor::HexRgb : QColor::HexArgb) : QString();
    }
    default: return isInteger(value.metaType()) ? QString::number(value.toLongLong()) : value;
    }
}

std::optional<QVariant> decodeInteger(const QString& text, QMetaType type)
{
    bool isNumber = false;
    const bool isNegative = text.startsWith(u'-');
    const QVariant wide =
        isNegative ? QVariant(text.toLongLong(&isNumber)) : QVariant(text.toULongLong(&isNumber));
    QVariant narrow = wide;
    // A conversion wraps round in silence.
    const bool fits = isNumber && narrow.convert(type) && asText(narrow) == asText(wide);
    return fits ? std::optional(narrow) : std::nullopt;
}

std::optional<QVariant> decodeReal(const QString& text, QMetaType type)
{
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    if (isNumber && type.id() == QMetaType::Double)
        return number;
    // The digits of the largest float are a little more than it, so the limit is what still rounds to it.
    constexpr double floatLimit = 0x1.ffffffp127;
    const bool fits = isNumber && (!std::isfinite(number) || std::abs(number) < floatLimit);
    return fits ? std::optional(QVariant(static_cast<float>(number))) : std::nullopt;
}

/// `QSettings` itself stores a shortcut in the user's language.
std::optional<QVariant> decodeKeys(const QString& text)
{
    for (const auto format : {QKeySequence::PortableText, QKeySequence::NativeText}) {
        const QKeySequence keys = QKeySequence::fromString(text, format);
        bool isKnown = true;
        for (int index = 0; index < keys.count(); ++index)
            isKnown = isKnown && keys[static_cast<uint>(index)].key() != Qt::Key_unknown;
        if (isKnown)
            return QVariant::fromValue(keys);
    }
    return std::nullopt;
}

/// Strict, where `QVariant` would read "maybe" as true and "12 px" as 0.
std::optional<QVariant> decodeText(const QString& text, QMetaType type)
{
    const auto ifValid = [&](const auto& value) {
        return value.isValid() || text.isEmpty() ? std::optional(QVariant::fromValue(value)) : std::nullopt;
    };
    switch (type.id()) {
    case QMetaType::Bool: {
        static const QStringList words = QStringLiteral("false true 0 1 no yes off on").split(u' ');
        const qsizetype index = words.indexOf(text.toLower());
        return index < 0 ? std::nullopt : std::optional(QVariant(index % 2 == 1));
    }
    case QMetaType::Double:
    case QMetaType::Float: return decodeReal(text, type);
    case QMetaType::QKeySequence: return decodeKeys(text);
    case QMetaType::QDate: return ifValid(QDate::fromString(text, Qt::ISODate));
    case QMetaType::QTime: return ifValid(QTime::fromString(text, Qt::ISODateWithMs));
    case QMetaType::QDateTime: return ifValid(QDateTime::fromString(text, Qt::ISODateWithMs));
    case QMetaType::QUrl: return ifValid(QUrl(text));
    case QMetaType::QColor: return ifValid(QColor::fromString(text));
    default: return isInteger(type) ? decodeInteger(text, type) : std::nullopt;
    }
}

QByteArray streamOf(const QVariant& value, QDataStream::Version version)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setVersion(version);
    out << value;
    return bytes;
}

std::optional<QVariant> valueOfStream(const QByteArray& bytes, QDataStream::Version version)
{
    QDataStream in(bytes);
    in.setVersion(version);
    QVariant value;
    in >> value;
    return in.status() == QDataStream::Ok ? std::optional(value) : std::nullopt;
}

/// The stream without the value's type, which each version writes in its own way.
QByteArray contentStreamOf(const QVariant& value, QDataStream::Version version)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setVersion(version);
    if (value.isValid())
        value.metaType().save(out, value.constData());
    return bytes;
}

/// The stream that `toExactStream` has put at the end of `bytes`, if it has.
std::optional<QByteArray> exactPartOf(const QByteArray& bytes)
{
    const qsizetype end = bytes.size() - qsizetype{sizeof(quint32)};
    const qint64 begin = end < 0 ? -1 : end - qint64{qFromBigEndian<quint32>(bytes.data() + end)};
    if (begin < 0 || !bytes.first(begin).endsWith(exactMark))
        return std::nullopt;
    return bytes.sliced(begin, end - begin);
}

} // namespace

QVariant encodeSetting(const QVariant& value, QMetaType type)
{
    QVariant text = asText(value);
    const std::optional<QVariant> read = decodeSetting(text, type);
    if (!read || !isIdenticalSetting(*read, value))
        return value;
    // A local time in the hour that repeats when the clocks go back needs its offset.
    if (const QDateTime time = type.id() == QMetaType::QDateTime ? value.toDateTime() : QDateTime();
        time.isValid() && time != read->toDateTime())
        return asText(time.toOffsetFromUtc(time.offsetFromUtc()));
    return text;
}

std::optional<QVariant> decodeSetting(const QVariant& stored, QMetaType type)
{
    if (stored.metaType() == type || type.id() == QMetaType::QVariant)
        return stored;
    // An INI file does not tell a list of one from a string, nor an empty list from nothing.
    const bool isList = stored.typeId() == QMetaType::QStringList;
    if (!stored.isValid() || isList || stored.typeId() == QMetaType::QString) {
        if (type.id() == QMetaType::QStringList)
            return stored.toStringList();
        if (type.id() == QMetaType::QVariantList)
            return QVariant(stored.toStringList()).toList();
    }
    // Nor a list from text with commas that someone has typed. And other code may store a number as a number.
    const QVariant text = isList ? stored.toStringList().join(QLatin1String(", ")) : asText(stored);
    if (text.typeId() != QMetaType::QString)
        return std::nullopt;
    return type.id() == QMetaType::QString ? text : decodeText(text.toString().trimmed(), type);
}

bool isIdenticalSetting(const QVariant& a, const QVariant& b)
{
    return a.metaType() == b.metaType() && contentStreamOf(a, exactVersion) == contentStreamOf(b, exactVersion);
}

QByteArray toQtStream(const QVariant& value, QDataStream::Version version)
{
    return streamOf(value, version) + (survivesQtStream(value, version) ? QByteArray() : toExactStream(value));
}

std::optional<QVariant> fromQtStream(const QByteArray& bytes, QDataStream::Version version)
{
    return exactPartOf(bytes) ? fromExactStream(bytes) : valueOfStream(bytes, version);
}

bool survivesQtStream(const QVariant& value, QDataStream::Version version)
{
    return contentStreamOf(value, version) == contentStreamOf(value, exactVersion);
}

QByteArray toExactStream(const QVariant& value)
{
    const QByteArray stream = streamOf(value, exactVersion);
    QByteArray length(sizeof(quint32), '\0');
    qToBigEndian(static_cast<quint32>(stream.size()), length.data());
    return exactMark.toByteArray() + stream + length;
}

std::optional<QVariant> fromExactStream(const QByteArray& bytes)
{
    const std::optional<QByteArray> stream = exactPartOf(bytes);
    return stream ? valueOfStream(*stream, exactVersion) : std::nullopt;
}

} // namespace weft::detail
