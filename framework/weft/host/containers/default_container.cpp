#include <weft/host/containers/default_container.h>

#include <weft/host/containers/box_container.h>
#include <weft/host/containers/flow_container.h>
#include <weft/host/containers/form_container.h>
#include <weft/host/containers/grid_container.h>
#include <weft/host/containers/page_containers.h>
#include <weft/host/containers/shell_containers.h>
#include <weft/host/layout/panels.h>

#include <QActionGroup>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMainWindow>
#include <QMdiArea>
#include <QMessageBox>
#include <QSplitter>
#include <QStackedLayout>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBox>
#include <QWizard>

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

/// The container for the first of `Classes` that `object` is, or null.
template <class... Classes>
std::unique_ptr<Container> createForClass(QObject& object)
{
    std::unique_ptr<Container> container;
    const auto tryClass = [&]<class Class>(Class* typed) {
        return typed && (container = createContainer(*typed));
    };
    (tryClass(qobject_cast<Classes*>(&object)) || ...);
    return container;
}

} // namespace

std::unique_ptr<Container> createDefaultContainer(QObject& object)
{
    if (auto* panel = dynamic_cast<Panel*>(&object))
        return createLayoutContainer(contentLayout(*panel));
    if (auto container = createForClass<QActionGroup, QDialogButtonBox, QLineEdit, QMainWindow, QMdiArea,
                                        QMessageBox, QSplitter, QStatusBar, QTabWidget, QToolBox, QWizard>(object))
        return container;
    if (auto* layout = qobject_cast<QLayout*>(&object); layout && layout->parentWidget())
        return createLayoutContainer(*layout);
    auto* widget = qobject_cast<QWidget*>(&object);
    if (!widget)
        return nullptr;
    if (widget->inherits("QMenu") || widget->inherits("QMenuBar") || widget->inherits("QToolBar"))
        return createActionContainer(*widget);
    if (qobject_cast<QScrollArea*>(widget) || !isLeaf(*widget))
        return createLayoutContainer(contentLayout(*widget));
    return nullptr;
}

} // namespace weft::detail
