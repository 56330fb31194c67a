#pragma once

#include <QStringList>

namespace weft::detail {

struct ReloadResult {
    QString problem;     ///< If this is set, nothing has changed.
    QStringList notices; ///< What the developer should know of a reload that worked.
};

/// Loads the module at `path` and mounts anew the outermost components that it has new code for. Kept state
/// and the places of windows carry over.
ReloadResult reloadFrom(const QString& path);

} // namespace weft::detail
