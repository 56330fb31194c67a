#pragma once

#include <support/suite.h>

#include <weft/reactive/computed.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/effect_scope.h>
#include <weft/reactive/flush.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>

#include <QCoreApplication>

namespace weft::test {

/// While it lives, owns the watchers that a test makes and collects all errors. An error that the
/// test did not take fails it.
class Sandbox {
public:
    Sandbox() { m_collector->runtime().errorFallbacks.push_back(m_collector.get()); }
    ~Sandbox()
    {
        m_collector->stop();
        m_collector->runtime().errorFallbacks.pop_back();
        QCOMPARE(takeMessages(), QStringList());
    }
    Q_DISABLE_COPY_MOVE(Sandbox)

    std::vector<Error> takeErrors() { return std::exchange(m_collector->errors, {}); }
    QStringList takeMessages()
    {
        QStringList messages;
        for (const Error& error : takeErrors())
            messages << error.message();
        return messages;
    }
    /// Takes the errors if there is exactly one and it contains `text`.
    bool takeOneError(const QString& text)
    {
        const std::vector<Error>& errors = m_collector->errors;
        return errors.size() == 1 && errors.front().message().contains(text) && !takeErrors().empty();
    }

private:
    struct Collector final : detail::Scope {
        Collector() : Scope(nullptr) {}
        bool handleError(const Error& error, const Scope& /*origin*/) override
        {
            errors.push_back(error);
            return true;
        }
        std::vector<Error> errors;
    };

    detail::Pin<Collector> m_collector = detail::makePinned<Collector>();
    detail::ScopeEntry m_entry{*m_collector};
};

/// Counts the runs of a synchronous effect that calls `read`, the first one aside.
class Reruns {
public:
    explicit Reruns(std::function<void()> read)
    {
        const auto effect = [this, read] {
            ++m_count;
            read();
        };
        m_handle = watchEffect(effect, {.flush = Flush::Sync});
    }
    ~Reruns() { m_handle.stop(); }
    Q_DISABLE_COPY_MOVE(Reruns)

    /// The runs since the last call.
    int take() { return std::exchange(m_count, 0); }

private:
    int m_count = -1;
    WatchHandle m_handle;
};

template <class Handle>
int observerCount(const Handle& handle)
{
    return detail::HandleAccess::cell(handle).observerCount();
}

} // namespace weft::test
