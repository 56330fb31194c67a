#pragma once

#include <QDate>
#include <QLocale>
#include <QMetaEnum>
#include <QUuid>

#include <optional>
#include <utility>
#include <weft/base/optional.h>

// The fields of routes as text, which is the same in every locale.

namespace weft::detail {

template <class T>
concept UrlField = std::integral<T> || std::is_enum_v<T> || std::same_as<T, float> || std::same_as<T, double>
                || std::same_as<T, QString> || std::same_as<T, QUuid> || std::same_as<T, QDate>;

template <class T>
concept NamedEnum = std::is_enum_v<T> && requires(T value) { qt_getEnumName(value); };

template <UrlField T>
QString fieldToText(const T& value)
{
    if constexpr (std::same_as<T, QString>) {
        return value;
    } else if constexpr (std::same_as<T, QUuid>) {
        return value.toString(QUuid::WithoutBraces);
    } else if constexpr (std::same_as<T, QDate>) {
        return value.toString(Qt::ISODate);
    } else if constexpr (std::same_as<T, bool>) {
        return value ? QStringLiteral("true") : QStringLiteral("false");
    } else if constexpr (std::is_enum_v<T>) {
        if constexpr (NamedEnum<T>) {
            if (const char* name = QMetaEnum::fromType<T>().valueToKey(static_cast<int>(value)))
                return QString::fromUtf8(name);
        }
        return fieldToText(static_cast<std::underlying_type_t<T>>(value));
    } else if constexpr (std::floating_point<T>) {
        return QString::number(static_cast<double>(value), 'g', QLocale::FloatingPointShortest);
    } else {
        return QString::number(+value);
    }
}

/// Nothing unless the whole of `text` is a `T`.
template <UrlField T>
std::optional<T> fieldFromText(const QString& text)
{
    bool isValid = true;
    T value{};
    if constexpr (std::same_as<T, QString>) {
        value = text;
    } else if constexpr (std::same_as<T, QUuid>) {
        value = QUuid::fromString(text);
        isValid = text.compare(fieldToText(value), Qt::CaseInsensitive) == 0;
    } else if constexpr (std::same_as<T, QDate>) {
        value = QDate::fromString(text, Qt::ISODate);
        isValid = text == fieldToText(value);
    } else if constexpr (std::same_as<T, bool>) {
        value = text == u"true";
        isValid = value || text == u"false";
    } else if constexpr (NamedEnum<T>) {
        const int number = QMetaEnum::fromType<T>().keyToValue(text.toUtf8().constData(), &isValid);
        if (isValid)
            value = static_cast<T>(number);
    } else if constexpr (std::is_enum_v<T>) {
        const auto number = fieldFromText<std::underlying_type_t<T>>(text);
        isValid = number.has_value();
        value = static_cast<T>(number.value_or(0));
    } else if constexpr (std::same_as<T, float>) {
        value = text.toFloat(&isValid);
    } else if constexpr (std::same_as<T, double>) {
        value = text.toDouble(&isValid);
    } else {
        const auto narrow = [&](auto number) {
            value = static_cast<T>(number);
            isValid = isValid && value == number && text == text.trimmed();
        };
        if constexpr (std::is_signed_v<T>)
            narrow(text.toLongLong(&isValid));
        else
            narrow(text.toULongLong(&isValid));
    }
    return isValid ? std::optional(std::move(value)) : std::nullopt;
}

} // namespace weft::detail
