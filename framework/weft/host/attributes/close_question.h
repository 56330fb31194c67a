#pragma once

#include <weft/base/function.h>

#include <memory>

class QEvent;
class QWidget;

namespace weft::detail {

class Scope;

/// Keeps a window open while the tasks among its close handlers decide, and closes it if they all agree.
class CloseQuestion {
public:
    struct Round;

    /// Offers `event` to `callHandlers`, which is false if one threw. True if the window is to stay for now.
    /// `stillAsks` tells later whether the window is the one that was asked about.
    bool refuses(QWidget* window, QEvent& event, Scope& scope, const Function<bool()>& callHandlers,
                 const Function<bool()>& stillAsks);

private:
    std::weak_ptr<Round> m_round; // The tasks hold it.
};

} // namespace weft::detail
