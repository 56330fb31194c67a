#include <kit/editors/fixture.h>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;

namespace {

class KitFormRowTest : public Suite {
    Q_OBJECT

private slots:
    void showsLabelHintAndMessageUnasked_data()
    {
        QTest::addColumn<bool>("isInForm");
        QTest::newRow("column") << false;
        QTest::newRow("form") << true;
    }
    void showsLabelHintAndMessageUnasked()
    {
        QFETCH(bool, isInForm);
        const FormState form;
        const auto name = form.field<QString>().rule(rules::required("Give a <name>."));
        const VNode rows =
            Fragment(kit::FormRow("R&D name", LineEdit().bind(name), {.hint = "As in <b>print</b>"}),
                     kit::FormRow(mnemonic("&Other"), SpinBox()));
        const Harness ui(isInForm ? VNode(Form(rows)) : VNode(Column(rows)));
        settle();
        auto& edit = ui.get<QLineEdit>(byLabel("R&D name"));
        QCOMPARE(ui.get("R&D name").mapTo(ui.window(), QPoint()).x() < edit.mapTo(ui.window(), QPoint()).x(),
                 isInForm);
        QCOMPARE(spoken(edit).text(QAccessible::Name), "R&D name");
        QCOMPARE(spoken(edit).text(QAccessible::Description), "As in <b>print</b>");
        QVERIFY(ui.has("As in <b>print</b>"));

        ui.focus(byLabel("R&D name"));
        const int top = ui.get(byLabel("Other")).mapTo(ui.window(), QPoint()).y();
        press(Qt::Key_O, Qt::AltModifier);
        QVERIFY(ui.get(byLabel("Other")).hasFocus());
        QVERIFY(ui.has("Give a <name>.") && !ui.has("As in <b>print</b>") && kit::isInvalid(edit));
        QCOMPARE(spoken(edit).text(QAccessible::Description), "Give a <name>. As in <b>print</b>");
        QCOMPARE(ui.get(byLabel("Other")).mapTo(ui.window(), QPoint()).y(), top);
        ui.type(byLabel("R&D name"), "Ada");
        QVERIFY(ui.has("As in <b>print</b>") && !kit::isInvalid(edit));
        QCOMPARE(brokenInvariants(), QStringList());
    }

    void worksWithEachOfTheKitsEditors()
    {
        const FormState form;
        const auto refusing = [&](auto value) {
            return form.field(value).rule([](const auto&) { return "No."; });
        };
        const QList<VNode> editors{kit::Switch().bind(refusing(false)),
                                   kit::SegmentedControl().items({"a", "b"}).bind(refusing(0)),
                                   kit::RangeSlider().bind(refusing(std::pair(1, 2))),
                                   kit::Select().items({"a"}).bind(refusing(0)),
                                   kit::SearchField().bind(refusing(QString())),
                                   kit::TagField().bind(refusing(QStringList())),
                                   kit::ColorField().bind(refusing(QColor())),
                                   kit::FileField().bind(refusing(QString()))};
        for (const VNode& editor : editors) {
            form.reset();
            const Harness ui(
                Column(kit::FormRow("Name", editor), Button("Send").onClicked([=] { form.submit([] {}); })));
            QVERIFY(!ui.has("No."));
            ui.click("Send");
            QWidget& widget = ui.get(byLabel("Name"));
            QVERIFY2(ui.has("No.") && widget.hasFocus() && kit::isInvalid(widget),
                     widget.metaObject()->className());
            QCOMPARE(spoken(widget).relations(QAccessible::Label).value(0).first->text(QAccessible::Name), "Name");
            QCOMPARE(spoken(widget).text(QAccessible::Description), "No.");
            QCOMPARE(brokenInvariants(), QStringList());
        }
    }

    void followsTheBinding()
    {
        const FormState form;
        const Ref<QString> plain;
        const std::array fields{form.field(plain), form.field<QString>()};
        fields[0].setError("First");
        fields[1].setError("Second");
        const Ref which{0};
        const Harness ui([=] {
            return kit::FormRow("Name", which() == 0   ? LineEdit().bind(plain)
                                        : which() == 1 ? LineEdit().bind(fields[1])
                                                       : LineEdit());
        });
        QVERIFY(ui.has("First"));
        which.set(1);
        QVERIFY(ui.has("Second"));
        which.set(2);
        QVERIFY(!ui.has("Second") && !kit::isInvalid(ui.get<QLineEdit>()));
    }

    void takesAFieldOrAMessageOutright()
    {
        const FormState form;
        const auto age = form.field(3);
        age.setError("Too young");
        const Ref<QString> message{"Taken"};
        const Harness ui([=] {
            return Column(kit::FormRow("Age", SpinBox().value(age), {.field = age}),
                          kit::FormRow("Name", LineEdit(), {.message = message()}));
        });
        QVERIFY(ui.has("Too young") && ui.has("Taken") && kit::isInvalid(ui.get(byLabel("Name"))));
        message.set({});
        QVERIFY(!kit::isInvalid(ui.get(byLabel("Name"))));
    }

    void refusedTextStaysAndStopsTheForm()
    {
        const FormState form;
        const auto color = form.field(QColor("red"));
        int submits = 0;
        const Harness ui(Column(kit::FormRow("Color", kit::ColorField().bind(color)),
                                Button("Send").onClicked([&] { form.submit([&] { ++submits; }); })));
        ui.fill(byLabel("Color"), "#12345678");
        ui.click("Send");
        QCOMPARE(submits, 0);
        QCOMPARE(color(), QColor("red"));
        QVERIFY(ui.has("#12345678") && ui.has("This color cannot be transparent."));
        ui.fill(byLabel("Color"), "teal");
        ui.click("Send");
        QCOMPARE(submits, 1);
    }
};

const bool registered = registerSuite<KitFormRowTest>(__FILE__);

} // namespace

#include "form_row_test.moc"
