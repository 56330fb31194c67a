#include "counter.h"

#include <weft/testing/harness.h>
#include <weft/widgets/element.h>

#include <QLabel>
#include <QPlainTextEdit>
#include <QSaveFile>
#include <QTest>

using namespace weft;
using namespace weft::testing;
using namespace std::chrono_literals;

namespace {

/// Editors save in place, or by renaming a new file over the old one.
template <class File = QFile>
void edit(const char* name, const QByteArray& from, const QByteArray& to)
{
    const QString path = QString(SOURCE_DIR "/") + name;
    QFile old(path);
    QVERIFY(old.open(QFile::ReadOnly));
    QByteArray text = old.readAll();
    QVERIFY2(text.contains(from), from);
    File file(path);
    QVERIFY(file.open(QFile::WriteOnly));
    file.write(text.replace(from, to));
    if constexpr (std::same_as<File, QSaveFile>)
        QVERIFY(file.commit());
}

void expectWarning(const char* pattern)
{
    QTest::ignoreMessage(QtWarningMsg, QRegularExpression(pattern));
}

Query containing(const char* pattern)
{
    return byText(QRegularExpression(pattern));
}

class ReloadTest : public QObject {
    Q_OBJECT

private slots:
    void survivesADayOfEditing()
    {
        HarnessOptions options = providing(Unit{"apples"});
        options.timeout = 180s;
        Harness ui(h<Counter>({.step = 2}), options);
        const auto window = [&] { return ui.get("Add").window(); };
        const QRect place(120, 90, 500, 300);
        window()->setGeometry(place);
        ui.click("Add");
        QVERIFY(ui.has("count 2, score 1, total 1, unkept 1 apples"));

        // Each reload shows a new version, which is how they are counted.
        int version = 0;
        const auto name = [&] { return "Version " + QByteArray::number(version); };
        const auto reloads = [&] {
            const QByteArray old = name();
            ++version;
            (version % 2 == 0 ? &edit<QFile> : &edit<QSaveFile>)("words.h", old, name());
            return ui.waitFor(QString(name()));
        };

        edit("counter.cpp", "%5", "%5!");
        QVERIFY(reloads());
        QVERIFY(ui.has("count 2, score 1, total 1, unkept 0 apples!"));
        QCOMPARE(window()->geometry(), place);

        // A syntax error leaves the old interface working.
        expectWarning("The build failed");
        edit("counter.cpp", "++livingCounters;", "++livingCounters oops;");
        QVERIFY(ui.waitFor("The build failed"));
        QVERIFY(
            ui.get<QPlainTextEdit>().toPlainText().contains(QRegularExpression("counter.cpp:\\d+:\\d+: error")));
        ui.click("Add");
        QVERIFY(ui.has("count 4, score 2, total 2, unkept 1 apples!"));

        // So does a module that cannot be loaded.
        expectWarning("could not be loaded:\n.*missing\\(\\)");
        edit("counter.cpp", "++livingCounters oops;", "void missing(); missing(); ++livingCounters;");
        QVERIFY(ui.waitFor("The new code could not be loaded"));

        // A setup that throws shows nothing, and its state waits for the next save.
        edit("counter.cpp", "void missing(); missing();", "if (unit.name.size() > 0) throw Error(\"broken\");");
        QVERIFY(ui.waitUntil([&] { return !ui.has("Add"); }));
        QCOMPARE(ui.takeErrors().size(), 1);
        edit("counter.cpp", "if (unit.name.size() > 0) throw Error(\"broken\");", "");
        QVERIFY(reloads());
        QVERIFY(ui.has("count 4, score 2, total 2, unkept 0 apples!"));
        QVERIFY(!ui.has(byObjectName("weftBanner")));
        QCOMPARE(window()->geometry(), place);

        // A type with another name, and one with the same name and size.
        expectWarning("\"count\" of Counter was reset: its type has changed from int to double");
        expectWarning("\"score\" of Counter was reset: the definition of its type, Score, has changed");
        edit("counter.cpp", "\"count\", Ref{0}", "\"count\", Ref{0.5}");
        edit("counter.cpp", "int points", "float points");
        QVERIFY(reloads());
        QVERIFY(ui.has("count 0.5, score 0, total 2, unkept 0 apples!"));
        QVERIFY(ui.has(containing("\"count\" of Counter was reset")));
        ui.click("Dismiss");
        QVERIFY(ui.waitUntil([&] { return !ui.has(byObjectName("weftBanner")); }));

        // The fixed code would go on passing the old props.
        expectWarning("counter.h has changed");
        edit("counter.h", "int step", "int other = 0; int step");
        QVERIFY(ui.waitFor(containing("counter.h has changed")));
        edit("counter.h", "int other = 0; int step", "int step");
        QVERIFY(reloads());

        // A save that comes during a build is not lost.
        edit("counter.cpp", "%5!", "%5?");
        QTest::qWait(700);
        edit("counter.cpp", "%5?", "%5.");
        QVERIFY(ui.waitFor(containing("apples\\.$")));

        int clicks = 0;
        for (; clicks < 20; ++clicks) {
            ui.click("Add");
            QVERIFY(reloads());
        }
        const QString state("count %1, score %2, total %3, unkept 0 apples.");
        QVERIFY(ui.has(state.arg(0.5 + 2 * clicks).arg(clicks).arg(2 + clicks)));
        QCOMPARE(window()->geometry(), place);
        QCOMPARE(livingCounters, 1);
    }
};

} // namespace

QTEST_MAIN(ReloadTest)

#include "main.moc"
