#include <weft/kit/components/support.h>

#include <weft/host/focus/input_barrier.h>
#include <weft/kit/tokens.h>

#include <QEvent>
#include <QPainter>
#include <QStyle>

namespace weft::detail::components {
namespace {

class LeadingEdge final : public QObject {
public:
    explicit LeadingEdge(QLabel& label) : QObject(&label)
    {
        label.installEventFilter(this);
        align();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::LayoutDirectionChange)
            align();
        return false;
    }

private:
    void align() const
    {
        auto& label = static_cast<QLabel&>(*parent());
        label.setAlignment(QStyle::visualAlignment(label.layoutDirection(), Qt::AlignLeading | Qt::AlignVCenter));
    }
};

} // namespace

Ptr<AttributedDescription> blankDescription()
{
    return make<ElementDescription>(widgetType<QWidget>, std::vector<VNode>(), Value());
}

VNode dressed(const VNode& node, const VNode& blank)
{
    return withAttributes(node,
                          static_cast<const AttributedDescription*>(VNodeAccess::description(blank))->attributes);
}

QString wordsOf(const Text& text)
{
    return encode(text, TextSyntax::None);
}

Element<QLabel> leading(Element<QLabel> label)
{
    return label.onMounted([](QLabel& mounted) { new LeadingEdge(mounted); });
}

void drawWords(QPainter& painter, const QRect& place, Qt::Alignment alignment, const QString& text, int flags)
{
    flags |= static_cast<int>(QStyle::visualAlignment(painter.layoutDirection(), alignment).toInt())
           | Qt::TextSingleLine;
    painter.drawText(place, flags | (text.isRightToLeft() ? Qt::TextForceRightToLeft : Qt::TextForceLeftToRight),
                     text);
}

Scroller::Scroller(QWidget* parent) : QScrollArea(parent)
{
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    holderOfChildren(*this).setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);
}

QSize Scroller::sizeHint() const
{
    return widget() ? widget()->sizeHint() : QSize();
}

int Scroller::contentHeightAt(int width) const
{
    return widget() && widget()->hasHeightForWidth() ? widget()->heightForWidth(width) : sizeHint().height();
}

bool Scroller::event(QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest)
        updateGeometry();
    return QScrollArea::event(event);
}

Element<Scroller> scrolled(const Content& content, QMargins margins)
{
    return h<Scroller>(content.children)
        .margins(content.margins(margins))
        .spacing(content.spacing(kit::tokens().gap));
}

bool holdsFocus(const QWidget* widget)
{
    return widget && widget->isAncestorOf(widget->window()->focusWidget());
}

QWidgetList tabStopsIn(const QWidget& parent)
{
    QWidgetList stops;
    for (QWidget* next = parent.nextInFocusChain(); next != &parent; next = next->nextInFocusChain()) {
        if ((next->focusPolicy() & Qt::TabFocus) != 0 && !next->focusProxy() && parent.isAncestorOf(next)
            && next->isEnabled() && next->isVisibleTo(&parent))
            stops += next;
    }
    return stops;
}

void focusContent(Scroller& scroller)
{
    tabStopsIn(scroller).value(0, &scroller)->setFocus(Qt::TabFocusReason);
}

void FocusLoan::take(const QWidget& borrower)
{
    if (!holdsFocus(&borrower))
        m_lender = borrower.window()->focusWidget();
}

void FocusLoan::giveBack(const QWidget& borrower)
{
    const QPointer<QWidget> lender = std::exchange(m_lender, nullptr);
    const bool isAway = borrower.window()->focusWidget() && !holdsFocus(&borrower);
    if (lender && !isAway && lender->isVisible() && presenceOf(*lender) == Presence::Shown)
        lender->setFocus();
}

void raiseOverlayOf(QWidget& widget)
{
    QWidget* top = &widget;
    while (!top->isWindow() && !top->parentWidget()->isWindow())
        top = top->parentWidget();
    if (!top->isWindow())
        top->raise();
}

} // namespace weft::detail::components
