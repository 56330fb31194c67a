#pragma once

#include <weft/export.h>

class QPlainTextEdit;
class QTextDocument;
class QTextEdit;

namespace weft::detail {

/// `setDocument`, for a document that may end before the editor does. Qt would go on using it.
WEFT_EXPORT void setRichDocument(QTextEdit& edit, QTextDocument* document);
WEFT_EXPORT void setPlainDocument(QPlainTextEdit& edit, QTextDocument* document);

} // namespace weft::detail
