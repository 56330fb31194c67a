#pragma once

#include <QLoggingCategory>

namespace weft::detail {

Q_DECLARE_LOGGING_CATEGORY(reloadLog)

} // namespace weft::detail
