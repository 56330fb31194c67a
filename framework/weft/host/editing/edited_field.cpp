#include <weft/host/editing/edited_field.h>

#include <weft/host/editing/bound_editor.h>

#include <QWidget>

namespace weft::detail {

QList<QWidget*> EditedField::editors() const
{
    QList<QWidget*> widgets;
    for (const BoundEditor* editor : BoundEditor::allThat([this](auto& each) { return each.edits(*this); }))
        widgets.append(editor->m_widget);
    return widgets;
}

void EditedField::discardEdits() const
{
    QList<Ptr<BoundEditor>> editors;
    for (BoundEditor* editor : BoundEditor::allThat([this](auto& each) { return each.edits(*this); }))
        editors.append(editor->keptAlive());
    for (const Ptr<BoundEditor>& editor : std::as_const(editors)) {
        editor->showLater();
        editor->discard();
    }
}

} // namespace weft::detail
