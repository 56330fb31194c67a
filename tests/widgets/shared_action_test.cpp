#include <host/animations.h>
#include <support/suite.h>

#include <QTimer>

using namespace weft;
using namespace weft::test;

namespace {

/// A scope for the actions of one test.
struct Store {
    Store() = default;
    ~Store() { scope.stop(); }
    Q_DISABLE_COPY_MOVE(Store)

    template <class Described>
    SharedAction make(const Described& action) const
    {
        return scope.run([&] { return SharedAction(action); });
    }
    SharedAction save() const { return make(Action("Save").shortcut("Ctrl+S")); }

    /// An editor that supplies `action`.
    Element<QLineEdit> document(const SharedAction& action, const QString& name)
    {
        return LineEdit(action.supply().onTriggered([this, name] { log += name; })).objectName(name).key(name);
    }
    /// Who acts on the shortcut.
    QString pressSave()
    {
        settle();
        press(Qt::Key_S, Qt::ControlModifier);
        return std::exchange(log, {});
    }

    EffectScope scope;
    QString log;
};

Render Failing()
{
    const SharedAction fail(Action("Fail").shortcut("Ctrl+S").onTriggered([] { throw Error("broken"); }));
    return [=] { return ToolBar(fail); };
}

class SharedActionTest : public Suite {
    Q_OBJECT

private slots:
    void oneActionStandsEverywhereAndItsShortcutActsOnce()
    {
        Store store;
        const Ref text{"Save"};
        const Ref hasBar{true};
        const Ref generation{0};
        int renders = 0;
        const SharedAction save =
            store.make(Action(text).shortcut("Ctrl+S").onTriggered([&] { store.log += "x"; }));
        const Stage stage([&] {
            ++renders;
            return MainWindow(when(hasBar, [&] { return MenuBar(Menu("File", save), Menu("More", save)); }),
                              when(hasBar, [&] { return ToolBar("Tools", save); }),
                              LineEdit(VNode(save).key(generation())));
        });
        QCOMPARE(stage.find<QToolBar>()->actions(), QList{save.action()});
        QCOMPARE(store.pressSave(), "x");
        stage.chooseFromMenu({"More", "Save"});
        text.set("Save && <b>go</b>");
        settle();
        auto* button = qobject_cast<QToolButton*>(stage.find<QToolBar>()->widgetForAction(save.action()));
        QCOMPARE(button->text(), "Save &&&& <b>go</b>");
        QVERIFY(button->toolTip().contains("&lt;b&gt;"));
        click(button);
        save.trigger();
        QCOMPARE(std::exchange(store.log, {}), "xxx");
        QCOMPARE(renders, 1);

        hasBar.set(false);
        generation.set(1);
        stage.find<QLineEdit>()->setFocus();
        QCOMPARE(store.pressSave(), "x");
        QCOMPARE(save.action()->associatedObjects().size(), 1);
    }

    void itIsCompleteWhenItsWindowFirstShows()
    {
        const auto width = [](bool isShared) {
            const Store store;
            const auto action = Action("A long name for a command").onTriggered([] {});
            const Stage stage(
                [&, use = isShared ? VNode(store.make(action)) : VNode(action)] { return Window(ToolBar(use)); });
            return stage.window()->width();
        };
        QCOMPARE(width(true), width(false));
    }

    void aFunctionIsFollowed()
    {
        const Store store;
        const Ref isOn{true};
        const SharedAction save = store.make([=] {
            return isOn() ? Action("One").shortcut("F5").onTriggered([] {}) : Action("Two").visible(false);
        });
        const Stage stage(ToolBar("Tools", save));
        QVERIFY(save.isEnabled() && save.action()->isVisible());
        isOn.set(false);
        settle();
        QCOMPARE(save.action()->text(), "Two");
        QVERIFY(!save.isEnabled() && !save.action()->isVisible() && save.action()->shortcut().isEmpty());
        isOn.set(true);
        settle();
        QVERIFY(save.isEnabled() && save.action()->isVisible() && save.action()->isEnabled());
    }

    void aBoundActionShowsItsState()
    {
        const Store store;
        const Ref isBold{false};
        const Ref side{1};
        const SharedAction bold = store.make(Action("Bold").bind(isBold));
        const SharedAction stuck = store.make(Action("Stuck").bind(Computed([] { return false; }, [](bool) {})));
        const SharedAction left = store.make(Action("Left").bind(side, 1));
        const SharedAction right = store.make(Action("Right").bind(side, 2));
        const Stage stage(ToolBar("Tools", bold, stuck, ActionGroup(left, right)));
        QCOMPARE(stage.find<QToolBar>()->actions().size(), 4);
        for (const SharedAction& action : {bold, stuck, right, right}) {
            action.action()->trigger();
            settle();
        }
        QVERIFY(isBold() && bold.action()->isChecked() && !stuck.action()->isChecked());
        QVERIFY(side() == 2 && right.action()->isChecked() && !left.action()->isChecked());
        side.set(1);
        settle();
        QVERIFY(!right.action()->isChecked() && left.action()->isChecked());
    }

    void theCurrentTabSuppliesIt()
    {
        Store store;
        const SharedAction save = store.save();
        const Ref current{0};
        const Ref isModified{false};
        const Ref isMarked{true};
        const Stage stage(
            Column(ToolBar(save), Tabs(store.document(save, "a"), Label("none"),
                                       Column(save.supply().text("Save c").enabled(isModified).bind(isMarked)))
                                      .bind(current)));
        QCOMPARE(store.pressSave(), "a");
        current.set(1);
        QCOMPARE(store.pressSave(), "");
        QVERIFY(!save.isEnabled() && !save.action()->isEnabled());
        current.set(2);
        settle();
        QVERIFY(!save.isEnabled() && save.action()->isChecked());
        QCOMPARE(save.action()->text(), "Save c");
        isModified.set(true);
        store.pressSave();
        QVERIFY(!isMarked() && !save.action()->isChecked());
        current.set(0);
        QCOMPARE(store.pressSave(), "a");
        QVERIFY(save.action()->text() == "Save" && !save.action()->isCheckable());
    }

    void ofTwoInSightTheOneThatHadTheFocusSuppliesIt()
    {
        Store store;
        const SharedAction save =
            store.make(Action("Save").shortcut("Ctrl+S").onTriggered([&] { store.log += "own"; }));
        const Ref hasDocuments{true};
        const Stage stage([&] {
            return Column(save, LineEdit().objectName("search"), when(hasDocuments, [&] {
                              return Row(save.supply().onTriggered([&] { store.log += "row"; }),
                                         store.document(save, "a"), store.document(save, "b"),
                                         LineEdit().objectName("row"));
                          }));
        });
        QString acted;
        for (const char* name : {"b", "search", "a", "search", "row"}) {
            stage.find(name)->setFocus();
            acted += store.pressSave();
        }
        QCOMPARE(acted, "bbaarow");
        hasDocuments.set(false);
        QCOMPARE(store.pressSave(), "own");
    }

    void theCurrentSubwindowSuppliesIt()
    {
        Store store;
        const SharedAction save = store.save();
        const auto window = [&](const QString& name) {
            return SubWindow(name, Label(name), save.supply().onTriggered([&store, name] { store.log += name; }))
                .objectName(name);
        };
        const Stage stage(Column(save, MdiArea(window("a"), window("b"))));
        for (const char* name : {"a", "b", "a"}) {
            stage.find<QMdiArea>()->setActiveSubWindow(stage.find<QMdiSubWindow>(name));
            QCOMPARE(store.pressSave(), name);
        }
    }

    void whatIsParkedOrLeavingSuppliesNothing()
    {
        Store store;
        Animations animations;
        const SharedAction save = store.save();
        const Ref isKept{true};
        const Ref isPresent{false};
        const Ref isVisible{false};
        const Stage stage([&] {
            return Column(save, LineEdit(), KeepAlive(when(isKept, [&] { return store.document(save, "kept"); })),
                          Transition(when(isPresent, [&] { return store.document(save, "moving"); }),
                                     {.effect = animations.of()}),
                          store.document(save, "fading").visible(isVisible, animations.of()));
        });
        QCOMPARE(store.pressSave(), "kept");
        isKept.set(false);
        QCOMPARE(store.pressSave(), "");
        for (const auto& [state, name] : {std::pair(isPresent, "moving"), std::pair(isVisible, "fading")}) {
            state.set(true);
            QCOMPARE(store.pressSave(), name);
            animations.advance();
            state.set(false);
            settle();
            QVERIFY(stage.find(name)->isVisible() && !save.isEnabled());
            state.set(true);
            QCOMPARE(store.pressSave(), name);
            state.set(false);
            settle();
            animations.advance();
        }
        isKept.set(true);
        QCOMPARE(store.pressSave(), "kept");
    }

    void aPendingEditIsCommittedFirst()
    {
        Store store;
        const Ref<QString> text;
        const SharedAction save = store.save();
        const Stage stage(Column(save, LineEdit(save.supply().onTriggered([&] { store.log = text(); }))
                                           .bind(text, {.lazy = true})
                                           .use(autofocus())));
        type("draft");
        QCOMPARE(store.pressSave(), "draft");
    }

    void itEndsWithItsScopeEvenUnderItsOwnHandler()
    {
        Store store;
        const SharedAction save = store.make(Action("Save").shortcut("Ctrl+S").onTriggered([&] {
            store.scope.stop();
            QEventLoop loop;
            QTimer::singleShot(0, &loop, &QEventLoop::quit);
            loop.exec();
            store.log += "done";
        }));
        const Ref isLate{false};
        const Stage stage([&] {
            return Column(ToolBar(save), when(isLate, [&] { return Column(save, save.supply(), ToolBar(save)); }));
        });
        QCOMPARE(store.pressSave(), "done");
        isLate.set(true);
        save.trigger();
        QCOMPARE(store.pressSave(), "");
        QVERIFY(!save.isEnabled() && !save.action() && stage.find<QToolBar>()->actions().isEmpty());
    }

    void errorsNameTheComponent()
    {
        Stage stage(h<Failing>());
        press(Qt::Key_S, Qt::ControlModifier);
        const QString error = stage.takeErrors().join(' ');
        QVERIFY2(error.contains("broken") && error.contains("Failing"), qPrintable(error));
        stage.render(Stage::rendered([] { return SharedAction(Action("Save")); }));
        QVERIFY(stage.takeErrors().join(' ').contains("belongs in the setup"));
    }
};

const bool registered = registerSuite<SharedActionTest>(__FILE__);

} // namespace

#include "shared_action_test.moc"
