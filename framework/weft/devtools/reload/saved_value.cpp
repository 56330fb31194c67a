#include <weft/devtools/reload/saved_value.h>

#include <weft/devtools/trace/value_text.h>

#include <QSet>

#include <algorithm>

namespace weft::detail {
namespace {

constexpr int deepestValue = 500;

struct Definition {
    explicit Definition(const Shape& shape) { add(shape); }

    void add(const Shape& shape)
    {
        text += typeName(shape);
        if (seen.contains(&shape))
            return;
        seen.insert(&shape);
        const bool isContainer = shape.kind == Shape::Kind::Sequence || shape.kind == Shape::Kind::Optional;
        if (shape.kind == Shape::Kind::Opaque || (isContainer && !shape.rebuild)
            || isWeftTemplate(shape, u"Computed"))
            unsupported += typeName(shape);
        text += u'{' + QString::fromUtf8(shape.enumerators);
        for (const Shape::Member& member : shape.members) {
            text += memberName(member) + u':';
            add(member.shape());
        }
        text += u'}';
    }

    QString text;
    QStringList unsupported;
    QSet<const Shape*> seen;
};

/// A variant may hold a type of the application's, which nothing is known about.
bool holdsOnlyQtTypes(const QVariant& value)
{
    switch (value.typeId()) {
    case QMetaType::QVariantList: return std::ranges::all_of(value.toList(), &holdsOnlyQtTypes);
    case QMetaType::QVariantMap: return holdsOnlyQtTypes(value.toMap().values());
    case QMetaType::QVariantHash: return holdsOnlyQtTypes(value.toHash().values());
    case QMetaType::QVariantPair: {
        const auto pair = value.value<QVariantPair>();
        return holdsOnlyQtTypes(pair.first) && holdsOnlyQtTypes(pair.second);
    }
    default: return value.typeId() < QMetaType::User && !(value.metaType().flags() & QMetaType::IsPointer);
    }
}

} // namespace

SavedValue::SavedValue(const Shape& shape, const void* object) : m_typeName(typeName(shape))
{
    const Definition definition(shape);
    m_definition = definition.text;
    if (!definition.unsupported.isEmpty())
        m_obstacle = QStringLiteral("a value of the type %1 cannot be kept").arg(definition.unsupported.first());
    else if (!save(shape, object, 0))
        m_parts.clear();
}

bool SavedValue::save(const Shape& shape, const void* object, int depth)
{
    if (depth > deepestValue)
        m_obstacle = QStringLiteral("it holds itself, or is nested more than %1 deep").arg(deepestValue);
    if (shape.kind == Shape::Kind::Simple && !holdsOnlyQtTypes(m_parts.emplace_back(shape.read(object))))
        m_obstacle = QStringLiteral("it holds a QVariant of a type that is not one of Qt's values");
    if (shape.size)
        m_parts.emplace_back(qlonglong(shape.size(object)));
    visitParts(shape, object, [&](const Shape& inner, const void* address) {
        return m_obstacle.isEmpty() && save(inner, address, depth + 1);
    });
    return m_obstacle.isEmpty();
}

QString SavedValue::obstacleTo(const Shape& shape) const
{
    if (typeName(shape) != m_typeName)
        return QStringLiteral("its type has changed from %1 to %2").arg(m_typeName, typeName(shape));
    if (Definition(shape).text != m_definition)
        return QStringLiteral("the definition of its type, %1, has changed").arg(m_typeName);
    return m_obstacle;
}

void SavedValue::restore(const Shape& shape, void* object) const
{
    qsizetype next = 0;
    restore(shape, object, next);
}

void SavedValue::restore(const Shape& shape, const void* object, qsizetype& next) const
{
    struct Filler final : Shape::Visitor {
        Filler(const SavedValue& value, qsizetype& position) : saved(value), next(position) {}
        bool part(const Shape& inner, const void* address) override
        {
            saved.restore(inner, address, next);
            return true;
        }
        const SavedValue& saved;
        qsizetype& next;
    } filler(*this, next);

    // Visitors are given constant addresses, but all of this object is new.
    void* target = const_cast<void*>(object);
    if (shape.kind == Shape::Kind::Simple)
        shape.write(target, m_parts.at(next++));
    else if (shape.rebuild)
        shape.rebuild(target, m_parts.at(next++).toLongLong(), filler);
    else
        shape.visit(object, filler);
}

} // namespace weft::detail
