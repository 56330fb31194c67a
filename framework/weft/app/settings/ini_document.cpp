#include <weft/app/settings/ini_document.h>

#include <QStringConverter>
#include <QStringDecoder>
#include <QStringEncoder>

#include <algorithm>

namespace weft::detail {
namespace {

constexpr QByteArrayView utf8Mark("\xEF\xBB\xBF");

/// What keys are compared by. As in `QSettings`, their case counts except on Windows.
QString identityOfKey(const QString& key)
{
#ifdef Q_OS_WIN
    return normalizedSettingsKey(key).toLower();
#else
    return normalizedSettingsKey(key);
#endif
}

/// Text that is not UTF-8 is in what Windows calls ANSI, and nothing says which code page that is.
QString decodeLine(QByteArrayView bytes)
{
    if (bytes.isValidUtf8())
        return QString::fromUtf8(bytes);
#ifdef Q_OS_WIN
    return QString::fromLocal8Bit(bytes);
#else
    constexpr QStringView windows1252 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ"; // From 0x80 on.
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (const int index = character.unicode() - 0x80; index >= 0 && index < windows1252.size())
            character = windows1252[index];
    }
    return text;
#endif
}

/// The group that a heading stands for. Keys that are in none stand under "General".
QString groupOfHeading(const QString& heading)
{
    if (heading.compare(QLatin1String("General"), Qt::CaseInsensitive) == 0)
        return {};
    return heading.compare(QLatin1String("%General"), Qt::CaseInsensitive) == 0 ? heading.mid(1)
                                                                                : unescapeIniKey(heading);
}

QByteArray headingOfGroup(const QString& group)
{
    if (group.isEmpty())
        return "[General]";
    return (group.compare(QLatin1String("General"), Qt::CaseInsensitive) == 0 ? "[%" : "[") + escapeIniKey(group)
         + ']';
}

} // namespace

QString normalizedSettingsKey(const QString& key)
{
    return key.split(u'/', Qt::SkipEmptyParts).join(u'/');
}

IniDocument::IniDocument(const QByteArray& bytes) : m_bytes(bytes)
{
    convertToUtf8();
    if (m_fault.isEmpty() && m_bytes.contains('\0'))
        m_fault = QStringLiteral("it has zero bytes, so it is damaged or is no text in UTF-8, UTF-16 or ANSI");
    if (m_fault.isEmpty())
        parse();
}

void IniDocument::convertToUtf8()
{
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(m_bytes);
    if (!encoding && m_bytes.size() > 1 && (m_bytes[0] == '\0') != (m_bytes[1] == '\0'))
        encoding = m_bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    if (!encoding || encoding == QStringConverter::Utf8)
        return;
    const QString text = QStringDecoder(*encoding, QStringDecoder::Flag::ConvertInitialBom)(m_bytes);
    if (QByteArray(QStringEncoder(*encoding)(text)) == m_bytes && QStringView(text).isValidUtf16())
        m_bytes = text.mid(text.startsWith(QChar::ByteOrderMark) ? 1 : 0).toUtf8();
    else
        m_fault = QStringLiteral("it starts as %1 but is damaged")
                      .arg(QLatin1String(QStringConverter::nameForEncoding(*encoding)));
}

IniDocument::Span IniDocument::lineAt(qsizetype begin) const
{
    const auto end = std::find_if(m_bytes.begin() + begin, m_bytes.end(),
                                  [](char byte) { return byte == '\n' || byte == '\r'; });
    return {begin, end - m_bytes.begin()};
}

qsizetype IniDocument::nextLineAfter(qsizetype end) const
{
    return end + (bytesOf({end, m_bytes.size()}).startsWith("\r\n") ? 2 : 1);
}

IniDocument::Span IniDocument::trimmed(Span span) const
{
    const QByteArrayView content = bytesOf(span).trimmed();
    const qsizetype begin = content.isEmpty() ? span.end : content.data() - m_bytes.data();
    return {begin, begin + content.size()};
}

/// An open quote or a last backslash makes a value go on in the next line, but never at the cost of a setting.
qsizetype IniDocument::endOfValue(Span firstLine) const
{
    constexpr int mostLines = 100;
    const auto isWhole = [&](qsizetype end) {
        return isWellFormedIniValue(QString::fromLatin1(bytesOf({firstLine.begin, end})));
    };
    qsizetype end = firstLine.end;
    for (int lines = 1; lines < mostLines && nextLineAfter(end) < m_bytes.size(); ++lines) {
        const Span next = lineAt(nextLineAfter(end));
        const QByteArrayView text = bytesOf(next).trimmed();
        if (text.contains('=') || text.startsWith('[') || text.startsWith(';') || text.startsWith('#')
            || (lines == 1 && isWhole(end)))
            break;
        end = next.end;
        if (!text.isEmpty() && isWhole(end))
            return end;
    }
    return firstLine.end;
}

void IniDocument::parse()
{
    QString group;
    const qsizetype start = m_bytes.startsWith(utf8Mark) ? utf8Mark.size() : 0;
    for (qsizetype begin = start; begin < m_bytes.size();) {
        Span line = lineAt(begin);
        const QByteArrayView text = bytesOf(line).trimmed();
        const bool isComment = text.isEmpty() || text.startsWith(';') || text.startsWith('#');
        const qsizetype equals = bytesOf(line).indexOf('=');
        bool isFaulty = false;
        if (text.startsWith('[')) {
            isFaulty = !text.contains(']');
            group = groupOfHeading(
                decodeLine(text.first(isFaulty ? text.size() : text.indexOf(']')).sliced(1).trimmed()));
            m_sections[identityOfKey(group)].insert({}, line.end);
        } else if (!isComment && equals >= 0) {
            const QString name = unescapeIniKey(decodeLine(bytesOf({begin, begin + equals}).trimmed()));
            const qsizetype valueBegin = trimmed({begin + equals + 1, line.end}).begin;
            line.end = endOfValue({valueBegin, line.end});
            const QString key = identityOfKey(group + u'/' + name);
            m_values.insert(key, {valueBegin, line.end});
            m_spellings.insert(key.toLower(), key);
            m_sections[identityOfKey(group)].insert(name, line.end);
        } else {
            isFaulty = !isComment;
        }
        if (isFaulty && m_firstFaultyLine == 0) {
            const QByteArrayView before = bytesOf({0, begin});
            m_firstFaultyLine = static_cast<int>(std::max(before.count('\n'), before.count('\r'))) + 1;
        }
        begin = nextLineAfter(line.end);
    }
}

std::optional<StoredValue> IniDocument::value(const QString& key, QMetaType wanted) const
{
    const auto span = m_values.constFind(identityOfKey(key));
    if (span == m_values.cend()) {
        const QString other = m_spellings.value(identityOfKey(key).toLower());
        if (other.isEmpty())
            return std::nullopt;
        return StoredValue{.value = {},
                           .fault = QStringLiteral("is missing, though \"%1\" differs only in case").arg(other)};
    }
    const QByteArrayView bytes = bytesOf(*span);
    StoredValue stored = parseIniValue(decodeLine(bytes), wanted);
    if (!bytes.first(iniValueLength(QString::fromLatin1(bytes))).isValidUtf8())
        stored.doubt =
            QStringLiteral("is not in UTF-8, and is read as ANSI. If it looks wrong, save the file as UTF-8");
    return stored;
}

QByteArray IniDocument::changed(const QMap<QString, QVariant>& changes) const
{
    const qsizetype firstEnd = lineAt(0).end;
    const QByteArray newline =
        firstEnd < m_bytes.size() ? bytesOf({firstEnd, nextLineAfter(firstEnd)}).toByteArray() : "\n";
    // An editor would misread a file that mixed two encodings.
    const IniCharset charset = m_bytes.isValidUtf8() ? IniCharset::Utf8 : IniCharset::Ascii;

    std::vector<std::pair<Span, QByteArray>> edits;
    QMap<QString, QByteArray> newSections;
    for (const auto& [key, value] : changes.asKeyValueRange()) {
        const QByteArray text = formatIniValue(value, charset);
        if (const auto old = m_values.constFind(identityOfKey(key)); old != m_values.cend()) {
            const qsizetype length = iniValueLength(QString::fromLatin1(bytesOf(*old)));
            const bool touchesComment = length == 0 && old->begin < old->end;
            edits.emplace_back(Span{old->begin, old->begin + length}, touchesComment ? text + ' ' : text);
            continue;
        }
        const qsizetype slash = key.indexOf(u'/');
        const QString group = key.left(std::max<qsizetype>(slash, 0));
        const QString name = key.mid(slash + 1);
        const QByteArray line = newline + escapeIniKey(name) + '=' + text;
        const auto section = m_sections.constFind(identityOfKey(group));
        if (section == m_sections.cend()) {
            newSections[group] += line;
            continue;
        }
        // After the line that precedes it in the alphabet. Qt would join it to one that ends in a backslash.
        const auto next = section->lowerBound(name);
        const qsizetype end = next == section->cbegin() ? *next : *std::prev(next);
        edits.emplace_back(Span{end, end}, m_bytes[end - 1] == '\\' ? newline + line : line);
    }

    // An empty value is replaced before a line is added after it.
    std::ranges::stable_sort(
        edits, {}, [&](const auto& edit) { return std::pair(edit.first.begin, edit.second.startsWith(newline)); });
    QByteArray bytes;
    qsizetype copied = 0;
    for (const auto& [span, text] : edits)
        bytes.append(bytesOf({std::exchange(copied, span.end), span.begin})).append(text);
    bytes.append(bytesOf({copied, m_bytes.size()}));
    for (const auto& [group, lines] : newSections.asKeyValueRange()) {
        if (!bytes.isEmpty())
            bytes += bytes.endsWith(newline) ? newline : newline + newline;
        bytes += headingOfGroup(group) + lines + newline;
    }
    return bytes;
}

} // namespace weft::detail
