#include <weft/host/editors/documents.h>

#include <weft/reactive/core/runtime.h>

#include <QPlainTextEdit>
#include <QTextEdit>

namespace weft::detail {
namespace {

template <class W>
void setDocument(W& edit, QTextDocument* document)
{
    if (document == edit.document())
        return;
    edit.setDocument(document);
    if (!document || document->parent() == &edit)
        return;
    QObject::connect(document, &QObject::destroyed, &edit, [widget = static_cast<QWidget*>(&edit), document] {
        // It may have become the editor's child, which that one's destructor deletes.
        if (auto* living = qobject_cast<W*>(widget); living && living->document() == document) {
            const PatchGuard guard(Runtime::current().scheduler); // That it turns empty is no edit.
            living->setDocument(nullptr);
        }
    });
}

} // namespace

void setRichDocument(QTextEdit& edit, QTextDocument* document)
{
    setDocument(edit, document);
}

void setPlainDocument(QPlainTextEdit& edit, QTextDocument* document)
{
    setDocument(edit, document);
}

} // namespace weft::detail
