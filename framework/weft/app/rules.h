#pragma once

#include <weft/base/function.h>
#include <weft/export.h>

#include <QString>

#include <optional>
#include <ranges>

class QColor;
class QDate;
class QDateTime;
class QKeySequence;
class QModelIndex;
class QPersistentModelIndex;
class QRegularExpression;
class QTime;
class QTimeZone;
class QUrl;
class QVariant;

namespace weft {

/// What a ready-made rule says: a string, or a function that gives one, so that it can follow the language.
class WEFT_EXPORT RuleMessage {
public:
    RuleMessage(const char* text) : RuleMessage(QString::fromUtf8(text)) {}
    RuleMessage(QString text);
    template <std::invocable F>
    RuleMessage(F text) : m_text(std::move(text))
    {
    }

    /// The message, in the present language.
    QString text() const { return m_text(); }

private:
    detail::Function<QString()> m_text;
};

namespace detail {

inline QString textIf(const RuleMessage& message, bool applies)
{
    return applies ? message.text() : QString();
}

template <class T, class... Types>
concept IsAnyOf = (std::same_as<T, Types> || ...);

/// Whether `value` is what an editor holds when nothing has been entered. A number never is.
template <class T>
bool isLeftEmpty(const T& value)
{
    if constexpr (IsAnyOf<T, QColor, QDate, QDateTime, QModelIndex, QPersistentModelIndex, QTime, QTimeZone, QUrl,
                          QVariant>)
        return !value.isValid();
    else if constexpr (std::same_as<T, QKeySequence>)
        return value.isEmpty();
    else if constexpr (std::ranges::range<const T>)
        return std::ranges::begin(value) == std::ranges::end(value);
    else
        return false;
}

} // namespace detail

/// Ready-made rules for `FormField::rule`. All but `required` let an empty text, optional or date pass.
namespace rules {

/// Objects to blank text, an empty list or optional, a null pointer, `false`, and an invalid date, time,
/// colour, URL or variant. Zero is a value like any other.
inline auto required(RuleMessage message)
{
    return [message = std::move(message)]<class T>(const T& value) {
        if constexpr (std::same_as<T, QString>)
            return detail::textIf(message, value.trimmed().isEmpty());
        else if constexpr (std::same_as<T, bool> || std::is_pointer_v<T>
                           || (std::is_class_v<T> && std::constructible_from<bool, T>
                               && !std::ranges::range<const T>))
            return detail::textIf(message, !value);
        else
            return detail::textIf(message, detail::isLeftEmpty(value));
    };
}

/// Objects to a value below `minimum` or above `maximum`.
template <std::totally_ordered T>
auto between(T minimum, T maximum, RuleMessage message)
{
    return [=]<class V>(const V& value) {
        static_assert(std::same_as<V, T> || std::same_as<V, std::optional<T>>,
                      "weft: the bounds of between() must have the type of the field's value");
        const std::optional<T>& given = value;
        const bool isGiven = given && !detail::isLeftEmpty(*given);
        return detail::textIf(message, isGiven && !(*given >= minimum && *given <= maximum));
    };
}

/// Objects to text of fewer than `count` characters, as a reader would count them.
WEFT_EXPORT detail::Function<QString(const QString&)> minLength(int count, RuleMessage message);
/// Objects to text of more than `count` characters, as a reader would count them.
WEFT_EXPORT detail::Function<QString(const QString&)> maxLength(int count, RuleMessage message);
/// Objects to text that `pattern` does not match as a whole. Throws an `Error` if the pattern is invalid.
WEFT_EXPORT detail::Function<QString(const QString&)> matches(const QRegularExpression& pattern,
                                                              RuleMessage message);

} // namespace rules
} // namespace weft
