#pragma once

#include <weft/export.h>

#include <QLocale>
#include <QVariant>

// Numbers of any arithmetic type, in a `QVariant`. `bool` and the character types are not numbers, but
// `qint8` and `quint8` are. A `long double` is read and shown with the precision of a `double`.

namespace weft::detail {

WEFT_EXPORT bool isNumber(QMetaType type);
WEFT_EXPORT bool isFloatingPoint(QMetaType type);
bool isNumberOrEnum(QMetaType type);

/// A number or an enumerator as a `type`, rounded if need be; invalid if it is out of range.
WEFT_EXPORT QVariant convertNumber(const QVariant& value, QMetaType type);

/// A number, or else what to tell the user who typed the text.
struct NumberReading {
    QVariant number = {};
    QString refusal = {};
};

/// Reads all of `text` as a finite number that a `type` can hold.
///
/// It takes what `locale` shows and what its people type: the digits of any script, a hyphen for the minus, and
/// group separators or spaces that stand where groups end. A point or a comma that the locale has no use for
/// is a decimal sign, unless it could as well end a group.
WEFT_EXPORT NumberReading readNumber(const QString& text, const QLocale& locale, QMetaType type);
/// The number alone, which is invalid if the text is refused.
WEFT_EXPORT QVariant parseNumber(const QString& text, const QLocale& locale, QMetaType type);
/// What to tell a user whose number is not between the two.
QString rangeRefusal(const QVariant& bottom, const QVariant& top, const QLocale& locale);

enum class NumberForm {
    Editing, ///< No group separators, and all the digits that it takes to read the same number back.
    Display, ///< The locale's group separators, and at most 15 digits of a fraction, so 0.1 + 0.2 is 0.3.
};
/// There is an exponent only below 1e-6 and from 1e15 on.
WEFT_EXPORT QString formatNumber(const QVariant& number, QLocale locale, NumberForm form = NumberForm::Editing);
/// What has been typed of a number in the locale `from`, in the signs of `to`: "2.50" is "2,50", so that the next
/// digit means what it would have. Text that is no number stays as it is.
QString respellNumber(const QString& text, const QLocale& from, const QLocale& to, QMetaType type);

/// `text` in the characters of the C locale, with `,` for each group separator, or `_` if it is a space, and `?`
/// for a point or a comma that `locale` has no use for. What is no part of any number becomes `x`.
QByteArray numberSymbols(QString text, const QLocale& locale);

} // namespace weft::detail
