#include <weft/kit/editors/support.h>

#include <weft/host/focus/input_barrier.h>
#include <weft/host/text.h>
#include <weft/reactive/error.h>

#include <QAbstractButton>
#include <QLineEdit>
#include <QStyle>

namespace weft::detail {
namespace {

constexpr const char* boundProperty = "_weft_bound";

} // namespace

bool isWithinReach(const QWidget& widget)
{
    return widget.isEnabled() && presenceOf(widget) == Presence::Shown;
}

bool isBound(const QObject& widget)
{
    return widget.property(boundProperty).toBool();
}

void releaseButtonsIn(const QWidget& widget)
{
    for (QAbstractButton* button : widget.findChildren<QAbstractButton*>(Qt::FindDirectChildrenOnly))
        button->setDown(false);
}

QString withoutMnemonic(const QString& text)
{
    return encode(mnemonic(text), TextSyntax::None);
}

int unmirroredKey(int key, const QWidget& widget)
{
    if (!widget.isRightToLeft() || (key != Qt::Key_Left && key != Qt::Key_Right))
        return key;
    return key == Qt::Key_Left ? Qt::Key_Right : Qt::Key_Left;
}

int textFlags(const QString& text, const QWidget& widget, Qt::Alignment alignment)
{
    return static_cast<int>(
               QStyle::visualAlignment(widget.layoutDirection(), alignment | Qt::AlignVCenter).toInt())
         | (text.isRightToLeft() ? Qt::TextForceRightToLeft : Qt::TextForceLeftToRight);
}

void alignWithLayout(QLineEdit& field)
{
    // Any other alignment is the program's.
    constexpr Qt::Alignment usual = Qt::AlignLeft | Qt::AlignVCenter;
    constexpr Qt::Alignment mirrored = Qt::AlignRight | Qt::AlignAbsolute | Qt::AlignVCenter;
    if (field.alignment() == (field.isRightToLeft() ? usual : mirrored))
        field.setAlignment(field.isRightToLeft() ? mirrored : usual);
}

void announceFocus(QWidget& widget, int child)
{
    QAccessibleEvent event(&widget, QAccessible::Focus);
    event.setChild(child);
    QAccessible::updateAccessibility(&event);
}

void announceReadOnly(QWidget& widget)
{
    QAccessible::State changed;
    changed.readOnly = true;
    QAccessibleStateChangeEvent event(&widget, changed);
    QAccessible::updateAccessibility(&event);
}

KitEditor::KitEditor(HostElement& element, StateType type)
    : Editor(element, type), m_locale(static_cast<QWidget&>(object()).locale())
{
    object().setProperty(boundProperty, true);
}

void KitEditor::reset()
{
    object().setProperty(boundProperty, {});
    clear();
}

bool KitEditor::mayLeaveText(const QVariant& state)
{
    const auto& widget = static_cast<QWidget&>(object());
    return std::exchange(m_locale, widget.locale()) != widget.locale() && widget.hasFocus() && meant() == state;
}

void KitEditor::refuseState(const char* name, const QString& edited) const
{
    const QString type = QString::fromUtf8(stateType().type.name());
    throw Error(QStringLiteral("bind() was given state of type %1, but kit::%2 edits %3")
                    .arg(stateType().isOptional ? QStringLiteral("std::optional<%1>").arg(type) : type,
                         QLatin1String(name), edited));
}

AccessibleButton::AccessibleButton(QAbstractButton* button, QAccessible::Role role)
    : QAccessibleWidget(button, role)
{
}

QAbstractButton& AccessibleButton::button() const
{
    return static_cast<QAbstractButton&>(*widget());
}

QString AccessibleButton::text(QAccessible::Text kind) const
{
    if (kind == QAccessible::Name && button().accessibleName().isEmpty() && !button().text().isEmpty())
        return withoutMnemonic(button().text());
    if (kind == QAccessible::Accelerator && !button().shortcut().isEmpty())
        return button().shortcut().toString(QKeySequence::NativeText);
    return QAccessibleWidget::text(kind);
}

QAccessible::State AccessibleButton::state() const
{
    QAccessible::State state = QAccessibleWidget::state();
    state.checkable = button().isCheckable();
    state.checked = button().isChecked();
    state.pressed = button().isDown();
    state.readOnly = button().property("readOnly").toBool();
    return state;
}

QStringList AccessibleButton::actionNames() const
{
    QStringList names = QAccessibleWidget::actionNames();
    if (button().isEnabled() && !state().readOnly)
        names.prepend(button().isCheckable() ? toggleAction() : pressAction());
    return names;
}

void AccessibleButton::doAction(const QString& name)
{
    if (!isWithinReach(button()))
        return;
    if (name != toggleAction() && name != pressAction())
        QAccessibleWidget::doAction(name);
    else if (!state().readOnly)
        button().click();
}

} // namespace weft::detail
