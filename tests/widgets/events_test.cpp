#include <support/stage.h>
#include <support/suite.h>

#include <QTimer>

using namespace weft;
using namespace weft::test;

namespace {

/// Carries `text` over `widget` as a drag from another application would, and says whether it was taken.
bool drop(QWidget* widget, const QString& text)
{
    QMimeData data;
    data.setText(text);
    const QPoint at = widget->mapTo(widget->window(), widget->rect().center());
    QWindow* window = widget->window()->windowHandle();
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window, &enter);
    QDragMoveEvent move(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window, &move);
    QDropEvent end(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDragLeaveEvent leave;
    QCoreApplication::sendEvent(window, move.isAccepted() ? static_cast<QEvent*>(&end) : &leave);
    settle();
    return end.isAccepted();
}

QColor colourOf(QWidget* widget, QPoint at = {2, 2})
{
    return widget->grab().toImage().pixelColor(at);
}

class EventsTest : public Suite {
    Q_OBJECT

private slots:
    void anAcceptedKeyGoesNoFurther()
    {
        QString heardByParent;
        const Stage stage(
            Column(LineEdit().onKeyPress([](const QKeyEvent& key) {
                return key.text() == "x";
            })).onKeyPress([&](QKeyEvent* key) { heardByParent += QKeySequence(key->key()).toString(); }));
        type("axb");
        press(Qt::Key_F2);
        QCOMPARE(stage.texts(), "ab");
        QCOMPARE(heardByParent, "F2");
    }

    void theMouseClimbsUntilItIsAccepted()
    {
        QStringList log;
        const Ref stops{false};
        const auto pressed = [&](QMouseEvent& event) {
            log += "label";
            event.setAccepted(stops());
        };
        const Stage stage(Column(Label("x").onMousePress(pressed).onMouseDoubleClick([&] { log += "double"; }))
                              .onMousePress([&] { log += "column"; })
                              .onMouseRelease([&] { log += "release"; }));
        click(stage.find<QLabel>());
        stops.set(true);
        click(stage.find<QLabel>());
        QTest::mouseDClick(stage.find<QLabel>(), Qt::LeftButton);
        QCOMPARE(log.join(' '), "label column release label release double");
    }

    void aDisabledWidgetHearsNoInput()
    {
        int presses = 0;
        const Stage stage(Label("x").enabled(false).onMousePress([&] { ++presses; }));
        click(stage.find<QLabel>());
        QCOMPARE(presses, 0);
    }

    void theWheelCanBeKeptFromAScrollArea()
    {
        const Ref zooms{true};
        const Stage stage(ScrollArea(Label("tall").minimumHeight(3000)).onWheel([=] { return zooms(); }));
        auto* area = stage.find<QScrollArea>();
        const auto turn = [area] {
            QWheelEvent wheel({9, 9}, area->mapToGlobal(QPointF(9, 9)), {}, {0, -120}, {}, {}, Qt::NoScrollPhase,
                              false);
            QCoreApplication::sendEvent(area->viewport(), &wheel);
            return area->verticalScrollBar()->value();
        };
        QCOMPARE(turn(), 0);
        zooms.set(false);
        QCOMPARE_GT(turn(), 0);
    }

    void hoveringAndFocusAreHeard()
    {
        QStringList log;
        const auto note = [&](const char* word) { return [&log, word] { log += word; }; };
        const Stage stage(Column(Button("first"), Button("x")
                                                      .objectName("x")
                                                      .onEnter(note("enter"))
                                                      .onLeave(note("leave"))
                                                      .onHoverMove(note("hover"))
                                                      .onFocusIn(note("in"))
                                                      .onFocusOut(note("out"))));
        QWindow* window = stage.window()->windowHandle();
        const QPoint middle = stage.find("x")->mapTo(stage.window(), QPoint(9, 9));
        QTest::mouseMove(window, {1, 1});
        log.clear();
        for (const QPoint at : {middle, middle + QPoint(1, 1), QPoint(1, 1)})
            QTest::mouseMove(window, at);
        press(Qt::Key_Tab);
        press(Qt::Key_Tab);
        log.removeDuplicates();
        QCOMPARE(log.join(' '), "enter hover leave in out");
    }

    void whatAPatchCausesIsHeardAfterIt()
    {
        const Ref isShown{true};
        const Ref width{100};
        const Ref seen{0};
        QStringList log;
        const Stage stage(Label([=] { return QString::number(seen()); })
                              .fixedWidth(width)
                              .visible(isShown)
                              .onResize([=](const QResizeEvent& event) { seen.set(event.size().width()); })
                              .onShow([&] { log += "show"; })
                              .onHide([&] { log += "hide"; }));
        QCOMPARE(stage.texts(), "100");
        width.set(60);
        flush();
        QCOMPARE(stage.texts(), "60");
        isShown.set(false);
        flush();
        QCOMPARE(log.join(' '), "show hide");
    }

    void aCloseCanBeRefused()
    {
        const Ref answer{0};
        Stage stage(Window().objectName("document").onClose([=] {
            if (answer() == 1)
                throw std::runtime_error("disk full");
            return answer() == 2;
        }));
        QVERIFY(!stage.find("document")->close());
        answer.set(1);
        QVERIFY(!stage.find("document")->close());
        QCOMPARE(stage.takeErrors().size(), 1);
        answer.set(2);
        QVERIFY(stage.find("document")->close());
    }

    void aHandlerIsSwappedAndDropped()
    {
        QString log;
        Stage stage(Label("x").onMousePress([&] { log += 'a'; }));
        for (const VNode& view : {VNode(Label("x").onMousePress([&] { log += 'b'; })), VNode(Label("x")),
                                  VNode(Label("x").onMousePress([&] { log += 'c'; }))}) {
            click(stage.find<QLabel>());
            stage.render(view);
        }
        click(stage.find<QLabel>());
        QCOMPARE(log, "abc");
    }

    void aHandlerMayUnmountItsWidget()
    {
        const Ref isShown{true};
        const Stage stage([=] {
            return when(isShown(), [=] {
                return LineEdit().onKeyPress([=] {
                    isShown.set(false);
                    flush();
                    settle();
                });
            });
        });
        QKeyEvent key(QEvent::KeyPress, Qt::Key_A, {}, "a");
        QCoreApplication::sendEvent(stage.find<QLineEdit>(), &key);
        settle();
        QVERIFY(!stage.find<QLineEdit>());
    }

    void aDropIsTakenUnlessItIsRefused()
    {
        QStringList dropped;
        const auto take = [&](const QDropEvent& event) { dropped += event.mimeData()->text(); };
        const auto isShort = [](const QDragEnterEvent& event) { return event.mimeData()->text().size() < 4; };
        Stage stage(Column(Label("any").objectName("any").onDrop(take),
                           ListWidget().objectName("short").onDragEnter(isShort).onDrop(take)));
        QVERIFY(drop(stage.find("any"), "long text"));
        QVERIFY(!drop(stage.find("short"), "long text"));
        QVERIFY(drop(stage.find("short"), "ok"));
        QCOMPARE(dropped, (QStringList{"long text", "ok"}));

        stage.render(Column(Label("any").objectName("any").onDragEnter([&] { dropped += "enter"; }).onDrop(take)));
        QVERIFY(drop(stage.find("any"), "more"));
        QCOMPARE(dropped.mid(2), (QStringList{"enter", "more"}));

        stage.render(Column(Label("any").objectName("any")));
        QVERIFY(!stage.find("any")->acceptDrops());
    }

    void aDragStartsPastTheThreshold()
    {
        QStringList log;
        const auto start = [&](DragStartEvent& event) {
            log += "start";
            event.mimeData()->setText("card");
        };
        const Stage stage(Label("card").minimumSize({99, 99}).onDragStart(start).onDragEnd(
            [&](Qt::DropAction action) { log += action == Qt::IgnoreAction ? "ignored" : "taken"; }));
        auto* label = stage.find<QLabel>();
        QTest::mousePress(label, Qt::LeftButton, {}, {5, 5});
        QTest::mouseMove(label, {6, 6});
        QCOMPARE(log, QStringList());
        QTest::mouseMove(label, {60, 60});
        QTest::mouseRelease(label, Qt::LeftButton);
        QCOMPARE(log.join(' '), "start ignored");
    }

    void aCanvasRepaintsWhenWhatItReadChanges()
    {
        const Ref colour{QColor(Qt::red)};
        const Ref other{0};
        int paints = 0;
        const Stage stage(Canvas([&](QPainter& painter, QSize size) {
                              ++paints;
                              painter.fillRect(QRect({}, size), colour());
                          }).objectName("canvas"));
        settle();
        paints = 0;
        other.set(1);
        settle();
        QCOMPARE(paints, 0);
        colour.set(Qt::blue);
        QTRY_COMPARE(paints, 1);
        QCOMPARE(colourOf(stage.find("canvas")), QColor(Qt::blue));
    }

    void aCanvasThatThrowsIsReportedAndRecovers()
    {
        const Ref fails{true};
        Stage stage(Canvas([=](QPainter& painter) {
                        if (fails())
                            throw std::runtime_error("no ink");
                        painter.fillRect(0, 0, 9, 9, Qt::green);
                    }).objectName("canvas"));
        settle();
        QVERIFY(stage.takeErrors().value(0).startsWith("no ink"));
        fails.set(false);
        settle();
        QCOMPARE(colourOf(stage.find("canvas")), QColor(Qt::green));
        stage.render({});
        QCOMPARE(detail::HandleAccess::cell(fails).observerCount(), 0);
    }

    void anImageKeepsItsShape()
    {
        QImage picture(20, 10, QImage::Format_RGB32);
        picture.fill(Qt::red);
        Stage stage(Image(picture).fixedSize(100, 100).objectName("image"));
        QCOMPARE(colourOf(stage.find("image"), {2, 50}), QColor(Qt::red));
        QVERIFY(colourOf(stage.find("image"), {50, 10}) != QColor(Qt::red));

        stage.render(Image(":/missing.png").fixedSize(100, 100).objectName("image"));
        QVERIFY(stage.takeErrors().value(0).startsWith("The image \":/missing.png\" cannot be shown"));
        QVERIFY(colourOf(stage.find("image"), {2, 50}) != QColor(Qt::red));
    }
};

const bool registered = registerSuite<EventsTest>(__FILE__);

} // namespace

#include "events_test.moc"
