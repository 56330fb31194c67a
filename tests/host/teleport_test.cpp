#include <builtins/promises.h>
#include <support/stage.h>
#include <support/suite.h>

#include <QBoxLayout>

using namespace weft;
using namespace weft::test;

namespace {

struct SetupProps {
    std::function<Render()> setUp;
    bool operator==(const SetupProps& /*other*/) const { return true; }
};

Render Probe(Props<SetupProps> props)
{
    return props->setUp();
}

VNode page(bool isFirst, const VNode& first)
{
    return KeepAlive(isFirst ? Column(first).key(1) : Column("other").key(2));
}

/// `KeepAlive`, `Teleport` and `Overlay`, which all move real widgets out of their places.
class TeleportTest : public Suite {
    Q_OBJECT

private slots:
    void contentWaitsForItsOutletAndKeepsTheOrderOfTheTree()
    {
        const auto view = [](bool hasOutlet, const QStringList& names) {
            return Column(
                Row("[", when(hasOutlet, [] { return Outlet("bar"); }), "]"),
                each(names, [](const QString& name) { return Teleport("bar", LineEdit(name).objectName(name)); }));
        };
        Stage stage(view(false, {"a", "b"}));
        QCOMPARE(stage.texts(), "[ ]");
        stage.render(view(true, {"a", "b"}));
        QCOMPARE(stage.texts(), "[ a b ]");
        stage.find<QLineEdit>("a")->setText("typed");
        stage.render(view(true, {"c", "b", "a"}));
        QCOMPARE(tabOrder(*stage.window()), QStringList({"c", "b", "a"}));
        stage.render(view(false, {"b", "a"}));
        QCOMPARE(stage.texts(), "[ ]");
        stage.render(view(true, {"b", "a"}));
        QCOMPARE(stage.texts(), "[ b typed ]");
    }

    void contentBelongsToWhereItIsWritten()
    {
        int mounts = 0;
        const auto content = [&]() -> Render {
            onMounted([&] { ++mounts; });
            return [text = inject<QString>()] { return Button(text).onClicked([] { throw Error("ouch"); }); };
        };
        const Ref hasOutlet{false};
        const auto owner = [&]() -> Render {
            provide(QString("injected"));
            return [&] { return ErrorBoundary(Teleport("bar", h<Probe>({content})), "caught"); };
        };
        const Stage stage(
            [&] { return Column(when(hasOutlet, [] { return Outlet("bar"); }), "|", h<Probe>({owner})); });
        QCOMPARE(mounts, 0);
        hasOutlet.set(true);
        flush();
        QCOMPARE(stage.texts(), "injected |");
        QCOMPARE(mounts, 1);
        click(stage.find<QPushButton>());
        QCOMPARE(stage.texts(), "| caught");
    }

    void contentOutlivesEveryKindOfTarget()
    {
        auto foreign = std::make_unique<QWidget>();
        (new QVBoxLayout(foreign.get()))->addWidget(new QLabel("own"));
        const WidgetRef<> box;
        const auto view = [&](const TeleportTarget& target, bool hasBox) {
            return Column(when(hasBox, [&] { return Row("box").ref(box); }), "|",
                          Teleport(target, LineEdit("text")));
        };
        Stage stage(view(box, false));
        stage.render(view(box, true));
        QCOMPARE(stage.texts(), "box text |");
        const QPointer edit = stage.find<QLineEdit>();
        stage.render(view(box, false));
        settle();
        QCOMPARE(stage.texts(), "|");

        stage.render(view(foreign.get(), false));
        QCOMPARE(foreign->layout()->indexOf(edit), 1);
        foreign = std::make_unique<QWidget>();
        settle();
        QVERIFY(edit && !edit->isVisible());

        stage.render(view(foreign.get(), false));
        stage.render(view("nowhere", false));
        foreign.reset();
        stage.render(view(TeleportTarget::inPlace(), false));
        QCOMPARE(stage.texts(), "| text");
        QCOMPARE(stage.find<QLineEdit>(), edit);
    }

    void impossibleTargetsAreReportedOnce()
    {
        Stage stage(Column(Outlet("a"), "|", Outlet("a"), Teleport("a", "x"), Teleport("b", Row(Outlet("b")))));
        QCOMPARE(stage.texts(), "x |");
        const QStringList errors = stage.takeErrors();
        QCOMPARE(errors.size(), 2);
        QVERIFY(errors[0].contains("More than one Outlet is called \"a\""));
        QVERIFY(errors[1].contains("\"b\" is inside the content"));
    }

    void aWindowFollowsItsContentToAnotherWindow()
    {
        const auto view = [](bool hasSecond) {
            return Column(hasSecond ? VNode(Window(Outlet("bar")).objectName("second")) : Outlet("bar"),
                          Teleport("bar", Row(Window("x").objectName("inner"))));
        };
        Stage stage(view(true));
        const QPointer inner = stage.find("inner");
        QCOMPARE(inner->parentWidget(), stage.find("second"));
        stage.render(view(false));
        settle();
        QVERIFY(inner && inner->isVisible() && inner->isWindow());
        QCOMPARE(inner->parentWidget(), stage.window());
    }

    void aSuspenseHoldsBackWhatItsContentTeleports()
    {
        Promises loads;
        const auto waiter = [&]() -> Render {
            const Resource text = resource([&] { return loads.start("a"); });
            suspendUntil(text);
            return [=] { return text(); };
        };
        const Stage stage(Column(Outlet("bar"), "|",
                                 Suspense(Column("page", Teleport("bar", "ready", h<Probe>({waiter}))), "wait")));
        QCOMPARE(stage.texts(), "| wait");
        loads.finish("a");
        QCOMPARE(stage.texts(), "ready A | page");
    }

    void aParkedPageRendersNothingAndKeepsWhatWasTyped()
    {
        const Ref count{0};
        int renders = 0;
        const VNode content = Stage::rendered([&] {
            ++renders;
            return Row(QString::number(count()), Label([=] { return QString::number(count() * 2); }),
                       LineEdit().use(autofocus()));
        });
        Stage stage(page(true, content));
        type("abc");
        stage.render(page(false, content));
        count.set(1);
        flush();
        count.set(2);
        flush();
        QCOMPARE(stage.texts(), "other");
        QCOMPARE(renders, 1);
        QVERIFY(tabOrder(*stage.window()).isEmpty());

        stage.render(page(true, content));
        QCOMPARE(stage.texts(), "2 4 abc");
        QCOMPARE(renders, 2);
    }

    void whatFloatsGoesAndComesWithAParkedPage()
    {
        const VNode content = Row(
            Window(Window("y").objectName("deep")).objectName("window"), Overlay("z").objectName("overlay"),
            Teleport("bar", Label("x").objectName("teleported")), Window().objectName("hidden").visible(false));
        const auto view = [&](bool isFirst) { return Column(Outlet("bar"), page(isFirst, content)); };
        Stage stage(view(true));
        const auto visible = [&] {
            QStringList names{"window", "deep", "overlay", "teleported", "hidden"};
            names.removeIf(
                [&](const QString& name) { return !stage.find(name) || !stage.find(name)->isVisible(); });
            return names.join(' ');
        };
        const QPointer window = stage.find("window");
        window->setGeometry(50, 60, 200, 100);
        for (int round = 0; round < 2; ++round) {
            QCOMPARE(visible(), "window deep overlay teleported");
            QCOMPARE(window->geometry(), QRect(50, 60, 200, 100));
            stage.render(view(false));
            QCOMPARE(visible(), "");
            stage.render(view(true));
        }
        stage.render(view(false));
        stage.render("gone");
        settle();
        QVERIFY(!window);
    }

    void aParkedPageHasNoDialogsAndNoShortcuts()
    {
        QStringList log;
        const auto view = [&](bool isFirst, bool hasDialog) {
            const VNode content =
                Row(Action("Save").shortcut(QKeySequence("F2")).onTriggered([&] { log << "saved"; }),
                    Button("Menu", Menu("", Action("Entry"))), when(hasDialog, [&] {
                        return Dialog(LineEdit()).modal(true).onFinished([&] { log << "finished"; });
                    }));
            return Column(page(isFirst, content), Button("Stay").use(autofocus()));
        };
        Stage stage(view(true, false));
        for (const bool isFirst : {true, false, true}) {
            stage.render(view(isFirst, false));
            press(Qt::Key_F2);
            QCOMPARE(std::exchange(log, {}).join(' '), isFirst ? "saved" : "");
        }
        QVERIFY(stage.find<QMenu>()->parentWidget()->property("text") == "Menu");

        stage.render(view(true, true));
        const QPointer dialog = stage.find<QDialog>();
        dialog->findChild<QLineEdit*>()->setText("typed");
        stage.render(view(false, true));
        QVERIFY(!dialog->isVisible() && !QApplication::activeModalWidget());
        stage.render(view(true, true));
        QCOMPARE(QApplication::activeModalWidget(), dialog);
        QCOMPARE(dialog->findChild<QLineEdit*>()->text(), "typed");
        QCOMPARE(log, QStringList());
    }

    void aPageFillsTheBarsOfItsMainWindow()
    {
        for (const bool usesOutlets : {true, false}) {
            const WidgetRef<QToolBar> tools;
            const WidgetRef<QStatusBar> status;
            int triggers = 0;
            const VNode content = Fragment(
                Teleport(usesOutlets ? TeleportTarget("tools") : tools,
                         Action("Bold").shortcut(QKeySequence("F3")).onTriggered([&] { ++triggers; }),
                         LineEdit("zoom")),
                Teleport(usesOutlets ? TeleportTarget("status") : status, Label("line 1").objectName("line")));
            const auto view = [&](bool isFirst) {
                return MainWindow(ToolBar("Tools", Action("Open"), Outlet("tools")).ref(tools),
                                  StatusBar(Outlet("status")).ref(status), page(isFirst, content));
            };
            App app = mount(view(true));
            app.widget()->activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(app.widget()));
            const QPointer line = app.widget()->findChild<QLabel*>("line");
            const QPointer zoom = app.widget()->findChild<QLineEdit*>();
            for (const bool isFirst : {true, false, true}) {
                app.render(view(isFirst));
                settle();
                QTest::keyClick(app.widget(), Qt::Key_F3);
                QCOMPARE(std::exchange(triggers, 0), isFirst ? 1 : 0);
                QCOMPARE(tools->actions().size(), isFirst ? 3 : 1);
                QCOMPARE(tools->actions().first()->text(), "Open");
                QVERIFY(line && zoom);
                QCOMPARE(line->isVisible() && status->isAncestorOf(line), isFirst);
                QCOMPARE(zoom->isVisible() && tools->isAncestorOf(zoom), isFirst);
            }
        }
    }

    void anOverlayFloatsAboveItsWindowAndFitsItsContent()
    {
        const auto view = [](const QStringList& toasts) {
            const auto toast = [](const QString& text) { return Label(text).fixedSize(80, 20); };
            return Column(Row(Overlay(each(toasts, toast))
                                  .objectName("overlay")
                                  .spacing(0)
                                  .alignment(Qt::AlignRight | Qt::AlignBottom)),
                          each(toasts, [](const QString& text) { return PlainTextEdit().objectName(text); }));
        };
        Stage stage(view({}));
        QWidget* window = stage.window();
        const QWidget* overlay = stage.find("overlay");
        QVERIFY(overlay->geometry().isEmpty());
        window->resize(400, 300);
        settle();
        stage.render(view({"a", "b"}));
        QCOMPARE(overlay->size(), QSize(80, 40));
        const QPoint gap = window->rect().bottomRight() - overlay->geometry().bottomRight();
        QVERIFY(gap.x() > 0 && gap.x() < 40 && gap.x() == gap.y());

        window->resize(500, 400);
        settle();
        stage.render(view({"c"}));
        QCOMPARE(overlay->size(), QSize(80, 20));
        QCOMPARE(window->rect().bottomRight() - overlay->geometry().bottomRight(), gap);
        QCOMPARE(window->childAt(overlay->geometry().center())->parentWidget(), overlay);
    }
};

const bool registered = registerSuite<TeleportTest>(__FILE__);

} // namespace

#include "teleport_test.moc"
