#pragma once

#include <QAction>
#include <QPointer>

namespace weft::detail {

/// An action that the user can get at, and the way there.
struct Command {
    QPointer<QAction> action;
    QString text;
    QString place; ///< The menus or the tool bar that it is in.
};

/// Those of `window` and of its docks and tool bars, each once: the menu bar's first, then those of what is shown.
QList<Command> commandsOf(QWidget& window);

} // namespace weft::detail
