#pragma once

#include <weft/base/function.h>

#include <QSignalMapper>

namespace weft::detail {

/// Calls a function on signals that are known only at run time. It belongs to the sender, so that
/// it outlives any emission during which it is closed.
class SignalTap final : public QSignalMapper {
public:
    /// Listens to those of `names` that the sender has.
    SignalTap(QObject& sender, const QByteArrayList& names, Function<void()> function);

    /// Passes the events of `watched` to `filter` too.
    void watch(QObject& watched, Function<bool(QEvent&)> filter);
    void close();
    /// Whether any of the signals tells what the user has done. See `reportsInput`.
    bool hearsInput() const noexcept { return m_hearsInput; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Function<void()> m_function;
    Function<bool(QEvent&)> m_filter;
    bool m_hearsInput = false;
};

} // namespace weft::detail
