#pragma once

#include <weft/reactive/error.h>

namespace weft::detail {

class Observer;
class Scope;
class Watcher;

/// On whose behalf the application's code is running.
struct Context {
    Observer* observer = nullptr;                  ///< Subscribes to what is read.
    Scope* scope = nullptr;                        ///< Owns the watchers that are made.
    Watcher* watcher = nullptr;                    ///< Receives `onCleanup`.
    Error::Origin origin = Error::Origin::Handler; ///< That of the errors of the tasks that are started.
};

} // namespace weft::detail
