#pragma once

#include <QList>

#include <memory>
#include <tuple>

namespace weft {
namespace detail {

template <class... Args>
struct CallOf {
    using Type = std::tuple<Args...>;
};
template <class Arg>
struct CallOf<Arg> {
    using Type = Arg;
};

} // namespace detail

namespace testing {

/// A listener that records its calls. Give it as an `Event` prop or as a handler; copies share the record.
template <std::copy_constructible... Args>
class EventSpy {
public:
    /// The argument of one call, or a tuple if there are none or several.
    using Call = typename detail::CallOf<Args...>::Type;

    /// Records a call.
    void operator()(const Args&... args) const { m_calls->append(Call(args...)); }

    /// The calls so far, oldest first.
    const QList<Call>& calls() const { return *m_calls; }
    /// How many calls there have been.
    qsizetype count() const { return m_calls->size(); }
    /// Returns the calls so far, and forgets them.
    QList<Call> take() const { return std::exchange(*m_calls, {}); }

private:
    std::shared_ptr<QList<Call>> m_calls = std::make_shared<QList<Call>>();
};

} // namespace testing
} // namespace weft
