#pragma once

#include <span>
#include <vector>

namespace weft::detail {

/// The ascending indices of a longest strictly increasing subsequence of the values that are not
/// negative, in O(n log n).
std::vector<std::size_t> longestIncreasingSubsequence(std::span<const int> values);

} // namespace weft::detail
