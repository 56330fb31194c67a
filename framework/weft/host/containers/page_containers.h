#pragma once

#include <weft/host/container.h>

class QSplitter;
class QStackedLayout;
class QTabWidget;
class QToolBox;

namespace weft::detail {

std::unique_ptr<Container> createContainer(QStackedLayout& stack);
std::unique_ptr<Container> createContainer(QTabWidget& tabs);
std::unique_ptr<Container> createContainer(QToolBox& box);
std::unique_ptr<Container> createContainer(QSplitter& splitter);

} // namespace weft::detail
