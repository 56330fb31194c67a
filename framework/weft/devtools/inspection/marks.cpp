#include <weft/devtools/inspection/marks.h>

#include <weft/devtools/trace/component_tree.h>

#include <QPainter>

namespace weft::detail {
namespace {

constexpr QColor flashColor(0xf0, 0x8c, 0x00);
constexpr QColor highlightColor(0x1c, 0x7e, 0xd6);

/// The part of `widget` that its ancestors do not cut off, in its window.
QRect visibleRect(const QWidget& widget)
{
    QRect rect = widget.rect();
    for (const QWidget* inner = &widget; !inner->isWindow(); inner = inner->parentWidget())
        rect = rect.translated(inner->pos()) & inner->parentWidget()->rect();
    return rect;
}

} // namespace

class Marks::Layer final : public QWidget {
public:
    explicit Layer(const Marks& marks) : m_marks(marks)
    {
        setObjectName(QStringLiteral("weftMarks"));
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        for (const Mark& mark : m_marks.m_flashes)
            draw(painter, mark, flashColor);
        QRect first;
        for (const Mark& mark : m_marks.m_highlights) {
            if (const QRect drawn = draw(painter, mark, highlightColor); first.isEmpty())
                first = drawn;
        }
        if (first.isEmpty() || m_marks.m_title.isEmpty())
            return;

        QRect tag(QPoint(), fontMetrics().size(Qt::TextSingleLine, m_marks.m_title) + QSize(10, 4));
        tag.moveTopLeft(
            {std::max(0, std::min(first.left(), width() - tag.width())), std::max(0, first.top() - tag.height())});
        painter.fillRect(tag, highlightColor);
        painter.setPen(Qt::white);
        painter.drawText(tag, Qt::AlignCenter, m_marks.m_title);
    }

private:
    QRect draw(QPainter& painter, const Mark& mark, QColor color) const
    {
        if (!mark.widget || !mark.widget->isVisible() || mark.widget->window() != parentWidget())
            return {};
        const QRect rect = visibleRect(*mark.widget);
        if (rect.isEmpty())
            return {};
        color.setAlphaF(static_cast<float>(0.15 * mark.strength));
        painter.fillRect(rect, color);
        color.setAlphaF(static_cast<float>(mark.strength));
        painter.setPen(QPen(color, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawRect(QRectF(rect).adjusted(1, 1, -1, -1));
        return rect;
    }

    const Marks& m_marks;
};

Marks::Marks()
{
    m_fading.setInterval(50);
    m_fading.callOnTimeout([this] { fade(); });
}

Marks::~Marks()
{
    for (const QPointer<QWidget>& layer : m_layers)
        delete layer;
}

void Marks::flash(const QList<QWidget*>& widgets)
{
    if (widgets.isEmpty())
        return;
    for (QWidget* widget : widgets)
        m_flashes.insert(widget, {widget});
    if (!m_fading.isActive())
        m_fading.start();
    updateLayers();
}

void Marks::highlight(const QList<QWidget*>& widgets, const QString& title)
{
    m_title = title;
    m_highlights.clear();
    for (QWidget* widget : widgets)
        m_highlights.push_back({widget});
    updateLayers();
}

void Marks::fade()
{
    m_flashes.removeIf(
        [](const QHash<const QWidget*, Mark>::iterator& mark) { return (mark->strength -= 0.08) <= 0; });
    if (m_flashes.isEmpty())
        m_fading.stop();
    updateLayers();
}

void Marks::updateLayers()
{
    QSet<QWidget*> windows;
    const auto note = [&](const Mark& mark) {
        if (mark.widget && mark.widget->isVisible())
            windows.insert(mark.widget->window());
    };
    std::ranges::for_each(std::as_const(m_flashes), note);
    std::ranges::for_each(m_highlights, note);

    for (const QPointer<QWidget>& layer : m_layers) {
        if (layer && !windows.remove(layer->parentWidget()))
            delete layer;
    }
    std::erase(m_layers, nullptr);
    for (QWidget* window : std::as_const(windows))
        layOver(*window, *m_layers.emplace_back(new Layer(*this)));
    for (const QPointer<QWidget>& layer : m_layers) {
        layer->setGeometry(layer->parentWidget()->rect());
        layer->raise();
        layer->update();
    }
}

} // namespace weft::detail
