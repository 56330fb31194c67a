#include <weft/host/editing/editor.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/editing/button_group.h>
#include <weft/host/editing/caret_keeper.h>
#include <weft/host/editing/choice_editor.h>
#include <weft/host/editing/number_editor.h>
#include <weft/host/editing/numbers.h>
#include <weft/host/text.h>
#include <weft/host/traits/property_rules.h>

#include <QAbstractSlider>
#include <QCheckBox>
#include <QDateTime>
#include <QTextEdit>

namespace weft::detail {
namespace {

/// An editor whose value is not its `USER` property, or is not for every type of state.
struct Exception {
    const char* className;
    QMetaType stateType;
    const char* property;
    const char* signal;
};

constexpr std::array exceptions{
    Exception{"QAction", QMetaType::fromType<bool>(), "checked", "toggled"},
    Exception{"QCalendarWidget", QMetaType::fromType<QDate>(), "selectedDate", "selectionChanged"},
    Exception{"QColorDialog", QMetaType::fromType<QColor>(), "currentColor", "currentColorChanged"},
    Exception{"QDateTimeEdit", QMetaType::fromType<QDate>(), "date", "dateChanged"},
    Exception{"QDateTimeEdit", QMetaType::fromType<QDateTime>(), "dateTime", "dateTimeChanged"},
    Exception{"QDateTimeEdit", QMetaType::fromType<QTime>(), "time", "timeChanged"},
    Exception{"QFontComboBox", QMetaType::fromType<QFont>(), "currentFont", "currentFontChanged"},
    Exception{"QFontDialog", QMetaType::fromType<QFont>(), "currentFont", "currentFontChanged"},
    Exception{"QStackedWidget", QMetaType::fromType<int>(), "currentIndex", "currentChanged"},
    Exception{"QTabBar", QMetaType::fromType<int>(), "currentIndex", "currentChanged"},
    Exception{"QTabWidget", QMetaType::fromType<int>(), "currentIndex", "currentChanged"},
    Exception{"QTextEdit", QMetaType::fromType<QString>(), "plainText", "textChanged"},
    Exception{"QToolBox", QMetaType::fromType<int>(), "currentIndex", "currentChanged"},
};

/// The value is a `Q_PROPERTY`.
class PropertyEditor : public Editor {
public:
    PropertyEditor(HostElement& element, StateType type, const QMetaProperty& property, QByteArray signal)
        : Editor(element, type)
        , m_property(property)
        , m_signal(std::move(signal))
        , m_baseline(readBaseline(object(), property))
    {
    }

    void checkType() const
    {
        const QMetaType edited = m_property.metaType();
        const bool fits =
            edited == stateType().type || (isNumberOrEnum(edited) && isNumberOrEnum(stateType().type));
        if (!fits || stateType().isOptional)
            throwMismatch(edited.name());
    }

    QByteArrayList changeSignals() const override { return {m_signal}; }

    bool editsInSteps() const override
    {
        // Only a drag has an end to wait for; a slider's keys and wheel do not.
        if (const auto* slider = qobject_cast<QAbstractSlider*>(&object()))
            return slider->isSliderDown();
        return m_property.typeId() == QMetaType::QString
            || object().metaObject()->indexOfSignal("editingFinished()") >= 0;
    }

    QVariant held() const override { return m_property.read(&object()); }

    std::optional<QVariant> meant() const override
    {
        if (m_property.metaType() == stateType().type)
            return held();
        const QVariant number = convertNumber(held(), stateType().type);
        return number.isValid() ? std::optional(number) : std::nullopt;
    }

    void show(const QVariant& state, bool followsEdit) override
    {
        // A button, an action or a group box that is bound is meant to be checked.
        if (m_property.typeId() == QMetaType::Bool && object().property("checkable") == QVariant(false))
            m_madeCheckable = object().setProperty("checkable", true);
        if (m_property.metaType() == stateType().type)
            write(state, followsEdit);
        else if (const QVariant number = convertNumber(state, m_property.metaType()); number.isValid())
            write(number, followsEdit);
        else // Past what the property can hold, so past the widget's range.
            write(object().property(state.toDouble() < 0 ? "minimum" : "maximum"), followsEdit);
    }

    void reset() override
    {
        writeBaseline(object(), m_property, m_baseline);
        if (m_madeCheckable)
            object().setProperty("checkable", false);
    }

protected:
    void write(const QVariant& wanted, bool followsEdit) const
    {
        if (wanted == held())
            return;
        const CaretKeeper keeper(object(), m_property.name(), followsEdit);
        writeProperty(object(), m_property, wanted);
    }

private:
    QMetaProperty m_property;
    QByteArray m_signal;
    QVariant m_baseline;
    bool m_madeCheckable = false;
};

/// A `Text` in a rich-text editor, which keeps the format that the state has.
class RichTextEditor final : public Editor {
public:
    using Editor::Editor;

    QByteArrayList changeSignals() const override { return {"textChanged"}; }
    bool editsInSteps() const override { return true; }
    std::optional<QVariant> meant() const override { return QVariant::fromValue(Text(text(), m_format)); }
    QVariant held() const override { return text(); }
    void reset() override { edit().setPlainText({}); }

    void show(const QVariant& state, bool followsEdit) override
    {
        const auto wanted = state.value<Text>();
        m_format = wanted.format();
        if (text() == wanted.string())
            return;
        const CaretKeeper keeper(edit(), "plainText", followsEdit);
        if (m_format == Text::Format::Html)
            edit().setHtml(wanted.string());
        else if (m_format == Text::Format::Markdown)
            edit().setMarkdown(wanted.string());
        else
            edit().setPlainText(wanted.string());
    }

private:
    QTextEdit& edit() const { return static_cast<QTextEdit&>(object()); }
    QString text() const
    {
        if (m_format == Text::Format::Html)
            return edit().toHtml();
        return m_format == Text::Format::Markdown ? edit().toMarkdown() : edit().toPlainText();
    }

    Text::Format m_format = Text::Format::Plain;
};

class CheckStateEditor final : public Editor {
public:
    using Editor::Editor;

    QByteArrayList changeSignals() const override { return {"stateChanged", "checkStateChanged"}; }
    QVariant held() const override { return QVariant::fromValue(box().checkState()); }
    std::optional<QVariant> meant() const override { return held(); }
    void show(const QVariant& state, bool /*followsEdit*/) override
    {
        setCheckState(box(), state.value<Qt::CheckState>());
    }
    void reset() override { setCheckState(box(), Qt::Unchecked); }

private:
    QCheckBox& box() const { return static_cast<QCheckBox&>(object()); }
};

/// The id of the checked button of a group.
class GroupEditor final : public Editor {
public:
    using Editor::Editor;

    QByteArrayList changeSignals() const override { return {"idToggled"}; }
    QVariant held() const override { return group().checkedId(); }
    std::optional<QVariant> meant() const override
    {
        const QVariant id = group().checkedButton() ? convertNumber(held(), stateType().type) : QVariant();
        return id.isValid() ? std::optional(id) : emptyState();
    }
    void show(const QVariant& state, bool /*followsEdit*/) override
    {
        setCheckedId(group(), state.isValid() ? state.toInt() : -1);
    }
    void reset() override { releaseCheckedId(group()); }

private:
    QButtonGroup& group() const { return static_cast<QButtonGroup&>(object()); }
};

} // namespace

void Editor::throwMismatch(const char* editedType) const
{
    const QString name = QString::fromUtf8(m_type.type.name());
    throw Error(QStringLiteral("bind() was given state of type %1, but %2 edits %3")
                    .arg(m_type.isOptional ? QStringLiteral("std::optional<%1>").arg(name) : name,
                         m_element.describe(), QString::fromUtf8(editedType)));
}

std::unique_ptr<Editor> createEditor(HostElement& element, StateType type)
{
    const QObject& object = objectOf(element);
    const QMetaObject& metaObject = *object.metaObject();
    QMetaProperty property = metaObject.userProperty();
    QByteArray signal = property.notifySignal().name();

    // A subclass that names a value of its own, of the state's type, knows best.
    const bool isOwn = property.isValid() && !isQtClass(*property.enclosingMetaObject());
    if (!isOwn || property.metaType() != type.type) {
        bool isException = false;
        for (const Exception& exception : exceptions) {
            const bool fits = exception.stateType == type.type
                           || (exception.stateType.id() == QMetaType::Int && isNumberOrEnum(type.type));
            if (fits && object.inherits(exception.className)) {
                property = metaObject.property(metaObject.indexOfProperty(exception.property));
                signal = exception.signal;
                isException = true;
            }
        }
        if (!isException && (object.inherits("QComboBox") || object.inherits("QListWidget")))
            return createChoiceEditor(element, type);
        if (object.inherits("QButtonGroup") && isNumberOrEnum(type.type))
            return std::make_unique<GroupEditor>(element, type);
        if (object.inherits("QCheckBox") && type == StateTraits<Qt::CheckState>::type)
            return std::make_unique<CheckStateEditor>(element, type);
        if (object.inherits("QTextEdit") && type == StateTraits<Text>::type)
            return std::make_unique<RichTextEditor>(element, type);
    }
    if (object.inherits("QPlainTextEdit") && !isOwn)
        signal = "textChanged";

    if (!property.isWritable() || signal.isEmpty()) {
        throw Error(QStringLiteral("bind() needs a USER property with a notify signal, and %1 has none for %2")
                        .arg(element.describe(), QString::fromUtf8(type.type.name())));
    }
    const bool isText = property.typeId() == QMetaType::QString && !(object.inherits("QTextEdit") && !isOwn);
    if (isText && isNumber(type.type)) {
        return createNumberEditor(
            element, type,
            std::make_unique<PropertyEditor>(element, StateTraits<QString>::type, property, signal));
    }
    auto editor = std::make_unique<PropertyEditor>(element, type, property, signal);
    editor->checkType();
    return editor;
}

} // namespace weft::detail
