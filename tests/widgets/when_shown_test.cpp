#include <support/invariants.h>
#include <support/stage.h>
#include <support/suite.h>

#include <QPromise>
#include <QTabBar>

using namespace weft;
using namespace weft::test;

namespace {

QStringList made;

struct PageProps {
    QString name;
    QString text = {};
    bool operator==(const PageProps&) const = default;
};

Render Page(Props<PageProps> props)
{
    made += props->name;
    return [=] {
        return Column(Label(props->name + props->text), LineEdit().objectName(props->name + '1'),
                      LineEdit().objectName(props->name + '2'));
    };
}

Component lazyPage(const QString& name, const QString& text = {})
{
    return WhenShown(h<Page>({name, text})).label(name).objectName(name).key(name);
}

VNode lazyPages(const QStringList& names = {"a", "b", "c"})
{
    return each(names, [](const QString& name) { return lazyPage(name); });
}

/// Counts the paints of a page that has nothing on it.
class BlankPaints final : public QObject {
public:
    BlankPaints() { qApp->installEventFilter(this); }
    int count = 0;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::Paint && watched->objectName().size() == 1 && !watched->findChild<QLabel*>())
            ++count;
        return false;
    }
};

Render RequiredName(Props<FormState> form)
{
    const auto name = form->field<QString>().rule(rules::required("Needed"));
    return [=] { return Validated(name, LineEdit().bind(name).objectName("name")); };
}

Render Slow(Props<QFuture<QString>> future)
{
    const auto text = resource([=] { return *future; });
    suspendUntil(text);
    return [=] { return Label(text.valueOr(QString())); };
}

Render TwiceLazy(Props<Ref<bool>> wasReady)
{
    const WidgetRef<> text;
    onMounted([=] { wasReady->set(text && text->isVisible()); });
    return
        [=] { return Window(Tabs(WhenShown(WhenShown(Column(PlainTextEdit().objectName("text").ref(text)))))); };
}

class WhenShownTest : public Suite {
    Q_OBJECT

private slots:
    void onlyThePageThatIsShownIsMade()
    {
        const Ref current{1};
        const std::vector<VNode> views{Tabs(lazyPages()).bind(current), Stack(lazyPages()).bind(current),
                                       ToolBox(lazyPages()).bind(current)};
        for (const VNode& view : views) {
            made.clear();
            current.set(1);
            const BlankPaints blanks;
            const Stage stage(view);
            QCOMPARE(made, QStringList{"b"});

            current.set(2);
            flush();
            QCOMPARE(made, (QStringList{"b", "c"}));
            QVERIFY(stage.find("c1")->isVisible());
            settle();
            QCOMPARE(blanks.count, 0);
            QCOMPARE(brokenInvariants(), QStringList());
        }
    }

    void objectsDoNotGrowWithPagesThatAreNotShown()
    {
        for (const int count : {5, 20}) {
            QStringList names;
            for (int index = 0; index < count; ++index)
                names += QString("page%1-").arg(index);
            const Stage stage(Tabs(lazyPages(names)));
            QCOMPARE(stage.window()->findChildren<QLineEdit*>().size(), 2);
            QCOMPARE(stage.find<QTabWidget>()->tabText(count - 1), names.last());
        }
    }

    void aPageThatTheUserOrTheProgramTurnsToIsMadeAndStays()
    {
        made.clear();
        const BlankPaints blanks;
        const Stage stage(Tabs(lazyPages()));
        testing::choose(stage.find<QTabBar>(), "b");
        stage.find("b1")->setFocus();
        type("kept");
        stage.find<QTabWidget>()->setCurrentIndex(2);
        settle();
        testing::choose(stage.find<QTabBar>(), "b");

        QCOMPARE(made, (QStringList{"a", "b", "c"}));
        QCOMPARE(stage.find<QLineEdit>("b1")->text(), "kept");
        QCOMPARE(blanks.count, 0);
    }

    void aPageThatIsOnlyPassedIsNotMade()
    {
        made.clear();
        const Ref<QString> current{"c"};
        Stage stage(Tabs().bindCurrent(current));
        stage.render(Tabs(lazyPages()).bindCurrent(current));
        QCOMPARE(made, QStringList{"c"});
        stage.render(Tabs(lazyPages({"c", "b", "a"})).bindCurrent(current));
        QCOMPARE(made, QStringList{"c"});
        QCOMPARE(stage.find<QTabWidget>()->currentWidget(), stage.find("c"));
    }

    void newPropsCountWhetherOrNotItIsMade()
    {
        const auto view = [](const QString& text) { return Tabs(lazyPage("a", text), lazyPage("b", text)); };
        Stage stage(view("old"));
        stage.render(view("new"));
        QCOMPARE(stage.texts().trimmed(), "anew");
        testing::choose(stage.find<QTabBar>(), "b");
        QCOMPARE(stage.texts().trimmed(), "bnew");
    }

    void aFunctionIsNotCalledAndTracksNothingUntilThen()
    {
        const Ref isOpen{false};
        const Ref count{1};
        int calls = 0;
        const Stage stage(Column(WhenShown([&] {
                                     ++calls;
                                     return Label(QString::number(count()));
                                 }).visible(isOpen)));
        count.set(2);
        settle();
        QCOMPARE(calls, 0);
        isOpen.set(true);
        settle();
        count.set(3);
        settle();
        QCOMPARE(calls, 2);
        QCOMPARE(stage.texts(), "3");
    }

    void theFocusGoesWhereItWouldOnAnyPage()
    {
        const Ref current{0};
        const Stage stage(Column(Stack(lazyPages()).bind(current), LineEdit().objectName("after")));
        stage.find("a2")->setFocus();
        stage.find<QStackedWidget>()->setCurrentIndex(1);
        settle();
        QVERIFY(stage.find("b1")->hasFocus());
        QCOMPARE(tabOrder(*stage.window()), (QStringList{"b1", "b2", "after"}));

        stage.find("after")->setFocus();
        current.set(2);
        settle();
        QVERIFY(stage.find("after")->hasFocus());
        QCOMPARE(tabOrder(*stage.window()), (QStringList{"c1", "c2", "after"}));
    }

    void autofocusActsAsThePageIsMade()
    {
        const Ref current{0};
        const Stage stage(
            Tabs(lazyPage("a"), WhenShown(Column(LineEdit(), LineEdit().objectName("wanted").use(autofocus()))))
                .bind(current));
        stage.find("a1")->setFocus();
        current.set(1);
        settle();
        QVERIFY(stage.find("wanted")->hasFocus());
    }

    void aWindowOpensAtTheSizeOfItsFirstPage()
    {
        const VNode content = Column(PlainTextEdit().objectName("text"));
        const App eager = mount(Window(Tabs(content)));
        const Ref wasReady{false};
        const App lazy = mount(h<TwiceLazy>(wasReady));
        QVERIFY(wasReady());
        QCOMPARE(lazy.widget()->size(), eager.widget()->size());
        QCOMPARE(lazy.widget()->findChild<QWidget*>("text")->geometry(),
                 eager.widget()->findChild<QWidget*>("text")->geometry());

        QWidget host;
        const App embedded = mount(Tabs(WhenShown(content)), {.into = &host});
        QVERIFY(host.findChild<QPlainTextEdit*>());
    }

    void aDialogIsFilledWhenItOpens()
    {
        const Ref isOpen{false};
        const Stage stage(Column(Dialog(WhenShown(PlainTextEdit())).visible(isOpen).objectName("lazy"),
                                 Dialog(PlainTextEdit()).visible(isOpen).objectName("eager")));
        QVERIFY(!stage.find("lazy")->findChild<QPlainTextEdit*>());
        isOpen.set(true);
        flush();
        QVERIFY(stage.find("lazy")->isVisible());
        QCOMPARE(stage.find("lazy")->size(), stage.find("eager")->size());
    }

    void aDialogOpensAfterTheWindowThatItIsIn()
    {
        QStringList shown;
        struct Spy final : QObject {
            bool eventFilter(QObject* watched, QEvent* event) override
            {
                if (event->type() == QEvent::Show && watched->isWidgetType() && !watched->objectName().isEmpty())
                    *names += watched->objectName();
                return false;
            }
            QStringList* names = nullptr;
        } spy;
        spy.names = &shown;
        qApp->installEventFilter(&spy);
        const App app = mount(Window(WhenShown(Label("a")), Dialog().objectName("dialog")).objectName("window"));
        QCOMPARE(shown, (QStringList{"window", "dialog"}));
    }

    void aWizardMakesEachPageAsItComes()
    {
        made.clear();
        const auto wizardWith = [](const VNode& first, const VNode& second) {
            return Wizard(WizardPage("First", first), WizardPage("Second", second),
                          WizardPage("Third", lazyPage("c")));
        };
        const Stage stage(wizardWith(lazyPage("a"), WhenShown(PlainTextEdit())));
        auto* wizard = qobject_cast<QWizard*>(stage.window());
        wizard = wizard ? wizard : stage.find<QWizard>();
        QCOMPARE(made, QStringList{"a"});
        wizard->next();
        settle();
        const auto* text = wizard->findChild<QPlainTextEdit*>();
        QCOMPARE(wizard->focusWidget(), text);
        QCOMPARE(made, QStringList{"a"});

        const App eager = mount(wizardWith(h<Page>({"a"}), PlainTextEdit()));
        static_cast<QWizard*>(eager.widget())->next();
        settle();
        QCOMPARE(text->size(), eager.widget()->findChild<QPlainTextEdit*>()->size());
    }

    void aMenuHasItsContentBeforeItOpens()
    {
        const Stage stage(Button("Open", Menu(WhenShown(Label("inside").objectName("inside")))));
        QVERIFY(stage.find("inside"));
    }

    void submitRevealsAFieldOnAPageThatWasNotMade()
    {
        const FormState form;
        const auto name = form.field<QString>().rule(rules::required("Needed"));
        const Stage stage(
            Tabs(lazyPage("a"), WhenShown(Validated(name, LineEdit().bind(name).objectName("name")))));
        form.submit([] { QFAIL("The name is missing"); });
        settle();
        QVERIFY(stage.find("name")->hasFocus());
        QVERIFY(stage.texts().contains("Needed"));
    }

    void submitAsksTheFieldsThatSuchAPageAdds()
    {
        made.clear();
        int saves = 0;
        std::optional<FormState> form;
        const Stage other(Tabs(lazyPage("x"), lazyPage("y")));
        const Stage stage(Stage::rendered([&] {
                              return Tabs(lazyPage("a"),
                                          WhenShown(Stack(Label("first"), WhenShown(h<RequiredName>(*form)))),
                                          WhenShown(LineEdit().use(autofocus())));
                          }),
                          {.setup = [&] { form.emplace(); }});
        form->submit([&] { ++saves; });
        settle();
        QCOMPARE(saves, 0);
        QVERIFY(stage.find("name")->hasFocus());

        type("Ada");
        form->submit([&] { ++saves; });
        QCOMPARE(saves, 1);
        QCOMPARE(made, (QStringList{"x", "a"}));
    }

    void aValidSubmitLeavesTheFocus()
    {
        const FormState form;
        const Stage stage(Tabs(lazyPage("a"), WhenShown(Column(LineEdit().use(autofocus())))));
        stage.find("a2")->setFocus();
        bool isSaved = false;
        form.submit([&] { isSaved = true; });
        QVERIFY(isSaved);
        QVERIFY(stage.find("a2")->hasFocus());
    }

    void parkedPagesKeepWhatTheyHave()
    {
        made.clear();
        const Ref current{0};
        const auto view = [&](bool isThere) {
            return KeepAlive(isThere ? Stage::rendered(Tabs(lazyPages()).bind(current)).key(1)
                                     : VNode(h<Page>({"other"})));
        };
        Stage stage(view(true));
        const QWidget* field = stage.find("a1");
        stage.render(view(false));
        current.set(1);
        settle();
        QCOMPARE(made, (QStringList{"a", "other"}));
        stage.render(view(true));
        QCOMPARE(made, (QStringList{"a", "other", "b"}));
        QCOMPARE(stage.find("a1"), field);
    }

    void contentMayWaitInASuspense()
    {
        QPromise<QString> promise;
        promise.start();
        const Stage stage(Suspense(
            Tabs(Label("first"), WhenShown(Suspense(h<Slow>(promise.future()), Label("loading"))).label("b")),
            Label("outer")));
        QCOMPARE(stage.texts(), "first");
        testing::choose(stage.find<QTabBar>(), "b");
        QCOMPARE(stage.texts(), "loading");
        promise.addResult("loaded");
        promise.finish();
        QVERIFY(stage.waitForLoads());
        QCOMPARE(stage.texts(), "loaded");
    }

    void anErrorComesWhenThePageIsShownAndItRecovers()
    {
        const Ref isBroken{true};
        const auto content = [=] { return isBroken() ? throw Error("broken") : Label("mended"); };
        Stage stage(Tabs(Label("first"), WhenShown(content).label("b"),
                         WhenShown(ErrorBoundary(content, [] { return Label("fallback"); })).label("c")));
        QCOMPARE(stage.takeErrors().size(), 0);
        testing::choose(stage.find<QTabBar>(), "c");
        QCOMPARE(stage.texts(), "fallback");
        testing::choose(stage.find<QTabBar>(), "b");
        QCOMPARE(stage.takeErrors().size(), 1);
        isBroken.set(false);
        settle();
        QCOMPARE(stage.texts(), "mended");
    }

    void aPageThatGoesAsItIsShownIsNeverMade()
    {
        made.clear();
        Stage stage(Tabs(lazyPages()));
        stage.find<QTabWidget>()->setCurrentIndex(1);
        stage.app().unmount();
        settle();
        QCOMPARE(made, QStringList{"a"});
    }
};

const bool registered = registerSuite<WhenShownTest>(__FILE__);

} // namespace

#include "when_shown_test.moc"
