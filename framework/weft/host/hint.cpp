#include <weft/host/hint.h>

#include <weft/host/containers/container_options.h>
#include <weft/host/shell_hints.h>

// An attribute is known by its address, so those that Weft looks up are defined once, and not in each binary.

namespace weft::hints {

constinit const Hint<bool> visible{"visible"};
constinit const Hint<int> stretch{"stretch"};
constinit const Hint<Qt::Alignment> align{"align"};
constinit const Hint<int> row{"row"};
constinit const Hint<int> column{"column"};
constinit const Hint<int> rowSpan{"rowSpan"};
constinit const Hint<int> columnSpan{"columnSpan"};
constinit const Hint<Text> label{"label"};
constinit const Hint<QIcon> tabIcon{"tabIcon"};
constinit const Hint<Text> tabToolTip{"tabToolTip"};
constinit const Hint<bool> tabEnabled{"tabEnabled"};
constinit const Hint<bool> tabClosable{"tabClosable"};
constinit const Hint<bool> collapsible{"collapsible"};
constinit const Hint<bool> permanent{"permanent"};

constinit const Hint<Qt::ToolBarArea> toolBarArea{"toolBarArea"};
constinit const Hint<bool> breakBefore{"breakBefore"};
constinit const Hint<Qt::DockWidgetArea> dockArea{"dockArea"};
constinit const Hint<bool> tabified{"tabified"};
constinit const Hint<QDialogButtonBox::ButtonRole> buttonRole{"buttonRole"};
constinit const Hint<QLineEdit::ActionPosition> actionPosition{"actionPosition"};

} // namespace weft::hints

namespace weft::detail::options {

constinit const ContainerOption gridColumns{"columns"};
constinit const ContainerOption columnStretch{"columnStretch"};
constinit const ContainerOption rowStretch{"rowStretch"};
constinit const ContainerOption closeButtons{"closeButtons"};

} // namespace weft::detail::options
