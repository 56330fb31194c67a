#include <weft/host/containers/default_container.h>

#include <weft/host/containers/box_container.h>
#include <weft/host/containers/flow_container.h>
#include <weft/host/containers/form_container.h>
#include <weft/host/containers/grid_container.h>
#include <weft/host/containers/page_containers.h>
#include <weft/host/panels.h>

#include <QBoxLayout>
#include <QSplitter>
#include <QStackedLayout>
#include <QTabWidget>
#include <QToolBox>

#include <algorithm>

namespace weft::detail {
namespace {

/// Whether `widget` fills its own area, so that a layout on it would cover that.
bool isLeaf(const QWidget& widget)
{
    static constexpr std::array leaves{
        "QAbstractButton", "QAbstractScrollArea", "QAbstractSlider", "QAbstractSpinBox", "QCalendarWidget",
        "QComboBox",       "QKeySequenceEdit",    "QLCDNumber",      "QLabel",           "QLineEdit",
        "QProgressBar",    "QRubberBand",         "QSizeGrip",       "QTabBar"};
    return std::ranges::any_of(leaves, [&](const char* name) { return widget.inherits(name); });
}

std::unique_ptr<Container> createLayoutContainer(QLayout& layout)
{
    if (auto* box = qobject_cast<QBoxLayout*>(&layout))
        return std::make_unique<BoxContainer>(*box);
    if (auto* grid = qobject_cast<QGridLayout*>(&layout))
        return std::make_unique<GridContainer>(*grid);
    if (auto* form = qobject_cast<QFormLayout*>(&layout))
        return std::make_unique<FormContainer>(*form);
    if (auto* stack = qobject_cast<QStackedLayout*>(&layout))
        return createContainer(*stack);
    return std::make_unique<FlowContainer>(layout);
}

} // namespace

std::unique_ptr<Container> createDefaultContainer(QObject& object)
{
    auto* widget = qobject_cast<QWidget*>(&object);
    if (!widget)
        return nullptr;
    if (auto* tabs = qobject_cast<QTabWidget*>(widget))
        return createContainer(*tabs);
    if (auto* box = qobject_cast<QToolBox*>(widget))
        return createContainer(*box);
    if (auto* splitter = qobject_cast<QSplitter*>(widget))
        return createContainer(*splitter);
    if (dynamic_cast<Panel*>(widget) || qobject_cast<QScrollArea*>(widget) || !isLeaf(*widget))
        return createLayoutContainer(contentLayout(*widget));
    return nullptr;
}

} // namespace weft::detail
