// Content that is waiting, parked or leaving: it has no say in input, refs, guards or dialogs.

#include <host/animations.h>
#include <support/suite.h>

#include <QtWidgets>

using namespace weft;
using namespace weft::test;

namespace {

/// The two ways in which content that has widgets is taken out of the interface.
void addWaysToGo()
{
    QTest::addColumn<bool>("isParked");
    QTest::newRow("parked") << true;
    QTest::newRow("leaving") << false;
}

VNode keeping(bool isParked, const VNode& page)
{
    return isParked ? VNode(KeepAlive(page))
                    : Transition(page, {.effect = TransitionEffect::fade(Animations::slow)});
}

/// `first` until `isFirst` is false, and then a button, while `first` is kept in the way of the data row.
auto twoPages(const Ref<bool>& isFirst, Slot<> first)
{
    QFETCH(bool, isParked);
    return [=] {
        return Column(keeping(isParked, isFirst() ? Column(first()).key(1) : Column(Button("Other")).key(2)));
    };
}

void act(QWidget* widget, const QString& action)
{
    QAccessible::queryAccessibleInterface(widget)->actionInterface()->doAction(action);
    settle();
}

QStringList spoken(QAccessibleInterface* from, QAccessible::Role role)
{
    QStringList names;
    if (from->role() == role && !from->state().invisible)
        names += from->text(QAccessible::Name);
    for (int index = 0; index < from->childCount(); ++index)
        names += spoken(from->child(index), role);
    return names;
}

QMessageBox* openBox(const QString& text)
{
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (auto* box = qobject_cast<QMessageBox*>(window); box && box->isVisible() && box->text() == text)
            return box;
    }
    return nullptr;
}

struct Caption {
    QString text;
};
struct SlowProps {
    QString text;
    QFuture<int> future;
    Event<QString> onLog = {};
    Exposed<Caption> handle = {};
};
Render Slow(Props<SlowProps> props)
{
    const WidgetRef<QLabel> label;
    expose(props, &SlowProps::handle, {props->text});
    watchEffect([=] { props.peek().onLog(label.peek() ? "post" : "post too early"); }, {.flush = Flush::Post});
    onMounted([=] { props->onLog("mounted"); });
    onUnmounted([=] { props->onLog("unmounted"); });
    suspendUntil(resource([future = props->future] { return future; }));
    return [=] { return Label(props->text).ref(label); };
}

struct Draft {};
struct Inbox {};
struct Archive {};
using Mail = Router<Draft, Inbox, Archive>;
struct DraftProps {
    Mail router;
    Event<> onAsked;
    bool operator==(const DraftProps&) const = default;
};
Render DraftPage(Props<DraftProps> props)
{
    props->router.onBeforeLeave([=] {
        props->onAsked();
        return true;
    });
    return [] { return Label("draft"); };
}

class PresenceTest : public Suite {
    Q_OBJECT

private slots:
    void aPopupGivesTheFocusToNothingHidden_data()
    {
        QTest::addColumn<bool>("unmounts");
        QTest::newRow("unmounted") << true;
        QTest::newRow("hidden") << false;
    }
    void aPopupGivesTheFocusToNothingHidden()
    {
        QFETCH(const bool, unmounts);
        const Ref isThere{true};
        const Stage stage([&] {
            const VNode button = Button("More", Menu("", Action("Entry"))).objectName("more").visible(isThere());
            return Column(isThere() || !unmounts ? button : VNode(), LineEdit().objectName("rest"));
        });
        stage.find("more")->setFocus();
        QMenu* menu = stage.find<QMenu>();
        menu->popup({});
        stage.window()->activateWindow(); // As on a desktop, where a popup takes no activation.
        settle();
        menu->setFocus();
        QVERIFY(menu->isVisible() && menu->hasFocus());

        isThere.set(false);
        flush();
        QVERIFY(unmounts || menu->hasFocus());
        menu->close();

        QCOMPARE(stage.window()->focusWidget(), stage.window()->findChild<QLineEdit*>());
    }

    void initTestCase() { setAnimationsEnabled(true); }

    void theKeyboardDoesNotReachIt_data() { addWaysToGo(); }
    void theKeyboardDoesNotReachIt()
    {
        const Ref isFirst{true};
        const testing::EventSpy<> paid;
        const Stage stage(twoPages(isFirst, [=] {
            return Fragment(Button("Pay").objectName("pay").onClicked(paid),
                            Action("Pay again").shortcut(QKeySequence("F5")).onTriggered(paid));
        }));
        stage.focus("Pay");
        press(Qt::Key_F5);
        QCOMPARE(paid.count(), 1);

        isFirst.set(false);
        settle();
        QWidget* pay = stage.find("pay");
        pay->setFocus();
        QVERIFY(!pay->hasFocus());
        QTest::keyClick(stage.window()->windowHandle(), Qt::Key_Space);
        QTest::keyClick(stage.window()->windowHandle(), Qt::Key_F5);
        QTest::keyClick(pay, Qt::Key_Space);
        QTest::mouseClick(pay, Qt::LeftButton);
        settle();
        QCOMPARE(paid.count(), 1);

        isFirst.set(true);
        settle();
        press(Qt::Key_F5);
        stage.click("Pay");
        QCOMPARE(paid.count(), 3);
    }

    void aScreenReaderChangesNothingInIt_data() { addWaysToGo(); }
    void aScreenReaderChangesNothingInIt()
    {
        const Ref isFirst{true};
        const Ref isChecked{false};
        const Ref amount{3};
        const Ref<QString> name{"Ada"};
        const Ref tab{0};
        const Ref<std::optional<int>> row;
        const testing::EventSpy<> paid;
        const Stage stage(twoPages(isFirst, [=] {
            return Fragment(Button("Pay").objectName("pay").onClicked(paid), CheckBox("Gift").bind(isChecked),
                            Slider().bind(amount), LineEdit().objectName("name").bind(name),
                            Tabs(Label("a").label("A"), Label("b").label("B")).bind(tab),
                            PlainList(QList{1, 2}, std::identity(), [](int n) { return n; }).bindSelection(row));
        }));
        isFirst.set(false);
        settle();

        const auto accessible = &QAccessible::queryAccessibleInterface;
        stage.find<QPushButton>("pay")->click(); // What the press action comes to, after its animation.
        act(stage.find<QCheckBox>(), QAccessibleActionInterface::toggleAction());
        accessible(stage.find<QSlider>())->valueInterface()->setCurrentValue(9);
        if (stage.find("name")->isVisible()) // Otherwise it cannot be told from the application's own `setText`.
            accessible(stage.find("name"))->setText(QAccessible::Value, "Bob");
        accessible(stage.find<QTabBar>())
            ->child(1)
            ->actionInterface()
            ->doAction(QAccessibleActionInterface::pressAction());
        accessible(stage.find<QListView>())->tableInterface()->selectRow(1);
        settle();
        QCOMPARE(paid.count(), 0);
        QVERIFY(!isChecked());
        QCOMPARE(amount(), 3);
        QCOMPARE(name(), "Ada");
        QCOMPARE(tab(), 0);
        QVERIFY(!row());

        isFirst.set(true);
        settle();
        QVERIFY(!stage.find<QCheckBox>()->isChecked());
        QCOMPARE(stage.find<QSlider>()->value(), 3);
        QCOMPARE(stage.find<QLineEdit>("name")->text(), "Ada");
        QCOMPARE(stage.find<QTabWidget>()->currentIndex(), 0);
        QVERIFY(!stage.find<QListView>()->selectionModel()->hasSelection());
    }

    void anEditIsCommittedAsItGoes_data() { addWaysToGo(); }
    void anEditIsCommittedAsItGoes()
    {
        const Ref isFirst{true};
        const Ref<QString> name;
        const Stage stage(twoPages(isFirst, [=] { return LineEdit().bind(name, {.lazy = true}); }));
        QTest::keyClicks(stage.find<QLineEdit>(), "Ada");
        stage.find<QLineEdit>()->insert("m");
        QCOMPARE(name(), "");
        isFirst.set(false);
        settle();
        QCOMPARE(name(), "Adam");
    }

    void goingDoesNotTouchAField_data() { addWaysToGo(); }
    void goingDoesNotTouchAField()
    {
        const Ref isFirst{true};
        const FormState form;
        const auto name = form.field<QString>().rule(rules::required("Needed"));
        const Stage stage(twoPages(isFirst, [=] { return Validated(name, LineEdit().bind(name)); }));
        stage.focus(testing::byType<QLineEdit>());
        isFirst.set(false);
        settle();
        QCOMPARE(name.message(), "");
    }

    void aSharedRefHoldsWhatIsShown_data() { addWaysToGo(); }
    void aSharedRefHoldsWhatIsShown()
    {
        QFETCH(bool, isParked);
        const Ref<QString> page{"a"};
        const WidgetRef<QLabel> shown;
        const Stage stage([=] { return Column(keeping(isParked, Label(page()).key(page()).ref(shown))); });
        for (const char* next : {"b", "a", "c", "b", "a"}) {
            page.set(next);
            settle();
            QVERIFY(shown);
            QCOMPARE(shown->text(), next);
        }
    }

    void onlyTheShownPageGuardsTheRoute_data() { addWaysToGo(); }
    void onlyTheShownPageGuardsTheRoute()
    {
        QFETCH(bool, isParked);
        const Mail router;
        const testing::EventSpy<> asked;
        const Stage stage([=] {
            return keeping(isParked,
                           RouterView(
                               router, [=](Draft) { return h<DraftPage>({router, asked}); },
                               [](Inbox) { return Label("inbox"); }, [](Archive) { return Label("archive"); }));
        });
        const auto go = [&](auto route) {
            router.push(route);
            settle();
            return asked.count();
        };
        QCOMPARE(go(Inbox{}), 1);
        QCOMPARE(go(Archive{}), 1);
        QCOMPARE(go(Draft{}), 1);
        QCOMPARE(go(Inbox{}), 2);
    }

    void whatWaitsTakesNoSharedRefAndRunsNoHook()
    {
        QPromise<int> first;
        QPromise<int> never;
        first.start();
        never.start();
        const Ref<QString> page{"a"};
        const ComponentRef<Caption> shown;
        const testing::EventSpy<QString> log;
        const Stage stage([&] {
            return Suspense(h<Slow>({page(), (page() == "a" ? first : never).future(), log, shown}).key(page()));
        });
        QCOMPARE(log.count(), 0);
        first.addResult(1);
        first.finish();
        stage.waitFor("a");
        QCOMPARE(log.calls(), (QStringList{"post", "mounted"}));

        for (const char* next : {"b", "a"}) {
            page.set(next);
            settle();
            QVERIFY(shown);
            QCOMPARE(shown->text, "a");
        }
        QCOMPARE(log.calls(), (QStringList{"post", "mounted"}));
    }

    void aQuestionOutlivesTheDialogThatAskedIt()
    {
        const Ref isOpen{true};
        const auto submit = [=] {
            isOpen.set(false);
            showMessage({.text = "First"}, [](QMessageBox::StandardButton) { showMessage({.text = "Second"}); });
        };
        const Stage stage([=] {
            return Column(Label("Main"), when(isOpen(), [&] {
                              return Dialog(ButtonBox(QDialogButtonBox::Ok).onAccepted(submit)).modal(true);
                          }));
        });
        stage.click("OK");
        for (const char* text : {"First", "Second"}) {
            QTRY_VERIFY(openBox(text));
            QCOMPARE(openBox(text)->parentWidget(), stage.window());
            openBox(text)->button(QMessageBox::Ok)->click();
        }
        settle();
    }

    void aFocusProxyMovesLikeAnyField()
    {
        const Ref<QStringList> names{{"a", "b", "c"}};
        const Stage stage([=] {
            return Column(LineEdit().objectName("<"),
                          Column(each(names(), [](const QString& name) { return LineEdit().objectName(name); })),
                          LineEdit().objectName(">"));
        });
        stage.find("c")->parentWidget()->setFocusProxy(stage.find("c"));
        for (const char* order : {"c a b", "new c b a", "a b c", "b a"}) {
            names.set(QString(order).split(' '));
            settle();
            QStringList chain;
            for (QWidget* at = stage.find("<"); !chain.contains(">"); at = at->nextInFocusChain()) {
                QCOMPARE(at->nextInFocusChain()->previousInFocusChain(), at);
                if (qobject_cast<QLineEdit*>(at))
                    chain += at->objectName();
            }
            QCOMPARE(chain.join(' '), QStringLiteral("< %1 >").arg(order));
        }
    }

    void aFieldThatMovesInAToolBarKeepsTheFocus()
    {
        const Ref<QStringList> names{{"a", "b", "c"}};
        const Ref<QString> text;
        const auto field = [=](const QString& name) {
            return LineEdit().objectName(name).bind(text, {.lazy = true});
        };
        const Stage stage([=] { return h<QToolBar>(each(names(), field)).minimumWidth(600); });
        stage.find("c")->setFocus();
        type("typed");
        for (const char* order : {"c a b", "a b c"}) {
            names.set(QString(order).split(' '));
            settle();
            QVERIFY(stage.find("c")->hasFocus());
            QCOMPARE(text(), "");
        }
        press(Qt::Key_Return);
        QCOMPARE(text(), "typed");
    }

    void aScreenReaderMeetsChildrenInTheRenderedOrder()
    {
        using Wrap = VNode (*)(const VNode&);
        const std::array<Wrap, 6> containers{
            [](const VNode& c) -> VNode { return Column(c); },
            [](const VNode& c) -> VNode { return Form(c); },
            [](const VNode& c) -> VNode { return Flow(c); },
            [](const VNode& c) -> VNode { return Splitter(c); },
            [](const VNode& c) -> VNode { return h<QStatusBar>(c); },
            [](const VNode& c) -> VNode { return h<QToolBar>(c).minimumWidth(500); }};
        for (const Wrap container : containers) {
            const Ref<QStringList> names{{"a", "c"}};
            const Stage stage(
                [=] { return container(each(names(), [](const QString& name) { return Button(name); })); });
            for (const char* order : {"a b c", "c a b"}) {
                names.set(QString(order).split(' '));
                settle();
                QStringList heard =
                    spoken(QAccessible::queryAccessibleInterface(stage.window()), QAccessible::Button);
                heard.removeAll(QString());
                QCOMPARE(heard.join(' '), order);
            }
        }
    }
};

const bool registered = registerSuite<PresenceTest>(__FILE__);

} // namespace

#include "presence_test.moc"
