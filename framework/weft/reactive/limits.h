#pragma once

/// Where Weft stops a runaway program with an error, before the stack or the user's patience ends.
namespace weft::limits {

/// How often one render, watcher or chain of `nextTick` callbacks may run in one flush.
inline constexpr int runsPerFlush = 100;

/// How many computeds may be in the middle of their getters at once. A longer chain works when it
/// is first read from its start: an update nests getters only where one reads a changed value before
/// the previous link.
inline constexpr int computedDepth = 2000;

/// How deep elements, fragments and components may nest, counted together. The same holds for each of:
/// calls of slots, effect scopes, and the rows of a tree.
inline constexpr int treeDepth = 2000;

/// How many of those levels may be elements. Qt lays nested widgets out in a time that grows with the cube of
/// their depth, and on the stack.
inline constexpr int elementDepth = 256;

/// How many watchers may be in the middle of their first runs at once, each made by the last.
inline constexpr int nestedWatchers = 256;

/// How often a router's guards may redirect one navigation, or navigate from within each other.
inline constexpr int redirects = 16;

/// How many errors may be in the hands of their handlers at once. Further ones are only logged.
inline constexpr int nestedErrors = 16;

/// How many changes back a `RefList` or `RefMap` can at least tell what happened.
inline constexpr int rememberedChanges = 16384;

} // namespace weft::limits
