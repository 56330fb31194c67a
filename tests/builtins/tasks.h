#pragma once

#include <builtins/promises.h>
#include <reactive/fixture.h>

#include <weft/builtins/task/combinators.h>
#include <weft/builtins/task/events.h>
#include <weft/builtins/task/promise.h>

namespace weft::test {

/// Counts its living copies, which tells whether a frame or a closure has been destroyed.
class Life {
public:
    Life() { ++count; }
    Life(const Life& other) : text(other.text) { ++count; }
    Life& operator=(const Life&) = delete;
    ~Life() { --count; }

    static inline int count = 0;
    QString text = QString(40, 'x'); // On the heap, for the sanitizer.
};

inline Task<QString> echo(QFuture<QString> future)
{
    const Life life;
    co_return co_await std::move(future);
}

/// Awaits `awaited`, and writes down how that went.
template <class Awaited>
Task<> logEnd(Awaited awaited, QStringList* log)
{
    try {
        co_await std::move(awaited);
        *log << "done";
    } catch (const TaskCancelled&) {
        *log << "cancelled";
    } catch (const Error& error) {
        *log << error.message();
    } catch (const std::runtime_error& error) {
        *log << error.what();
    }
}

} // namespace weft::test
