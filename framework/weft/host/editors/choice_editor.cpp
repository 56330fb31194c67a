#include <weft/host/editors/choice_editor.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/editing/caret_keeper.h>
#include <weft/host/editing/numbers.h>
#include <weft/host/editors/items.h>

#include <QApplication>
#include <QComboBox>
#include <QListWidget>

namespace weft::detail {
namespace {

class ChoiceEditor final : public Editor {
public:
    using Editor::Editor;

    QByteArrayList changeSignals() const override
    {
        return {"currentIndexChanged", "currentRowChanged", "editTextChanged"};
    }
    bool editsInSteps() const override { return mode() == Mode::TypedText; }
    bool isDisturbed() const override { return m_isModelChanging; }
    void setOnDisturbed(Function<void()> function) override { m_onDisturbed = std::move(function); }
    QVariant held() const override { return editsInSteps() ? QVariant(combo()->currentText()) : currentRow(); }

    void letGo() override
    {
        auto* box = qobject_cast<QComboBox*>(element().object());
        if (const QWidget* popup = QApplication::activePopupWidget(); box && popup && popup->parent() == box)
            box->hidePopup();
    }

    std::optional<QVariant> meant() const override
    {
        if (mode() == Mode::TypedText)
            return held();
        if (currentRow() < 0 && !stateType().isOptional && mode() == Mode::Row && isNumber(stateType().type))
            return validOrNothing(convertNumber(-1, stateType().type));
        return currentRow() < 0 ? emptyState() : validOrNothing(stateOf(currentRow()));
    }

    void show(const QVariant& state, bool followsEdit) override
    {
        checkType();
        followModel();
        if (mode() != Mode::TypedText) {
            setCurrentRow(rowOf(state));
            return;
        }
        const QString text = state.toString();
        if (text == combo()->currentText())
            return;
        const CaretKeeper keeper(&object(), followsEdit);
        setCurrentRow(rowOf(text));
        combo()->setEditText(text);
    }

    void reset() override
    {
        // A combo box that gets its first item selects that.
        const bool selectsFirst = m_wasEmpty && combo() && combo()->placeholderText().isEmpty();
        setCurrentRow(std::min(selectsFirst ? 0 : m_firstRow, count() - 1));
        if (combo() && combo()->isEditable())
            combo()->setEditText(m_wasEmpty && m_firstText.isEmpty() ? combo()->itemText(currentRow())
                                                                     : m_firstText);
    }

private:
    enum class Mode { Row, Text, TypedText, Data };

    static std::optional<QVariant> validOrNothing(const QVariant& state)
    {
        return state.isValid() ? std::optional(state) : std::nullopt;
    }

    QComboBox* combo() const { return qobject_cast<QComboBox*>(&object()); }
    QListWidget& list() const { return static_cast<QListWidget&>(object()); }
    int count() const { return combo() ? combo()->count() : list().count(); }
    int currentRow() const { return combo() ? combo()->currentIndex() : list().currentRow(); }
    QVariant data(int row, int role) const
    {
        return combo() ? combo()->itemData(row, role) : list().item(row)->data(role);
    }

    void setCurrentRow(int row) const
    {
        if (row == currentRow())
            return;
        if (combo())
            combo()->setCurrentIndex(row);
        else
            list().setCurrentRow(row, QItemSelectionModel::ClearAndSelect);
    }

    /// A combo box picks another item when rows come and go, which is not the user's choice. It has to react
    /// between the two ends of a change, and later versions of Qt connect it to the model anew when they make its
    /// list. So the end is connected to only once the change has begun, which puts this last.
    void followModel()
    {
        const QAbstractItemModel* model = combo() ? combo()->model() : nullptr;
        if (!model || model == m_model)
            return;
        m_model = model;
        m_connections = std::make_unique<QObject>();
        const auto end = [this] {
            m_isModelChanging = false;
            m_onDisturbed();
        };
        const auto follow = [&](auto begins, auto ends) {
            QObject::connect(model, begins, m_connections.get(), [this, model, ends, end] {
                m_isModelChanging = true;
                QObject::connect(model, ends, m_connections.get(), end, Qt::SingleShotConnection);
            });
        };
        follow(&QAbstractItemModel::rowsAboutToBeInserted, &QAbstractItemModel::rowsInserted);
        follow(&QAbstractItemModel::rowsAboutToBeRemoved, &QAbstractItemModel::rowsRemoved);
        follow(&QAbstractItemModel::modelAboutToBeReset, &QAbstractItemModel::modelReset);
    }

    /// Invalid unless the element has items with values.
    QMetaType valueType() const
    {
        const Value* items = element().find(itemsAttribute());
        return items && items->holds<Choices>() ? items->as<Choices>().valueType : QMetaType();
    }

    // Not settled once and for all, since the items and `editable` may change under the binding.
    Mode mode() const
    {
        if (valueType().isValid())
            return Mode::Data;
        if (stateType().type.id() == QMetaType::QString)
            return combo() && combo()->isEditable() ? Mode::TypedText : Mode::Text;
        return isNumberOrEnum(stateType().type) ? Mode::Row : Mode::Data;
    }

    void checkType() const
    {
        const QMetaType state = stateType().type;
        const QMetaType values = valueType();
        if (values.isValid() && values != state && !(isNumber(values) && isNumber(state)))
            throwMismatch(values.name());
        if (!values.isValid() && mode() == Mode::Data && count() > 0 && !stateOf(0).isValid())
            throwMismatch("a row or a text, since its items have no such values");
    }

    QVariant stateOf(int row) const
    {
        const QMetaType type = stateType().type;
        switch (mode()) {
        case Mode::Row: return convertNumber(row, type);
        case Mode::Text:
        case Mode::TypedText: return data(row, Qt::DisplayRole).toString();
        case Mode::Data: break;
        }
        QVariant value = data(row, Qt::UserRole);
        if (value.metaType() == type || type.id() == QMetaType::QVariant)
            return value;
        return isNumber(value.metaType()) && isNumber(type) ? convertNumber(value, type) : QVariant();
    }

    int rowOf(const QVariant& state) const
    {
        if (!state.isValid())
            return -1;
        if (mode() == Mode::Row)
            return state.toLongLong() >= 0 && state.toLongLong() < count() ? state.toInt() : -1;
        if (currentRow() >= 0 && stateOf(currentRow()) == state)
            return currentRow();
        for (int row = 0; row < count(); ++row) {
            if (stateOf(row) == state)
                return row;
        }
        return -1;
    }

    // What the widget has before the binding counts only if it is somebody else's.
    bool m_wasEmpty = element().isOwned() || count() == 0;
    int m_firstRow = m_wasEmpty ? -1 : currentRow();
    QString m_firstText = combo() && !element().isOwned() ? combo()->currentText() : QString();
    QPointer<const QAbstractItemModel> m_model;
    std::unique_ptr<QObject> m_connections;
    Function<void()> m_onDisturbed;
    bool m_isModelChanging = false;
};

} // namespace

std::unique_ptr<Editor> createChoiceEditor(HostElement& element, StateType type)
{
    return std::make_unique<ChoiceEditor>(element, type);
}

} // namespace weft::detail
