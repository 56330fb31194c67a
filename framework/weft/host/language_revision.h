#pragma once

#include <QtGlobal>

namespace weft::detail {

/// A number that changes with the translators and the locale. Subscribes. It is always 0 on other threads than
/// that of the `QApplication`.
quint64 languageRevision();
void announceLanguage();

} // namespace weft::detail
