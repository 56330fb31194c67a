#include <support/stage.h>
#include <support/suite.h>

#include <QPromise>

#include <semaphore>
#include <thread>

using namespace weft;
using namespace weft::test;

namespace {

struct ReportProps {
    QFuture<QString> work;
    Event<> onAnything;
};

Render Report(Props<ReportProps> props)
{
    const Event<> onAnything = props->onAnything;
    const Resource text = resource([work = props->work] { return work; });
    watch([=] { return text.valueOr(""); }, onAnything, {.flush = Flush::Sync});
    onUpdated(onAnything);
    return [=] { return Label(text.valueOr("working")); };
}

class WorkerTest : public Suite {
    Q_OBJECT

private slots:
    void aResultAfterUnmountingRunsNothing()
    {
        QPromise<QString> promise;
        promise.start();
        std::binary_semaphore mayEnd(0);
        bool sawCancel = false;
        int calls = 0;
        const Ref isOpen{true};
        const Stage stage([&, work = promise.future()] {
            return Column(Button("Close").onClicked([=] { isOpen.set(false); }),
                          when(isOpen, [&] { return h<Report>({work, [&] { ++calls; }}); }));
        });
        QCOMPARE(stage.texts(), "Close working");
        std::thread worker([&] {
            mayEnd.acquire();
            sawCancel = promise.isCanceled();
            promise.addResult(QString("late"));
            promise.finish();
        });

        stage.click("Close");
        mayEnd.release();
        worker.join();
        settle();

        QVERIFY(sawCancel);
        QCOMPARE(calls, 0);
        QCOMPARE(stage.texts(), "Close");
    }

    void aFloodOfProgressLeavesRoomForInputAndEndsOnTheLast()
    {
        constexpr int last = 100'000;
        constexpr int bursts = 10;
        const Ref progress{0};
        const Ref<QString> name;
        int renders = 0;
        const Stage stage([&] {
            ++renders;
            return Column(ProgressBar().maximum(last).value(progress()), LineEdit().bind(name).use(autofocus()));
        });
        std::counting_semaphore<bursts> mayPost(0);
        std::counting_semaphore<bursts> hasPosted(0);
        std::jthread worker([&] {
            for (int value = 1; value <= last; ++value) {
                if (value % (last / bursts) == 1)
                    mayPost.acquire();
                progress.post(value);
                if (value % (last / bursts) == last / bursts / 2)
                    hasPosted.release();
            }
        });

        // Each key is typed while the worker is in the middle of a burst.
        for (int burst = 0; burst < bursts; ++burst) {
            mayPost.release();
            hasPosted.acquire();
            type(QString::number(burst));
        }
        const QString shownMeanwhile = stage.texts();
        worker.join();
        settle();

        QCOMPARE(shownMeanwhile, "0123456789");
        QCOMPARE(name(), shownMeanwhile);
        QCOMPARE(stage.find<QProgressBar>()->value(), last);
        QCOMPARE_GE(renders, bursts);
        QCOMPARE_LT(renders, last / 10);
    }
};

const bool registered = registerSuite<WorkerTest>(__FILE__);

} // namespace

#include "worker_test.moc"
