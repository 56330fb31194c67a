#include <support/stage.h>
#include <support/suite.h>

#include <QContextMenuEvent>
#include <QRandomGenerator>
#include <QWidgetAction>

using namespace weft;
using namespace weft::test;

namespace {

/// The entries as a user reads them: "-" is a separator, and a widget goes by its object name.
QString entriesOf(const QWidget* holder)
{
    QStringList entries;
    const auto* bar = qobject_cast<const QToolBar*>(holder);
    for (QAction* action : holder->actions()) {
        if (!action->isVisible())
            continue;
        if (action->isSeparator())
            entries += "-";
        else if (action->inherits("QWidgetAction") && bar)
            entries += bar->widgetForAction(action)->objectName();
        else
            entries += action->menu() ? action->text() + '(' + entriesOf(action->menu()) + ')' : action->text();
    }
    return entries.join(' ');
}

QMenu* rightClick(QWidget* widget)
{
    // A menu ignores a click unless the mouse has moved since it opened, so Qt has to know where that was.
    QTest::mouseMove(widget->window()->windowHandle(), widget->mapTo(widget->window(), QPoint(3, 3)));
    QContextMenuEvent event(QContextMenuEvent::Mouse, {3, 3}, widget->mapToGlobal(QPoint(3, 3)));
    QCoreApplication::sendEvent(widget, &event);
    settle();
    return qobject_cast<QMenu*>(QApplication::activePopupWidget());
}

void choose(QMenu* menu, int index)
{
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().at(index)).center());
    settle();
}

class MenusTest : public Suite {
    Q_OBJECT

private slots:
    void entriesAddedLaterAppearInOrder()
    {
        const Ref recent{QStringList{"b"}};
        const Ref hasEdit{false};
        const Stage stage([&] {
            return MenuBar(Menu("File", Action("New"), Separator(),
                                Menu("Recent", each(recent(), [](const QString& name) { return Action(name); }))),
                           when(hasEdit(), [] { return Menu("Edit", Action("Undo")); }), Menu("Help"));
        });
        const auto* bar = stage.find<QMenuBar>();
        QCOMPARE(entriesOf(bar), "File(New - Recent(b)) Help()");
        const QAction* survivor = bar->actions()[0]->menu()->actions()[2]->menu()->actions()[0];

        recent.set({"c", "a", "b"});
        hasEdit.set(true);
        settle();
        QCOMPARE(entriesOf(bar), "File(New - Recent(c a b)) Edit(Undo) Help()");
        QCOMPARE(bar->actions()[0]->menu()->actions()[2]->menu()->actions()[2], survivor);
        QVERIFY(!QApplication::activePopupWidget());
    }

    void aPatchedToolBarEqualsAFreshOne()
    {
        QRandomGenerator random(7);
        const auto pick = [&](QStringList names) {
            std::shuffle(names.begin(), names.end(), random);
            return names.first(random.bounded(names.size() + 1));
        };
        const auto entry = [&](const QString& name) -> VNode {
            const bool isVisible = random.bounded(5) > 0;
            const auto actions = [&] {
                return each(pick({name + '1', name + '2', name + '3'}),
                            [](const QString& n) { return Action(n); });
            };
            switch (name[0].toLatin1()) {
            case 'a': return Action(name).visible(isVisible);
            case 's': return Separator().visible(isVisible);
            case 'w': return LineEdit().objectName(name).visible(isVisible);
            case 'g': return ActionGroup(actions()).visible(isVisible);
            default: return Menu(name, actions()).visible(isVisible);
            }
        };
        Stage patched{VNode()};
        for (int round = 0; round < 80; ++round) {
            const VNode view = ToolBar(each(pick({"a", "aa", "s", "ss", "w", "ww", "g", "gg", "m"}), entry));
            patched.render(view);
            const App fresh = mount(Window(view));
            QCOMPARE(entriesOf(patched.find<QToolBar>()), entriesOf(fresh.widget()->findChild<QToolBar*>()));
        }
        patched.render(ToolBar());
        QCOMPARE(patched.find<QToolBar>()->actions().size(), 0);
        QCOMPARE(patched.find<QToolBar>()->findChildren<QWidgetAction*>().size(), 0);
        QVERIFY(!patched.find<QLineEdit>());
    }

    void aFieldInAToolBarKeepsItsFocusAndStaysDisabled()
    {
        const Ref names{QStringList{"find", "off"}};
        const Ref isShown{false};
        const Stage stage([&] {
            return ToolBar(each(names(), [&](const QString& name) {
                return LineEdit().objectName(name).enabled(name != "off").visible(name != "off" || isShown());
            }));
        });
        stage.find("find")->setFocus();
        type("ab");
        names.set({"off", "find"});
        isShown.set(true);
        settle();
        type("c");
        QCOMPARE(stage.find<QLineEdit>("find")->text(), "abc");
        QVERIFY(stage.find("off")->isVisible() && !stage.find("off")->isEnabled());
        QVERIFY(stage.find("off")->x() < stage.find("find")->x());
    }

    void oneActionServesAMenuAndAToolBar()
    {
        int saves = 0;
        const Ref wraps{false};
        const Stage stage([&] {
            const VNode save = Action("Save").shortcut(QKeySequence::Save).onTriggered([&] { ++saves; });
            const VNode wrap = Action("Wrap").shortcut("Ctrl+J").bind(wraps);
            return Fragment(MenuBar(Menu("File", save, wrap)), ToolBar(save, wrap), LineEdit().use(autofocus()));
        });
        for (int count = 1; count <= 3; ++count) {
            press(Qt::Key_S, Qt::ControlModifier);
            press(Qt::Key_J, Qt::ControlModifier);
            QCOMPARE(saves, count);
            QCOMPARE(wraps(), count % 2 == 1);
            QCOMPARE(stage.find<QMenu>()->actions()[1]->isChecked(), wraps());
            QCOMPARE(stage.find<QToolBar>()->actions()[1]->isChecked(), wraps());
        }
    }

    void rowsWithTheSameShortcutStayAmbiguous()
    {
        int deletions = 0;
        const VNode row = Row(Action("Delete").shortcut("Ctrl+J").onTriggered([&] { ++deletions; }));
        const Stage stage(Fragment(row, row, Button("x").use(autofocus())));
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("Ambiguous shortcut"));
        press(Qt::Key_J, Qt::ControlModifier);
        QCOMPARE(deletions, 0);
    }

    void anActionInAnyWidgetIsAShortcutWhileItIsMounted()
    {
        int calls = 0;
        const Ref isOffered{true};
        const Stage stage([&] {
            return Column(Button("x").use(autofocus()), when(isOffered(), [&] {
                              return Action().shortcut("F5").onTriggered([&] { ++calls; });
                          }));
        });
        press(Qt::Key_F5);
        isOffered.set(false);
        flush();
        press(Qt::Key_F5);
        QCOMPARE(calls, 1);
    }

    void actionsChooseAValue()
    {
        enum class Size { Small, Large };
        const Ref size{Size::Small};
        const Stage stage(Button(
            "x", ContextMenu(Action("Small").bind(size, Size::Small), Action("Large").bind(size, Size::Large))));
        const QList<QAction*> actions = stage.find<QMenu>()->actions();
        QVERIFY(actions[0]->isChecked() && actions[0]->actionGroup()->isExclusive());
        for (int repeat = 0; repeat < 2; ++repeat) {
            choose(rightClick(stage.find<QPushButton>()), 1);
            QCOMPARE(size(), Size::Large);
            QVERIFY(!actions[0]->isChecked() && actions[1]->isChecked());
        }
    }

    void aGroupIsExclusiveAndIsDisabledAsOne()
    {
        const Ref isEnabled{true};
        const Stage stage(
            ToolBar(ActionGroup(Action("a").checkable(true).checked(true), Action("b").checkable(true))
                        .enabled(isEnabled)));
        const auto* bar = stage.find<QToolBar>();
        click(bar->widgetForAction(bar->actions()[1]));
        QVERIFY(!bar->actions()[0]->isChecked() && bar->actions()[1]->isChecked());
        isEnabled.set(false);
        settle();
        QVERIFY(!bar->actions()[0]->isEnabled() && !bar->actions()[1]->isEnabled());
    }

    void aRefusedToggleGoesBack()
    {
        const Stage stage(ToolBar(Action("a").checkable(true).checked(false).onTriggered([] {})));
        const auto* bar = stage.find<QToolBar>();
        click(bar->widgetForAction(bar->actions()[0]));
        QVERIFY(!bar->actions()[0]->isChecked());
    }

    void aContextMenuEntryRemovesItsOwnRow()
    {
        const Ref names{QStringList{"a", "b"}};
        const Stage stage([&] {
            return each(names(), [&](const QString& name) {
                const auto remove = [=] {
                    names.update([&](QStringList& list) { list.removeAll(name); });
                    flush();
                    settle();
                };
                return Row(Label(name).objectName(name), ContextMenu(Action("Remove").onTriggered(remove)));
            });
        });
        choose(rightClick(stage.find("a")), 0);
        QCOMPARE(stage.texts(), "b");
        QCOMPARE(stage.window()->findChildren<QMenu*>().size(), 1);
    }

    void aContextMenuReplacesThatOfAnEditorAndIsFilledOnDemand()
    {
        const Ref isFilled{false};
        const Stage stage([&] {
            return PlainTextEdit(
                ContextMenu(Action("Own"), when(isFilled(), [] { return Action("Late"); })).onAboutToShow([=] {
                    isFilled.set(true);
                }));
        });
        QContextMenuEvent event(QContextMenuEvent::Mouse, {3, 3}, {3, 3});
        QCoreApplication::sendEvent(stage.find<QPlainTextEdit>()->viewport(), &event);
        QCOMPARE(entriesOf(QApplication::activePopupWidget()), "Own Late");
        QApplication::activePopupWidget()->close();
    }

    void buttonsAndTrayIconsTakeAMenu()
    {
        const Ref hasMenu{true};
        const Stage stage([&] {
            const VNode menu = when(hasMenu(), [] { return Menu(Action("a")); });
            return Fragment(Button("x", menu), ToolButton(menu), TrayIcon(menu).icon(QIcon(QPixmap(8, 8))));
        });
        const QPointer tray = stage.find<QSystemTrayIcon>();
        QVERIFY(tray->isVisible());
        QCOMPARE(entriesOf(tray->contextMenu()), "a");
        QCOMPARE(entriesOf(stage.find<QPushButton>()->menu()), "a");
        QCOMPARE(entriesOf(stage.find<QToolButton>()->menu()), "a");
        hasMenu.set(false);
        flush();
        QVERIFY(!tray->contextMenu() && !stage.find<QPushButton>()->menu() && !stage.find<QToolButton>()->menu());
    }

    void aLineEditShowsAnActionAsAnIcon()
    {
        int clicks = 0;
        const Stage stage(
            LineEdit(Action().icon(QIcon(QPixmap(8, 8))).position(QLineEdit::TrailingPosition).onTriggered([&] {
                ++clicks;
            })));
        click(stage.find<QToolButton>());
        QCOMPARE(clicks, 1);
    }

    void aSeparatorRunsAcrossItsBox()
    {
        const Stage stage(Column(Separator().objectName("h"), Row(Separator().objectName("v")),
                                 ToolBar(Separator().objectName("own"))));
        QVERIFY(stage.find("own")->isHidden());
        QCOMPARE(stage.find<QFrame>("h")->frameShape(), QFrame::HLine);
        QCOMPARE(stage.find<QFrame>("v")->frameShape(), QFrame::VLine);
    }

    void droppedPropsOfAnActionAreReset()
    {
        Stage stage(ToolBar(Action("<b>a</b>").toolTip("tip").shortcut("F2").enabled(false).iconText("i")));
        const QAction* action = stage.find<QToolBar>()->actions()[0];
        stage.render(ToolBar(Action("<b>a</b>").shortcut(QKeySequence::Copy)));
        QVERIFY(action->isEnabled() && action->toolTip().contains("&lt;b&gt;"));
        QCOMPARE(action->shortcuts(), QKeySequence::keyBindings(QKeySequence::Copy));
        stage.render(ToolBar(Action("b")));
        QCOMPARE((QStringList{action->toolTip(), action->iconText(), action->shortcut().toString()}),
                 (QStringList{"b", "b", ""}));
    }

    void aMenuOutOfPlaceIsReported()
    {
        Stage stage(Column("a", VNode(Menu("File").objectName("file")), "b"));
        QCOMPARE(stage.takeErrors().filter("cannot hold QMenu \"file\"").size(), 1);
        QCOMPARE(stage.texts(), "a b");
        QVERIFY(!QApplication::activePopupWidget());
    }
};

const bool registered = registerSuite<MenusTest>(__FILE__);

} // namespace

#include "menus_test.moc"
