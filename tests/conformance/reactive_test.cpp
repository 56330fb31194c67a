#include <conformance/cases.h>
#include <support/suite.h>

#include <weft/reactive/computed.h>
#include <weft/reactive/effect_scope.h>
#include <weft/reactive/flush.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>

#include <map>

namespace weft::test {
namespace {

QString describeCall(const QString& flushClass, const QString& watcher, int now, const QJsonValue& before)
{
    const QString call = QString("%1 %2 new=%3").arg(flushClass, watcher).arg(now);
    return before.isDouble() ? QString("%1 old=%2").arg(call).arg(before.toInt()) : call;
}

/// The refs, computeds and watchers of one case.
class Graph {
public:
    explicit Graph(const QJsonObject& testCase) : m_watcherSpecs(testCase["watchers"].toArray())
    {
        const QJsonObject refs = testCase["refs"].toObject();
        for (const QString& name : refs.keys())
            m_refs.emplace(name, refs[name].toInt());
        for (const QJsonValue spec : testCase["computeds"].toArray()) {
            const auto getter = [this, spec, index = evaluations.size()] {
                ++evaluations[index];
                return valueOf(spec["expr"]);
            };
            m_computeds.emplace(spec["name"].toString(), getter);
            evaluations.append(0);
        }
    }

    void perform(const QJsonValue& step)
    {
        const QString operation = step["op"].toString();
        const QString name = step["name"].toString();
        if (operation == "start") {
            for (const QJsonValue spec : std::as_const(m_watcherSpecs))
                m_watchers[spec["name"].toString()] = m_scope.run([&] { return startWatcher(spec); });
        } else if (operation == "set") {
            m_refs.at(name).set(step["value"].toInt());
        } else if (operation == "read") {
            QCOMPARE(m_computeds.at(name)(), step["value"].toInt());
        } else if (operation == "stop") {
            m_watchers.at(name).stop();
        } else {
            QCOMPARE(operation, "tick");
            flush();
        }
    }

    QStringList calls;
    QList<int> evaluations;

private:
    int valueOf(const QJsonValue& expression) const
    {
        return evaluate(expression, [this](const QString& name) {
            return m_refs.contains(name) ? m_refs.at(name)() : m_computeds.at(name)();
        });
    }

    WatchHandle startWatcher(const QJsonValue& spec)
    {
        static const std::map<QString, Flush> flushes{
            {"sync", Flush::Sync}, {"pre", Flush::Pre}, {"post", Flush::Post}};
        const QString name = spec["name"].toString();
        const auto source = [this, spec] { return valueOf(spec["expr"]); };
        if (spec["kind"] == "effect")
            return watchEffect([this, name, source] { calls << describeCall("pre", name, source(), {}); });

        const QString flushClass = spec["flush"].toString();
        const auto log = [this, name, flushClass](int now, int before) {
            calls << describeCall(flushClass, name, now, before);
        };
        return watch(source, log, {.flush = flushes.at(flushClass)});
    }

    QJsonArray m_watcherSpecs;
    std::map<QString, Ref<int>> m_refs;
    std::map<QString, Computed<int>> m_computeds;
    std::map<QString, WatchHandle> m_watchers;
    EffectScope m_scope;
};

void checkCalls(QStringList calls, const QJsonObject& fired)
{
    bool sawPost = false;
    for (const QString& call : std::as_const(calls)) {
        QVERIFY2(!sawPost || !call.startsWith("pre"), qPrintable(calls.join(", ")));
        sawPost = sawPost || call.startsWith("post");
    }

    QStringList expected;
    for (const QString& flushClass : fired.keys()) {
        for (const QJsonValue call : fired[flushClass].toArray()) {
            const QString text =
                describeCall(flushClass, call["watcher"].toString(), call["new"].toInt(), call["old"]);
            if (!call["optional"].toBool() || calls.contains(text))
                expected << text;
        }
    }
    calls.sort();
    expected.sort();
    QCOMPARE(calls, expected);
}

void checkEvaluations(const QList<int>& evaluations, const QJsonArray& bounds)
{
    QCOMPARE(evaluations.size(), bounds.size());
    for (qsizetype index = 0; index < bounds.size(); ++index)
        QCOMPARE_LE(evaluations[index], bounds[index].toInt());
}

class ReactiveConformanceTest : public Suite {
    Q_OBJECT

private slots:
    void matchesTheRecording_data() { addCases("reactive.jsonl"); }

    void matchesTheRecording()
    {
        QFETCH(QJsonObject, testCase);
        const QJsonArray steps = testCase["steps"].toArray();
        QVERIFY(!steps.isEmpty());
        Graph graph(testCase);
        for (qsizetype index = 0; index < steps.size(); ++index) {
            const QJsonValue step = steps[index];
            graph.perform(step);
            checkCalls(std::exchange(graph.calls, {}), step["fired"].toObject());
            checkEvaluations(graph.evaluations, step["evals"].toArray());
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("at step %1").arg(index)));
        }
    }
};

const bool registered = registerSuite<ReactiveConformanceTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "reactive_test.moc"
