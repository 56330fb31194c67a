#pragma once

#include <QStringList>

#include <optional>

namespace weft::detail {

/// `text` without case and accents, so that "aland" finds "Åland".
QString foldForSearch(const QString& text);

/// How well an entry answers what was typed; less is better. Each word must be in its `text` or its `detail`, or
/// the query must be the initials of its text. All three are folded.
std::optional<int> rankOf(const QStringList& words, const QString& text, const QString& detail);

} // namespace weft::detail
