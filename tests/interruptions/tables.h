#pragma once

#include <interruptions/sheet.h>

#include <functional>

namespace weft::test::cross {

class Trial;
using CellView = std::function<VNode(Trial&, Address)>;
using Performance = std::function<void(Trial&)>;

/// Something that a user may be in the middle of.
struct Activity {
    enum Trait {
        Numeric = 1 << 0,     ///< The sheet holds numbers, and not texts.
        InItemView = 1 << 1,  ///< `view` shows the whole sheet, and not one cell.
        InWindow = 1 << 2,    ///< It takes place in a window, which stays when the cell is merely hidden.
        Unrendered = 1 << 3,  ///< A handler has opened that window, so it may outlast the cell.
        StopsSubmit = 1 << 4, ///< The form is not fit to be sent meanwhile.
        Unrecorded = 1 << 5,  ///< It makes no step to undo.
        OfItem = 1 << 6,      ///< It is about the owner's item, whichever rows and columns are shown.
    };

    QString name;
    int traits = 0;
    CellView view;
    /// Begins, calls `Trial::interrupt` once, and finishes if that says that the edit goes on.
    Performance perform;
};

/// Something that may happen meanwhile.
struct Interruption {
    enum Trait {
        Reversible = 1 << 0, ///< `happen` is called again with false, after the activity.
        Animated = 1 << 1,
        Final = 1 << 2, ///< It ends the application's event loop.
    };

    QString name;
    int traits = 0;
    /// Changes the application and the model alike.
    std::function<void(Trial&, bool isOn)> happen;
    /// What must be around the sheet for it to happen, if anything. `isOn` follows `happen`.
    std::function<VNode(VNode sheet, Ref<bool> isOn)> around = {};
};

/// The rows that a container is to hold.
struct Rows {
    QList<int> ids;
    std::function<VNode(int id)> view;
    Computed<QList<int>> source; ///< Of the ids.

    /// Each has its key and a label.
    std::vector<VNode> all() const;
};

/// Something that the rows may stand in.
struct Holder {
    enum Trait {
        Partial = 1 << 0,   ///< It shows only some of the rows at a time.
        Elsewhere = 1 << 1, ///< It stays on the screen when the place where it is written is hidden.
        Unordered = 1 << 2, ///< The order of its rows is the user's.
        Animated = 1 << 3,
        Virtual = 1 << 4, ///< It may unmount a row that the user is not in.
        Popup = 1 << 5,   ///< Qt closes it for as long as a modal dialog is open.
    };

    QString name;
    int traits = 0;
    std::function<VNode(const Rows&)> view;
};

const QList<Activity>& activities();
const QList<Interruption>& interruptions();
const QList<Holder>& containers();

/// For a transition that is under way for as long as a trial looks at it.
inline const TransitionTiming endless{.duration = std::chrono::minutes(10)};

} // namespace weft::test::cross
