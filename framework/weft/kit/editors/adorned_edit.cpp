#include <weft/kit/fields.h>

#include <weft/kit/editors/field_parts.h>
#include <weft/kit/editors/support.h>
#include <weft/kit/icons.h>
#include <weft/kit/painting.h>

#include <QKeyEvent>
#include <QPainter>
#include <QStyleOptionFrame>

namespace weft::detail {

FieldButton::FieldButton(QLineEdit& field) : QAbstractButton(&field)
{
    setCursor(Qt::ArrowCursor);
    setFocusPolicy(Qt::NoFocus);
    setAttribute(Qt::WA_Hover);
}

void FieldButton::setCaption(const QString& caption)
{
    setText(encode(caption, TextSyntax::Mnemonic));
    setToolTip(encode(caption, TextSyntax::GuessedHtml));
}

void FieldButton::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else if (event->key() == Qt::Key_Space)
        QAbstractButton::keyPressEvent(event);
    else
        event->ignore();
}

void FieldButton::paintEvent(QPaintEvent* /*event*/)
{
    const kit::Tokens look = kit::tokens(*parentWidget());
    const bool isHovered = isEnabled() && underMouse();
    QPainter painter(this);
    if (isHovered || isDown()) {
        kit::drawBox(painter, rect(),
                     {.fill = isDown() ? look.pressed : look.hover,
                      .border = look.isHighContrast ? look.outline : QColor(),
                      .radius = static_cast<double>(look.smallRadius)});
    }
    drawContent(painter, look);
    if (kit::hasFocusRing(*this))
        kit::drawFocusRing(painter, rect(), look, look.smallRadius);
}

void FieldButton::drawContent(QPainter& painter, const kit::Tokens& look) const
{
    QRectF place(0, 0, look.iconSize, look.iconSize);
    place.moveCenter(QRectF(rect()).center());
    kit::drawIcon(painter, place, icon(),
                  !isEnabled()   ? look.disabledText
                  : underMouse() ? look.text
                                 : look.muted);
}

QRect textRoomOf(const QLineEdit& field, const QStyleOptionFrame& option)
{
    return field.style()->subElementRect(QStyle::SE_LineEditContents, &option, &field);
}

AdornedEdit::AdornedEdit(QWidget* parent) : QLineEdit(parent) {}

AdornedEdit::~AdornedEdit()
{
    closeDialog();
}

void AdornedEdit::setParts(QWidget* leading, QWidget* trailing)
{
    m_leading = leading;
    m_trailing = trailing;
    updateParts();
    arrange();
}

void AdornedEdit::arrange()
{
    const kit::Tokens look = kit::tokens(*this);
    QStyleOptionFrame option;
    initStyleOption(&option);
    const QRect room = QStyle::visualRect(layoutDirection(), rect(), textRoomOf(*this, option));
    // The parts keep their size when the field is given another height, so its size hint does not depend on that.
    const int side = look.iconSize + kit::space(2);
    const int margin = kit::space(1);
    const int high = std::min(side, height() - margin);
    const auto place = [&](QWidget* part, int x) {
        if (part)
            part->setGeometry(
                QStyle::visualRect(layoutDirection(), rect(), {x, (height() - high) / 2, side, high}));
    };
    place(m_leading, margin);
    place(m_trailing, width() - margin - side);
    const int before = m_leading ? std::max(margin + side - room.left(), 0) : 0;
    const int after = m_trailing ? std::max(margin + side - (width() - 1 - room.right()), 0) : 0;
    const QMargins margins = isRightToLeft() ? QMargins(after, 0, before, 0) : QMargins(before, 0, after, 0);
    if (margins != textMargins())
        setTextMargins(margins);
    if (m_leading)
        alignWithLayout(*this);
}

void AdornedEdit::openDialog()
{
    if (!isReadOnly() && isVisible() && isWithinReach(*this) && !m_dialog.isRunning())
        m_dialog = ask();
}

QWidget* AdornedEdit::dialogParent() const
{
    QWidget* parent = window();
    while (parent->windowType() == Qt::Popup && parent->parentWidget())
        parent = parent->parentWidget()->window();
    return parent;
}

void AdornedEdit::closeDialog()
{
    m_question.reset();
    std::exchange(m_dialog, {}).cancel();
}

void AdornedEdit::enter(const QString& text)
{
    // As if typed, so that it can be undone.
    const QPointer<QObject> alive(this);
    selectAll();
    insert(text);
    if (alive)
        Q_EMIT editingFinished();
}

bool AdornedEdit::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress) {
        const auto& key = static_cast<QKeyEvent&>(*event);
        const QWidget* focus = window()->focusWidget();
        if (focus && focus->parentWidget() == this) { // The key comes from a part, and is no text.
            event->ignore();
            return false;
        }
        const bool opens = key.keyCombination() == QKeyCombination(Qt::Key_F4)
                        || (key.key() == Qt::Key_Down && key.modifiers().testFlag(Qt::AltModifier));
        if (opens)
            openDialog();
        if (opens && m_dialog.isRunning())
            return true;
    }
    const QPointer<QObject> alive(this);
    const bool isHandled = QLineEdit::event(event);
    switch (alive ? type : QEvent::None) {
    case QEvent::Hide:
        // Any dialog closes a popup.
        if (!event->spontaneous() && window()->windowType() != Qt::Popup) {
            // Not at once: a container hides a child just to move it.
            QMetaObject::invokeMethod(
                this, [this] { isVisible() ? void() : closeDialog(); }, Qt::QueuedConnection);
        }
        break;
    case QEvent::EnabledChange:
    case QEvent::ReadOnlyChange:
        if (!isEnabled() || isReadOnly())
            closeDialog();
        [[fallthrough]];
    case QEvent::LanguageChange: updateParts(); break;
    case QEvent::FontChange:
    case QEvent::LayoutDirectionChange:
    case QEvent::Polish:
    case QEvent::Resize:
    case QEvent::StyleChange: arrange(); break;
    default: break;
    }
    return isHandled;
}

} // namespace weft::detail
