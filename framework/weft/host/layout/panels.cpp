#include <weft/host/layout/panels.h>

#include <weft/host/layout/flow_layout.h>
#include <weft/host/layout/implicit_layout.h>

#include <QBoxLayout>
#include <QDockWidget>
#include <QEvent>
#include <QFormLayout>
#include <QMainWindow>
#include <QMdiSubWindow>
#include <QScrollBar>

namespace weft::detail {
namespace {

class PackedLayout final : public QVBoxLayout {
public:
    void setGeometry(const QRect& rect) override
    {
        QRect used = rect;
        if (!expandingDirections().testFlag(Qt::Vertical)) {
            const int wanted = hasHeightForWidth() ? heightForWidth(rect.width()) : sizeHint().height();
            used.setHeight(std::min(rect.height(), wanted));
        }
        QVBoxLayout::setGeometry(used);
    }
};

void install(QLayout* layout, QWidget& widget)
{
    // A layout that is already invalid posts no request when it is filled. Posting one searches the
    // whole event queue, which would make a long list quadratic; showing the widget lays it out anyway.
    if (!widget.isVisible())
        layout->invalidate();
    widget.setLayout(layout);
}

template <class Pane>
QWidget& contentOfPane(Pane& pane)
{
    if (!pane.widget())
        pane.setWidget(new ColumnPanel(&pane));
    return *pane.widget();
}

/// Reading a baseline may be the first use of the layout.
QWidget& holderOfChildren(const QWidget& widget)
{
    auto& holder = const_cast<QWidget&>(widget); // NOLINT(cppcoreguidelines-pro-type-const-cast)
    if (auto* area = qobject_cast<QScrollArea*>(&holder))
        return contentOf(*area);
    if (auto* window = qobject_cast<QMainWindow*>(&holder))
        return contentOf(*window);
    if (auto* dock = qobject_cast<QDockWidget*>(&holder))
        return contentOfPane(*dock);
    if (auto* subWindow = qobject_cast<QMdiSubWindow*>(&holder))
        return contentOfPane(*subWindow);
    return holder;
}

} // namespace

Panel::Panel(QLayout* layout, QWidget* parent, Qt::WindowFlags flags) : QWidget(parent, flags)
{
    layout->setContentsMargins({});
    install(layout, *this);
}

void Panel::setAtEdge(bool isAtEdge)
{
    if (std::exchange(m_isAtEdge, isAtEdge) != isAtEdge)
        setMargins(m_margins);
}

void Panel::setMargins(QMargins margins)
{
    m_margins = margins;
    if (margins != automaticMargins)
        layout()->setContentsMargins(margins);
    else if (m_isAtEdge)
        layout()->unsetContentsMargins();
    else
        layout()->setContentsMargins({});
}

RowPanel::RowPanel(QWidget* parent) : Panel(new QHBoxLayout, parent) {}

ColumnPanel::ColumnPanel(QWidget* parent) : Panel(new QVBoxLayout, parent) {}

FlowPanel::FlowPanel(QWidget* parent) : Panel(new FlowLayout, parent) {}

void TablePanel::setSpacing(int spacing)
{
    m_spacing = spacing;
    applySpacing();
}

void TablePanel::setHorizontalSpacing(int spacing)
{
    m_horizontalSpacing = spacing;
    applySpacing();
}

void TablePanel::setVerticalSpacing(int spacing)
{
    m_verticalSpacing = spacing;
    applySpacing();
}

void TablePanel::applySpacing()
{
    const auto applyTo = [this](auto* table) {
        if (table) {
            table->setHorizontalSpacing(m_horizontalSpacing < 0 ? m_spacing : m_horizontalSpacing);
            table->setVerticalSpacing(m_verticalSpacing < 0 ? m_spacing : m_verticalSpacing);
        }
    };
    applyTo(qobject_cast<QGridLayout*>(layout()));
    applyTo(qobject_cast<QFormLayout*>(layout()));
}

GridPanel::GridPanel(QWidget* parent) : TablePanel(new QGridLayout, parent) {}

FormPanel::FormPanel(QWidget* parent) : TablePanel(new QFormLayout, parent) {}

WindowPanel::WindowPanel(QWidget* parent) : Panel(new QVBoxLayout, parent, Qt::Window) {}

PackedPanel::PackedPanel(QWidget* parent) : Panel(new PackedLayout, parent) {}

SpacerWidget::SpacerWidget(QWidget* parent) : QWidget(parent)
{
    setOrientations(Qt::Horizontal | Qt::Vertical);
}

void SpacerWidget::setOrientations(Qt::Orientations orientations)
{
    const auto policyFor = [&](Qt::Orientation orientation) {
        return orientations.testFlag(orientation) ? QSizePolicy::Expanding : QSizePolicy::Fixed;
    };
    setSizePolicy(policyFor(Qt::Horizontal), policyFor(Qt::Vertical));
}

ScrollPane::ScrollPane(QWidget* parent) : QScrollArea(parent)
{
    contentOf(*this);
}

QSize ScrollPane::sizeHint() const
{
    if (!widget())
        return QScrollArea::sizeHint();
    const int line = fontMetrics().height();
    const QSize largest(36 * line, 24 * line); // As in QScrollArea.
    QSize hint = widget()->sizeHint() + 2 * QSize(frameWidth(), frameWidth());
    if (hint.height() > largest.height() || verticalScrollBarPolicy() == Qt::ScrollBarAlwaysOn)
        hint.rwidth() += verticalScrollBar()->sizeHint().width();
    return hint.boundedTo(largest);
}

bool ScrollPane::event(QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest)
        updateGeometry();
    return QScrollArea::event(event);
}

QWidget& contentOf(QScrollArea& area)
{
    if (!area.widget()) {
        auto* content = new PackedPanel(area.viewport());
        content->setAtEdge(true);
        area.setWidgetResizable(true);
        area.setWidget(content);
    }
    return *area.widget();
}

QWidget& contentOf(QMainWindow& window)
{
    if (!window.centralWidget())
        window.setCentralWidget(new ColumnPanel(&window));
    return *window.centralWidget();
}

QLayout& contentLayout(QWidget& widget)
{
    QWidget& holder = holderOfChildren(widget);
    if (!holder.layout()) {
        auto* implicit = new ImplicitLayout;
        install(implicit, holder);
        implicit->updateMargins();
    }
    return *holder.layout();
}

void setSpacing(QWidget& widget, int spacing)
{
    if (auto* table = dynamic_cast<TablePanel*>(&widget))
        table->setSpacing(spacing);
    else if (auto* implicit = dynamic_cast<ImplicitLayout*>(&contentLayout(widget)))
        implicit->setGivenSpacing(spacing);
    else
        contentLayout(widget).setSpacing(spacing);
}

int spacingOf(const QWidget& widget)
{
    // A layout tells only the spacing in effect. Weft's own start with the style's, which is -1.
    const QWidget& holder = holderOfChildren(widget);
    return holder.layout() && !dynamic_cast<const Panel*>(&holder) && !ImplicitLayout::of(&holder)
             ? holder.layout()->spacing()
             : -1;
}

void setMargins(QWidget& widget, QMargins margins)
{
    if (auto* panel = dynamic_cast<Panel*>(&holderOfChildren(widget)))
        panel->setMargins(margins);
    else if (auto* implicit = dynamic_cast<ImplicitLayout*>(&contentLayout(widget)))
        implicit->setMargins(margins);
    else
        contentLayout(widget).setContentsMargins(margins);
}

QMargins marginsOf(const QWidget& widget)
{
    QWidget& holder = holderOfChildren(widget);
    if (const auto* panel = dynamic_cast<const Panel*>(&holder))
        return panel->margins();
    const auto* implicit = dynamic_cast<const ImplicitLayout*>(&contentLayout(holder));
    return implicit ? implicit->margins() : holder.layout()->contentsMargins();
}

} // namespace weft::detail
