#include <support/stage.h>
#include <support/suite.h>

#include <QAbstractEventDispatcher>
#include <QBoxLayout>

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

    void aRowThatChangedOutOfSightIsRightWhenItIsSeen()
    {
        const Ref text{"old"};
        const Stage stage(
            ScrollArea(Spacer().fixedHeight(2000), Button(text).fixedWidth(100)).fixedSize(200, 200));
        drainEvents();
        const EventCounter events;
        text.set("new");
        drainEvents();
        QCOMPARE(events.of(QEvent::Paint), 0);
        auto* button = stage.find<QPushButton>();
        QVERIFY(button->updatesEnabled());
        button->setObjectName("button");
        stage.find<QScrollArea>()->ensureWidgetVisible(button);
        drainEvents();
        text.set("newer");
        drainEvents();
        QCOMPARE(events.of(QEvent::Paint, "button"), 2);
    }

    void aLargeReorderKeepsItemsAndRestacksAtOnce()
    {
        QList<int> ids(200);
        std::iota(ids.begin(), ids.end(), 0);
        const auto view = [&] {
            return Column(each(ids, [](int id) { return Label(QString::number(id)).stretch(id % 3); }))
                .objectName("list");
        };
        Stage stage(view());
        const auto* layout = static_cast<QBoxLayout*>(stage.find("list")->layout());
        const QLayoutItem* first = layout->itemAt(1);
        const EventCounter events;
        std::ranges::reverse(ids);
        stage.render(view());
        QCOMPARE(events.of(QEvent::ZOrderChange), 0);
        QCOMPARE(layout->itemAt(198), first);
        const QList<QLabel*> labels = stage.find("list")->findChildren<QLabel*>();
        for (int index = 0; index < 200; ++index) {
            QCOMPARE(labels[index]->text().toInt(), ids[index]);
            QCOMPARE(layout->stretch(index), ids[index] % 3);
        }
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
