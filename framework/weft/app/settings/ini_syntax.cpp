#include <weft/app/settings/ini_syntax.h>

#include <weft/app/settings/setting_values.h>

#include <QRect>
#include <QRegularExpression>

#include <algorithm>

namespace weft::detail {
namespace {

// Each letter after a backslash stands for the character at its index in the other.
constexpr QStringView escapeLetters = u"abfnrtv\"\\?'";
constexpr QStringView escapedCharacters = u"\a\b\f\n\r\t\v\"\\?'";

bool isBlank(QChar character)
{
    return character == u' ' || character == u'\t';
}

/// -1 unless `character` is a digit in `base`.
int digitValue(QChar character, int base)
{
    const auto value = static_cast<int>(QStringView(u"0123456789abcdef").indexOf(character.toLower()));
    return value < base ? value : -1;
}

/// Whether `text` starts as `C:\temp` or `\\server\temp` does, where Qt sees a tab.
bool looksLikeWindowsPath(QStringView text)
{
    static const QRegularExpression start(QStringLiteral(R"(^([A-Za-z]:|\\\\[\w.-]+)\\[^\\])"));
    return text.contains(u'\\') && start.match(text.toString()).hasMatch();
}

/// Reads the items of a value, which commas divide.
class ItemReader {
public:
    explicit ItemReader(QStringView text) : m_text(text) {}

    /// Nothing unless `QSettings` can have written the text.
    std::optional<QStringList> read()
    {
        QStringList items;
        do {
            skipBlanks();
            QString& item = items.emplace_back(QLatin1String("")); // Empty, and not null.
            const bool isRead = take(u'"') ? readQuoted(item) : readBare(item);
            if (!isRead)
                return std::nullopt;
        } while (take(u','));
        return isAtEnd() || m_text[m_at] == u';' ? std::optional(items) : std::nullopt;
    }
    /// Where reading has stopped.
    qsizetype position() const { return m_at; }

private:
    bool isAtEnd() const { return m_at == m_text.size(); }
    bool take(QChar character)
    {
        const bool isNext = !isAtEnd() && m_text[m_at] == character;
        m_at += isNext ? 1 : 0;
        return isNext;
    }
    void skipBlanks()
    {
        while (!isAtEnd() && isBlank(m_text[m_at]))
            ++m_at;
    }

    bool readQuoted(QString& item)
    {
        while (!take(u'"')) {
            if (isAtEnd() || !readCharacter(item))
                return false;
        }
        skipBlanks();
        return true;
    }

    bool readBare(QString& item)
    {
        qsizetype length = 0;
        while (!isAtEnd() && m_text[m_at] != u',' && m_text[m_at] != u';') {
            const bool counts = !isBlank(m_text[m_at]);
            if (m_text[m_at] == u'"' || !readCharacter(item))
                return false;
            length = counts ? item.size() : length;
        }
        item.truncate(length);
        return true;
    }

    bool readCharacter(QString& item)
    {
        if (!take(u'\\')) {
            item += m_text[m_at++];
            return true;
        }
        if (const qsizetype index = isAtEnd() ? -1 : escapeLetters.indexOf(m_text[m_at]); index >= 0) {
            item += escapedCharacters[index];
            ++m_at;
            return true;
        }
        if (const bool isReturn = take(u'\r'); take(u'\n') || isReturn)
            return true; // The value goes on in the next line.

        const int base = take(u'x') ? 16 : 8;
        const qsizetype start = m_at;
        char16_t code = 0;
        for (; !isAtEnd() && digitValue(m_text[m_at], base) >= 0; ++m_at)
            code = static_cast<char16_t>(code * base + digitValue(m_text[m_at], base));
        item += code;
        return m_at > start;
    }

    QStringView m_text;
    qsizetype m_at = 0;
};

/// The value that an item stands for; nothing if its bytes are damaged.
std::optional<QVariant> valueOfItem(const QString& item)
{
    if (item.startsWith(QLatin1String("@@")))
        return item.mid(1);
    const qsizetype open = item.indexOf(u'(');
    if (!item.startsWith(u'@') || open < 0 || !item.endsWith(u')'))
        return item;

    const QString tag = item.mid(1, open - 1);
    QString content = item.mid(open + 1).chopped(1);
    if (tag == u"Invalid")
        return QVariant();
    if (tag == u"String")
        return content;
    if (tag == u"ByteArray")
        return content.toLatin1();
    if (tag == u"Variant" || tag == u"DateTime")
        return fromQtStream(content.toLatin1(), tag == u"Variant" ? QDataStream::Qt_4_0 : QDataStream::Qt_5_6);

    QList<int> numbers;
    for (const QString& word : content.split(u' ', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        numbers += word.toInt(&isNumber);
        if (!isNumber)
            return item;
    }
    if (tag == u"Point" && numbers.size() == 2)
        return QPoint(numbers[0], numbers[1]);
    if (tag == u"Size" && numbers.size() == 2)
        return QSize(numbers[0], numbers[1]);
    if (tag == u"Rect" && numbers.size() == 4)
        return QRect(numbers[0], numbers[1], numbers[2], numbers[3]);
    return item;
}

StoredValue valueOfItems(const QStringList& items)
{
    QVariantList values;
    for (const QString& item : items) {
        const std::optional<QVariant> value = valueOfItem(item);
        if (!value)
            return {.value = {},
                    .fault = QStringLiteral("is damaged, or holds a type that has not been registered")};
        values += *value;
    }
    const bool isText =
        std::ranges::all_of(values, [](const QVariant& one) { return one.typeId() == QMetaType::QString; });
    return {values.size() == 1 ? values.first()
            : isText           ? QVariant(QVariant(values).toStringList())
                               : QVariant(values)};
}

QString itemOf(const QVariant& value)
{
    const auto tagged = [](const char* tag, const QString& content) {
        return u'@' + QLatin1String(tag) + u'(' + content + u')';
    };
    const auto pair = [](int first, int second) { return QStringLiteral("%1 %2").arg(first).arg(second); };
    switch (value.typeId()) {
    case QMetaType::UnknownType: return tagged("Invalid", {});
    case QMetaType::QString: {
        const QString text = value.toString();
        return text.contains(QChar::Null) ? tagged("String", text) : text.startsWith(u'@') ? u'@' + text : text;
    }
    case QMetaType::QByteArray: return tagged("ByteArray", QString::fromLatin1(value.toByteArray()));
    case QMetaType::QPoint: return tagged("Point", pair(value.toPoint().x(), value.toPoint().y()));
    case QMetaType::QSize: return tagged("Size", pair(value.toSize().width(), value.toSize().height()));
    case QMetaType::QRect: {
        const QRect rect = value.toRect();
        return tagged("Rect", pair(rect.x(), rect.y()) + u' ' + pair(rect.width(), rect.height()));
    }
    case QMetaType::QDateTime:
        return tagged("DateTime", QString::fromLatin1(toQtStream(value, QDataStream::Qt_5_6)));
    default: return tagged("Variant", QString::fromLatin1(toQtStream(value, QDataStream::Qt_4_0)));
    }
}

QByteArray formatItem(const QVariant& value, IniCharset charset)
{
    const QString item = itemOf(value);
    const bool isAscii = charset == IniCharset::Ascii || value.typeId() != QMetaType::QString
                      || !QStringView(item).isValidUtf16() || item.contains(QChar::ByteOrderMark);
    QString text;
    bool followsNumber = false; // A digit would then be read as part of that.
    for (const QChar character : item) {
        const qsizetype letter = escapedCharacters.chopped(2).indexOf(character);
        followsNumber = letter < 0
                     && (character < u' ' || (isAscii && character > u'~')
                         || (followsNumber && digitValue(character, 16) >= 0));
        if (letter >= 0)
            text += QString(u'\\') + escapeLetters[letter];
        else if (character.isNull())
            text += QLatin1String("\\0");
        else
            text += followsNumber ? QLatin1String("\\x") + QString::number(character.unicode(), 16)
                                  : QString(character);
    }
    const bool needsQuotes = std::ranges::any_of(text, [](QChar one) { return QStringView(u";,=").contains(one); })
                          || text.startsWith(u' ') || text.endsWith(u' ') || looksLikeWindowsPath(text);
    return (needsQuotes ? u'"' + text + u'"' : text).toUtf8();
}

} // namespace

QByteArray escapeIniKey(QStringView key)
{
    QByteArray text;
    for (const QChar character : key) {
        const char16_t code = character.unicode();
        if (code == u'/')
            text += '\\';
        else if (code < 0x80 && (character.isLetterOrNumber() || QStringView(u"_-.").contains(character)))
            text += static_cast<char>(code);
        else
            text += QString::asprintf(code > 0xFF ? "%%U%04X" : "%%%02X", static_cast<unsigned>(code)).toLatin1();
    }
    return text;
}

QString unescapeIniKey(QStringView text)
{
    QString key;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const bool isWide = text.mid(at).startsWith(u"%U");
        const qsizetype length = isWide ? 4 : 2;
        const QStringView digits = text[at] == u'%' ? text.mid(at + length / 2, length) : QStringView();
        if (digits.size() == length
            && std::ranges::all_of(digits, [](QChar one) { return digitValue(one, 16) >= 0; })) {
            key += QChar(digits.toUShort(nullptr, 16));
            at += length + length / 2 - 1;
        } else {
            key += text[at] == u'\\' ? QChar(u'/') : text[at];
        }
    }
    return key;
}

QByteArray formatIniValue(const QVariant& value, IniCharset charset)
{
    if (value.typeId() != QMetaType::QStringList)
        return formatItem(value, charset);
    QByteArrayList items;
    for (const QString& item : value.toStringList())
        items += formatItem(item, charset);
    return items.isEmpty() ? formatItem({}, charset) : items.join(", ");
}

StoredValue parseIniValue(QStringView text, QMetaType wanted)
{
    const bool wantsText = wanted.id() == QMetaType::QString;
    ItemReader reader(text);
    std::optional<QStringList> items = reader.read();
    QStringView typed = text.left(iniValueLength(text));
    if (!items) {
        const bool isQuoted =
            typed.size() > 1 && typed.startsWith(u'"') && typed.endsWith(u'"') && typed.count(u'"') == 2;
        if (isQuoted || wantsText)
            return {(isQuoted ? typed.mid(1).chopped(1) : typed).toString()};
        QStringList parts;
        for (const QStringView part : typed.split(u','))
            parts += part.trimmed().toString();
        return {parts.size() == 1 ? QVariant(parts.first()) : QVariant(parts)};
    }

    const bool isPlain = !typed.contains(u'"') && !typed.contains(u'\\') && !typed.startsWith(u'@');
    StoredValue stored = wantsText && isPlain && items->size() > 1
                           ? StoredValue{typed.left(reader.position()).toString()}
                           : valueOfItems(*items);
    if (looksLikeWindowsPath(typed)) {
        stored.doubt =
            QStringLiteral("looks like a path, but its backslashes are read as in C, such as \\t for a tab. "
                           "Double each, or use slashes");
    } else if (wantsText && reader.position() < typed.size()) {
        stored.doubt =
            QStringLiteral("ends at its semicolon, which starts a comment. Put it in quotes to keep the rest");
    }
    return stored;
}

bool isWellFormedIniValue(QStringView text)
{
    return ItemReader(text).read().has_value();
}

qsizetype iniValueLength(QStringView text)
{
    ItemReader reader(text);
    qsizetype length = reader.read() ? reader.position() : 0;
    while (length < text.size() && (text[length] != u';' || (length > 0 && !isBlank(text[length - 1]))))
        ++length;
    while (length > 0 && isBlank(text[length - 1]))
        --length;
    return length;
}

} // namespace weft::detail
