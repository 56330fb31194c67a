#include <builtins/promises.h>
#include <support/stage.h>
#include <support/suite.h>

using namespace weft;
using namespace weft::test;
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

    void readyMadeRules()
    {
        const auto required = rules::required([] { return QString("!"); });
        QCOMPARE(required(QString(" ")) + required(false) + required(QDate()) + required(QList<int>()), "!!!!");
        QCOMPARE(required(QString("a")) + required(true) + required(std::optional(0)), "");
        QCOMPARE(rules::maxLength(2, "!")("👩‍🔬é"), "");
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
