// The scenarios of identity, order, focus and lifetime, in each container.

#include <support/stage.h>
#include <support/suite.h>
#include <support/widget_count.h>

using namespace weft;
using namespace weft::test;

namespace {

using Holder = VNode (*)(const VNode& children);

QStringList words(const QString& text)
{
    return text.split(' ', Qt::SkipEmptyParts);
}

VNode row(const QString& key)
{
    return Row(CheckBox().objectName("box " + key), LineEdit("text").objectName("edit " + key))
        .objectName(key)
        .label(key);
}

/// The names of the holder's children: by index where they are pages, and otherwise as they are read.
QString orderIn(const Stage& stage)
{
    QWidget* holder = stage.find("holder");
    QList<QWidget*> children = holder->findChildren<QWidget*>(QRegularExpression("^.$"));
    std::ranges::sort(children, {}, [holder](QWidget* child) {
        if (auto* tabs = qobject_cast<QTabWidget*>(holder))
            return std::pair(tabs->indexOf(child), 0);
        if (auto* stack = qobject_cast<QStackedWidget*>(holder))
            return std::pair(stack->indexOf(child), 0);
        if (auto* box = qobject_cast<QToolBox*>(holder))
            return std::pair(box->indexOf(child), 0);
        const QPoint middle = child->mapTo(holder, child->rect().center());
        return std::pair(middle.y() / 8, middle.x());
    });
    QStringList names;
    for (const QWidget* child : std::as_const(children))
        names += child->objectName();
    return names.join(' ');
}

struct SwitchProps {
    Ref<bool> isButton;
    bool operator==(const SwitchProps&) const = default;
};

Render Inner(Props<SwitchProps> props)
{
    return [=] { return props->isButton() ? VNode(Button("button")) : VNode(Label("label")); };
}

Render Outer(Props<SwitchProps> props)
{
    return [=] { return h<Inner>(*props).objectName("*").label("star"); };
}

/// Counts the widgets that are shown as windows.
class Witness final : public QObject {
public:
    Witness() { qApp->installEventFilter(this); }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::Show && watched->isWidgetType() && static_cast<QWidget*>(watched)->isWindow())
            ++shownWindows;
        return false;
    }

    int shownWindows = 0;
};

class EveryContainerTest : public Suite {
    Q_OBJECT

    static VNode hold(const VNode& children)
    {
        QFETCH_GLOBAL(Holder, holder);
        return Column(LineEdit().objectName("head"), holder(children), Button("ok").objectName("foot"));
    }

    static VNode rows(const QString& keys) { return hold(each(words(keys), row)); }

    template <const auto& Container>
    static void add(const char* name)
    {
        const Holder holder = [](const VNode& children) -> VNode {
            auto element = Container(children);
            if constexpr (requires { element.columns(2); })
                element.columns(2);
            return element.objectName("holder");
        };
        QTest::newRow(name) << holder;
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<Holder>("holder");
        add<Row>("row");
        add<Column>("column");
        add<Flow>("flow");
        add<Grid>("grid");
        add<Form>("form");
        add<GroupBox>("group box");
        add<Frame>("frame");
        add<ScrollArea>("scroll area");
        add<Stack>("stack");
        add<Tabs>("tabs");
        add<ToolBox>("tool box");
        add<Splitter>("splitter");
    }

    void aTickFollowsItsKey()
    {
        Stage stage(rows("a b c"));
        const auto before = stage.window()->findChildren<QCheckBox*>();
        click(stage.find("box a"));

        stage.render(rows("n a b c"));

        QCOMPARE(orderIn(stage), "n a b c");
        QVERIFY(stage.find<QCheckBox>("box a")->isChecked());
        QVERIFY(stage.find("box a")->isVisible());
        auto created = stage.window()->findChildren<QCheckBox*>();
        QCOMPARE(created.removeIf([&](QCheckBox* box) { return before.contains(box); }), 3);
        QCOMPARE(created, QList{stage.find<QCheckBox>("box n")});
    }

    void reversingKeepsEveryWidget()
    {
        Stage stage(rows("a b c d"));
        QList<QPointer<QWidget>> before;
        for (const QString& key : words("a b c d"))
            before += stage.find(key);

        stage.render(rows("d c b a e"));

        QCOMPARE(orderIn(stage), "d c b a e");
        for (const QString& key : words("a b c d"))
            QCOMPARE(stage.find(key), before.takeFirst());
    }

    void aConditionalChildReturnsToItsPlace()
    {
        const Ref isShown{true};
        const Stage stage(
            [=] { return hold(Fragment(when(isShown(), [] { return row("a"); }), row("b"), row("c"))); });
        isShown.set(false);
        settle();
        QCOMPARE(orderIn(stage), "b c");
        isShown.set(true);
        settle();
        QCOMPARE(orderIn(stage), "a b c");
    }

    void aNestedRootIsReplacedInPlace()
    {
        const Ref isButton{false};
        const auto view = [=](const QString& keys) {
            return hold(each(words(keys), [=](const QString& key) {
                return key == "*" ? VNode(h<Outer>({isButton})) : row(key);
            }));
        };
        Stage stage(view("a * b"));
        isButton.set(true);
        settle();
        const QPointer button = stage.find<QPushButton>("*");
        QVERIFY(button);
        QCOMPARE(orderIn(stage), "a * b");

        stage.render(view("a b *"));
        QCOMPARE(orderIn(stage), "a b *");
        QCOMPARE(stage.find("*"), button);
        stage.render(view("a b"));
        QCOMPARE(orderIn(stage), "a b");
        QVERIFY(!button);
    }

    void duplicateKeysLeaveNoTrace()
    {
        Stage stage(rows("x a a y"));
        QCOMPARE(stage.takeErrors().size(), 1);
        stage.render(rows("z a w"));
        QCOMPARE(orderIn(stage), "z a w");
    }

    void aMovedRowKeepsFocusAndSelection()
    {
        Stage stage(rows("a b c"));
        auto* edit = stage.find<QLineEdit>("edit a");
        edit->setFocus();
        edit->setSelection(1, 2);
        for (const QString keys : {"b c a", "c a b", "a d", "e d a"}) {
            stage.render(rows(keys));
            settle();
            QCOMPARE(QApplication::focusWidget(), edit);
            QCOMPARE(edit->selectedText(), "ex");
        }
    }

    void tabFollowsTheScreen()
    {
        Stage stage(rows(""));
        for (const QString keys : {"a b", "c a b", "b d c a", "a", "e a f", "", "g"}) {
            stage.render(rows(keys));
            QStringList expected;
            for (const QString& key : words(keys)) {
                if (stage.find(key)->isVisible())
                    expected << "box " + key << "edit " + key;
            }
            QCOMPARE(expected.isEmpty(), keys.isEmpty());

            stage.find("head")->setFocus();
            QStringList visited;
            for (int presses = 0; presses < 20 && !stage.find("foot")->hasFocus(); ++presses) {
                press(Qt::Key_Tab);
                visited += QApplication::focusWidget()->objectName();
            }
            QCOMPARE(visited.filter(" "), expected);
        }
    }

    void noWidgetIsEverAStrayWindow()
    {
        const Witness witness;
        {
            Stage stage(rows("a b"));
            for (const QString keys : {"c b a", "b", "", "d"})
                stage.render(rows(keys));
            settle();
            QCOMPARE(QApplication::topLevelWidgets(), QWidgetList{stage.window()});
        }
        QCOMPARE(witness.shownWindows, 1);
        QCOMPARE(widgetCount(), 0);
    }

    void aHandlerOutlivesItsOwnRow()
    {
        const Ref keys{words("a b")};
        QString farewell;
        const Stage stage([&] {
            return hold(each(keys(), [&](const QString& key) {
                return Button(key).objectName(key).onClicked([&, key, parting = QString("bye ") + key] {
                    keys.update([&](QStringList& list) { list.removeAll(key); });
                    flush();
                    settle();
                    farewell = parting;
                });
            }));
        });
        const QPointer button = stage.find("a");
        click(button);
        QCOMPARE(farewell, "bye a");
        QCOMPARE(orderIn(stage), "b");
        QVERIFY(!button);
    }

    void aChildThatIsDeletedFromOutsideIsLeftAlone()
    {
        Stage stage(rows("a b c"));
        delete stage.find("b");
        settle();
        stage.render(rows("c b d a"));
        QCOMPARE(orderIn(stage), "c d a");
        stage.render(rows("d a"));
        QCOMPARE(orderIn(stage), "d a");
    }

    void aWindowAmongTheChildrenTakesNoPlace()
    {
        Stage stage(hold(Fragment(row("a"), Window(Label("aside")).objectName("aside"), row("b"))));
        QCOMPARE(orderIn(stage), "a b");
        QVERIFY(stage.find("aside")->isWindow());
        QVERIFY(stage.find("aside")->isVisible());
        stage.render(rows("b"));
        QVERIFY(!stage.find("aside"));
    }
};

const bool registered = registerSuite<EveryContainerTest>(__FILE__);

} // namespace

#include "every_container_test.moc"
