#include "desktop.h"

#include <QTest>

#include <csignal>
#include <sys/prctl.h>

namespace weft::test {
namespace {

void isolateEnvironment(const QString& home)
{
    for (const QString& name : QProcessEnvironment::systemEnvironment().keys()) {
        if (name.startsWith("QT_") || name.startsWith("XDG_"))
            qunsetenv(qPrintable(name));
    }
    for (const char* name : {"AT_SPI_BUS_ADDRESS", "DISPLAY", "SESSION_MANAGER", "WAYLAND_DISPLAY", "XAUTHORITY"})
        qunsetenv(name);
    qputenv("HOME", QFile::encodeName(home));
    qputenv("XDG_RUNTIME_DIR", QFile::encodeName(home));
    qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:"); // Without an address, libdbus would start a bus.
    qputenv("QT_QPA_PLATFORM", "xcb");
    qputenv("QT_XCB_GL_INTEGRATION", "none");
}

/// Returns the line with which `program` says that it is ready.
QByteArray startService(QProcess& process, const QString& program, const QStringList& arguments)
{
    process.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGTERM); }); // In case the test crashes.
    process.start(program, arguments);
    while (!process.canReadLine()) {
        if (!process.waitForReadyRead(patience)) {
            qFatal("%s did not start: %s\n%s", qUtf8Printable(program), qUtf8Printable(process.errorString()),
                   process.readAllStandardError().constData());
        }
    }
    return process.readLine().trimmed();
}

} // namespace

Desktop::Desktop()
{
    if (!m_home.isValid())
        qFatal("The desktop has no folder: %s", qUtf8Printable(m_home.errorString()));
    isolateEnvironment(m_home.path());
    // -r: on a busy machine, a key may be down for long enough to repeat.
    const QByteArray display = startService(
        m_server, XVFB, {"-displayfd", "1", "-screen", "0", "1024x768x24", "-nolisten", "tcp", "-noreset", "-r"});
    qputenv("DISPLAY", ':' + display);
    startService(m_windowManager, OPENBOX,
                 {"--sm-disable", "--config-file", OPENBOX_CONFIG, "--startup", "echo ready"});
}

Desktop::~Desktop()
{
    // Openbox has nothing to tidy, and may sleep through a gentler signal. The server must remove its socket.
    m_windowManager.kill();
    m_windowManager.waitForFinished(patience);
    m_server.terminate();
    m_server.waitForFinished(patience);
}

void xdotool(const QStringList& arguments)
{
    QProcess process;
    process.start(XDOTOOL, arguments);
    const bool hasEnded = QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, patience);
    QVERIFY2(hasEnded && process.error() == QProcess::UnknownError && process.exitCode() == 0,
             qUtf8Printable("xdotool " + arguments.join(' ') + ": " + process.readAllStandardError()));
}

} // namespace weft::test
