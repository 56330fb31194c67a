#pragma once

#include <weft/export.h>

#include <QLocale>
#include <QStringList>

namespace weft {

/// `QCoreApplication::translate`, which `lupdate` takes it for. It also subscribes to the language, so the
/// render, computed or live prop that calls it follows `setLanguage` and any other translator.
WEFT_EXPORT QString translate(const char* context, const char* sourceText, const char* disambiguation = nullptr,
                              int n = -1);

/// The locale of the last `setLanguage`, or else the default one. Subscribes.
WEFT_EXPORT QLocale language();

/// Switches the application to `locale`: its texts, those of Qt, its number and date formats and its layout
/// direction. For the catalog ":/i18n/notes" and Chinese, ":/i18n/notes_zh_CN.qm" or the like is loaded.
///
/// Returns false if a catalog has no readable file for the locale. Its texts are then shown as written.
/// Throws an `Error` unless it is called on the thread of a `QApplication`.
WEFT_EXPORT bool setLanguage(const QLocale& locale, const QStringList& catalogs = {});

} // namespace weft
