#include <weft/kit/editors/tag_chip.h>

#include <weft/kit/editors/support.h>
#include <weft/kit/icons.h>
#include <weft/kit/painting.h>

#include <QMouseEvent>
#include <QPainter>
#include <QStyle>

namespace weft::detail {
namespace {

constexpr int chipPadding = 6;

int crossSize(const kit::Tokens& look)
{
    return look.iconSize * 3 / 4;
}

class AccessibleChip final : public AccessibleButton {
public:
    explicit AccessibleChip(TagChip* chip) : AccessibleButton(chip, QAccessible::Button) {}

    QString text(QAccessible::Text kind) const override
    {
        if (kind == QAccessible::Description && chip().isRemovable())
            return QCoreApplication::translate("weft", "Press Delete to remove this tag.");
        return AccessibleButton::text(kind);
    }
    QAccessible::State state() const override
    {
        QAccessible::State state = AccessibleButton::state();
        state.focusable = true;
        state.focused = chip().field().hasFocus() && chip().field().currentTag() == chip().index();
        state.readOnly = chip().field().isReadOnly();
        return state;
    }

    QStringList actionNames() const override
    {
        return AccessibleButton::actionNames() + (chip().isRemovable() ? QStringList(removal()) : QStringList());
    }
    QString localizedActionName(const QString& name) const override
    {
        return name == removal() ? QCoreApplication::translate("weft", "Remove")
                                 : AccessibleButton::localizedActionName(name);
    }
    void doAction(const QString& name) override
    {
        if (name != removal())
            AccessibleButton::doAction(name);
        else if (chip().isRemovable() && isWithinReach(chip()))
            chip().field().removeTag(chip().index());
    }

private:
    static QString removal() { return QStringLiteral("Remove"); }
    const TagChip& chip() const { return static_cast<TagChip&>(button()); }
};

} // namespace

TagChip::TagChip(kit::TagEdit& field, int index) : QAbstractButton(&field), m_index(index)
{
    presentWith<TagChip, AccessibleChip>();
    setCursor(Qt::ArrowCursor);
    setFocusPolicy(Qt::NoFocus);
    setAttribute(Qt::WA_Hover);
    connect(this, &QAbstractButton::clicked, this, [this, &field] {
        if (m_isOverCross && isRemovable()) {
            field.removeTag(m_index);
            return;
        }
        field.setFocus(Qt::MouseFocusReason);
        field.setCurrentTag(m_index);
    });
}

QSize TagChip::sizeHint() const
{
    const kit::Tokens look = kit::tokens(field());
    const int words = field().fontMetrics().horizontalAdvance(withoutMnemonic(text())) + 1;
    return {chipPadding + words + (isRemovable() ? crossSize(look) + kit::space(2) : chipPadding), height()};
}

QRect TagChip::crossRect() const
{
    const int width = isRemovable() ? crossSize(kit::tokens(field())) + kit::space(2) : 0;
    return QStyle::visualRect(layoutDirection(), rect(), {this->width() - width, 0, width, height()});
}

bool TagChip::event(QEvent* event)
{
    if (event->isSinglePointEvent() || event->type() == QEvent::Leave) {
        const bool isOverCross =
            event->type() != QEvent::Leave
            && crossRect().contains(static_cast<QSinglePointEvent*>(event)->position().toPoint());
        if (std::exchange(m_isOverCross, isOverCross) != isOverCross)
            update();
    }
    return QAbstractButton::event(event);
}

void TagChip::paintEvent(QPaintEvent* /*event*/)
{
    const kit::Tokens look = kit::tokens(field());
    const bool isCurrent = field().currentTag() == m_index;
    const auto radius = static_cast<double>(look.smallRadius);
    const QColor ink = !isEnabled() ? look.disabledText : isCurrent ? look.onAccent : look.text;
    QPainter painter(this);
    kit::drawBox(painter, rect(),
                 {.fill = isCurrent   ? look.accent
                        : isEnabled() ? look.pressed
                                      : look.hover,
                  .border = look.isHighContrast && !isCurrent ? ink : QColor(),
                  .radius = radius});

    const QRect cross = crossRect();
    const QRect words(chipPadding, 0, width() - chipPadding - std::max(cross.width(), chipPadding), height());
    painter.setPen(ink);
    painter.drawText(QStyle::visualRect(layoutDirection(), rect(), words),
                     textFlags(text(), *this, Qt::AlignHCenter) | Qt::TextSingleLine,
                     fontMetrics().elidedText(withoutMnemonic(text()), Qt::ElideRight, words.width()));
    if (!isRemovable())
        return;
    QRectF place(0, 0, crossSize(look), crossSize(look));
    place.moveCenter(QRectF(cross).center());
    const bool isLit = m_isOverCross && underMouse();
    if (isLit)
        kit::drawBox(painter, place.adjusted(-2, -2, 2, 2), {.fill = look.pressed, .radius = radius});
    kit::drawIcon(painter, place, kit::icon(QStringLiteral("close")), isCurrent || isLit ? ink : look.muted);
}

} // namespace weft::detail
