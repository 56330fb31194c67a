#include <support/stage.h>
#include <support/suite.h>

#include <QGridLayout>

using namespace weft;
using namespace weft::test;

namespace {

struct FieldApi {
    std::function<void()> clear;
    Computed<QString> text;
};

struct FieldProps {
    Model<QString> text;
    Exposed<FieldApi> handle;
    bool operator==(const FieldProps&) const = default;
};

Render Field(Props<FieldProps> props)
{
    const Computed text = bound(props, &FieldProps::text);
    expose(props, &FieldProps::handle, {[=] { text.set({}); }, text});
    return [=] { return LineEdit().bind(text).use(autofocus()); };
}

/// What a parent and an element say to each other besides props: directives, fall-through, models and handles.
class DirectiveTest : public Suite {
    Q_OBJECT

private slots:
    void hooksFollowTheValueAndWhatTheyMakeEndsWithThem()
    {
        QStringList log;
        const Ref pulse{0};
        const Directive<QLabel, int> traced{
            .mounted =
                [&](QLabel& label, int value) {
                    log << QString("mounted %1 %2").arg(value).arg(label.isVisible() ? label.text() : "unseen");
                    watch(pulse, [&] { log << "pulse"; });
                },
            .updated = [&](QLabel& /*label*/, int now,
                           int before) { log << QString("%1>%2").arg(before).arg(now); },
            .unmounted = [&](QLabel& label,
                             int value) { log << QString("unmounted %1 %2").arg(value).arg(label.text()); }};
        const Ref live{3};
        Stage stage(Label("a").use(traced(1)));
        stage.render(Label("a").use(traced(2)));
        stage.render(Label("a").use(traced(live)));
        live.set(4);
        pulse.set(1);
        flush();
        stage.render(Label("b"));
        pulse.set(2);
        stage.render(Label("c").use(traced(5)));
        stage.render({});
        QCOMPARE(log.join(", "), "mounted 1 a, 1>2, 2>3, pulse, 3>4, unmounted 4 b, mounted 5 c, unmounted 5 c");
    }

    void theHooksOfNodesRunChildrenFirstAndMayThrow()
    {
        QStringList log;
        const auto view = [&] {
            return Row(Label("a").onMounted([&](QLabel& label) { log << label.text(); }).onMounted([] {
                       throw Error("ouch");
                   }))
                .onMounted([&] { log << "row"; })
                .onUpdated([&] { log << "updated"; })
                .onUnmounted([&] { log << "gone"; });
        };
        Stage stage(view());
        stage.render(view());
        stage.render({});
        QCOMPARE(log.join(' '), "a row updated gone");
        QCOMPARE(stage.takeErrors().filter("ouch").size(), 1);
    }

    void autofocusFindsAFieldAndHidingKeepsIt()
    {
        const Ref wantsFocus{false};
        const Ref isShown{true};
        const Stage stage(Column(LineEdit().objectName("first").use(autofocus(wantsFocus)),
                                 Row("x", LineEdit().enabled(false), LineEdit().objectName("inner"))
                                     .use(autofocus())
                                     .visible(isShown)));
        type("typed");
        QCOMPARE(QApplication::focusWidget(), stage.find("inner"));
        wantsFocus.set(true);
        flush();
        QCOMPARE(QApplication::focusWidget(), stage.find("first"));
        isShown.set(false);
        flush();
        QCOMPARE(stage.texts(), "");
        isShown.set(true);
        flush();
        QCOMPARE(stage.texts(), " x  typed");
    }

    void attributesFollowTheRootThroughComponentsAndBuiltIns()
    {
        using Wrapper = Component (*)(const VNode&);
        const std::vector<Wrapper> wrappers{
            [](const VNode& root) { return ErrorBoundary(root, {}); },
            [](const VNode& root) { return KeepAlive(root); },
            [](const VNode& root) { return Suspense(root); },
            [](const VNode& root) {
                return Transition(root, {.effect = TransitionEffect::fade({.duration = {}})});
            },
            [](const VNode& root) { return Teleport(TeleportTarget::inPlace(), root); },
        };
        for (const Wrapper wrapper : wrappers) {
            const Ref isButton{false};
            const VNode root = Stage::rendered(
                [=] { return isButton() ? VNode(Button("b").toolTip("own")) : VNode(Label("a").toolTip("own")); });
            const WidgetRef<> widget;
            int mounts = 0;
            Stage stage(Grid(wrapper(root).enabled(false).toolTip("outer").cell(2, 1).ref(widget).onMounted(
                [&] { ++mounts; })));
            const auto* grid = stage.find<QGridLayout>();
            for (const char* expected : {"QLabel", "QPushButton"}) {
                QVERIFY(widget->inherits(expected) && !widget->isEnabled());
                QCOMPARE(widget->toolTip(), "outer");
                QCOMPARE(grid->itemAtPosition(2, 1)->widget(), widget());
                isButton.set(true);
                settle();
            }
            QCOMPARE(mounts, 2);

            const QPointer button = widget();
            stage.render(Grid(wrapper(root)));
            QVERIFY(button->isEnabled() && !widget);
            QCOMPARE(button->toolTip(), "own");
        }
    }

    void whatCannotFallThroughIsReported()
    {
        const Directive<QLabel> forLabels{.mounted = [](QLabel& label) { label.clear(); }};
        Stage stage(Column(
            ErrorBoundary(Fragment("a", "b"), {}, {.captures = [](const Error&) { return false; }}).enabled(false),
            h<Field>().use(forLabels())));
        const QStringList errors = stage.takeErrors();
        QCOMPARE(errors.filter("\"enabled\" was set on a component whose root is not one element").size(), 1);
        QCOMPARE(errors.filter("A directive for a QLabel was used on a QLineEdit").size(), 1);
        QCOMPARE(stage.texts(), "a b ");
    }

    void aModelIsTheParentsStateOrElseTheComponentsOwn()
    {
        const Ref first{"a"};
        const Ref second{"b"};
        const Computed shouted{second, [=](const QString& text) { second.set(text.toUpper()); }};
        Stage stage(h<Field>({.text = first}));
        type("1");
        QCOMPARE(first(), "a1");
        stage.render(h<Field>({.text = shouted}));
        press(Qt::Key_End);
        type("x");
        QCOMPARE(first() + second() + stage.texts(), "a1BXBX");

        stage.render(h<Field>({.text = "c"}));
        type("2");
        stage.render(h<Field>({.text = "c"}));
        QCOMPARE(second() + stage.texts(), "BXc2");
        stage.render(h<Field>({.text = "d"}));
        QCOMPARE(stage.texts(), "d");
    }

    void aHandleHoldsTheComponentThatIsShown()
    {
        const ComponentRef<FieldApi> field;
        QVERIFY_THROWS_EXCEPTION(Error, field->clear());
        const auto view = [&](const char* text) {
            return Column(
                Label([=] { return field ? '<' + field->text() + '>' : "none"; }),
                KeepAlive(when(*text != 0, [&] { return h<Field>({.text = text, .handle = field}).key(text); })));
        };
        Stage stage(view("a"));
        for (const char* text : {"a", "b", "a", "b"}) {
            stage.render(view(text));
            QCOMPARE(stage.texts(), QString("<%1> %1").arg(text));
        }
        field->clear();
        flush();
        QCOMPARE(stage.texts(), "<> ");
        stage.render(view(""));
        QCOMPARE(stage.texts(), "none");
        stage.render(view("a"));
        stage.render({});
        QVERIFY(!field);
    }
};

const bool registered = registerSuite<DirectiveTest>(__FILE__);

} // namespace

#include "directive_test.moc"
