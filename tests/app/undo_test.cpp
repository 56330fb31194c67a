#include <support/stage.h>
#include <support/suite.h>

#include <QUndoStack>

using namespace weft;
using namespace weft::test;
using namespace std::chrono_literals;

namespace {

struct Song {
    QString title;
    int cacheKey() const
    {
        return title.isEmpty() ? 0 : 1;
    } // Unlike that of a pixmap, it does not stand for the value.
    bool operator==(const Song&) const = default;
};

class UndoTest : public Suite {
    Q_OBJECT

private slots:
    void stepsGoBothWaysAndViewsFollow()
    {
        const UndoStack history;
        const Ref count{0};
        const RefList<int> list;
        const Stage stage([=] {
            return Label(QString("%1|%2|%3").arg(history.undoText(), history.redoText()).arg(history.isClean()));
        });
        history.set(count, 0, {"Nothing"});
        QVERIFY(!history.canUndo());
        history.set(count, 1, {"One"});
        history.setClean();
        history.update(list, [](std::vector<int>& items) { items.push_back(5); }, {"Five"});
        history.push("Six", [=] { list.append(6); }, [=] { list.remove(1); });
        history.undo();
        settle();
        QCOMPARE(stage.texts(), "Five|Six|0");
        history.undo();
        settle();
        QCOMPARE(stage.texts(), "One|Five|1");
        QVERIFY(list.isEmpty());
        history.stack()->setIndex(3);
        QCOMPARE(list(), std::vector({5, 6}));
        history.clear();
        QVERIFY(!history.canUndo() && !history.canRedo() && history.isClean());
    }

    void aGroupIsOneStepOrNone()
    {
        const UndoStack history;
        const Ref a{0};
        const Ref b{0};
        history.group("Both", [&] {
            history.set(a, 1);
            history.group("Inner", [&] { history.set(b, 1); });
            history.set(a, 2);
        });
        QCOMPARE(history.undoText(), "Both");
        history.undo();
        QVERIFY(a() == 0 && b() == 0);

        history.group("Empty", [] {});
        const auto fail = [&] {
            history.set(a, 9);
            throw std::runtime_error("half-way");
        };
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, history.group("Broken", fail));
        QCOMPARE(a(), 0);
        history.redo();
        QVERIFY(a() == 2 && b() == 1);

        Stage stage{VNode()};
        history.group("Misuse", [&] { history.undo(); });
        QVERIFY(stage.takeErrors().join(' ').contains("undo() was called in the middle of a step"));
    }

    void typingMergesUntilSomethingIntervenes()
    {
        const UndoStack history;
        const Ref<QString> text;
        const Stage stage(
            LineEdit().bind(history.recorded(text, "Typing", 1h)).use(undoKeys(history)).use(autofocus()));
        type("ab");
        history.seal();
        type("cd");
        history.setClean();
        type("ef");
        QCOMPARE(history.stack()->count(), 3);
        press(Qt::Key_Backspace);
        press(Qt::Key_Backspace);
        QVERIFY(history.isClean());

        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(stage.texts(), "ab");
        press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(stage.texts(), "abcd");
        press(Qt::Key_Z, Qt::ControlModifier);
        type("x");
        history.undo();
        QCOMPARE(text(), "ab");
    }

    void aPauseOrOtherStateStartsANewStep()
    {
        const UndoStack history;
        const Ref a{0};
        const Ref b{0};
        history.set(a, 1, {"Edit", 1ms});
        QTest::qSleep(5);
        history.set(a, 2, {"Edit", 1ms});
        history.set(b, 1, {"Edit", 1h});
        QCOMPARE(history.stack()->count(), 3);
    }

    void whatAWatcherRecordsJoinsTheStep()
    {
        const UndoStack history(2);
        const Ref value{0};
        const Ref doubled{0};
        const WatchHandle watcher =
            watch(value, [=](int now) { history.set(doubled, 2 * now); }, {.flush = Flush::Sync});
        for (const int next : {1, 2, 3})
            history.set(value, next);
        history.undo();
        history.undo();
        watcher.stop();
        QVERIFY(value() == 1 && doubled() == 2);
        QVERIFY(!history.canUndo());
    }

    void aStepIsWhatTheStateCountsAsAChange()
    {
        const UndoStack history;
        const Ref song{Song{"Old"}};
        history.set(song, {"New"});
        QCOMPARE(song().title, "New");

        const auto isChange = [&]<class T>(const T& before, const T& after) {
            const Ref<T> state(before);
            int calls = 0;
            const WatchHandle handle = watchEffect([&] { state(), ++calls; }, {.flush = Flush::Sync});
            const int steps = history.stack()->count();
            history.set(state, after);
            state.set(after);
            handle.stop();
            return std::pair(history.stack()->count() > steps, calls > 1);
        };
        QImage image(2, 2, QImage::Format_RGB32);
        image.fill(Qt::red);
        QImage sharper = image;
        sharper.setDevicePixelRatio(2);
        const QPixmap pixmap = QPixmap::fromImage(image);
        const QIcon icon(pixmap);
        QPalette explicitPalette;
        explicitPalette.setResolveMask(1);
        for (const auto& same : {isChange(pixmap, pixmap), isChange(icon, icon), isChange(image, image.copy())})
            QVERIFY(!same.first && !same.second);
        for (const auto& other :
             {isChange(icon, QIcon()), isChange(image, sharper), isChange(QPalette(), explicitPalette)})
            QVERIFY(other.first && other.second);
    }
};

const bool registered = registerSuite<UndoTest>(__FILE__);

} // namespace

#include "undo_test.moc"
