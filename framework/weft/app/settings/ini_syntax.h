#pragma once

#include <QVariant>

// Keys and values as `QSettings` spells them in an INI file, and as people type them.

namespace weft::detail {

/// A value as it was found.
struct StoredValue {
    QVariant value;
    QString doubt = {}; ///< Why it may not be what its author meant, as the rest of a sentence.
    QString fault = {}; ///< The same for why it cannot be used at all.
};

QByteArray escapeIniKey(QStringView key);
QString unescapeIniKey(QStringView text);

/// How characters beyond ASCII are written.
enum class IniCharset { Utf8, Ascii };
QByteArray formatIniValue(const QVariant& value, IniCharset charset);

/// Reads what follows the `=`. What `QSettings` cannot have written, such as a stray quote or `D:\Work\`, is taken
/// as it was typed. So are commas, if a `QString` is `wanted`.
StoredValue parseIniValue(QStringView text, QMetaType wanted);
/// Whether `QSettings` can have written `text`.
bool isWellFormedIniValue(QStringView text);
/// The length of `text` without a comment at its end.
qsizetype iniValueLength(QStringView text);

} // namespace weft::detail
