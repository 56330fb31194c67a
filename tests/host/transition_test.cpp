#include <builtins/promises.h>
#include <host/animations.h>
#include <support/suite.h>

#include <QGraphicsEffect>
#include <QPropertyAnimation>
#include <QScopeGuard>
#include <QShortcut>

using namespace weft;
using namespace weft::test;

namespace {

const TransitionTiming& slow = Animations::slow;

template <class T>
void change(const Ref<T>& state, std::type_identity_t<T> value)
{
    state.set(std::move(value));
    settle();
}

Element<QLabel> block(const QString& name)
{
    return Label(name).objectName(name).key(name).fixedSize(100, 40).styleSheet("background: black; color: black");
}

/// How dark the window is at `point` of `widget`, from 0 to 100.
int darkness(const QWidget* widget, QPoint point)
{
    const QImage picture = widget->window()->grab().toImage();
    const int background = widget->window()->palette().window().color().value();
    return 100 - 100 * picture.pixelColor(widget->mapTo(widget->window(), point)).value() / background;
}

struct PageProps {
    QString name;
    Promises* loads = nullptr;
    bool operator==(const PageProps&) const = default;
};

Render Page(Props<PageProps> props)
{
    const Resource text = resource([=] { return props->name; }, props->loads->fetcher());
    suspendUntil(text);
    return [=] { return Label(text()).objectName(props->name); };
}

class TransitionTest : public Suite {
    Q_OBJECT

private slots:
    void aLeavingWidgetStaysTakesNoInputAndCanComeBack()
    {
        Animations animations;
        const Ref isOn{true};
        const Ref text{"one"};
        QStringList log;
        const TransitionOptions options{
            .effect = animations.of(), .onEntered = [&] { log << "entered"; }, .onLeft = [&] { log << "left"; }};
        const Stage stage([&] {
            const auto panel = [&] {
                return Column(Button(text).onClicked([&] { log << "click"; }).use(autofocus()));
            };
            return Column(Transition(when(isOn, panel), options), LineEdit("end"));
        });
        const QPointer button = stage.find<QPushButton>();
        QObject::connect(new QShortcut(Qt::Key_F5, button), &QShortcut::activated, [&] { log << "key"; });
        QVERIFY(animations.running().isEmpty());

        isOn.set(false);
        change(text, "two");
        click(button);
        QVERIFY(stage.find<QLineEdit>()->hasFocus());
        press(Qt::Key_F5);
        QCOMPARE(stage.texts(), "one end");
        QCOMPARE(tabOrder(*stage.window()).size(), 1);

        animations.advance(0.5);
        change(isOn, true);
        click(button);
        press(Qt::Key_F5);
        QCOMPARE(stage.texts(), "two end");
        animations.advance(0.6);
        QVERIFY(!button->parentWidget()->graphicsEffect());
        QCOMPARE(tabOrder(*stage.window()).size(), 2);

        change(isOn, false);
        animations.advance();
        QVERIFY(!button);
        QCOMPARE(log, QStringList({"click", "key", "entered", "left"}));
    }

    void eachEffectLooksHalfDoneHalfWay()
    {
        Animations animations;
        const Ref isOn{false};
        const Stage stage([&] {
            const auto item = [&](const char* name, const TransitionEffect& effect) {
                return Transition(when(isOn, [&] { return block(name); }), {.effect = animations.of(effect)});
            };
            return Column(item("fade", TransitionEffect::fade(slow)),
                          item("slide", TransitionEffect::slide(Qt::LeftEdge, slow)),
                          item("collapse", TransitionEffect::collapse(Qt::Vertical, slow)), Spacer());
        });
        change(isOn, true);
        QCOMPARE(darkness(stage.find("fade"), {25, 20}), 0);
        QCOMPARE(stage.find("collapse")->height(), 0);

        animations.advance(0.5);
        QCOMPARE_LE(std::abs(darkness(stage.find("fade"), {75, 20}) - 50), 2);
        QCOMPARE_LE(std::abs(darkness(stage.find("slide"), {25, 20}) - 50), 2);
        QCOMPARE(darkness(stage.find("slide"), {75, 20}), 0);
        QCOMPARE(stage.find("collapse")->height(), 20);

        animations.advance();
        for (const char* name : {"fade", "slide", "collapse"}) {
            QCOMPARE(darkness(stage.find(name), {75, 38}), 100);
            QCOMPARE(stage.find(name)->minimumSize(), QSize(100, 40));
            QCOMPARE(stage.find(name)->maximumSize(), QSize(100, 40));
        }
    }

    void whatChangesInACollapseIsLaidOutAtItsEnd()
    {
        Animations animations;
        const Ref isOpen{false};
        const Ref name{QString("old")};
        const TransitionOptions options{.effect = animations.of(TransitionEffect::collapse(Qt::Vertical, slow))};
        const Stage stage([&] {
            return Transition(
                when(isOpen(), [&] { return Column(block("first"), block(name())).fixedSize(100, 100); }),
                options);
        });
        change(isOpen, true);
        const QRect place = stage.find("old")->geometry();
        animations.advance(0.999); // At its full size, so that no resize follows.
        change(name, "new");
        animations.advance();
        QCOMPARE(stage.find("new")->geometry(), place);
    }

    void aFadeInsideAFadePaintsBoth()
    {
        Animations animations;
        const TransitionOptions options{.effect = animations.of(), .appear = true};
        const Stage stage(Transition(Column(Transition(block("inner"), options)), options));
        animations.advance(0.5);
        QCOMPARE_LE(std::abs(darkness(stage.find("inner"), {75, 20}) - 25), 2);
    }

    void theModeOrdersTheTwoChildren()
    {
        using Steps = std::pair<TransitionMode, QStringList>;
        for (const auto& [mode, expected] : {Steps{TransitionMode::Together, {"a b:2", "b:0", "b:0"}},
                                             Steps{TransitionMode::OutIn, {"a:1", "b:1", "b:0"}},
                                             Steps{TransitionMode::InOut, {"a b:1", "a b:1", "b:0"}}}) {
            Animations animations;
            const TransitionOptions options{.effect = animations.of(), .mode = mode};
            Stage stage(Transition(block("a"), options));
            stage.render(Transition(block("b"), options));
            QStringList steps;
            for (int step = 0; step < 3; ++step) {
                steps << stage.texts() + ':' + QString::number(animations.running().size());
                animations.advance();
            }
            QCOMPARE(steps, expected);
        }
    }

    void aCustomEffectIsAnyAnimationAndMayFail()
    {
        Animations animations;
        const auto indent = [](QWidget& widget) {
            if (widget.objectName() == "bad")
                throw Error("no effect");
            auto animation = std::make_unique<QPropertyAnimation>(&widget, "indent");
            animation->setKeyValues({{0, 100}, {1, 0}});
            animation->setDuration(1'000'000'000);
            return animation;
        };
        const TransitionOptions options{.effect = animations.of(indent), .mode = TransitionMode::OutIn};
        Stage stage(Transition(block("a"), options));
        stage.render(Transition(block("bad"), options));
        animations.advance(0.255);
        QCOMPARE(stage.find<QLabel>("a")->indent(), 25);
        animations.advance();
        QCOMPARE(stage.texts(), "bad");
        stage.render(Transition({}, options));
        QCOMPARE(stage.texts(), "");
        QCOMPARE(stage.takeErrors().filter("no effect").size(), 2);
    }

    void theSwitchEndsWhatRunsAndStartsNothing()
    {
        Animations animations;
        int left = 0;
        const Ref names{QStringList{"a", "b", "c"}};
        const Stage stage([&] {
            return TransitionGroup(each(names, block),
                                   {.effect = animations.of(), .moves = slow, .onLeft = [&] { ++left; }});
        });
        change(names, {"c", "a"});
        QCOMPARE(stage.texts(), "c a b");

        const auto restore = qScopeGuard([] { setAnimationsEnabled(true); });
        setAnimationsEnabled(false);
        flush();
        QCOMPARE(stage.texts(), "c a");
        QVERIFY(animations.running().isEmpty());
        QCOMPARE_LT(stage.find("c")->y(), stage.find("a")->y());
        change(names, {"d", "c"});
        QCOMPARE(stage.texts(), "d c");
        QVERIFY(animations.running().isEmpty());
        QCOMPARE(left, 2);
    }

    void itemsGlideToTheirPlacesAndCloseAGap()
    {
        Animations animations;
        int left = 0;
        const Ref names{QStringList{"a", "b", "c"}};
        const Stage stage([&] {
            const TransitionGroupOptions options{
                .effect = animations.of(), .moves = slow, .onLeft = [&] { ++left; }};
            return Column(TransitionGroup(each(names, block), options), Spacer()).spacing(0);
        });
        const auto places = [&] { return QList{stage.find("a")->y(), stage.find("c")->y()}; };

        change(names, {"c", "b", "a"});
        QCOMPARE(places(), QList({0, 80}));
        animations.advance(0.25);
        QCOMPARE(places(), QList({20, 60}));
        change(names, {"a", "b", "c"});
        QCOMPARE(places(), QList({20, 60}));
        animations.advance();
        QCOMPARE(places(), QList({0, 80}));

        change(names, {"a", "c"});
        QCOMPARE(stage.texts(), "a b c");
        animations.advance();
        QCOMPARE(stage.texts(), "a c");
        QCOMPARE(places(), QList({0, 80}));
        animations.advance();
        QCOMPARE(places(), QList({0, 40}));
        QCOMPARE(left, 1);
    }

    void aGroupAsksForKeys()
    {
        Stage stage(TransitionGroup(Fragment("a", "b")));
        QCOMPARE(stage.texts(), "a b");
        QCOMPARE(stage.takeErrors().filter("needs a key").size(), 1);
    }

    void aComponentThatSwapsItsRootIsAnimated()
    {
        Animations animations;
        const Ref name{"a"};
        const Stage stage(Transition(Stage::rendered([=] { return block(name()); }), {.effect = animations.of()}));
        change(name, "b");
        QCOMPARE(stage.texts(), "a b");
        animations.advance();
        QCOMPARE(stage.texts(), "b");
    }

    void aKeptPageIsParkedOnceItHasLeftAndComesBackWhole()
    {
        Animations animations;
        const Ref name{"a"};
        const Stage stage([&] {
            return Transition(KeepAlive(LineEdit().objectName(name()).key(name())),
                              {.effect = animations.of(TransitionEffect::collapse(Qt::Vertical, slow)),
                               .mode = TransitionMode::OutIn});
        });
        const QPointer first = stage.find<QLineEdit>();
        const int height = first->height();
        first->setText("typed");
        for (const char* next : {"b", "a"}) {
            change(name, next);
            animations.advance();
            QCOMPARE(stage.texts(), name() == "a" ? "typed" : "");
            animations.advance(0.5);
            QCOMPARE_LE(std::abs(stage.find(next)->height() - height / 2), 1);
            animations.advance();
        }
        QCOMPARE(first->height(), height);
        QCOMPARE(first->focusPolicy(), Qt::StrongFocus);
    }

    void pagesThatLoadAreKeptAndEnter()
    {
        Animations animations;
        Promises loads;
        const Ref name{"a"};
        const Stage stage([&] {
            return Transition(KeepAlive(Suspense(h<Page>({name(), &loads}).key(name()), "wait"), {.max = 2}),
                              {.effect = animations.of()});
        });
        QCOMPARE(stage.texts(), "wait");
        loads.finish("a");
        QVERIFY(stage.find("a")->graphicsEffect());

        change(name, "b");
        QCOMPARE(stage.texts(), "A");
        loads.finish("b");
        change(name, "a");
        QCOMPARE(stage.texts(), "A");
        QCOMPARE(animations.running().size(), 1);
        change(name, "c");
        loads.finish("c");
        QVERIFY(stage.find("a") && !stage.find("b"));
        QCOMPARE(loads.started, QStringList({"a", "b", "c"}));
    }

    void appearingWaitsForASuspense()
    {
        Animations animations;
        Promises loads;
        const Stage stage(Suspense(
            Column(h<Page>({"a", &loads}), Transition(block("b"), {.effect = animations.of(), .appear = true}))));
        loads.finish("a");
        QCOMPARE(animations.running().size(), 1);
    }

    void aWindowFadesAndAnyWidgetMayGoMeanwhile()
    {
        Animations animations;
        const TransitionOptions options{.effect = animations.of()};
        Stage stage(Transition(Window("a").objectName("window"), options));
        stage.render(Transition(block("b"), options));
        animations.advance(0.5);
        QCOMPARE(qRound(stage.find("window")->windowOpacity() * 10), 5);

        delete stage.find("b");
        animations.advance(0.1);
        stage.app().unmount();
        settle();
        QVERIFY(animations.running().isEmpty());
    }
};

const bool registered = registerSuite<TransitionTest>(__FILE__);

} // namespace

#include "transition_test.moc"
