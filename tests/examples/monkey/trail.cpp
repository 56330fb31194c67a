#include <examples/monkey/trail.h>

#include <QCoreApplication>
#include <QThread>

#include <csignal>
#include <cstdio>
#include <map>

namespace weft::test {
namespace {

Trail* living = nullptr;
QtMessageHandler outerMessageHandler = nullptr;

/// What the offscreen platform lacks, and the scripts of the font dialog that no installed font has.
bool isAboutTheMachine(const QString& message)
{
    return message.startsWith("This plugin does not support") || message.contains("::systemTrayWindowChanged")
        || message.contains("OpenType support missing");
}

void printLastWords()
{
    if (const Trail* trail = std::exchange(living, nullptr))
        trail->print();
}

#ifdef Q_OS_UNIX
std::map<int, struct sigaction> outerActions{{SIGABRT, {}}, {SIGBUS, {}}, {SIGFPE, {}}, {SIGSEGV, {}}};

void releaseSignals()
{
    for (const auto& [number, action] : outerActions)
        sigaction(number, &action, nullptr);
}

void catchSignals()
{
    struct sigaction action = {};
    action.sa_flags = SA_ONSTACK;
    // On return the fault happens again, and meets the handler of Qt Test or of the sanitizer.
    action.sa_handler = [](int) {
        releaseSignals();
        printLastWords();
    };
    for (auto& [number, outerAction] : outerActions)
        sigaction(number, &action, &outerAction);
}
#else
void releaseSignals() {}
void catchSignals() {}
#endif

} // namespace

Trail::Trail(const QString& title) : m_title(title.toUtf8())
{
    living = this;
    outerMessageHandler = qInstallMessageHandler(&onMessage);
    catchSignals();
}

Trail::~Trail()
{
    releaseSignals();
    qInstallMessageHandler(outerMessageHandler);
    living = nullptr;
}

void Trail::add(const QString& event)
{
    constexpr std::size_t length = 40;
    m_events.push_back(event.toUtf8());
    if (m_events.size() > length)
        m_events.pop_front();
}

void Trail::print() const
{
    std::fprintf(stderr, "The last events of %s:\n", m_title.constData());
    for (const QByteArray& event : m_events)
        std::fprintf(stderr, "    %s\n", event.constData());
}

void Trail::onMessage(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    if (isAboutTheMachine(message))
        return;
    const bool isFault = type == QtWarningMsg || type == QtCriticalMsg;
    if (isFault && QThread::currentThread() == qApp->thread() && living) {
        if (living->m_warnings.contains(message))
            return;
        living->m_warnings += message;
        living->print();
    }
    // Qt Test fails on warnings only.
    outerMessageHandler(isFault ? QtWarningMsg : type, context, message);
}

} // namespace weft::test

// The sanitizers call these, if a program has them, before they report.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" void __asan_on_error()
{
    weft::test::printLastWords();
}

extern "C" void __ubsan_on_report()
{
    weft::test::printLastWords();
}
// NOLINTEND(readability-identifier-naming)
