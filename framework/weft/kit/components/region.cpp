#include <weft/kit/components/region.h>

#include <weft/kit/icons.h>
#include <weft/kit/painting.h>

#include <QBoxLayout>
#include <QPainter>

#include <algorithm>

namespace weft::detail::components {
namespace {

/// A column that leaves spare height at the bottom, unless a child expands.
class TopColumn final : public QVBoxLayout {
public:
    void setGeometry(const QRect& rect) override
    {
        const int wanted = hasHeightForWidth() ? heightForWidth(rect.width()) : sizeHint().height();
        const bool fills = expandingDirections().testFlag(Qt::Vertical) || rect.height() < wanted;
        QVBoxLayout::setGeometry(fills ? rect : QRect(rect.topLeft(), QSize(rect.width(), wanted)));
    }
};

class Hairline final : public QWidget {
public:
    using QWidget::QWidget;

    QColor color;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        kit::drawEdge(painter, rect(), Qt::TopEdge, color);
    }
};

void setLineColor(QWidget& line, const QColor& color)
{
    static_cast<Hairline&>(line).color = color;
    line.update();
}

} // namespace

Region::Region(QAccessible::Role role, Qt::Orientation orientation, QWidget* parent)
    : QWidget(parent), m_role(role)
{
    setLayout(orientation == Qt::Vertical ? static_cast<QLayout*>(new TopColumn) : new QHBoxLayout);
    layout()->setContentsMargins({});
}

void Region::setName(const QString& name)
{
    if (std::exchange(m_name, name) != name && isVisible())
        announceNewName(*this);
}

void Region::setPreferredWidth(int width)
{
    m_preferredWidth = width;
    updateGeometry();
}

QSize Region::sizeHint() const
{
    const QSize hint = QWidget::sizeHint();
    return m_preferredWidth > 0 ? QSize(m_preferredWidth, hint.height()) : hint;
}

QSize Region::minimumSizeHint() const
{
    const QSize hint = QWidget::minimumSizeHint();
    return m_preferredWidth > 0 ? QSize(std::min(m_preferredWidth, 6 * fontMetrics().height()), hint.height())
                                : hint;
}

Element<Region> region(QAccessible::Role role, const QString& name, Qt::Orientation orientation,
                       const VNode& children)
{
    return h<Region>(arguments(role, orientation), children).set<&Region::setName>(name);
}

void Glyph::setIcon(const QIcon& icon)
{
    m_icon = icon;
    update();
}

void Glyph::setOnDisc(bool isOnDisc)
{
    m_isOnDisc = isOnDisc;
    update();
}

void Glyph::paintEvent(QPaintEvent* /*event*/)
{
    const kit::Tokens t = kit::tokens(*this);
    QPainter painter(this);
    const int side = m_isOnDisc ? width() / 2 : t.iconSize;
    if (m_isOnDisc)
        kit::drawBox(painter, rect(), {t.hover, t.isHighContrast ? t.border : QColor(), 1.0 * side});
    kit::drawIcon(painter, QRect((width() - side) / 2, (height() - side) / 2, side, side), m_icon,
                  isEnabled() ? t.muted : t.disabledText, isEnabled() ? QIcon::Normal : QIcon::Disabled);
}

Element<Glyph> glyph(const QIcon& icon, int height)
{
    return h<Glyph>().set<&Glyph::setIcon>(icon).fixedSize(kit::tokens().iconSize, height);
}

Element<QWidget> hairline(const QColor& color)
{
    return makeElement<QWidget>(widgetType<Hairline>, {}).set<&setLineColor>(color).fixedHeight(1);
}

} // namespace weft::detail::components
