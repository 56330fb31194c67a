#include <weft/devtools/inspection/value_rows.h>

#include <weft/devtools/trace/causes.h>
#include <weft/devtools/trace/source_line.h>
#include <weft/devtools/trace/value_text.h>
#include <weft/reactive/parts/part.h>

namespace weft::detail {
namespace {

constexpr std::size_t mostItems = 100;
constexpr int mostNestedRows = 3000;
constexpr int deepestRow = 8;

/// A value in memory. `ref` is set if it may be written there: a `Ref`, or the part of a `SubRef`.
struct Spot {
    const Shape* shape = nullptr;
    const void* address = nullptr;
    Source* ref = nullptr;
};

ValueRow textRow(const QString& key, const QString& name)
{
    ValueRow row;
    row.key = key;
    row.name = name;
    return row;
}

/// Lists the values of a component, and notes where one of them lies.
class Lister {
public:
    explicit Lister(QString wantedKey = {}) : m_wantedKey(std::move(wantedKey)) {}

    std::vector<ValueRow> list(RecordId id)
    {
        const ComponentRecord* component = Recorder::instance().component(id);
        if (!component)
            return {};
        std::vector<ValueRow> sections{textRow(QStringLiteral("props"), QStringLiteral("Props")),
                                       textRow(QStringLiteral("state"), QStringLiteral("State")),
                                       textRow(QStringLiteral("provided"), QStringLiteral("Provided"))};
        for (const auto& [stateId, state] : component->states) {
            if (state->role == Declaration::Role::Props) {
                ValueRow props =
                    rowOf(QStringLiteral("props/"), typeName(*state->shape), {state->shape, state->value});
                sections[0].children = props.children.empty() ? std::vector{props} : std::move(props.children);
            } else if (sections[1].children.size() < mostItems) {
                sections[1].children.push_back(stateRow(*state));
            } else {
                sections[1].children.push_back(textRow(QStringLiteral("more"), QStringLiteral("and more")));
                break;
            }
        }
        if (component->instance)
            sections[2].children = providedRows(*component);

        std::erase_if(sections, [](const ValueRow& section) { return section.children.empty(); });
        for (ValueRow& section : sections)
            section.isHeading = true;
        return sections;
    }

    const Spot& wanted() const noexcept { return m_wanted; }

private:
    ValueRow stateRow(const StateRecord& state)
    {
        const SourceLine line = sourceLineOf(state);
        ValueRow row =
            rowOf(QString::number(state.id), line.name,
                  {state.shape, state.value, state.role == Declaration::Role::Ref ? state.source : nullptr});
        row.place = line.place;
        row.code = line.code;
        if (GraphAccess::isStale(*state.source)) {
            row.text = state.shape->size(state.value) == 0 ? QStringLiteral("not computed yet")
                                                           : row.text + QStringLiteral(" (out of date)");
        }
        return row;
    }

    std::vector<ValueRow> providedRows(const ComponentRecord& component)
    {
        std::vector<ValueRow> rows;
        for (const ComponentRecord::Provided& provided : component.provided) {
            for (const Value& value : component.instance->provided()) {
                if (!isSameType(value.type(), *provided.type))
                    continue;
                rows.push_back(rowOf(QStringLiteral("provided/%1").arg(rows.size()), typeName(*provided.shape),
                                     {provided.shape, provided.addressIn(value)}));
            }
        }
        return rows;
    }

    /// A handle or an optional has no row of its own, and stands for what it holds.
    static Spot unwrapped(Spot spot)
    {
        for (bool goesOn = true; std::exchange(goesOn, false);) {
            const Spot outer = spot;
            if (outer.shape->kind != Shape::Kind::Handle && outer.shape->kind != Shape::Kind::Optional)
                break;
            visitParts(*outer.shape, outer.address, [&](const Shape& shape, const void* address) {
                const bool isRef = isWeftTemplate(*outer.shape, u"Ref");
                spot = {&shape, address, isRef ? &outer.shape->source(outer.address) : nullptr};
                if (outer.shape->part)
                    spot.ref = &*outer.shape->part(outer.address);
                if (outer.shape->kind == Shape::Kind::Optional)
                    spot.ref = outer.ref;
                return goesOn = true;
            });
        }
        return spot;
    }

    ValueRow rowOf(const QString& key, const QString& name, const Spot& outer, int depth = 0)
    {
        const Spot spot = unwrapped(outer);
        ValueRow row = textRow(key, name);
        row.text = valueText(*spot.shape, spot.address);
        row.type = typeName(*spot.shape);
        row.isEditable = spot.ref && isTypable(*spot.shape, spot.address);
        if (row.isEditable)
            row.editableText = editableText(*spot.shape, spot.address);
        if (row.isEditable && key == m_wantedKey)
            m_wanted = spot;
        if (depth < deepestRow
            && (spot.shape->kind == Shape::Kind::Record || spot.shape->kind == Shape::Kind::Sequence))
            addChildren(row, spot, depth + 1);
        return row;
    }

    void addChildren(ValueRow& row, const Spot& spot, int depth)
    {
        const bool isRecord = spot.shape->kind == Shape::Kind::Record;
        const bool isMap = !isRecord && spot.shape->members.size() == 2;
        std::optional<QString> mapKey;
        visitParts(*spot.shape, spot.address, [&](const Shape& shape, const void* address) {
            if (isMap && !mapKey) {
                mapKey = valueText(shape, address);
                return true;
            }
            const std::size_t index = row.children.size();
            const QString key = QStringLiteral("%1/%2").arg(row.key).arg(index);
            if (index == mostItems || (depth > 1 && ++m_nestedRows > mostNestedRows)) {
                row.children.push_back(textRow(key, QStringLiteral("and more")));
                return false;
            }
            const QString name = isRecord ? memberName(spot.shape->members[index])
                                          : std::exchange(mapKey, {}).value_or(QString::number(index));
            // The items of a container may be shared with its copies, so they are not written in place.
            row.children.push_back(rowOf(key, name, {&shape, address, isRecord ? spot.ref : nullptr}, depth));
            return true;
        });
    }

    QString m_wantedKey;
    Spot m_wanted;
    int m_nestedRows = 0;
};

Spot locate(RecordId component, const QString& key)
{
    Lister lister(key);
    lister.list(component);
    return lister.wanted();
}

} // namespace

std::vector<ValueRow> valueRows(RecordId component)
{
    return Lister().list(component);
}

QString refusalOfEdit(RecordId component, const QString& key, const QString& text)
{
    const Spot spot = locate(component, key);
    if (!spot.ref)
        return QStringLiteral("Only a simple value in a Ref can be edited.");
    if (parseValue(text, spot.shape->read(spot.address), *spot.shape).isValid())
        return {};
    return QStringLiteral("That is no value of the type %1.").arg(typeName(*spot.shape));
}

void editValue(RecordId component, const QString& key, const QString& text)
{
    const Spot spot = locate(component, key);
    if (!spot.ref)
        return;
    const QVariant before = spot.shape->read(spot.address);
    const QVariant value = parseValue(text, before, *spot.shape);
    if (!value.isValid() || value == before)
        return;
    if (auto* part = dynamic_cast<Part*>(spot.ref)) {
        // The write may detach a container, and so land at another address.
        const auto offset = static_cast<const char*>(spot.address) - static_cast<const char*>(part->look());
        if (part->beginWrite())
            part->write(PartWrite::Set,
                        [&](void* whole) { spot.shape->write(static_cast<char*>(whole) + offset, value); });
    } else {
        const TriggerOnExit trigger(*spot.ref);
        spot.shape->write(const_cast<void*>(spot.address), value);
    }
}

} // namespace weft::detail
