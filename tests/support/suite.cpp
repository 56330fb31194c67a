#include <support/suite.h>

#include <weft/reactive/core/mistakes.h>
#include <weft/reactive/flush.h>
#include <weft/testing/warnings.h>

#include <QProcess>

#include <map>

namespace weft::test {
namespace {

std::map<QString, SuiteFactory>& suites()
{
    static std::map<QString, SuiteFactory> byName;
    return byName;
}

QString runningSuite;

} // namespace

void Suite::init()
{
    detail::failOnUnexpectedWarnings();
    detail::setWarnsOfMistakes(true);
    detail::forgetMistakes();
}

void Suite::cleanup()
{
    flush();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

bool registerSuite(const char* file, SuiteFactory factory) noexcept
{
    const QString name = QString(file).replace('\\', '/').section('/', -2).section('_', 0, -2);
    return suites().emplace(name, factory).second;
}

QString failureInNewProcess(const QMap<QString, QString>& variables)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const auto& [name, value] : variables.asKeyValueRange())
        environment.insert(name, value);
    QString function = QTest::currentTestFunction();
    if (const QString row = QTest::currentDataTag(); !row.isEmpty())
        function += ':' + row;

    QProcess process;
    process.setProcessEnvironment(environment);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(QCoreApplication::applicationFilePath(), {runningSuite, function});
    const bool hasPassed = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit
                        && process.exitCode() == 0;
    if (!hasPassed) // QCOMPARE would cut it short.
        qInfo("%s", process.readAll().constData());
    return hasPassed ? QString() : "The new process failed";
}

int runSuites(QStringList arguments)
{
    const QString wanted = arguments.value(1).contains('/') ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted))
        qFatal("There is no suite called %s", qPrintable(wanted));
    int failures = 0;
    for (const auto& [name, factory] : suites()) {
        runningSuite = name;
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(factory().get(), arguments);
    }
    return failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

} // namespace weft::test
