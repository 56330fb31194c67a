#include <weft/views/column_spec.h>

#include <weft/host/editing/numbers.h>

#include <algorithm>

namespace weft::detail {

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
