#include <weft/app/field_state.h>

#include <weft/app/theme.h>
#include <weft/component/component.h>
#include <weft/host/focus/input_barrier.h>
#include <weft/reactive/watch.h>
#include <weft/widgets/label.h>
#include <weft/widgets/layouts.h>

#include <QAccessible>
#include <QApplication>
#include <QPointer>

#include <algorithm>
#include <memory>

namespace weft {
namespace {

struct ValidatedProps {
    FieldStatus field;
    VNode editor;
    bool operator==(const ValidatedProps&) const = default;
};

/// What is set on a component falls through, whatever kind of node the editor is.
Render FieldEditor(Props<ValidatedProps> props)
{
    return [=] { return props->editor; };
}

QFont messageFont()
{
    QFont font;
    if (const double size = QApplication::font().pointSizeF(); size > 0)
        font.setPointSizeF(size * 0.9);
    return font;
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

Render ValidatedField(Props<ValidatedProps> props)
{
    const WidgetRef<> frame;
    const WidgetRef<> editor;
    const Ref<QString> caption;
    const Computed message([=] { return props->field.message(); });
    watchEffect(
        [=] {
            if (!frame() || !editor())
                return;
            frame->setFocusPolicy(editor->focusPolicy());
            frame->setFocusProxy(editor());
            onCleanup([follower = std::make_shared<LabelFollower>(*frame(), *editor(), caption)] {});
        },
        {.flush = Flush::Post});

    const auto isPassing = [](const QFocusEvent& event) {
        return event.reason() == Qt::PopupFocusReason || event.reason() == Qt::ActiveWindowFocusReason;
    };
    const auto enter = [=](QFocusEvent& event) {
        if (!isPassing(event))
            detail::FieldState::of(props->field).isResetUnderFocus = false;
    };
    const auto leave = [=](QFocusEvent& event) {
        // An editor that is hidden, disabled or leaving has left the user, and not the other way round.
        const bool isLeft = !isPassing(event) && editor() && editor->isVisible() && editor->isEnabled()
                         && detail::presenceOf(*editor()) == detail::Presence::Shown;
        if (isLeft && (!detail::FieldState::of(props->field).isResetUnderFocus || props->field.isDirty()))
            props->field.touch();
    };
    return [=] {
        const bool isInvalid = !message().isEmpty();
        Component input = h<FieldEditor>(props())
                              .ref(editor)
                              .ref(detail::FieldState::of(props->field).editor)
                              .property("invalid", QVariant(isInvalid))
                              .onFocusIn(enter)
                              .onFocusOut(leave);
        if (isInvalid)
            input.accessibleDescription(message());
        // Qt tells a screen reader of a widget's label only if the two are siblings.
        const VNode name = caption().isEmpty() ? VNode() : VNode(Label(caption()).buddy(editor).visible(false));
        // The line is there even while it is empty. If it came on leaving a field, it would push away the
        // button that the user is pressing.
        return Column(input,
                      h<MessageLabel>()
                          .text(isInvalid ? message() : QStringLiteral(" "))
                          .objectName(QStringLiteral("message"))
                          .font(messageFont())
                          .palette(textPalette(theme().error()))
                          .wordWrap(true),
                      name)
            .spacing(1)
            .margins(0)
            .ref(frame)
            .ref(detail::FieldState::of(props->field).frame);
    };
}

} // namespace

Component Validated(const FieldStatus& field, const VNode& editor)
{
    return Component(detail::describeComponent<ValidatedField>({field, editor}));
}

} // namespace weft
