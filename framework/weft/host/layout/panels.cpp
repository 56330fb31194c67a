#include <weft/host/layout/panels.h>

#include <weft/host/commit/deferred_deletion.h>
#include <weft/host/layout/flow_layout.h>
#include <weft/host/layout/implicit_layout.h>
#include <weft/host/layout/list_layout.h>
#include <weft/host/traits/class_traits.h>

#include <QBoxLayout>
#include <QEvent>
#include <QFormLayout>
#include <QMainWindow>
#include <QScrollBar>

namespace weft::detail {
namespace {

/// A column that leaves spare height at the bottom, unless a child expands.
class PackedLayout final : public ListLayout {
public:
    void setGeometry(const QRect& rect) override
    {
        QRect used = rect;
        if (!expandingDirections().testFlag(Qt::Vertical)) {
            const int wanted = hasHeightForWidth() ? heightForWidth(rect.width()) : sizeHint().height();
            used.setHeight(std::min(rect.height(), wanted));
        }
        ListLayout::setGeometry(used);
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

/// Reading a baseline may be the first use of the layout.
QWidget& holderOf(const QWidget& widget)
{
    return holderOfChildren(const_cast<QWidget&>(widget)); // NOLINT(cppcoreguidelines-pro-type-const-cast)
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

ColumnPanel::ColumnPanel(QWidget* parent) : Panel(new ListLayout, parent) {}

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

WindowPanel::WindowPanel(QWidget* parent) : Panel(new ListLayout, parent, Qt::Window) {}

ImplicitContent::ImplicitContent(QWidget& parent, bool isScrolled)
    : Panel(isScrolled ? new PackedLayout : new ListLayout, &parent), m_isScrolled(isScrolled)
{
    setAtEdge(isScrolled);
}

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
    holderOfChildren(*this);
}

QSize ScrollPane::sizeHint() const
{
    return noted(preferredSize(), m_lastHint);
}

QSize ScrollPane::minimumSizeHint() const
{
    return noted(QScrollArea::minimumSizeHint(), m_lastMinimum);
}

QSize ScrollPane::noted(QSize hint, QSize& last) const
{
    m_hasNewHints = m_hasNewHints || (last.isValid() && last != hint);
    last = hint;
    return hint;
}

QSize ScrollPane::preferredSize() const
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
    // Content that is larger than any size that this asks for can change, and nothing above need know.
    if (event->type() == QEvent::LayoutRequest) {
        sizeHint();
        minimumSizeHint();
        if (std::exchange(m_hasNewHints, false))
            updateGeometry();
    }
    return QScrollArea::event(event);
}

QWidget& holderOfChildren(QWidget& widget)
{
    const ClassTraits& traits = traitsOf(widget);
    if (!traits.content)
        return widget;
    if (!traits.content(widget)) {
        QWidget* viewport = traits.viewport ? traits.viewport(widget) : nullptr;
        traits.setContent(widget, new ImplicitContent(viewport ? *viewport : widget, viewport != nullptr));
    }
    return *traits.content(widget);
}

void dropImplicitParts(QWidget& widget)
{
    const ClassTraits& traits = traitsOf(widget);
    QWidget* holder = traits.content ? traits.content(widget) : &widget;
    if (ImplicitLayout* implicit = ImplicitLayout::of(holder); implicit && implicit->isUnused()) {
        delete implicit;
        holder->updateGeometry();
    } else if (holder != &widget && dynamic_cast<ImplicitContent*>(holder) && holder->layout()->count() == 0) {
        traits.setContent(widget, nullptr);
        holder->hide();
        deleteWhenSafe({holder}); // The children that have left are still in it.
    }
}

void setScrolledContent(QScrollArea& area, QWidget* content)
{
    if (const auto* implicit = dynamic_cast<ImplicitContent*>(area.takeWidget()))
        area.setWidgetResizable(implicit->wasResizable);
    if (auto* implicit = dynamic_cast<ImplicitContent*>(content)) {
        implicit->wasResizable = area.widgetResizable();
        area.setWidgetResizable(true);
    }
    area.setWidget(content);
}

void setCentralContent(QMainWindow& window, QWidget* content)
{
    window.takeCentralWidget();
    if (content)
        window.setCentralWidget(content);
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
    const QWidget& holder = holderOf(widget);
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
    QWidget& holder = holderOf(widget);
    if (const auto* panel = dynamic_cast<const Panel*>(&holder))
        return panel->margins();
    const auto* implicit = dynamic_cast<const ImplicitLayout*>(&contentLayout(holder));
    return implicit ? implicit->margins() : holder.layout()->contentsMargins();
}

} // namespace weft::detail
