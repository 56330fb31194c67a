// Tasks in the places of a view that take them.

#include <builtins/tasks.h>
#include <support/stage.h>

#include <weft/task.h>

#include <QTemporaryFile>

using namespace weft;
using namespace weft::test;
using namespace std::chrono_literals;

namespace {

using Box = QDialogButtonBox;

QDialog* openDialog()
{
    settle();
    return qobject_cast<QDialog*>(QApplication::activeModalWidget());
}

void answer(Box::StandardButton button)
{
    QVERIFY(openDialog());
    click(openDialog()->findChild<Box*>()->button(button));
    settle();
    Promises::deliver();
    settle();
}

struct Setup {
    detail::Function<Render()> run;
    bool operator==(const Setup&) const = default;
};

Render Part(Props<Setup> props)
{
    return props->run();
}

struct AskerProps {
    Event<QString> onDone;
    bool operator==(const AskerProps&) const = default;
};

Render Asker(Props<AskerProps> props)
{
    return [=] { return Button("Done").onClicked([=] { props->onDone(QString("name")); }); };
}

struct Home {};
struct Login {};
struct Secret {};
using Pages = Router<Home, Login, Secret>;

class TaskInViewsTest : public Suite {
    Q_OBJECT

private slots:
    void aHandlerOutlivesItsRenderAndNotItsComponent()
    {
        Promises loads;
        const Ref round{0};
        QStringList log;
        Stage stage([&] {
            return LineEdit().onTextEdited([&, life = Life(), born = round()](const QString& text) -> Task<> {
                co_await loads.start(text);
                log << text + QString::number(born) + life.text.left(1);
            });
        });
        stage.type(testing::Query().ofType<QLineEdit>(), "abc");
        round.set(1);
        flush();
        QCOMPARE(Life::count, 2);
        loads.finish("ab");
        QCOMPARE(log, QStringList{"ab0x"});
        loads.fail("a");
        QVERIFY(stage.takeErrors().join("").contains("no a"));
        stage.app().unmount();
        settle();
        QVERIFY(loads["abc"].isCanceled());
        QCOMPARE(Life::count, 0);
    }

    void aComponentThatIsAboutToBeDroppedDoesNotResume()
    {
        QObject sender;
        const Ref isShown{true};
        QStringList log;
        const Setup setup{[&]() -> Render {
            onMounted([&]() -> Task<> {
                co_await nextSignal(&sender, &QObject::objectNameChanged);
                log << "resumed";
            });
            onUnmounted([&]() -> Task<> {
                log << "unmounted";
                co_await nextTick();
                log << "resumed";
            });
            return [] { return Label("part"); };
        }};
        const Stage stage([&] { return when(isShown(), [&] { return h<Part>(setup); }); });
        sender.setObjectName("new");
        isShown.set(false);
        settle();
        QCOMPARE(log, QStringList{"unmounted"});
    }

    void anExceptionGoesUpWithItsOriginAndPath()
    {
        QList<Error> captured;
        const Setup inner{[]() -> Render {
            onMounted([]() -> Task<> {
                co_await nextTick();
                throw std::runtime_error("late");
            });
            return [] { return Label("part"); };
        }};
        const Stage stage(h<Part>({[&]() -> Render {
            onErrorCaptured([&](const Error& error) { return captured.append(error), false; });
            return [&] { return h<Part>(inner); };
        }}));
        QCOMPARE(captured.size(), 1);
        QVERIFY(captured[0].message() == "late" && captured[0].origin() == Error::Origin::Hook);
        QCOMPARE(captured[0].componentPath().count("Part"), 2);
    }

    void theNextTickSeesTheWidgetsAndARenderStartsNothing()
    {
        const Ref<QString> text("old");
        QString seen;
        const WidgetRef<QLabel> label;
        Stage stage([&] {
            if (text() == "wrong")
                startTask([&]() -> Task<> {
                    co_await nextTick();
                    seen = "started";
                });
            return Column(Label(text()).ref(label), Action("Go").shortcut("F5").onTriggered([&]() -> Task<> {
                text.set("new");
                co_await nextTick();
                seen = label->text();
            }));
        });
        press(Qt::Key_F5);
        QCOMPARE(seen, "new");
        text.set("wrong");
        settle();
        QCOMPARE(seen, "new");
        const QStringList errors = stage.takeErrors();
        QVERIFY(errors.size() == 1 && errors[0].contains("started in a render"));
    }

    void aListenerOutlivesTheChildThatEmitted()
    {
        Promises loads;
        const Ref isOpen{true};
        QString saved;
        const Stage stage([&] {
            return when(isOpen(), [&] {
                return h<Asker>({.onDone = [&](const QString& name) -> Task<> {
                    isOpen.set(false);
                    saved = co_await loads.start(name);
                    saved += name;
                }});
            });
        });
        stage.click("Done");
        QVERIFY(!stage.has("Done"));
        loads.finish("name");
        QCOMPARE(saved, "NAMEname");
    }

    void anEventLastsAndIsAnsweredBeforeTheFirstWait()
    {
        Promises loads;
        QStringList log;
        const Stage stage(LineEdit()
                              .onKeyPress([&](QKeyEvent& key) -> Task<> {
                                  key.setAccepted(key.text() == "a");
                                  co_await loads.start(key.text());
                                  log << key.text();
                              })
                              .onDrop([&](QDropEvent* drop) -> Task<> {
                                  co_await loads.start("drop");
                                  log << drop->mimeData()->text();
                              }));
        stage.type(testing::Query().ofType<QLineEdit>(), "ab");
        QCOMPARE(stage.texts(), "b");
        {
            QMimeData data;
            data.setText("dropped");
            QDragEnterEvent enter({1, 1}, Qt::CopyAction, &data, {}, {});
            QDropEvent drop({1, 1}, Qt::CopyAction, &data, {}, {});
            QApplication::sendEvent(stage.find<QLineEdit>(), &enter);
            QApplication::sendEvent(stage.find<QLineEdit>(), &drop);
            QVERIFY(drop.isAccepted());
        }
        for (const char* name : {"b", "a", "drop"})
            loads.finish(name);
        QCOMPARE(log, QStringList({"b", "a", "dropped"}));
    }

    void aDialogThatIsDismissedGivesAnEmptyAnswer()
    {
        QTemporaryFile file;
        QVERIFY(file.open());
        QStringList log;
        const Stage stage(Button("Open").onClicked([&]() -> Task<> {
            const QString none = co_await chooseFile();
            log << none;
            log << co_await chooseFile({.title = "Open", .path = file.fileName()});
            const QColor color = co_await chooseColor({.title = QString("Colour %1").arg(1)});
            log << (color.isValid() ? "valid" : "invalid");
            co_await chooseFont();
            log << "font";
        }));
        stage.click("Open");
        for (const auto button : {Box::Cancel, Box::Open, Box::Cancel, Box::Cancel})
            answer(button);
        QCOMPARE(log, QStringList({"", file.fileName(), "invalid"}));
        QVERIFY(!openDialog());
    }

    void aCloseQuestionIsAskedOnceAndDecides()
    {
        const Ref isModified{true};
        int questions = 0;
        const WidgetRef<> window;
        const Stage stage(Window(Label("text")).ref(window).onClose([&]() -> Task<bool> {
            if (!isModified())
                co_return true;
            ++questions;
            co_return co_await showMessage(
                {.text = "Discard?", .buttons = QMessageBox::Discard | QMessageBox::Cancel})
                == QMessageBox::Discard;
        }));
        QVERIFY(!window->close() && !window->close());
        QCOMPARE(qobject_cast<QMessageBox*>(openDialog())->text(), "Discard?");
        answer(Box::Cancel);
        QVERIFY(window->isVisible() && !window->close());
        answer(Box::Discard);
        QVERIFY(!window->isVisible());
        QCOMPARE(questions, 2);

        isModified.set(false);
        window->show();
        QVERIFY(window->close());
    }

    void aCloseWaitsForItsTaskAndAFailureRefuses()
    {
        Promises loads;
        const Ref isOpen{true};
        Stage stage(Column(Dialog(Label("text")).bindVisible(isOpen).onClose([&](QCloseEvent& event) -> Task<> {
            const QString said = co_await loads.start(QString::number(loads.started.size()));
            event.setAccepted(said != "0");
        })));
        auto* dialog = stage.find<QDialog>();
        dialog->close();
        loads.finish("0");
        dialog->close();
        loads.fail("1");
        QCOMPARE(stage.takeErrors().size(), 1);
        QTest::keyClick(dialog, Qt::Key_Escape);
        QVERIFY(isOpen() && dialog->isVisible());
        loads.finish("2");
        QVERIFY(!isOpen() && !dialog->isVisible());
    }

    void aTaskMayCloseItsWindowItselfOrEndWithIt()
    {
        bool isAgreed = false;
        const WidgetRef<> window;
        Stage stage(Window(Label("text")).ref(window).onClose([&](QCloseEvent& event) -> Task<> {
            if (std::exchange(isAgreed, false))
                co_return;
            event.ignore();
            co_await showMessage({.text = "Sure?"});
            isAgreed = true;
            window->close();
        }));
        window->close();
        answer(Box::Ok);
        QVERIFY(!window->isVisible());
        window->show();
        window->close();
        QVERIFY(openDialog());
        stage.app().unmount();
        QVERIFY(!openDialog() && !isAgreed);
    }

    void aFormSubmitsOnceUntilItsTaskHasEnded()
    {
        Promises loads;
        Sandbox sandbox;
        const FormState form;
        form.field("a").asyncRule(
            [&](const QString& value) -> Task<QString> {
                co_await loads.start("check");
                co_return value == "a" ? "" : "wrong";
            },
            0ms);
        const EffectScope button;
        const auto submit = [&] {
            button.run([&] { form.submit([&, life = Life()]() -> Task<> { co_await loads.start("save"); }); });
        };
        submit();
        QTRY_COMPARE(loads.started, QStringList{"check"});
        loads.finish("check");
        QTRY_COMPARE(loads.started.size(), 2);
        submit();
        QVERIFY(form.isSubmitting() && loads.started.size() == 2);
        loads.fail("save");
        QVERIFY(sandbox.takeOneError("no save") && !form.isSubmitting());
        submit();
        QVERIFY(form.isSubmitting());
        button.stop();
        QVERIFY(!form.isSubmitting() && loads["save"].isCanceled());
        QCOMPARE(Life::count, 0);
    }

    void aGuardAllowsRefusesOrRedirectsAfterAWait()
    {
        Promises loads;
        Sandbox sandbox;
        const Pages pages;
        Pages::Verdict verdict = false;
        pages.guard([&](const Pages::Route& to) -> Task<Pages::Verdict> {
            if (!std::holds_alternative<Secret>(to))
                co_return true;
            co_await loads.start("ask");
            co_return std::holds_alternative<Secret>(to) ? verdict : false;
        });
        const auto visit = [&](const Pages::Verdict& next) {
            verdict = next;
            pages.push(Secret{});
            QVERIFY(pages.isWaiting());
            loads.finish("ask");
            QTRY_VERIFY(!pages.isWaiting());
        };
        visit(false);
        QVERIFY(pages.is<Home>());
        visit(Login{});
        QVERIFY(pages.is<Login>());
        visit(true);
        QVERIFY(pages.is<Secret>());

        pages.push(Home{});
        pages.push(Secret{});
        pages.push(Login{});
        QVERIFY(pages.is<Login>());
        QTRY_VERIFY(loads["ask"].isCanceled());
        pages.push(Secret{});
        loads.fail("ask");
        QTRY_VERIFY(!pages.isWaiting());
        QVERIFY(pages.is<Login>() && sandbox.takeOneError("no ask"));
    }

    void directivesAndAsyncComponentsTakeTasks()
    {
        Promises loads;
        QStringList log;
        const Directive<QLabel, QString> noted{.mounted = [&](QLabel& label, const QString& value) -> Task<> {
            co_await nextTick();
            log << label.text() + value;
        }};
        const AsyncComponent<> lazy([&]() -> Task<QString> { co_return co_await loads.start("a"); },
                                    [&](const QString& text) { return Label(text).use(noted("!")); });
        const Stage stage(lazy());
        loads.finish("a");
        QTRY_COMPARE(log, QStringList{"A!"});
    }
};

const bool registered = registerSuite<TaskInViewsTest>(__FILE__);

} // namespace

#include "task_test.moc"
