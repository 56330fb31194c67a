#pragma once

#include <weft/views/column_spec.h>

#include <QAbstractItemDelegate>
#include <QHeaderView>
#include <QPointer>

#include <span>

namespace weft::detail {

/// A column that a view has, has had or has found in a stored layout.
struct KnownColumn {
    ColumnName name = {};
    int serial = 0;
    /// Whether it was among the columns the last time that there were any.
    bool isLatest = false;
    /// Whether its title may be in another language than the present one.
    bool isForeign = false;

    /// Set while it is known only from a stored layout: the locale of its title.
    std::optional<QString> storedLanguage = {};
    /// A header's own saved state knows its columns by nothing else.
    int storedPosition = -1;

    int width = 0; ///< 0 unless the user has changed it.
    bool isHidden = false;

    int describedWidth = 0;
    bool stretches = false;
    QHeaderView::ResizeMode mode = QHeaderView::Interactive;
    QPointer<QAbstractItemDelegate> delegate = {};
};

/// For each of `names`, the position in `known` of the same column, or -1. Of equals, the first is taken.
std::vector<int> recognizeColumns(std::span<const KnownColumn> known, std::span<const ColumnName> names);

} // namespace weft::detail
