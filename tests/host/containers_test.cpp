#include <support/stage.h>
#include <support/suite.h>

using namespace weft;
using namespace weft::test;

namespace {

Element<QWidget> block(const char* name)
{
    return h<QWidget>().objectName(name).minimumSize({40, 20});
}

QRect placeOf(const Stage& stage, const char* name, const char* within = nullptr)
{
    const QWidget* widget = stage.find(name);
    return {widget->mapTo(within ? stage.find(within) : stage.window(), QPoint()), widget->size()};
}

QString tabTexts(const QTabWidget& tabs)
{
    QString texts;
    for (int index = 0; index < tabs.count(); ++index)
        texts += tabs.tabText(index);
    return texts;
}

/// Drags the first tab over the second.
void dragTab(QTabBar* bar)
{
    const QPoint from = bar->tabRect(0).center();
    const int distance = bar->tabRect(1).center().x() - from.x();
    QTest::mousePress(bar, Qt::LeftButton, {}, from);
    for (int x = 0; x <= distance; ++x) {
        QTest::mouseMove(bar, from + QPoint(x, 0));
        settle();
    }
    QTest::mouseRelease(bar, Qt::LeftButton, {}, from + QPoint(distance, 0));
    settle();
}

class ContainersTest : public Suite {
    Q_OBJECT

private slots:
    void onlyTheEdgeHasMargins()
    {
        const Stage stage(Column(Row(Grid(Form(Flow(block("deep"))))),
                                 Tabs(Column(Row(block("inner"))).objectName("page")),
                                 Splitter(Column(block("pane")))));
        const int margin =
            stage.window()->style()->pixelMetric(QStyle::PM_LayoutLeftMargin, nullptr, stage.window());
        QCOMPARE(placeOf(stage, "deep").topLeft(), QPoint(margin, margin));
        QCOMPARE(placeOf(stage, "pane").x(), margin);
        QCOMPARE(placeOf(stage, "inner", "page").x(),
                 stage.window()->style()->pixelMetric(QStyle::PM_LayoutLeftMargin));
    }

    void aBoxSharesItsRoom()
    {
        Stage stage(Row(block("a").stretch(1), block("b").stretch(3)).spacing(0).fixedSize(400, 100));
        QCOMPARE(placeOf(stage, "b").width(), 300);
        stage.render(
            Row(block("a"), Spacer(), block("b").align(Qt::AlignBottom)).fixedSize(400, 100).objectName("row"));
        QCOMPARE(placeOf(stage, "b", "row"), QRect(360, 80, 40, 20));
    }

    void aGridFlowsRoundWhatIsFixed()
    {
        Stage stage(Grid(block("wide").columnSpan(-1), block("a"), block("fixed").cell(1, 1).rowSpan(2),
                         block("b"), block("c"), block("d"))
                        .columns(3)
                        .spacing(0)
                        .fixedSize(120, 60)
                        .objectName("grid"));
        QCOMPARE(placeOf(stage, "wide", "grid"), QRect(0, 0, 120, 20));
        QCOMPARE(placeOf(stage, "fixed", "grid"), QRect(40, 20, 40, 40));
        QCOMPARE(placeOf(stage, "b", "grid").topLeft(), QPoint(80, 20));
        QCOMPARE(placeOf(stage, "d", "grid").topLeft(), QPoint(80, 40));

        stage.render(Grid(block("a").cell(-2, 0)));
        QVERIFY(stage.takeErrors().value(0).startsWith("The cell or the span of QWidget \"a\" is out of range"));
        QVERIFY(stage.find("a")->isVisible());
    }

    void aFlowWrapsAtItsWidth()
    {
        const Ref width{200};
        const Stage stage(
            Column(Flow(block("a"), block("b"), block("c")).spacing(10).fixedWidth(width).objectName("flow"),
                   Spacer())
                .fixedHeight(200));
        QCOMPARE(placeOf(stage, "c", "flow").topLeft(), QPoint(100, 0));
        width.set(100);
        settle();
        QCOMPARE(placeOf(stage, "c", "flow").topLeft(), QPoint(0, 30));
        QCOMPARE(stage.find("flow")->height(), 50);
    }

    void aFormsLabelFollowsItsField()
    {
        const Ref isShown{true};
        const Ref name{"Name"};
        const Stage stage(Form(LineEdit("Ada").label(name).visible(isShown), Button("Save")));
        name.set("Title");
        settle();
        QCOMPARE(stage.texts(), "Title Ada Save");
        isShown.set(false);
        settle();
        QCOMPARE(stage.texts(), "Save");
        QCOMPARE(stage.find<QPushButton>()->y(), 0);
    }

    void aTabClosesWhenItsPageIsDropped()
    {
        const Ref names{QStringList{"a", "b", "c"}};
        const Stage stage([=] {
            return Tabs(each(names(),
                             [=](const QString& name) {
                                 return Label(name).label(name).tabClosable(name != "a").onTabClose([=] {
                                     names.update([&](QStringList& list) { list.removeAll(name); });
                                 });
                             }))
                .tabsClosable(true);
        });
        const auto* tabs = stage.find<QTabWidget>();
        QVERIFY(!tabs->tabBar()->tabButton(0, QTabBar::RightSide)->isVisible());
        click(tabs->tabBar()->tabButton(1, QTabBar::RightSide));
        QCOMPARE(tabTexts(*tabs), "ac");
    }

    void aDraggedTabStaysUnlessItIsRefused_data()
    {
        QTest::addColumn<int>("handling");
        QTest::addColumn<QString>("order");
        QTest::newRow("no handler") << 0 << "bac";
        QTest::newRow("followed") << 1 << "bac";
        QTest::newRow("refused") << 2 << "abc";
    }

    void aDraggedTabStaysUnlessItIsRefused()
    {
        QFETCH(int, handling);
        QFETCH(QString, order);
        const Ref names{QStringList{"a", "b", "c"}};
        const Ref ticks{0};
        const Stage stage([=] {
            auto tabs = Tabs(each(names(), [=](const QString& name) {
                return Label(name).label(name).tabToolTip(QString::number(ticks()));
            }));
            if (handling > 0) {
                tabs.onTabMoved([=](int from, int to) {
                    if (handling == 1)
                        names.update([&](QStringList& list) { list.move(from, to); });
                });
            }
            return tabs.movable(true).minimumWidth(400);
        });
        const auto* tabs = stage.find<QTabWidget>();
        dragTab(tabs->tabBar());
        ticks.set(1);
        settle();
        QCOMPARE(tabTexts(*tabs), order);
        QCOMPARE(stage.texts().first(1), "a");
    }

    void aSplitterKeepsTheUsersSizes()
    {
        const auto view = [](const char* tip) {
            return Splitter(block("a").toolTip(tip), block("b")).handleWidth(4).sizes({100, 300}).fixedWidth(404);
        };
        Stage stage(view("one"));
        auto* splitter = stage.find<QSplitter>();
        QCOMPARE(splitter->sizes(), (QList{100, 300}));
        QTest::mousePress(splitter->handle(1), Qt::LeftButton, {}, {2, 2});
        QTest::mouseMove(splitter->handle(1), {52, 2});
        QTest::mouseRelease(splitter->handle(1), Qt::LeftButton, {}, {2, 2});
        stage.render(view("two"));
        QCOMPARE(splitter->sizes(), (QList{150, 250}));
    }

    void aChildThatCannotBeHeldIsReported()
    {
        const auto view = [](const VNode& child) {
            return Column(Button("Save", child).objectName("save"), Label("after"));
        };
        Stage stage(view(Label("lost")));
        QVERIFY(stage.takeErrors().value(0).startsWith("QPushButton \"save\" cannot hold QLabel as a child"));
        QCOMPARE(stage.texts(), "Save after");
        stage.render(view({}));
        QVERIFY(!stage.find("save")->findChild<QLabel*>());
    }
};

const bool registered = registerSuite<ContainersTest>(__FILE__);

} // namespace

#include "containers_test.moc"
