#pragma once

#include <weft/kit/editors/support.h>
#include <weft/kit/fields.h>

namespace weft::detail {

/// Binds a field whose text spells a value. What is half typed is left alone, and tidied when the edit ends.
class SpelledEditor : public KitEditor {
public:
    using KitEditor::KitEditor;

    QByteArrayList changeSignals() const final { return {"textChanged"}; }
    bool editsInSteps() const final { return true; }
    bool needsTidying() const final { return true; }
    void letGo() final
    {
        field().closeDialog();
        releaseButtonsIn(field());
    }
    QVariant held() const final { return field().text(); }

    void show(const QVariant& state, bool followsEdit) final
    {
        const QString text = state.isValid() ? spell(state) : QString();
        if (mayLeaveText(state) || text == field().text())
            return;
        const int caret = field().cursorPosition();
        const bool keepsCaret = followsEdit && caret < field().text().size();
        field().setText(text);
        if (keepsCaret)
            field().setCursorPosition(caret);
    }

protected:
    virtual QString spell(const QVariant& state) const = 0;
    AdornedEdit& field() const { return static_cast<AdornedEdit&>(object()); }

private:
    void clear() final { field().setText({}); }
};

} // namespace weft::detail
