#include <weft/app/field_frame.h>

#include <weft/app/field_state.h>
#include <weft/component/component.h>
#include <weft/component/lifecycle.h>
#include <weft/host/focus/input_barrier.h>
#include <weft/reactive/watch.h>
#include <weft/widgets/label.h>

#include <QAccessible>
#include <QPointer>

#include <algorithm>
#include <memory>

namespace weft::detail {
namespace {

struct EditorProps {
    VNode editor;
    bool operator==(const EditorProps&) const = default;
};

/// What is set on a component falls through, whatever kind of node the editor is.
Render FieldEditor(Props<EditorProps> props)
{
    return [=] { return props->editor; };
}

/// Neither a window nor the row of a form grows for text that wraps, unless its size hints say so.
class MessageLabel final : public QLabel {
public:
    using QLabel::QLabel;

    // A form's row is never taller than at the width that it would like to have.
    int heightForWidth(int width) const override
    {
        return std::max(QLabel::heightForWidth(width), neededHeight());
    }
    QSize minimumSizeHint() const override { return QLabel::minimumSizeHint().expandedTo({0, neededHeight()}); }

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        QLabel::resizeEvent(event);
        // Later, since a layout that is at work forgets it.
        if (neededHeight() != QLabel::heightForWidth(event->oldSize().width()))
            QMetaObject::invokeMethod(this, &QWidget::updateGeometry, Qt::QueuedConnection);
    }

private:
    int neededHeight() const { return testAttribute(Qt::WA_Resized) ? QLabel::heightForWidth(width()) : 0; }
};

/// Passes the label whose buddy is the frame on to the editor, and keeps `caption` at what it says.
class LabelFollower final : public QObject {
public:
    LabelFollower(QWidget& frame, QWidget& editor, Ref<QString> caption)
        : m_frame(&frame), m_editor(&editor), m_caption(std::move(caption))
    {
        frame.installEventFilter(this);
        follow();
    }
    ~LabelFollower() override
    {
        if (m_label && m_frame)
            m_label->setBuddy(m_frame);
    }
    Q_DISABLE_COPY_MOVE(LabelFollower)

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        // A label has no signal for its text, but a new one asks for a layout.
        if (event->type() == (watched == m_frame ? QEvent::Show : QEvent::LayoutRequest))
            follow();
        return false;
    }

private:
    void follow()
    {
        QWidget* parent = m_frame && m_editor ? m_frame->parentWidget() : nullptr;
        if (!parent)
            return;
        if (std::exchange(m_parent, parent) != parent)
            parent->installEventFilter(this);
        const auto isOurs = [&](const QLabel* label) {
            return label && label->parent() == parent && (label->buddy() == m_frame || label->buddy() == m_editor);
        };
        if (!isOurs(m_label)) {
            const QList<QLabel*> labels = parent->findChildren<QLabel*>(Qt::FindDirectChildrenOnly);
            const auto found = std::ranges::find_if(labels, isOurs);
            m_label = found == labels.end() ? nullptr : *found;
        }
        if (m_label && m_label->buddy() != m_editor)
            m_label->setBuddy(m_editor);
        m_caption.set(m_label ? QAccessible::queryAccessibleInterface(m_label)->text(QAccessible::Name)
                              : QString());
    }

    QPointer<QWidget> m_frame;
    QPointer<QWidget> m_editor;
    QPointer<QWidget> m_parent;
    QPointer<QLabel> m_label;
    Ref<QString> m_caption;
};

struct MessageProps {
    Text text;
    bool operator==(const MessageProps&) const = default;
};

Render MessageLine(Props<MessageProps> props)
{
    // The line is there even while it is empty. If it came on leaving a field, it would push away the button that
    // the user is pressing.
    return [=] {
        return h<MessageLabel>()
            .text(props->text.string().isEmpty() ? Text(" ") : props->text)
            .objectName(QStringLiteral("message"))
            .wordWrap(true);
    };
}

FieldState* stateIn(const Computed<Pin<Shared>>& field)
{
    return static_cast<FieldState*>(field().get());
}

bool isPassing(const QFocusEvent& event)
{
    return event.reason() == Qt::PopupFocusReason || event.reason() == Qt::ActiveWindowFocusReason;
}

} // namespace

FieldFrame::FieldFrame(Function<std::optional<FieldStatus>()> given)
    : m_field([given, bound = m_boundField] {
        const std::optional<FieldStatus> field = given();
        return field ? Pin<Shared>(&FieldState::of(*field)) : bound();
    })
    , m_message([field = m_field] {
        const FieldState* state = stateIn(field);
        return state && state->isTouched() ? state->error() : QString();
    })
{
    const auto findField = [given, editor = m_editor, bound = m_boundField] {
        bound.set(editor() && !given() ? dynamic_cast<FieldState*>(EditedField::boundIn(*editor())) : nullptr);
    };
    onUpdated(findField);
    watchEffect(
        [findField, frame = m_frame, editor = m_editor, caption = m_caption] {
            if (!frame() || !editor())
                return;
            frame->setFocusPolicy(editor->focusPolicy());
            frame->setFocusProxy(editor());
            onCleanup([follower = std::make_shared<LabelFollower>(*frame(), *editor(), caption)] {});
            untracked(findField);
        },
        {.flush = Flush::Post});
}

Component FieldFrame::editor(const VNode& view, const QString& description) const
{
    const auto enter = [field = m_field](QFocusEvent& event) {
        if (FieldState* state = stateIn(field); state && !isPassing(event))
            state->isResetUnderFocus = false;
    };
    const auto leave = [field = m_field, widget = m_editor](QFocusEvent& event) {
        // An editor that is hidden, disabled or leaving has left the user, and not the other way round.
        const bool isLeft = !isPassing(event) && widget() && widget->isVisible() && widget->isEnabled()
                         && presenceOf(*widget()) == Presence::Shown;
        const FieldState* state = stateIn(field);
        if (isLeft && state && (!state->isResetUnderFocus || state->value() != state->cleanValue()))
            state->isTouched.set(true);
    };
    Component input = h<FieldEditor>({view}).ref(m_editor).onFocusIn(enter).onFocusOut(leave);
    if (const FieldState* state = stateIn(m_field))
        input.ref(state->editor).property("invalid", QVariant(!message().isEmpty()));
    if (!description.isEmpty())
        input.accessibleDescription(description);
    return input;
}

Element<ColumnPanel> FieldFrame::column(const VNode& children) const
{
    Element<ColumnPanel> frame = Column(children).margins(0).ref(m_frame);
    if (const FieldState* state = stateIn(m_field))
        frame.ref(state->frame);
    return frame;
}

Component messageLine(const Text& text)
{
    return h<MessageLine>({text});
}

} // namespace weft::detail
