#include <weft/vdom/increasing_subsequence.h>

#include <algorithm>

namespace weft::detail {

std::vector<std::size_t> longestIncreasingSubsequence(std::span<const int> values)
{
    // ends[k] is where the subsequence of length k + 1 with the smallest last value ends.
    std::vector<std::size_t> ends;
    std::vector<std::size_t> predecessors(values.size());
    for (std::size_t index = 0; index < values.size(); ++index) {
        const int value = values[index];
        if (value < 0)
            continue;
        const bool extendsLongest = ends.empty() || values[ends.back()] < value;
        const auto slot = extendsLongest ? ends.end()
                                         : std::ranges::lower_bound(ends, value, {},
                                                                    [&](std::size_t end) { return values[end]; });
        if (slot != ends.begin())
            predecessors[index] = *std::prev(slot);
        if (extendsLongest)
            ends.push_back(index);
        else
            *slot = index;
    }
    for (std::size_t length = ends.size(); length > 1; --length)
        ends[length - 2] = predecessors[ends[length - 1]];
    return ends;
}

} // namespace weft::detail
