#include <weft/host/editors/qt_editors.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/editing/caret_keeper.h>
#include <weft/host/editing/numbers.h>
#include <weft/host/editors/button_group.h>
#include <weft/host/text.h>
#include <weft/host/traits/property_rules.h>

#include <QButtonGroup>
#include <QCheckBox>
#include <QTextEdit>

namespace weft::detail {
namespace {

class RichTextEditor final : public Editor {
public:
    using Editor::Editor;

    QByteArrayList changeSignals() const override { return {"textChanged"}; }
    bool editsInSteps() const override { return true; }
    std::optional<QVariant> meant() const override { return QVariant::fromValue(Text(text(), m_format)); }
    QVariant held() const override { return text(); }
    void reset() override { plainText().restore(object(), m_baseline); }

    void show(const QVariant& state, bool followsEdit) override
    {
        const auto wanted = state.value<Text>();
        m_format = wanted.format();
        if (text() == wanted.string())
            return;
        const CaretKeeper keeper(&edit(), followsEdit);
        if (m_format == Text::Format::Html)
            edit().setHtml(wanted.string());
        else if (m_format == Text::Format::Markdown)
            edit().setMarkdown(wanted.string());
        else
            edit().setPlainText(wanted.string());
    }

private:
    QTextEdit& edit() const { return static_cast<QTextEdit&>(object()); }
    static const PropertyRule& plainText() { return ruleFor(QTextEdit::staticMetaObject, {"plainText"}); }

    QString text() const
    {
        if (m_format == Text::Format::Html)
            return edit().toHtml();
        return m_format == Text::Format::Markdown ? edit().toMarkdown() : plainText().read(object()).toString();
    }

    QVariant m_baseline = plainText().save(object(), !element().isOwned());
    Text::Format m_format = Text::Format::Plain;
};

class CheckStateEditor final : public Editor {
public:
    using Editor::Editor;

    QByteArrayList changeSignals() const override
    {
        return {QT_VERSION < QT_VERSION_CHECK(6, 7, 0) ? "stateChanged" : "checkStateChanged"};
    }
    QVariant held() const override { return QVariant::fromValue(box().checkState()); }
    std::optional<QVariant> meant() const override { return held(); }
    // Also with the state that the user has clicked to, since that ends the partial state's `tristate`.
    void show(const QVariant& state, bool /*followsEdit*/) override
    {
        setCheckState(box(), state.value<Qt::CheckState>());
    }
    void reset() override { setCheckState(box(), m_first); }

private:
    QCheckBox& box() const { return static_cast<QCheckBox&>(object()); }

    Qt::CheckState m_first = box().checkState();
};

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
    void reset() override { releaseCheckedId(group(), m_firstId); }

private:
    QButtonGroup& group() const { return static_cast<QButtonGroup&>(object()); }

    int m_firstId = element().isOwned() ? -1 : group().checkedId();
};

} // namespace

std::unique_ptr<Editor> createRichTextEditor(HostElement& element, StateType type)
{
    return type == StateTraits<Text>::type ? std::make_unique<RichTextEditor>(element, type) : nullptr;
}

std::unique_ptr<Editor> createCheckStateEditor(HostElement& element, StateType type)
{
    return type == StateTraits<Qt::CheckState>::type ? std::make_unique<CheckStateEditor>(element, type) : nullptr;
}

std::unique_ptr<Editor> createGroupEditor(HostElement& element, StateType type)
{
    return isNumberOrEnum(type.type) ? std::make_unique<GroupEditor>(element, type) : nullptr;
}

} // namespace weft::detail
