#include <weft/views/controller/known_column.h>

#include <algorithm>

namespace weft::detail {

std::vector<int> recognizeColumns(std::span<const KnownColumn> known, std::span<const ColumnName> names)
{
    std::vector<int> matches(names.size(), -1);
    std::vector<bool> isTaken(known.size());
    const auto pairBy = [&](const auto& isSame) {
        for (std::size_t at = 0; at < names.size(); ++at) {
            for (std::size_t candidate = 0; matches[at] < 0 && candidate < known.size(); ++candidate) {
                const QString& id = known[candidate].name.id;
                const bool mayBeSame = id.isEmpty() || names[at].id.isEmpty() || id == names[at].id;
                if (!isTaken[candidate] && mayBeSame && isSame(known[candidate], names[at])) {
                    matches[at] = static_cast<int>(candidate);
                    isTaken[candidate] = true;
                }
            }
        }
    };
    using Old = const KnownColumn&;
    using New = const ColumnName&;
    const auto haveOneGetter = [](Old old, New name) {
        return name.origin != 0 && old.name.origin == name.origin;
    };

    pairBy([](Old old, New name) { return !name.id.isEmpty() && old.name.id == name.id; });
    pairBy([](Old old, New name) { return old.name.origin == name.origin && old.name.title == name.title; });
    // Another version of the program may have another member in the same place, so there the title counts more.
    pairBy([&](Old old, New name) { return !old.storedLanguage && haveOneGetter(old, name); });
    pairBy([](Old old, New name) { return !name.title.isEmpty() && old.name.title == name.title; });
    pairBy(haveOneGetter);
    pairBy([&](Old old, New name) { return old.storedPosition == &name - names.data(); });

    // A change of language renames columns, and leaves their number and order.
    std::ptrdiff_t foreign = 0;
    for (std::size_t candidate = 0; candidate < known.size(); ++candidate)
        foreign += !isTaken[candidate] && known[candidate].isForeign ? 1 : 0;
    if (foreign == std::ranges::count(matches, -1))
        pairBy([](Old old, New name) {
            return old.isForeign && (old.storedLanguage || old.name.origin == name.origin);
        });
    return matches;
}

} // namespace weft::detail
