#include <support/stage.h>
#include <support/suite.h>

#include <QRandomGenerator>

using namespace weft;
using namespace weft::test;

namespace {

/// The object names of the visible `W`s, from the top left on.
template <class W>
QString onScreen(const QWidget* window)
{
    settle();
    QList<W*> widgets = window->findChildren<W*>();
    widgets.removeIf([](const W* widget) { return widget->visibleRegion().isEmpty(); });
    std::ranges::sort(widgets, {}, [&](const W* widget) {
        const QPoint position = widget->mapTo(window, QPoint());
        return std::pair(position.y(), position.x());
    });
    QStringList names;
    for (const W* widget : widgets)
        names += widget->objectName();
    return names.join(' ');
}

Element<QDockWidget> dock(const QString& name)
{
    return Dock(name, Label(name)).objectName(name);
}

class MainWindowTest : public Suite {
    Q_OBJECT

private slots:
    void eachChildGoesToItsPlace()
    {
        const Stage stage(MainWindow(StatusBar(Label("ready")), Column(LineEdit().objectName("a")), dock("d"),
                                     MenuBar(Menu("File")), ToolBar("Tools", Action("x")),
                                     Button("b").objectName("b")));
        const auto* window = stage.find<QMainWindow>();
        QVERIFY(window->isWindow() && window->isVisible());
        QCOMPARE(window->menuWidget(), stage.find<QMenuBar>());
        QCOMPARE(window->statusBar(), stage.find<QStatusBar>());
        QCOMPARE(window->toolBarArea(stage.find<QToolBar>()), Qt::TopToolBarArea);
        QCOMPARE(window->dockWidgetArea(stage.find<QDockWidget>()), Qt::LeftDockWidgetArea);
        QVERIFY(window->centralWidget()->isAncestorOf(stage.find("a")));
        QVERIFY(stage.find("a")->isVisible() && stage.find("a")->x() > 0);
        QCOMPARE(stage.find("b")->x(), 0);
        QCOMPARE(tabOrder(*window), (QStringList{"a", "b"}));
    }

    void barsComeAndGoAndASecondOneIsReported()
    {
        const auto view = [](int bars) {
            const std::vector<VNode> children(bars, Fragment(MenuBar(Menu("File")), StatusBar()));
            return MainWindow("text", children).size({300, 200});
        };
        Stage stage(view(0));
        const auto* window = stage.find<QMainWindow>();
        stage.render(view(1));
        QVERIFY(window->menuWidget()->isVisible() && window->centralWidget()->height() < 200);
        stage.render(view(2));
        QCOMPARE(stage.takeErrors().filter("QMainWindow cannot hold").size(), 2);
        stage.render(view(0));
        QVERIFY(!window->menuWidget() && !stage.find<QStatusBar>());
        QCOMPARE(window->centralWidget()->height(), 200);
        stage.render(view(1));
        QVERIFY(stage.find<QStatusBar>()->isVisible());
    }

    void patchedBarsAndDocksEqualFreshOnes()
    {
        QRandomGenerator random(11);
        const auto pick = [&](QStringList names) {
            std::shuffle(names.begin(), names.end(), random);
            return names.first(random.bounded(names.size() + 1));
        };
        const auto view = [&] {
            const auto toolBar = [&](const QString& name) {
                return ToolBar(name, Action(name))
                    .objectName(name)
                    .area(random.bounded(4) ? Qt::TopToolBarArea : Qt::BottomToolBarArea)
                    .breakBefore(random.bounded(4) == 0);
            };
            const auto sideDock = [&](const QString& name) {
                return dock(name).area(random.bounded(4) ? Qt::LeftDockWidgetArea : Qt::RightDockWidgetArea);
            };
            const auto field = [&](const QString& name) {
                return LineEdit()
                    .objectName(name)
                    .permanent(random.bounded(3) == 0)
                    .visible(random.bounded(5) > 0);
            };
            return MainWindow(each(pick({"s", "t", "u", "v"}), toolBar), each(pick({"d", "e", "f"}), sideDock),
                              "text", StatusBar(each(pick({"x", "y", "z"}), field)))
                .animated(false)
                .size({700, 500});
        };
        const auto placesIn = [](const QWidget* widget) {
            const auto* window = static_cast<const QMainWindow*>(widget);
            QStringList places{onScreen<QToolBar>(window), onScreen<QLineEdit>(window)};
            for (const QToolBar* bar : window->findChildren<QToolBar*>())
                places += bar->objectName() + QString::number(bar->y());
            // The sizes of docks are the user's, so only their order on each side is compared.
            for (const QString& name : onScreen<QDockWidget>(window).split(' ', Qt::SkipEmptyParts)) {
                const Qt::DockWidgetArea area = window->dockWidgetArea(window->findChild<QDockWidget*>(name));
                places += QString("%1 %2 %3")
                              .arg(area)
                              .arg(places.filter(QRegularExpression(QString("^%1 ").arg(area))).size())
                              .arg(name);
            }
            std::sort(places.begin() + 2, places.end());
            return places;
        };
        App patched = mount(view());
        for (int round = 0; round < 60; ++round) {
            const VNode next = view();
            patched.render(next);
            const App fresh = mount(next);
            QCOMPARE(placesIn(patched.widget()), placesIn(fresh.widget()));
        }
    }

    void aDockStaysWhereTheUserPutIt()
    {
        Stage stage(MainWindow(dock("a"), dock("b")));
        auto* window = stage.find<QMainWindow>();
        window->addDockWidget(Qt::RightDockWidgetArea, stage.find<QDockWidget>("b"));
        stage.render(MainWindow(dock("new").key("new"), dock("a"), dock("b")));
        QCOMPARE(window->dockWidgetArea(stage.find<QDockWidget>("b")), Qt::RightDockWidgetArea);
        QVERIFY(stage.find("new")->y() < stage.find("a")->y());
    }

    void docksCanBeTabsOrFloat()
    {
        Stage stage(MainWindow(dock("a"), dock("b").tabified(true), dock("c").floating(true)));
        auto* b = stage.find<QDockWidget>("b");
        QCOMPARE(stage.find<QMainWindow>()->tabifiedDockWidgets(stage.find<QDockWidget>("a")), QList{b});
        const QPointer c = stage.find<QDockWidget>("c");
        QVERIFY(c->isFloating() && c->isVisible());
        stage.render(MainWindow(dock("a"), dock("b"), dock("c")));
        QVERIFY(stage.find<QMainWindow>()->tabifiedDockWidgets(b).isEmpty());
        QVERIFY(!c->isFloating() && c->isVisible());
    }

    void closingADockWritesItsState()
    {
        const Ref isOpen{true};
        const Computed alwaysOpen{[] { return true; }, [](bool /*refused*/) {}};
        const Stage stage(MainWindow(dock("a").bindVisible(isOpen), dock("b").bindVisible(alwaysOpen)));
        auto* a = stage.find<QDockWidget>("a");
        a->close();
        stage.find("b")->close();
        settle();
        QVERIFY(!isOpen() && a->isHidden() && stage.find("b")->isVisible());
        a->toggleViewAction()->trigger();
        QVERIFY(isOpen());
        stage.find<QMainWindow>()->hide();
        settle();
        QVERIFY(isOpen());
        isOpen.set(false);
        settle();
        QVERIFY(a->isHidden());
    }

    void aMessageCoversWhatIsNotPermanent()
    {
        const Ref message{"Saving"};
        const Stage stage(StatusBar(Label("left"), Label("right").permanent(true)).message(message));
        QCOMPARE(stage.texts(), "right");
        message.set({});
        settle();
        QCOMPARE(stage.texts(), "left right");
    }

    void theTitleGetsAPlaceForTheModifiedMark()
    {
        const auto view = [](const char* title, bool isModified) {
            return MainWindow().windowTitle(title).windowModified(isModified);
        };
        App app = mount(view("a", true));
        const auto titleAfter = [&](const VNode& next) {
            app.render(next);
            flush();
            return app.widget()->windowHandle()->title();
        };
        QCOMPARE(app.widget()->windowHandle()->title(), "a*");
        QCOMPARE(titleAfter(view("b [*]", true)), "b [*]*");
        QCOMPARE(titleAfter(view("b [*]", false)), "b [*]");
        QCOMPARE(titleAfter(view("c", true)), "c*");
        titleAfter(MainWindow().windowTitle("c"));
        QCOMPARE(app.widget()->windowTitle(), "c");
    }

    void subWindowsFollowTheirList()
    {
        const Ref names{QStringList{"a", "b"}};
        const Stage stage([&] {
            return MdiArea(each(names(), [&](const QString& name) {
                return SubWindow(name, LineEdit().objectName(name)).onClose([=] {
                    names.update([&](QStringList& list) { list.removeAll(name); });
                });
            }));
        });
        const auto* area = stage.find<QMdiArea>();
        QMdiSubWindow* b = area->subWindowList().at(1);
        b->move(30, 40);
        names.set({"c", "b", "a"});
        settle();
        QCOMPARE(area->subWindowList().size(), 3);
        QVERIFY(stage.find("c")->isVisible());
        QCOMPARE(b->pos(), QPoint(30, 40));
        b->close();
        settle();
        QCOMPARE(names(), (QStringList{"c", "a"}));
        QCOMPARE(area->subWindowList().size(), 2);
    }

    void aFloatingDockGoesAndComesWithAParkedPage()
    {
        const Ref isShown{true};
        const auto page = [] { return Column(h<QMainWindow>(dock("d"), "text").windowFlags(Qt::Widget)); };
        const Stage stage([&] { return KeepAlive(when(isShown(), page)); });
        auto* floating = stage.find<QDockWidget>("d");
        floating->setFloating(true);
        for (const bool shows : {false, true}) {
            isShown.set(shows);
            settle();
            QCOMPARE(floating->isVisible(), shows);
        }
        QVERIFY(floating->isFloating());
    }

    void aParkedFrameComesBackWhole()
    {
        const Ref isShown{true};
        const auto parked = [&](const VNode& part) {
            return KeepAlive(when(isShown(), [&] { return Stage::rendered([=] { return part; }); }));
        };
        const Stage stage([&] {
            return MainWindow(parked(MenuBar(Menu("File"))), parked(StatusBar()), parked(dock("d")),
                              parked(ToolBar(Action("x"))), "text");
        });
        const QList<QPointer<QWidget>> parts{stage.find<QMenuBar>(), stage.find<QStatusBar>(), stage.find("d"),
                                             stage.find<QToolBar>()};
        for (const bool shows : {false, true}) {
            isShown.set(shows);
            settle();
            for (const QPointer<QWidget>& part : parts)
                QVERIFY(part && part->isVisible() == shows);
        }
    }
};

const bool registered = registerSuite<MainWindowTest>(__FILE__);

} // namespace

#include "main_window_test.moc"
