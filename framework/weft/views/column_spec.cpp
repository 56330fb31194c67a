#include <weft/views/column_spec.h>

#include <weft/host/editing/numbers.h>

#include <algorithm>

namespace weft::detail {

int compareCells(const QVariant& a, const QVariant& b)
{
    // NOLINTNEXTLINE(misc-redundant-expression): NaN differs from itself.
    const auto isEmpty = [](const QVariant& cell) { return !cell.isValid() || cell != cell; };
    if (isEmpty(a) || isEmpty(b))
        return static_cast<int>(isEmpty(a)) - static_cast<int>(isEmpty(b));
    const QPartialOrdering order = QVariant::compare(a, b);
    if (a.typeId() == QMetaType::QString || order == QPartialOrdering::Unordered)
        return a.toString().compare(b.toString(), Qt::CaseInsensitive);
    return order == QPartialOrdering::Less ? -1 : static_cast<int>(order == QPartialOrdering::Greater);
}

void ColumnSpec::setRole(int role, Rule<QVariant(ItemAddress)> rule)
{
    std::erase_if(roles, [role](const auto& entry) { return entry.first == role; });
    roles.emplace_back(role, std::move(rule));
}

const Rule<QVariant(ItemAddress)>* ColumnSpec::findRole(int role) const
{
    for (const auto& [candidate, rule] : roles) {
        if (candidate == role)
            return &rule;
    }
    return value.read && (role == Qt::DisplayRole || role == Qt::EditRole) ? &value.read : nullptr;
}

Qt::Alignment ColumnSpec::effectiveAlignment() const
{
    const Qt::Alignment chosen = alignment.value_or(isNumber(value.type) ? Qt::AlignRight : Qt::AlignLeft);
    return chosen.testAnyFlags(Qt::AlignVertical_Mask) ? chosen : chosen | Qt::AlignVCenter;
}

} // namespace weft::detail
