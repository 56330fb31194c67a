#pragma once

#include <QJsonObject>
#include <QStringList>

#include <functional>
#include <vector>

namespace weft::bench {

/// Repeated measurements of one thing.
class Samples {
public:
    void add(double value) { m_values.push_back(value); }
    bool isEmpty() const { return m_values.empty(); }
    /// The value that `fraction` of them lie below.
    double quantile(double fraction) const;
    double median() const { return quantile(0.5); }
    /// The median, and half the distance between the quartiles as a percentage of it.
    QString toString() const;

private:
    std::vector<double> m_values;
};

/// How long `work` takes. With WEFT_BENCH_CLOCK=cpu, the time for which this thread runs, which a busy
/// machine disturbs less.
double millisecondsFor(const std::function<void()>& work);
/// Chooses the platform and renderers that all contenders share. Call it before making the application.
void useOffscreenPlatform();
/// Runs the event loop until nothing is left to lay out, paint or delete.
void runUntilPainted();
/// The resident size of this process.
double residentBytes();
/// Ends the benchmark unless `holds`: the figures of a contender that is wrong mean nothing.
void require(bool holds, const QString& claim);
/// What the Node.js script `peers/NAME.mjs` prints; empty if it cannot be run.
QJsonObject runPeerScript(const QString& name, const QStringList& arguments);

/// Results are printed as Markdown.
void printTable(const QString& title, const QStringList& columns);
void printRow(const QStringList& cells);
/// Three significant digits.
QString number(double value);
/// A ratio with its target, and whether that is met.
QString atMost(double ratio, double target);
QString atLeast(double ratio, double target);

} // namespace weft::bench
