#pragma once

#include <weft/host/container.h>

class QBoxLayout;
class QFormLayout;
class QGridLayout;
class QLayout;
class QStackedLayout;

namespace weft::detail {

/// That of the layout which holds the children of `widget`. One that has none gets a column.
std::unique_ptr<Container> createContentContainer(QWidget& widget);

// Each of these is null for a layout that is in no widget.
std::unique_ptr<Container> createBoxContainer(QBoxLayout& layout);
std::unique_ptr<Container> createFlowContainer(QLayout& layout);
std::unique_ptr<Container> createFormContainer(QFormLayout& layout);
std::unique_ptr<Container> createGridContainer(QGridLayout& layout);
std::unique_ptr<Container> createStackContainer(QStackedLayout& layout);

/// The container that the table has for `object`. Null if that holds no children.
std::unique_ptr<Container> createDefaultContainer(QObject& object);

} // namespace weft::detail
