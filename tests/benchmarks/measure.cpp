#include <measure.h>

#include <QAbstractEventDispatcher>
#include <QCoreApplication>
#include <QEvent>
#include <QFile>
#include <QJsonDocument>
#include <QProcess>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <unistd.h>

namespace weft::bench {
namespace {

double now()
{
    static const clockid_t clock =
        qgetenv("WEFT_BENCH_CLOCK") == "cpu" ? CLOCK_THREAD_CPUTIME_ID : CLOCK_MONOTONIC;
    timespec time{};
    clock_gettime(clock, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

QString verdict(double ratio, const char* relation, double target, bool isMet)
{
    return QString("%1 (%2 %3%4)")
        .arg(number(ratio), relation, QString::number(target), isMet ? "" : ": **missed**");
}

} // namespace

double Samples::quantile(double fraction) const
{
    std::vector<double> sorted = m_values;
    std::ranges::sort(sorted);
    return sorted.at(static_cast<std::size_t>(std::lround(fraction * static_cast<double>(sorted.size() - 1))));
}

QString Samples::toString() const
{
    if (m_values.size() < 2)
        return isEmpty() ? "-" : number(median());
    return QString("%1 ±%2%")
        .arg(number(median()))
        .arg(std::lround(50 * (quantile(0.75) - quantile(0.25)) / median()));
}

double millisecondsFor(const std::function<void()>& work)
{
    const double start = now();
    work();
    return now() - start;
}

void useOffscreenPlatform()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_STYLE_OVERRIDE", "Fusion");
    qputenv("QT_QUICK_BACKEND", "software");
    qputenv("QT_QUICK_CONTROLS_STYLE", "Fusion");
    qputenv("QT_NO_GLIB", "1");
    qInstallMessageHandler([](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& message) {
        if (!message.startsWith("This plugin does not support") && !message.contains("XDG_RUNTIME_DIR"))
            std::fprintf(stderr, "%s\n", qUtf8Printable(message));
    });
}

void runUntilPainted()
{
    // A layout request climbs one widget a turn, and the paint comes after the last.
    constexpr int turns = 8;
    for (int turn = 0; turn < turns; ++turn) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

double residentBytes()
{
    QFile file("/proc/self/statm");
    require(file.open(QIODevice::ReadOnly), "the size of the process can be read");
    return file.readAll().split(' ').value(1).toDouble() * static_cast<double>(sysconf(_SC_PAGESIZE));
}

void require(bool holds, const QString& claim)
{
    if (!holds)
        qFatal("It does not hold that %s", qUtf8Printable(claim));
}

QJsonObject runPeerScript(const QString& name, const QStringList& arguments)
{
    qputenv("NODE_ENV", "production");
    QProcess node;
    node.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    node.start("node",
               QStringList{QCoreApplication::applicationDirPath() + "/peers/" + name + ".mjs"} + arguments);
    node.waitForFinished(-1);
    return QJsonDocument::fromJson(node.readAllStandardOutput()).object();
}

void printTable(const QString& title, const QStringList& columns)
{
    std::printf("\n%s\n\n", qUtf8Printable(title));
    printRow(columns);
    printRow(QStringList(columns.size(), "---"));
}

void printRow(const QStringList& cells)
{
    std::printf("| %s |\n", qUtf8Printable(cells.join(" | ")));
    std::fflush(stdout);
}

QString number(double value)
{
    const int decimals =
        value == 0 ? 0 : std::max(0, 2 - static_cast<int>(std::floor(std::log10(std::abs(value)))));
    return QString::number(value, 'f', decimals);
}

QString atMost(double ratio, double target)
{
    return verdict(ratio, "≤", target, ratio <= target);
}

QString atLeast(double ratio, double target)
{
    return verdict(ratio, "≥", target, ratio >= target);
}

} // namespace weft::bench
