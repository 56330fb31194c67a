#pragma once

#include <weft/weft.h>

namespace todomvc {

struct TodoWindowProps {
    QString path; ///< Of the file that holds the list.
    bool operator==(const TodoWindowProps&) const = default;
};

/// TodoMVC, with undo and a file.
weft::Render TodoWindow(weft::Props<TodoWindowProps> props);

} // namespace todomvc
