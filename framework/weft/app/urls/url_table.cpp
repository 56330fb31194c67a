#include <weft/app/urls/url_table.h>

#include <weft/app/urls/url_text.h>
#include <weft/reactive/error.h>

#include <algorithm>

namespace weft::detail {
namespace {

/// Goes ahead of a text in a path that would be dropped or taken for a word. In a text itself it is encoded.
constexpr char textMark = '=';

[[noreturn]] void refuseUrl(const QUrl& url, const QString& fault)
{
    throw Error(QStringLiteral("The URL \"%1\" %2").arg(url.toString(QUrl::RemovePassword), fault));
}

[[noreturn]] void refusePath(const QString& path, const QString& fault)
{
    throw Error(QStringLiteral("The route path \"%1\" %2").arg(path, fault));
}

QString textIn(const QUrl& url, const QByteArray& encoded)
{
    const std::optional<QString> text = decodeUrlText(encoded);
    if (!text)
        refuseUrl(url, QStringLiteral("has text that is not UTF-8"));
    return *text;
}

QByteArrayList splitPath(const QUrl& url)
{
    QByteArrayList segments = url.path(QUrl::FullyEncoded).toLatin1().split('/');
    segments.removeAll(QByteArray());
    return segments;
}

} // namespace

bool UrlTable::Entry::hasInPath(std::size_t field) const
{
    return std::ranges::any_of(segments, [field](const Segment& segment) { return segment.field == field; });
}

void UrlTable::add(UrlForm form)
{
    Entry entry{.form = std::move(form)};
    const auto& [path, fields] = entry.form;
    if (!path.startsWith(u'/') || path.contains(u'?') || path.contains(u'#'))
        refusePath(path,
                   QStringLiteral("must begin with / and have no ? or #. Fields that it lacks go to the query"));
    for (const UrlForm::Field& field : fields) {
        if (field.name.isEmpty() || std::ranges::count(fields, field.name, &UrlForm::Field::name) > 1)
            refusePath(path, QStringLiteral("needs another name than \"%1\" for a field").arg(field.name));
    }
    for (const QString& word : path.split(u'/', Qt::SkipEmptyParts)) {
        if (!word.startsWith(u':')) {
            entry.segments.push_back({.word = word});
            continue;
        }
        const auto field = std::ranges::find(fields, word.sliced(1), &UrlForm::Field::name);
        if (field == fields.end())
            refusePath(path, QStringLiteral("has no field() for %1").arg(word));
        const auto index = static_cast<std::size_t>(field - fields.begin());
        if (field->isOptional)
            refusePath(path, QStringLiteral("cannot hold the optional %1, which belongs in the query").arg(word));
        if (entry.hasInPath(index))
            refusePath(path, QStringLiteral("has %1 twice").arg(word));
        entry.segments.push_back({.field = index});
    }
    for (const Entry& other : m_entries) {
        if (std::ranges::equal(other.segments, entry.segments, {}, &Segment::word, &Segment::word))
            refusePath(path, QStringLiteral("cannot be told from \"%1\"").arg(other.form.path));
    }
    m_entries.push_back(std::move(entry));
}

void UrlTable::setBase(const QUrl& base)
{
    if (!base.isValid() || base.hasQuery() || base.hasFragment())
        refuseUrl(base, QStringLiteral("is no base for routes: that is valid, and has no query or fragment"));
    m_base = base;
}

bool UrlTable::needsMark(const QString& text, std::size_t position) const
{
    const auto hasWord = [&](const Entry& entry) {
        return position < entry.segments.size() && entry.segments[position].word == text;
    };
    return text.isEmpty() || text == u"." || text == u".." || std::ranges::any_of(m_entries, hasWord);
}

QUrl UrlTable::write(std::size_t form, const std::vector<FieldText>& texts,
                     const std::vector<FieldText>& defaults) const
{
    const Entry& entry = m_entries[form];
    QByteArrayList path = splitPath(m_base);
    for (std::size_t position = 0; const auto& [word, field] : entry.segments) {
        const QString text = field ? texts[*field].value_or(QString()) : word;
        path += encodeUrlText(text);
        if (field && needsMark(text, position))
            path.last().prepend(textMark);
        ++position;
    }
    QByteArrayList query;
    for (std::size_t field = 0; field < texts.size(); ++field) {
        if (entry.hasInPath(field) || texts[field] == defaults[field])
            continue;
        query += encodeUrlText(entry.form.fields[field].name);
        if (texts[field])
            query.last() += '=' + encodeUrlText(*texts[field]);
    }
    QUrl url = m_base;
    url.setPath(QString::fromLatin1('/' + path.join('/')), QUrl::TolerantMode);
    if (!query.isEmpty())
        url.setQuery(QString::fromLatin1(query.join('&')));
    return url;
}

QByteArrayList UrlTable::segmentsOf(const QUrl& url) const
{
    if (url.isEmpty() && url.errorString().isEmpty())
        throw Error(QStringLiteral("An empty URL names no route"));
    if (!url.isValid())
        throw Error(QStringLiteral("A URL is not valid: %1").arg(url.errorString()));
    const QByteArrayList segments = splitPath(url);
    const QByteArrayList prefix = splitPath(m_base);
    const bool isElsewhere = (!url.scheme().isEmpty() && url.scheme() != m_base.scheme())
                          || (!url.authority().isEmpty() && url.authority() != m_base.authority());
    if (isElsewhere && m_base.isEmpty())
        refuseUrl(url, QStringLiteral("is more than a path, and the routes have no base URL"));
    if (isElsewhere || segments.mid(0, prefix.size()) != prefix)
        refuseUrl(url, QStringLiteral("is not below \"%1\"").arg(m_base.toString(QUrl::RemovePassword)));
    return segments.mid(prefix.size());
}

UrlTable::Reading UrlTable::read(const QUrl& url) const
{
    const QByteArrayList encoded = segmentsOf(url);
    QStringList texts;
    for (const QByteArray& segment : encoded)
        texts += textIn(url, segment);

    const auto fits = [](const Segment& segment, const QString& text) {
        return segment.field || segment.word == text;
    };
    const auto isField = [](const Segment& segment) { return segment.field.has_value(); };
    const Entry* best = nullptr;
    for (const Entry& entry : m_entries) {
        // A word goes before a field, from the left.
        if (std::ranges::equal(entry.segments, texts, fits)
            && (!best
                || std::ranges::lexicographical_compare(entry.segments, best->segments, {}, isField, isField)))
            best = &entry;
    }
    if (!best) {
        QStringList paths;
        for (const Entry& entry : m_entries)
            paths += entry.form.path;
        refuseUrl(url, QStringLiteral("matches no route. There are %1").arg(paths.join(QStringLiteral(", "))));
    }

    Reading reading{.form = static_cast<std::size_t>(best - m_entries.data())};
    for (qsizetype position = 0; position < texts.size(); ++position) {
        const auto index = static_cast<std::size_t>(position);
        const QString& text = texts[position];
        const bool isMarked = encoded[position].startsWith(textMark) && needsMark(text.sliced(1), index);
        if (const std::optional<std::size_t> field = best->segments[index].field)
            reading.fields.emplace_back(*field, isMarked ? text.sliced(1) : text);
    }
    readQuery(url, reading);
    return reading;
}

void UrlTable::readQuery(const QUrl& url, Reading& reading) const
{
    const Entry& entry = m_entries[reading.form];
    const auto& fields = entry.form.fields;
    const QByteArrayList items = url.query(QUrl::FullyEncoded).toLatin1().replace('+', ' ').split('&');
    for (const QByteArray& item : items) {
        const qsizetype equals = item.indexOf('=');
        const QString name = decodeUrlText(equals < 0 ? item : item.first(equals)).value_or(QString());
        const auto found = std::ranges::find(fields, name, &UrlForm::Field::name);
        const auto field = static_cast<std::size_t>(found - fields.begin());
        if (found == fields.end() || entry.hasInPath(field))
            continue;
        if (std::ranges::any_of(reading.fields, [field](const auto& given) { return given.first == field; }))
            refuseUrl(url, QStringLiteral("gives \"%1\" twice").arg(name));
        reading.fields.emplace_back(field, equals < 0 ? FieldText() : textIn(url, item.sliced(equals + 1)));
    }
}

void UrlTable::refuseField(const QUrl& url, std::size_t form, std::size_t field, const FieldText& text) const
{
    refuseUrl(url, QStringLiteral("has \"%1\" for \"%2\", which is no value of that field")
                       .arg(text.value_or(QString()), m_entries[form].form.fields[field].name));
}

} // namespace weft::detail
