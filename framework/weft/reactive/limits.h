#pragma once

/// Where Weft stops a runaway program with an error, before the stack or the user's patience ends.
namespace weft::limits {

/// How often one render, watcher or chain of `nextTick` callbacks may run in one flush.
inline constexpr int runsPerFlush = 100;

/// How many computeds may be in the middle of their getters at once. A longer chain works when it
/// is first read from its start: an update nests getters only where one reads a changed value before
/// the previous link.
inline constexpr int computedDepth = 2000;

/// How deep elements, fragments and components may nest, counted together.
inline constexpr int treeDepth = 2000;

/// How many changes back a `RefList` or `RefMap` can at least tell what happened.
inline constexpr int rememberedChanges = 16384;

} // namespace weft::limits
