#pragma once

#include <weft/app/settings/ini_syntax.h>

#include <QHash>
#include <QMap>

#include <optional>

namespace weft::detail {

/// `key` as `QSettings` takes it: with single slashes, and none at either end.
QString normalizedSettingsKey(const QString& key);

/// The content of an INI file. Unlike `QSettings`, it decodes a value only when that is asked for, and changes
/// values in place, so all other bytes stay: comments, faulty lines, and values that it cannot read.
class IniDocument {
public:
    /// UTF-16 and UTF-32 become UTF-8, the only encoding that `QSettings` reads.
    explicit IniDocument(const QByteArray& bytes = {});

    /// Why the bytes are no text, or empty. Such a document has no values, and must not be saved.
    const QString& fault() const noexcept { return m_fault; }
    /// The first line that is neither a setting, a section nor a comment, counted from 1; or 0.
    int firstFaultyLine() const noexcept { return m_firstFaultyLine; }

    std::optional<StoredValue> value(const QString& key, QMetaType wanted) const;
    /// The bytes with `changes` made.
    QByteArray changed(const QMap<QString, QVariant>& changes) const;

private:
    struct Span {
        qsizetype begin = 0;
        qsizetype end = 0;
    };
    /// For each key of a section, where its line ends. The empty key stands for the section's heading.
    using LineEnds = QMap<QString, qsizetype>;

    void convertToUtf8();
    void parse();
    Span lineAt(qsizetype begin) const;
    qsizetype nextLineAfter(qsizetype end) const;
    QByteArrayView bytesOf(Span span) const
    {
        return QByteArrayView(m_bytes).sliced(span.begin, span.end - span.begin);
    }
    Span trimmed(Span span) const;
    qsizetype endOfValue(Span firstLine) const;

    QByteArray m_bytes;
    QString m_fault;
    int m_firstFaultyLine = 0;
    QHash<QString, Span> m_values;       // All that follows the `=`.
    QHash<QString, QString> m_spellings; // Of the keys, by their lower case.
    QHash<QString, LineEnds> m_sections;
};

} // namespace weft::detail
