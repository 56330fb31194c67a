#pragma once

#include <weft/weft.h>

#include <QObject>

namespace weft::test {

/// The places from which Weft calls the application's code.
namespace spots {
Q_NAMESPACE

enum class Spot {
    // Code here may do anything.
    Setup,
    Render,
    Slot,
    LiveProp,
    Row,
    BeforeMount,
    Mounted,
    BeforeUpdate,
    Updated,
    BeforeUnmount,
    Unmounted,
    Activated,
    Deactivated,
    ErrorCaptured,
    DirectiveMounted,
    DirectiveUpdated,
    DirectiveUnmounted,
    WatchedSource,
    PreWatcher,
    PostWatcher,
    SyncWatcher,
    Effect,
    EffectCleanup,
    Cleanup,
    Tick,
    Signal,
    Resolved,
    Guard,
    // The same, under an event or a signal of a widget.
    Click,
    ComponentEvent,
    KeyPress,
    Edit,
    Show,
    ItemActivated,
    // Code here only gives an answer.
    Computed,
    Comparison,
    Copy,
    RowKey,
    Cell,
    Filter,
    KeepFilter,
    Paint,
};
Q_ENUM_NS(Spot)

} // namespace spots
using spots::Spot;

/// The state that all `wired` views of a test share. It must outlive them.
struct Wiring {
    /// Is called from each `Spot`, after the state there has been read.
    std::function<void(Spot)> trip = [](Spot /*spot*/) {};
    /// Everything in the views follows this.
    Ref<int> value;
    Ref<QString> text;
    /// The components that are set up and have not been cleaned up.
    int instances = 0;

    /// What is left of the views: components, subscribers and connections.
    int leftovers() const;
    /// Works each input of each view, as a user does.
    void useInputs();

    struct Sender : QObject {
        using QObject::receivers;
    } sender;
};

/// A view around `child` that has the application's code in every `Spot`. A setup in it that has failed is
/// tried again when the value changes.
VNode wired(Wiring& wiring, const VNode& child = {});

} // namespace weft::test
