#include <weft/host/containers/default_container.h>

#include <weft/host/containers/box_container.h>
#include <weft/host/panels.h>

#include <QBoxLayout>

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
    return nullptr;
}

} // namespace

std::unique_ptr<Container> createDefaultContainer(QObject& object)
{
    auto* widget = qobject_cast<QWidget*>(&object);
    if (!widget)
        return nullptr;
    if (dynamic_cast<Panel*>(widget) || qobject_cast<QScrollArea*>(widget) || !isLeaf(*widget))
        return createLayoutContainer(contentLayout(*widget));
    return nullptr;
}

} // namespace weft::detail
