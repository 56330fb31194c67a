#include <weft/devtools/trace/value_text.h>

#include <weft/host/editing/numbers.h>

#include <QDebug>
#include <QRegularExpression>

namespace weft::detail {
namespace {

constexpr qsizetype longestText = 100;
constexpr int deepestSummary = 3;

/// The last word, which ends the compiler's spelling of a field or an enumerator.
QString lastWord(QStringView text)
{
    const auto isWordCharacter = [](QChar c) { return c.isLetterOrNumber() || c == u'_'; };
    while (!text.isEmpty() && !isWordCharacter(text.back()))
        text.chop(1);
    qsizetype start = text.size();
    while (start > 0 && isWordCharacter(text[start - 1]))
        --start;
    return text.sliced(start).toString();
}

QString after(const char* signature, QStringView marker)
{
    const QString text = QString::fromUtf8(signature);
    const qsizetype start = text.indexOf(marker);
    return start < 0 ? text : text.sliced(start + marker.size()).chopped(1);
}

/// For each value from 0 on, its name or else its number.
QStringList enumeratorNames(const Shape& shape)
{
    const QString list = after(shape.enumerators, u"Values = ");
    QStringList names;
    qsizetype start = 0;
    int depth = 0;
    for (qsizetype index = 0; index < list.size(); ++index) {
        depth += QStringView(u"<({").contains(list[index]) ? 1
               : QStringView(u">)}").contains(list[index]) ? -1
                                                           : 0;
        if ((depth == 1 && list[index] == u',') || depth == 0)
            names += lastWord(QStringView(list).first(index).sliced(std::exchange(start, index)));
    }
    return names;
}

bool isString(const QVariant& value)
{
    return value.typeId() == QMetaType::QString || value.typeId() == QMetaType::QByteArray;
}

QString simpleText(const Shape& shape, const void* object)
{
    const QVariant value = shape.read(object);
    if (isString(value))
        return u'"' + value.toString().left(longestText) + u'"';
    if (shape.enumerators || value.canConvert<QString>())
        return editableText(shape, object);
    // The debug text of a variant is "QVariant(Type, value)".
    const QString text = QDebug::toString(value).trimmed();
    return text.contains(u',') ? text.section(u',', 1).chopped(1).trimmed() : text;
}

QString summary(const Shape& shape, const void* object, int depth)
{
    if (shape.kind == Shape::Kind::Simple)
        return simpleText(shape, object);
    if (shape.kind == Shape::Kind::Opaque)
        return shape.read ? shape.read(object).toString() : u'(' + typeName(shape) + u')';
    if (shape.kind == Shape::Kind::Sequence) {
        const qsizetype size = shape.size(object);
        return size == 1 ? QStringLiteral("1 item") : QStringLiteral("%1 items").arg(size);
    }
    if (depth > deepestSummary)
        return QStringLiteral("…");

    const bool isRecord = shape.kind == Shape::Kind::Record;
    QStringList parts;
    visitParts(shape, object, [&](const Shape& inner, const void* address) {
        const QString name = isRecord ? memberName(shape.members[parts.size()]) + QStringLiteral(": ") : QString();
        parts += name + summary(inner, address, depth + 1);
        return true;
    });
    return isRecord ? u'{' + parts.join(QStringLiteral(", ")) + u'}' : parts.value(0, QStringLiteral("none"));
}

} // namespace

QString typeName(const Shape& shape)
{
    return after(shape.signature, u"Described = ")
        .remove(QStringLiteral("{anonymous}::"))
        .remove(QStringLiteral("(anonymous namespace)::"));
}

QString memberName(const Shape::Member& member)
{
    return lastWord(QString::fromUtf8(member.name));
}

bool isWeftTemplate(const Shape& shape, QStringView name)
{
    return typeName(shape).startsWith(QStringLiteral("weft::%1<").arg(name));
}

QString valueText(const Shape& shape, const void* object)
{
    const QString text = summary(shape, object, 0).replace(u'\n', QStringLiteral("\\n"));
    return text.size() > longestText ? text.first(longestText) + u'…' : text;
}

bool isTypable(const Shape& shape, const void* object)
{
    if (shape.kind != Shape::Kind::Simple)
        return false;
    // A line edit would cut a long string short, and bytes that are not text would not come back from it.
    constexpr qsizetype longestEditable = 32767;
    const QVariant value = shape.read(object);
    if (value.typeId() == QMetaType::QByteArray && value.toString().toUtf8() != value.toByteArray())
        return false;
    if (isString(value))
        return value.toString().size() <= longestEditable;
    return isNumber(value.metaType()) || value.typeId() == QMetaType::Bool;
}

QString editableText(const Shape& shape, const void* object)
{
    const QVariant value = shape.read(object);
    if (!shape.enumerators && isNumber(value.metaType()))
        return formatNumber(value, QLocale::c());
    return shape.enumerators ? enumeratorNames(shape).value(value.toLongLong(), value.toString())
                             : value.toString();
}

QVariant parseValue(const QString& text, const QVariant& like, const Shape& shape)
{
    QVariant value(isString(like) ? text : text.trimmed());
    if (shape.enumerators) {
        const qsizetype index = enumeratorNames(shape).indexOf(value.toString());
        return index < 0 ? QVariant() : QVariant(qlonglong(index));
    }
    if (isNumber(like.metaType()))
        return parseNumber(text, QLocale::c(), like.metaType());
    if (like.typeId() == QMetaType::Bool && value.toString() != u"true" && value.toString() != u"false")
        return {};
    return value.convert(like.metaType()) ? value : QVariant();
}

} // namespace weft::detail
