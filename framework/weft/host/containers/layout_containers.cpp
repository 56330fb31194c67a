#include <weft/host/containers/layout_containers.h>

#include <weft/host/containers/box_container.h>
#include <weft/host/containers/flow_container.h>
#include <weft/host/containers/form_container.h>
#include <weft/host/containers/grid_container.h>
#include <weft/host/containers/page_containers.h>
#include <weft/host/layout/panels.h>
#include <weft/host/traits/class_traits.h>

#include <QBoxLayout>
#include <QFormLayout>
#include <QGridLayout>
#include <QStackedLayout>

namespace weft::detail {

std::unique_ptr<Container> createContentContainer(QWidget& widget)
{
    return createDefaultContainer(contentLayout(widget));
}

std::unique_ptr<Container> createBoxContainer(QBoxLayout& layout)
{
    return layout.parentWidget() ? std::make_unique<BoxContainer>(layout) : nullptr;
}

std::unique_ptr<Container> createFlowContainer(QLayout& layout)
{
    return layout.parentWidget() ? std::make_unique<FlowContainer>(layout) : nullptr;
}

std::unique_ptr<Container> createFormContainer(QFormLayout& layout)
{
    return layout.parentWidget() ? std::make_unique<FormContainer>(layout) : nullptr;
}

std::unique_ptr<Container> createGridContainer(QGridLayout& layout)
{
    return layout.parentWidget() ? std::make_unique<GridContainer>(layout) : nullptr;
}

std::unique_ptr<Container> createStackContainer(QStackedLayout& layout)
{
    return layout.parentWidget() ? createContainer(layout) : nullptr;
}

std::unique_ptr<Container> createDefaultContainer(QObject& object)
{
    const auto create = traitsOf(object).createContainer;
    return create ? create(object) : nullptr;
}

} // namespace weft::detail
