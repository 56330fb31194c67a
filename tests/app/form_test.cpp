#include <builtins/promises.h>
#include <support/stage.h>
#include <support/suite.h>

#include <QAccessible>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;
using namespace std::chrono_literals;

namespace {

QString messages(const Stage& stage)
{
    QStringList texts;
    for (const QLabel* label : stage.window()->findChildren<QLabel*>("message"))
        texts << label->text().trimmed();
    return texts.join('|');
}

void answer(Promises& server, const QString& name, const QString& message)
{
    server[name].addResult(message);
    server[name].finish();
    Promises::deliver();
}

/// Not one of Qt's types, so its members mean nothing to a rule.
struct Licence {
    bool isValid() const { return hasBeenPaid; }
    bool hasBeenPaid = false;
};

using Frame = std::function<VNode(const VNode&)>;

class FormTest : public Suite {
    Q_OBJECT

private slots:
    void messagesComeOnLeavingAndOnSubmitting()
    {
        EffectScope().run([] {
            const FormState form;
            const auto word =
                form.field<QString>().rule(rules::required("needed")).rule(rules::minLength(3, "short"));
            const auto again =
                form.field<QString>().rule([=](const QString& text) { return text == word() ? "" : "differs"; });
            int submitted = 0;
            const Stage stage(
                Column(Form(Validated(word, LineEdit().objectName("word").bind(word).use(autofocus()))
                                .label(mnemonic("&Word")),
                            Validated(again, LineEdit().objectName("again").bind(again)).label("Again")),
                       Button("Go").onClicked([&] { form.submit([&] { ++submitted; }); })));
            const QPoint place = stage.find<QPushButton>()->pos();
            type("a");
            QCOMPARE(messages(stage), "|");
            QVERIFY(form.isDirty() && !again.isDirty() && !form.isValid());
            press(Qt::Key_Tab);
            QCOMPARE(messages(stage), "short|");
            QCOMPARE(stage.find("word")->accessibleDescription(), "short");
            QCOMPARE(stage.find("word")->property("invalid"), true);
            QCOMPARE(stage.find<QPushButton>()->pos(), place);

            stage.click("Go");
            QCOMPARE(QApplication::focusWidget(), stage.find("word"));
            type("bc");
            QCOMPARE(messages(stage), "|differs");
            QCOMPARE(stage.find("word")->accessibleDescription(), "");
            stage.click("Go");
            QCOMPARE(submitted, 0);
            type("abc");
            stage.click("Go");
            QCOMPARE(submitted, 1);

            form.setClean();
            press(Qt::Key_W, Qt::AltModifier);
            QCOMPARE(QApplication::focusWidget(), stage.find("word"));
            type("z");
            form.reset();
            QCOMPARE(word(), "abc");
            QVERIFY(!form.isDirty() && !word.isTouched());
        });
    }

    void onlyTheAnswerAboutThePresentValueCounts()
    {
        Promises server;
        EffectScope().run([&] {
            const FormState form;
            const auto name =
                form.field<QString>().rule(rules::required("needed")).asyncRule(server.fetcher(), 0ms);
            QVERIFY(!name.isChecking());
            name.set("skipped");
            flush();
            name.set("old");
            QVERIFY(name.isChecking() && !form.isValid());
            QTRY_COMPARE(server.started, QStringList{"old"});
            name.set("new");
            QTRY_COMPARE(server.started.size(), 2);
            QVERIFY(server["old"].isCanceled());
            answer(server, "new", "taken");
            QCOMPARE(name.error(), "taken");
            name.set("last");
            QCOMPARE(name.error(), "");
            QTRY_COMPARE(server.started.size(), 3);
        });
        QVERIFY(server["last"].isCanceled());
    }

    void submittingWaitsForAnswersAndRetriesFailures()
    {
        Promises server;
        Stage stage{VNode()};
        EffectScope().run([&] {
            const FormState form;
            const auto name = form.field(QString("a")).asyncRule(server.fetcher(), 0ms);
            QStringList sent;
            const auto submit = [&] { form.submit([&] { sent << name(); }); };
            submit();
            QVERIFY(form.isSubmitting());
            name.set("b");
            QTRY_VERIFY(server.started.contains("b"));
            QVERIFY(!form.isSubmitting());

            submit();
            server.fail("b");
            QVERIFY(stage.takeErrors().join(' ').contains("no b"));
            QVERIFY(name.message().contains("could not be checked"));
            QVERIFY(sent.isEmpty() && !form.isSubmitting());

            submit();
            submit();
            QTRY_COMPARE(server.started.count("b"), 2);
            answer(server, "b", {});
            QCOMPARE(sent, QStringList{"b"});

            name.setError("refused");
            QCOMPARE(name.message(), "refused");
            name.set("c");
            QCOMPARE(name.message(), "");
        });
    }

    void fieldsAndRulesEndWithTheirScope()
    {
        EffectScope().run([] {
            const FormState form;
            const Ref outside{5};
            const auto low = form.field(outside);
            const EffectScope part;
            part.run([&] {
                const auto high = form.field(3).rule(rules::between(4, 9, "range"));
                form.rule([=] { return low() < high() ? "" : "order"; });
            });
            QCOMPARE(form.error(), "order");
            QCOMPARE(form.message(), "");
            form.submit([] { QFAIL("An invalid form was submitted"); });
            QCOMPARE(form.message(), "order");
            low.set(1);
            QVERIFY(outside() == 1 && form.error().isEmpty() && !form.isValid());
            part.stop();
            QVERIFY(form.isValid());
        });
    }

    void textThatIsNoNumberHoldsTheFormUp_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<bool>("isLazy");
        for (const char* typed : {"4o", "4.5", ""}) {
            QTest::addRow("'%s'", typed) << typed << false;
            QTest::addRow("'%s', lazy", typed) << typed << true;
        }
    }
    void textThatIsNoNumberHoldsTheFormUp()
    {
        QFETCH(QString, typed);
        QFETCH(bool, isLazy);
        EffectScope().run([&] {
            const FormState form;
            const Ref years{30};
            const auto age = form.field(years);
            QList<int> sent;
            const auto submit = [&] { form.submit([&] { sent << age(); }); };
            for (const VNode& editor : {VNode(Validated(age, LineEdit().bind(age, {.lazy = isLazy}))),
                                        VNode(LineEdit().bind(years, {.lazy = isLazy}))}) {
                const Stage stage(Dialog(editor, Button("Go").onClicked(submit),
                                         Button("Tool").focusPolicy(Qt::NoFocus).onClicked(submit)));
                auto* field = stage.find<QLineEdit>();
                stage.fill(byType<QLineEdit>(), typed);
                stage.click("Tool");
                press(Qt::Key_Return);
                stage.click("Go");
                QVERIFY(sent.isEmpty() && !form.isValid() && field->hasFocus());
                QCOMPARE(age(), 30);
                QCOMPARE(age.message(), "Enter a whole number.");
                QCOMPARE(field->text(), typed);

                form.reset();
                settle();
                QCOMPARE(field->text() + age.error(), "30");
                stage.fill(byType<QLineEdit>(), "x\t");
                stage.fill(byType<QLineEdit>(), "41");
                stage.click("Tool");
                QCOMPARE(std::exchange(sent, {}), QList{41});
                form.reset();
                settle();
                stage.fill(byType<QLineEdit>(), "x\t");
            }
            QVERIFY(form.isValid()); // The text has gone with its editor.
        });
    }

    void aFailedSubmitShowsTheBadField_data()
    {
        QTest::addColumn<Frame>("frame");
        QTest::newRow("tabs") << Frame([](const VNode& bad) { return Tabs(Label("a"), Tabs(Label("b"), bad)); });
        QTest::newRow("stack") << Frame([](const VNode& bad) { return Stack(Label("a"), bad); });
        QTest::newRow("tool box") << Frame([](const VNode& bad) { return ToolBox(Label("a"), bad); });
        QTest::newRow("splitter") << Frame(
            [](const VNode& bad) { return Splitter(Label("a"), bad).sizes({100, 0}); });
        QTest::newRow("scroll area") << Frame([](const VNode& bad) {
            return Tabs(Label("a"), ScrollArea(Column(Label("b").minimumHeight(3000), bad)));
        });
        QTest::newRow("closed dock") << Frame(
            [](const VNode& bad) { return MainWindow(Label("a"), Dock("Bad", bad).bindVisible(Ref{false})); });
        QTest::newRow("tabbed dock") << Frame([](const VNode& bad) {
            return MainWindow(Label("a"), Dock("Fine", Label("b")), Dock("Bad", bad).tabified(true),
                              Dock("Last", Label("c")).tabified(true));
        });
    }
    void aFailedSubmitShowsTheBadField()
    {
        QFETCH(Frame, frame);
        EffectScope().run([&] {
            const FormState form;
            const auto name = form.field<QString>().rule(rules::required("needed"));
            const Stage stage(frame(Validated(name, LineEdit().objectName("name").bind(name))));
            QVERIFY(stage.find("name")->visibleRegion().isEmpty());
            form.submit([] {});
            settle();
            QVERIFY(stage.find("name")->hasFocus());
            for (const QWidget* part : {stage.find("name"), stage.find("message")})
                QCOMPARE(part->visibleRegion().boundingRect(), part->rect());
        });
    }

    void theFirstBadFieldIsTheFirstOnTheScreen()
    {
        EffectScope().run([] {
            const FormState form;
            const auto bad = [&](const char* name) {
                const auto field = form.field<QString>().rule(rules::required("needed"));
                return Validated(field, LineEdit().objectName(name).bind(field));
            };
            const VNode last = bad("last");
            const Stage stage(Column(bad("hidden").visible(false), bad("disabled").enabled(false),
                                     Grid(bad("end").cell(0, 1), bad("start").cell(0, 0)), last));
            form.submit([] {});
            QCOMPARE(QApplication::focusWidget()->objectName(), "start");
            stage.window()->setLayoutDirection(Qt::RightToLeft);
            settle();
            form.submit([] {});
            QCOMPARE(QApplication::focusWidget()->objectName(), "start");
        });
    }

    void answersDoNotOutliveAReset()
    {
        Promises server;
        EffectScope().run([&] {
            const FormState form;
            const auto name =
                form.field<QString>().rule(rules::required("needed")).asyncRule(server.fetcher(), 0ms);
            for (int round = 1; round <= 3; ++round) {
                name.set("ann");
                QVERIFY(name.isChecking());
                QTRY_COMPARE(server.started.size(), round);
                answer(server, "ann", {});
                QVERIFY(form.isValid());
                if (round == 1) {
                    form.reset();
                } else {
                    name.set({});
                    flush();
                }
            }
        });
    }

    void aFormThatWasResetDoesNotComplain()
    {
        EffectScope().run([] {
            const FormState form;
            const auto name = form.field<QString>().rule(rules::required("needed"));
            const Ref page{0};
            const Stage stage(
                Stack(Column(Validated(name, LineEdit().bind(name, {.lazy = true})), Button("a")), Button("b"))
                    .bind(page));
            stage.type(byType<QLineEdit>(), "x");
            form.reset();
            stage.focus("a");
            QVERIFY(!name.isTouched() && stage.find<QLineEdit>()->text().isEmpty());
            stage.focus(byType<QLineEdit>());
            page.set(1);
            settle();
            QVERIFY(!name.isTouched());
            page.set(0);
            settle();
            stage.type(byType<QLineEdit>(), "\t");
            QCOMPARE(name.message(), "needed");
        });
    }

    void aLongMessageGetsItsRoom()
    {
        EffectScope().run([] {
            const FormState form;
            const auto name = form.field<QString>();
            const Stage stage(Dialog(Form(Validated(name, LineEdit()).label("Name"), LineEdit().label("City"))));
            name.setError(QString("Some more words. ").repeated(8));
            settle();
            const QWidget* message = stage.find("message");
            for (const int width : {message->window()->width(), 600, 1}) {
                message->window()->resize(width, 1);
                settle();
                QCOMPARE_GE(message->visibleRegion().boundingRect().height(),
                            message->heightForWidth(message->width()));
            }
        });
    }

    void theLabelOfARowReachesTheEditor()
    {
        EffectScope().run([] {
            const auto name = FormState().field<QString>();
            const Ref<Text> label{mnemonic("&Name && title")};
            const Stage stage(
                Form(LineEdit().label("City"), Validated(name, LineEdit().objectName("name")).label(label)));
            settle();
            const auto spoken = [&] {
                return QAccessible::queryAccessibleInterface(stage.find("name"))->text(QAccessible::Name);
            };
            QCOMPARE(spoken(), "Name & title");
            label.set(mnemonic("N&om"));
            settle();
            QCOMPARE(spoken(), "Nom");
            QCOMPARE(stage.get<QLabel>("Nom").buddy(), stage.find("name"));
            QCOMPARE(&stage.get(byLabel("Nom")), stage.find("name"));
            QVERIFY(stage.has(byObjectName("message").within(byLabel("Nom"))));
            press(Qt::Key_O, Qt::AltModifier);
            QVERIFY(stage.find("name")->hasFocus());
        });
    }

    void readyMadeRules()
    {
        const auto required = rules::required([] { return QString("!"); });
        QCOMPARE(required(QString(" ")) + required(false) + required(QDate()) + required(QList<int>()), "!!!!");
        QCOMPARE(required(QString("a")) + required(true) + required(std::optional(0)), "");
        QCOMPARE(rules::maxLength(2, "!")("👩‍🔬é"), "");
        QCOMPARE(required(0) + required(0.0) + required(Qt::NoFocus) + required(Licence()), "");
        QCOMPARE(required(QUrl()) + required(QKeySequence()) + required(std::optional<int>()), "!!!");
        QCOMPARE(rules::maxLength(2, "!")("abc"), "!");
        QCOMPARE(rules::between(0.0, 1.0, "!")(std::nan("")), "!");
        QCOMPARE(rules::between(1, 2, "!")(std::optional<int>()), "");
        const auto inMay = rules::between(QDate(2030, 5, 1), QDate(2030, 5, 31), "!");
        QCOMPARE(inMay(QDate()) + inMay(QDate(2030, 5, 2)), "");
        QCOMPARE(inMay(QDate(2030, 4, 30)), "!");
        QCOMPARE(rules::between(QString("b"), QString("d"), "!")(QString()), "");
        const auto digits = rules::matches(QRegularExpression("\\d+"), "!");
        QCOMPARE(digits("12") + digits(""), "");
        QCOMPARE(digits("12a"), "!");
        QVERIFY_THROWS_EXCEPTION(Error, rules::matches(QRegularExpression("("), "!"));
    }

    void aCheckThatIsCancelledAndNeverFinishesFails()
    {
        QPromise<QString> promise;
        promise.start();
        const EffectScope scope;
        const FormState form;
        bool wasAsked = false;
        const auto name = scope.run([&] {
            return form.field(Ref<QString>("Ada"))
                .asyncRule([&](const QString&) { return wasAsked = true, promise.future(); }, 0ms);
        });
        QTRY_VERIFY(wasAsked);
        promise.future().cancel();
        QTRY_VERIFY(name.error().contains("could not be checked"));
    }
};

const bool registered = registerSuite<FormTest>(__FILE__);

} // namespace

#include "form_test.moc"
