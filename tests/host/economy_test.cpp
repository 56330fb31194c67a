#include <support/stage.h>
#include <support/suite.h>

#include <QAbstractEventDispatcher>

#include <numeric>

using namespace weft;
using namespace weft::test;

namespace {

/// Counts the events that reach widgets.
class EventCounter final : public QObject {
public:
    EventCounter() { qApp->installEventFilter(this); }

    int of(QEvent::Type type, const QString& objectName = {}) const { return m_counts.value({type, objectName}); }
    QStringList all() const { return m_all; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (watched->isWidgetType()) {
            ++m_counts[{event->type(), watched->objectName()}];
            m_all += QDebug::toString(event->type()) + ' ' + watched->metaObject()->className();
        }
        return false;
    }

private:
    QMap<std::pair<QEvent::Type, QString>, int> m_counts;
    QStringList m_all;
};

VNode rows(int count)
{
    std::vector<int> ids(count);
    std::iota(ids.begin(), ids.end(), 0);
    const auto row = [](int id) { return Row(Label(QString::number(id)), Button("x")).objectName("row"); };
    return ScrollArea(Column(each(ids, row)).objectName("list")).minimumSize({200, 200});
}

/// Opening a window starts layout requests that take a turn for each level.
void drainEvents()
{
    for (int turn = 0; turn < 10; ++turn)
        settle();
}

/// What keeps long lists linear and small updates small, as counts.
class EconomyTest : public Suite {
    Q_OBJECT

private slots:
    void eachNewRowIsPlacedOnce()
    {
        Stage stage(rows(0));
        const EventCounter events;

        stage.render(rows(500));

        // One of each comes with being shown, and the other with being laid out.
        QVERIFY(events.of(QEvent::Resize, "row") <= 2 * 500);
        QVERIFY(events.of(QEvent::Move, "row") <= 2 * 500);
        QCOMPARE(events.of(QEvent::Show, "row"), 500);
    }

    void appendingLeavesTheOtherRowsAlone()
    {
        Stage stage(rows(500));
        const EventCounter events;

        stage.render(rows(501));
        settle();

        QVERIFY(events.of(QEvent::Move, "row") <= 2);
        QVERIFY(events.of(QEvent::Resize, "row") <= 2);
        QCOMPARE(events.of(QEvent::Hide, "row"), 0);
    }

    void rowsOutOfSightAskForNoPaint()
    {
        Stage stage(rows(0));
        const EventCounter events;

        stage.render(rows(500));
        settle();

        QVERIFY(events.of(QEvent::Paint, "row") > 0);
        QVERIFY(events.of(QEvent::UpdateLater, "row") < 20);
    }

    void anEqualRenderTouchesNoWidget()
    {
        Stage stage(rows(50));
        drainEvents();
        const EventCounter events;

        stage.render(rows(50));
        settle();

        QCOMPARE(events.all().join(", "), "");
    }

    void anIdleWindowPostsNothing()
    {
        const Ref text{"a"};
        const Stage stage([=] { return Column(Label(text), Button(text())); });
        text.set("b");
        drainEvents();
        const EventCounter events;
        QTest::qWait(50);

        QCOMPARE(events.all().join(", "), "");
        QVERIFY(!QAbstractEventDispatcher::instance()->processEvents(QEventLoop::AllEvents));
    }
};

const bool registered = registerSuite<EconomyTest>(__FILE__);

} // namespace

#include "economy_test.moc"
