#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace weft::test {

/// In milliseconds. Only a failure waits this long.
constexpr int patience = 60'000;

/// An X server on a free display, and a window manager. It points this process's environment at them, and
/// away from the user's own desktop, so it comes before the `QApplication`.
class Desktop {
public:
    /// Ends the program if either does not start.
    Desktop();
    ~Desktop();
    Q_DISABLE_COPY_MOVE(Desktop)

private:
    QTemporaryDir m_home;
    QProcess m_server;
    QProcess m_windowManager;
};

/// Runs xdotool, and meanwhile the event loop. The events that it made may still be on their way.
void xdotool(const QStringList& arguments);

} // namespace weft::test
