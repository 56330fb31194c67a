#include <weft/kit/components/item_button.h>

#include <weft/kit/components/support.h>
#include <weft/kit/icons.h>
#include <weft/kit/painting.h>

#include <QHelpEvent>
#include <QPainter>
#include <QStyle>
#include <QToolTip>

#include <algorithm>

namespace weft::detail::components {
namespace {

using Kind = ItemLook::Kind;

int markerSize(const kit::Tokens& t)
{
    return t.controlHeight - kit::space(2);
}

QFont fontOf(const ItemLook& look, const QFont& body)
{
    return look.isOn || look.kind == Kind::Header ? kit::font(kit::TextRole::Strong, body) : body;
}

/// The widths from the leading edge to the text, and from the text to the other edge.
std::pair<int, int> insetsOf(const ItemLook& look, bool hasIcon, const QWidget& like)
{
    const kit::Tokens t = kit::tokens(like);
    const int padding = kit::space(look.kind == Kind::Row ? 3 : 2);
    switch (look.kind) {
    case Kind::Square:
    case Kind::Small:
    case Kind::Crumb: return {kit::space(3) / 2, kit::space(3) / 2};
    case Kind::Step: return {kit::space(1) + markerSize(t) + kit::space(2), padding};
    case Kind::Row:
    case Kind::Header: break;
    }
    const int note = look.note.isEmpty() ? 0 : like.fontMetrics().horizontalAdvance(look.note) + kit::space(2);
    return {padding + (hasIcon ? t.iconSize + kit::space(2) : 0), padding + note};
}

} // namespace

ItemButton::ItemButton(QWidget* parent) : QAbstractButton(parent)
{
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::StrongFocus);
}

void ItemButton::setLook(const ItemLook& look)
{
    const ItemLook before = std::exchange(m_look, look);
    const bool fills = look.kind == Kind::Row || look.kind == Kind::Header;
    const bool shrinks = look.kind == Kind::Crumb || look.kind == Kind::Step;
    setSizePolicy(fills     ? QSizePolicy::Preferred
                  : shrinks ? QSizePolicy::Maximum
                            : QSizePolicy::Fixed,
                  QSizePolicy::Fixed);
    if (look.kind != Kind::Header) {
        setCheckable(look.isOn || isChecked());
        setChecked(look.isOn);
        setCheckable(look.isOn);
    }
    if (before.isOn != look.isOn && isVisible()) {
        QAccessible::State changed;
        changed.expanded = changed.collapsed = look.kind == Kind::Header;
        changed.selected = look.kind == Kind::Row;
        QAccessibleStateChangeEvent change(this, changed);
        QAccessible::updateAccessibility(&change);
    }
    if (before.note != look.note)
        updateGeometry();
    update();
}

int ItemButton::widthFor(const ItemLook& look, const Text& text, const QWidget& like, bool hasIcon)
{
    const auto [before, after] = insetsOf(look, hasIcon, like);
    const QFontMetrics metrics(fontOf(look, like.font()), &like);
    const int flags = Qt::TextShowMnemonic | Qt::TextSingleLine;
    return before + metrics.size(flags, encode(text, TextSyntax::Mnemonic)).width() + 1 + after;
}

QString ItemButton::shownText() const
{
    const auto [before, after] = insetsOf(m_look, !icon().isNull(), *this);
    return QFontMetrics(fontOf(m_look, font()), this)
        .elidedText(text().replace(u'\n', u' '), Qt::ElideRight, width() - before - after, Qt::TextShowMnemonic);
}

QSize ItemButton::sizeHint() const
{
    const kit::Tokens t = kit::tokens(*this);
    const int height = m_look.kind == Kind::Small ? t.iconSize + kit::space(2)
                     : m_look.kind == Kind::Crumb ? t.rowHeight
                                                  : t.controlHeight;
    if (text().isEmpty())
        return {height, height};
    // A page keeps its width when it becomes current.
    const bool isSquare = m_look.kind == Kind::Square;
    const int width =
        widthFor(isSquare ? ItemLook{.isOn = true} : m_look, mnemonic(text()), *this, !icon().isNull());
    return {isSquare ? std::max(width, height) : width, height};
}

QSize ItemButton::minimumSizeHint() const
{
    const auto [before, after] = insetsOf(m_look, !icon().isNull(), *this);
    const QSize hint = sizeHint();
    const int least = before + 3 * fontMetrics().averageCharWidth() + after;
    return {text().isEmpty() ? hint.width() : std::min(hint.width(), least), hint.height()};
}

QAccessible::Role ItemButton::spokenRole() const
{
    if (m_look.kind == Kind::Row && m_look.isPlace)
        return QAccessible::ListItem;
    return m_look.kind == Kind::Crumb && !text().isEmpty() ? QAccessible::Link : QAccessible::Button;
}

QString ItemButton::spokenName() const
{
    return wordsOf(mnemonic(text()));
}

void ItemButton::amendState(QAccessible::State& state) const
{
    state.checkable = state.checked = isChecked();
    state.pressed = isDown();
    state.selectable = spokenRole() == QAccessible::ListItem;
    state.selected = state.selectable && m_look.isOn;
    state.expandable = m_look.kind == Kind::Header;
    state.expanded = state.expandable && m_look.isOn;
    state.collapsed = state.expandable && !m_look.isOn;
}

bool ItemButton::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && toolTip().isEmpty() && shownText() != text()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(),
                           encode(spokenName(), TextSyntax::GuessedHtml), this);
        return true;
    }
    return QAbstractButton::event(event);
}

void ItemButton::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        click();
    else if (m_look.kind == Kind::Row && key >= Qt::Key_Left && key <= Qt::Key_Down)
        event->ignore(); // They are the list's.
    else
        QAbstractButton::keyPressEvent(event);
}

/// Gives the colour for what stands on it.
QColor ItemButton::paintGround(QPainter& painter, const kit::Tokens& t) const
{
    const bool isHovered = isEnabled() && underMouse();
    const bool hasRing = kit::hasFocusRing(*this);
    const double radius = m_look.kind == Kind::Small ? t.smallRadius : t.radius;
    QColor ink = t.text;
    if (m_look.kind == Kind::Square && m_look.isOn && isEnabled()) {
        const int inset = hasRing ? 3 : 0;
        kit::drawBox(painter, rect().adjusted(inset, inset, -inset, -inset),
                     {isDown()    ? t.accentPressed
                      : isHovered ? t.accentHover
                                  : t.accent,
                      {},
                      radius - inset});
        ink = t.onAccent;
    } else if (m_look.isOn && (m_look.kind == Kind::Row || m_look.kind == Kind::Square)) {
        kit::drawBox(
            painter, rect(),
            {isDown() || !isEnabled() ? t.hover : t.pressed, t.isHighContrast ? t.outline : QColor(), radius});
    } else if (isDown() || isHovered) {
        kit::drawBox(painter, rect(), {isDown() ? t.pressed : t.hover, {}, radius});
    } else if (m_look.kind == Kind::Small || (m_look.kind == Kind::Crumb && !m_look.isOn)) {
        ink = t.muted;
    }
    if (hasRing)
        kit::drawFocusRing(painter, rect(), t, radius);

    // A step that is still to come cannot be chosen, and is yet meant to be read.
    if (m_look.kind == Kind::Step && parentWidget()->isEnabled())
        return m_look.isOn || m_look.isDone ? t.text : t.muted;
    return isEnabled() ? ink : t.disabledText;
}

void ItemButton::paintMarker(QPainter& painter, const QRect& place, const kit::Tokens& t) const
{
    const bool isLive = parentWidget()->isEnabled();
    const double radius = place.height() / 2.0;
    QColor ink = isLive ? t.muted : t.disabledText;
    if (m_look.isOn && isLive) {
        kit::drawBox(painter, place, {t.accent, {}, radius});
        ink = t.onAccent;
    } else if (m_look.isDone && isLive) {
        kit::drawBox(painter, place, {t.accentSurface, t.accentText, radius});
        ink = t.accentText;
    } else {
        kit::drawBox(painter, place, {{}, isLive ? t.outline : t.disabledOutline, radius});
    }
    if (m_look.isDone) {
        const int inset = place.height() / 5;
        kit::drawIcon(painter, place.adjusted(inset, inset, -inset, -inset), kit::icon(QStringLiteral("check")),
                      ink);
        return;
    }
    QFont number = kit::font(kit::TextRole::Caption, font());
    number.setWeight(QFont::DemiBold);
    painter.setFont(number);
    painter.setPen(ink);
    painter.drawText(place, Qt::AlignCenter, m_look.note);
}

void ItemButton::paintEvent(QPaintEvent* /*event*/)
{
    const kit::Tokens t = kit::tokens(*this);
    QPainter painter(this);
    const QColor ink = paintGround(painter, t);
    const auto [before, after] = insetsOf(m_look, !icon().isNull(), *this);
    const auto place = [&](int x, int across, int down) {
        return QStyle::visualRect(layoutDirection(), rect(), {x, (height() - down) / 2, across, down});
    };
    const bool isLine = m_look.kind == Kind::Row || m_look.kind == Kind::Header;

    if (m_look.kind == Kind::Step) {
        paintMarker(painter, place(kit::space(1), markerSize(t), markerSize(t)), t);
    } else if (!icon().isNull()) {
        const int x = isLine ? before - kit::space(2) - t.iconSize : (width() - t.iconSize) / 2;
        const QColor tint = m_look.kind == Kind::Row && m_look.isOn ? t.accentText : t.muted;
        kit::drawIcon(painter, place(x, t.iconSize, t.iconSize), icon(), isLine && isEnabled() ? tint : ink,
                      isEnabled() ? QIcon::Normal : QIcon::Disabled);
    }
    if (m_look.kind == Kind::Row) {
        if (m_look.isOn && !kit::hasFocusRing(*this))
            kit::drawBox(painter, place(0, 3, height() / 2),
                         {isEnabled() ? t.accent : t.disabledOutline, {}, 1.5});
        painter.setPen(isEnabled() ? t.muted : ink);
        drawWords(painter, place(width() - after, after - kit::space(3), height()),
                  Qt::AlignTrailing | Qt::AlignVCenter, m_look.note);
    }

    const int underline = style()->styleHint(QStyle::SH_UnderlineShortcut, nullptr, this) ? Qt::TextShowMnemonic
                                                                                          : Qt::TextHideMnemonic;
    const Qt::Alignment across = isLine || m_look.kind == Kind::Step ? Qt::AlignLeading : Qt::AlignHCenter;
    painter.setFont(fontOf(m_look, font()));
    painter.setPen(ink);
    drawWords(painter, place(before, width() - before - after, height()), across | Qt::AlignVCenter, shownText(),
              underline);
}

Element<ItemButton> itemButton(const ItemLook& look, const Text& text)
{
    return h<ItemButton>().set<&ItemButton::setLook>(look).text(text);
}

Element<ItemButton> closeButton(const QString& name)
{
    return itemButton({.kind = Kind::Small})
        .icon(kit::icon(QStringLiteral("close")))
        .accessibleName(name)
        .toolTip(name)
        .focusPolicy(Qt::TabFocus);
}

} // namespace weft::detail::components
