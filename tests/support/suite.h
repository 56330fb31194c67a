#pragma once

#include <QMap>
#include <QObject>
#include <QTest>

#include <memory>

namespace weft::test {

/// Base of every test class. A warning that a test did not announce fails it.
class Suite : public QObject {
    Q_OBJECT

private slots:
    void init();
    void cleanup();
};

using SuiteFactory = std::unique_ptr<Suite> (*)();

/// Registers the suite of the file FOLDER/NAME_test.cpp as FOLDER/NAME.
bool registerSuite(const char* file, SuiteFactory factory) noexcept;

template <std::derived_from<Suite> S>
bool registerSuite(const char* file) noexcept
{
    return registerSuite(file, []() -> std::unique_ptr<Suite> { return std::make_unique<S>(); });
}

/// Runs the present test function and data row again in a new process, which has `variables` in its
/// environment too. If that fails, logs its output and says so; otherwise gives nothing.
QString failureInNewProcess(const QMap<QString, QString>& variables);

/// Runs the suite that the first argument names, or all of them. The rest go to Qt Test.
int runSuites(QStringList arguments);

} // namespace weft::test
