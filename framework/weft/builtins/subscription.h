#pragma once

#include <weft/export.h>
#include <weft/reactive/watch.h>

#include <memory>

class QObject;

namespace weft::detail {

/// Ties connections, timers and animations to a scope, and brings their calls into it.
class WEFT_EXPORT Subscription final : public Watcher {
public:
    Subscription();
    ~Subscription() override;
    Q_DISABLE_COPY_MOVE(Subscription)

    /// Makes one that ends with the active scope, or has ended if that has.
    static Ptr<Subscription> start();

    /// The receiver and the parent for whatever is to end with this. Null once it has ended.
    QObject* context() const noexcept { return m_context.get(); }
    /// Whether a call can be made now. It cannot while widgets are being changed, or during a pause.
    bool canCall() const noexcept;
    /// Makes the call, guarded, now if it can and otherwise straight after the patch. Of the calls
    /// during a pause, the last is made when that ends.
    void deliver(const Function<void()>& code);
    /// Makes the call now, guarded.
    void call(CallRef code);
    /// For a call that can neither be made now nor kept for later.
    void reportLostCall() const;

private:
    void react() override;
    void dispose() override;

    std::unique_ptr<QObject> m_context;
    Function<void()> m_heldBack;
};

} // namespace weft::detail
