#include <support/stage.h>
#include <support/suite.h>

#include <QBoxLayout>

using namespace weft;
using namespace weft::test;

namespace {

QStringList letters(const QString& text)
{
    return text.split(' ', Qt::SkipEmptyParts);
}

VNode keyedLabels(const QString& keys)
{
    return Column(each(letters(keys), [](const QString& key) { return Label(key).objectName(key); }));
}

QList<QWidget*> widgetsIn(const QWidget& column)
{
    QList<QWidget*> widgets;
    for (int index = 0; index < column.layout()->count(); ++index)
        widgets += column.layout()->itemAt(index)->widget();
    return widgets;
}

struct ChildProps {
    int value = 0;
    Ref<int> own;
    int* renders = nullptr;
    Event<> onPoked;
    bool operator==(const ChildProps&) const = default;
};

Render Counting(Props<ChildProps> props)
{
    return [=] {
        ++*props->renders;
        return Button(QString("%1/%2").arg(props->value).arg(props->own())).onClicked(props->onPoked);
    };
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
    return [=] { return h<Inner>(*props); };
}

class IdentityTest : public Suite {
    Q_OBJECT

private slots:
    void aTickFollowsItsKey_data()
    {
        QTest::addColumn<bool>("keyedById");
        QTest::addColumn<QString>("ticked");
        QTest::newRow("id") << true << "Ann";
        QTest::newRow("index") << false << "New";
    }
    void aTickFollowsItsKey()
    {
        QFETCH(bool, keyedById);
        QFETCH(QString, ticked);
        const Ref names{letters("Ann Bo Cy")};
        const Stage stage([=] {
            const auto key = [=](const QString& name, int index) { return keyedById ? Key(name) : Key(index); };
            return Column(each(names(), key, [](const QString& name) { return Row(CheckBox(), Label(name)); }));
        });
        const QPointer box = stage.find<QCheckBox>();
        const auto before = stage.window()->findChildren<QCheckBox*>();
        click(box);

        names.update([](QStringList& list) { list.prepend("New"); });
        settle();

        QVERIFY(box->isChecked());
        QCOMPARE(box->parentWidget()->findChild<QLabel*>()->text(), ticked);
        auto created = stage.window()->findChildren<QCheckBox*>();
        QCOMPARE(created.removeIf([&](QCheckBox* each) { return before.contains(each); }), 3);
        QCOMPARE(created.size(), 1);
    }

    void reversingKeepsEveryWidget()
    {
        Stage stage(keyedLabels("A B C D"));
        const QWidget& column = *stage.find("A")->parentWidget();
        const QList<QWidget*> before = widgetsIn(column);

        stage.render(keyedLabels("D C B A E"));

        QCOMPARE(stage.texts(), "D C B A E");
        QCOMPARE(widgetsIn(column).first(4), QList(before.rbegin(), before.rend()));
        QCOMPARE(column.findChildren<QWidget*>(), widgetsIn(column));
    }

    void twoWritesInOneHandlerRenderOnce()
    {
        const Ref items{letters("ab cd")};
        const Ref draft{"ae"};
        int filters = 0;
        int renders = 0;
        const Computed shown{[&] {
            ++filters;
            return items().filter("a");
        }};
        const Stage stage([&] {
            ++renders;
            return Column(LineEdit().text(draft()), shown().join('+'), Button("Add").onClicked([=] {
                items.update([&](QStringList& list) { list += draft(); });
                draft.set({});
            }));
        });

        stage.click("Add");

        QCOMPARE(stage.texts(), " ab+ae Add");
        QCOMPARE(renders, 2);
        QCOMPARE(filters, 2);
    }

    void parentAndChildEachRenderOnce()
    {
        const Ref outer{0};
        const Ref inner{0};
        int parentRenders = 0;
        int childRenders = 0;
        const Stage stage([&] {
            ++parentRenders;
            return h<Counting>({.value = outer(), .own = inner, .renders = &childRenders});
        });

        inner.set(2);
        outer.set(1);
        settle();

        QCOMPARE(stage.texts(), "1/2");
        QCOMPARE(parentRenders, 2);
        QCOMPARE(childRenders, 2);
    }

    void whatManyChildrenWriteCostsTheirParentOneRender()
    {
        constexpr int children = 3 * limits::runsPerFlush;
        const Ref round{0};
        const Ref reports{0};
        int parentRenders = 0;
        const VNode child = Stage::rendered([=] {
            if (round() > 0)
                reports.set(reports.peek() + 1);
            return VNode();
        });
        const Stage stage([&] {
            ++parentRenders;
            return Fragment(QString::number(reports()), std::vector(children, child));
        });

        round.set(1);
        settle();

        QCOMPARE(stage.texts(), QString::number(children));
        QCOMPARE(parentRenders, 2);
    }

    void aNewListenerIsCalledWithoutARender()
    {
        const Ref round{1};
        const Ref own{0};
        int renders = 0;
        QList<int> calls;
        const Stage stage([&] {
            return h<Counting>(
                {.own = own, .renders = &renders, .onPoked = [&calls, now = round()] { calls += now; }});
        });

        round.set(2);
        settle();
        click(stage.find<QPushButton>());

        QCOMPARE(renders, 1);
        QCOMPARE(calls, QList{2});
    }

    void aConditionalChildReturnsToItsPlace()
    {
        const Ref isShown{true};
        const Stage stage(
            [=] { return Column(when(isShown(), [] { return Label("first"); }), "second", "third"); });
        isShown.set(false);
        settle();
        QCOMPARE(stage.texts(), "second third");
        isShown.set(true);
        settle();
        QCOMPARE(stage.texts(), "first second third");
    }

    void aNestedRootIsReplacedInPlace()
    {
        const Ref isButton{false};
        const auto view = [=](const QString& order) {
            return Column(each(letters(order), [=](const QString& key) {
                return key == "*" ? VNode(h<Outer>({.isButton = isButton})) : VNode(key);
            }));
        };
        Stage stage(view("a * b"));

        isButton.set(true);
        settle();
        QCOMPARE(stage.texts(), "a button b");
        const QPointer button = stage.find<QPushButton>();

        stage.render(view("a b *"));
        QCOMPARE(stage.texts(), "a b button");
        QCOMPARE(stage.find<QPushButton>(), button);

        stage.render(view("a b"));
        settle();
        QCOMPARE(stage.texts(), "a b");
        QVERIFY(!button);
    }

    void duplicateKeysAreReportedAndLeaveNoTrace()
    {
        Stage stage(keyedLabels("x a a y"));
        QCOMPARE(stage.texts(), "x a a y");
        QCOMPARE(stage.takeErrors(), QStringList{"Duplicate key \"a\" among siblings"});

        stage.render(keyedLabels("z a w"));
        settle();
        QCOMPARE(stage.texts(), "z a w");
        QCOMPARE(stage.window()->findChildren<QLabel*>().size(), 3);
    }

    void droppedPropsAreReset()
    {
        Stage stage(
            Button("x").enabled(false).toolTip("tip").styleSheet("font-size: 40px").font(QFont("Serif", 30)));
        const QPointer button = stage.find<QPushButton>();

        stage.render(Button("x"));

        const Stage fresh(Button("x"));
        const QPushButton& expected = *fresh.find<QPushButton>();
        QCOMPARE(stage.find<QPushButton>(), button);
        QVERIFY(button->isEnabled());
        QCOMPARE(button->toolTip(), expected.toolTip());
        QCOMPARE(button->styleSheet(), expected.styleSheet());
        QCOMPARE(button->font(), expected.font());
        QCOMPARE(button->sizeHint(), expected.sizeHint());
    }
};

const bool registered = registerSuite<IdentityTest>(__FILE__);

} // namespace

#include "identity_test.moc"
