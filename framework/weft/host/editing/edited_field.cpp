#include <weft/host/editing/edited_field.h>

#include <weft/host/editing/bound_editor.h>

#include <QWidget>

namespace weft::detail {

EditedField* EditedField::boundIn(const QWidget& widget)
{
    const auto isInside = [&](const BoundEditor& each) {
        return widget.isAncestorOf(each.m_widget) && each.described();
    };
    for (const BoundEditor* editor : BoundEditor::allThat(isInside)) {
        const Source* state = editor->described()->source;
        if (EditedField* field = allThat([&](auto& each) { return each.isEditedBy(state, nullptr); }).value(0))
            return field;
    }
    return nullptr;
}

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
