// What is attached to a widget: validators, completers, buddies, style sheets and models.

#include <support/stage.h>
#include <support/suite.h>

#include <QCompleter>
#include <QStringListModel>

using namespace weft;
using namespace weft::test;

namespace {

class HelpersTest : public Suite {
    Q_OBJECT

private slots:
    void aValidatorKeepsKeysOut_data()
    {
        QTest::addColumn<VNode>("field");
        QTest::addColumn<QString>("kept");
        const auto hasNoOne = [](const QString& text) {
            return text.contains('1') ? QValidator::Invalid : QValidator::Acceptable;
        };
        QTest::newRow("integers") << VNode(LineEdit().intValidator(0, 99)) << "12";
        QTest::newRow("decimals") << VNode(LineEdit().locale(QLocale::c()).doubleValidator(0, 99, 1)) << "12.3";
        QTest::newRow("pattern") << VNode(LineEdit().validator(QRegularExpression("[a-z]*"))) << "ab";
        QTest::newRow("function") << VNode(LineEdit().validator(hasNoOne)) << "ab2.34";
        QTest::newRow("combo box") << VNode(ComboBox().validator(hasNoOne).editable(true)) << "ab2.34";
        QTest::newRow("mask") << VNode(LineEdit().inputMask("99-99").cursorPosition(0).bind(Ref{""})) << "12-34";
    }

    void aValidatorKeepsKeysOut()
    {
        QFETCH(VNode, field);
        QFETCH(QString, kept);
        Stage stage(field);
        type("a1b2.34");
        QCOMPARE(stage.texts(), kept);
        stage.render(LineEdit());
        QVERIFY(!stage.find<QLineEdit>()->validator());
        QVERIFY(!stage.find<QValidator>());
    }

    void aBadPatternIsReported()
    {
        Stage stage(LineEdit().validator(QRegularExpression("(")));
        QVERIFY(stage.takeErrors().value(0).startsWith("The validator's pattern \"(\" is not valid"));
    }

    void aCompletionReachesTheState()
    {
        const Ref city{""};
        Stage stage(LineEdit().bind(city).completions({"Oslo", "Osaka", "Rome"}));
        auto* edit = stage.find<QLineEdit>();
        type("os");
        QAbstractItemView* popup = edit->completer()->popup();
        QVERIFY(popup->isVisible());
        QCOMPARE(popup->model()->rowCount(), 2);
        QTest::keyClick(popup, Qt::Key_Down);
        QTest::keyClick(popup, Qt::Key_Return);
        settle();
        QCOMPARE(city(), "Oslo");

        stage.render(LineEdit().bind(city));
        QVERIFY(!edit->completer());
        QVERIFY(!stage.find<QCompleter>());
    }

    void aMnemonicGoesToItsBuddy()
    {
        const WidgetRef<QLineEdit> field;
        const Stage stage(Column(Button("first"), Label(mnemonic("&Name")).buddy(field), LineEdit().ref(field),
                                 Label("R&D").buddy(field), Form(SpinBox().label(mnemonic("&Age")))));
        press(Qt::Key_D, Qt::AltModifier);
        QVERIFY(!field->hasFocus());
        press(Qt::Key_N, Qt::AltModifier);
        QVERIFY(field->hasFocus());
        press(Qt::Key_A, Qt::AltModifier);
        QVERIFY(stage.find<QSpinBox>()->hasFocus());
    }

    void aStyleSheetFollowsADynamicProperty()
    {
        const Ref isUrgent{false};
        const auto view = [](const VNode& label) {
            return Column(label).styleSheet("[urgent=true] { color: red }");
        };
        Stage stage(view(Label("x").property("urgent", isUrgent)));
        const auto isRed = [&] { return stage.find<QLabel>()->palette().windowText().color() == Qt::red; };
        QVERIFY(!isRed());
        isUrgent.set(true);
        settle();
        QVERIFY(isRed());
        stage.render(view(Label("x")));
        QVERIFY(!isRed());
    }

    void focusIsTakenWhenItTurnsTrue()
    {
        const Ref isEditing{false};
        const Stage stage(Column(Button("first"), LineEdit().use(autofocus(isEditing))));
        QVERIFY(!stage.find<QLineEdit>()->hasFocus());
        isEditing.set(true);
        settle();
        QVERIFY(stage.find<QLineEdit>()->hasFocus());
    }

    void aViewFollowsItsModelsAndTheirSelections()
    {
        QStringListModel first({"a", "b"});
        auto second = std::make_unique<QStringListModel>(QStringList{"x", "y"});
        QString log;
        const auto view = [&](QAbstractItemModel* model) {
            return ListView().model(model).onCurrentChanged(
                [&](const QModelIndex& now) { log += now.data().toString(); });
        };
        Stage stage(view(&first));
        log.clear();
        press(Qt::Key_Down);
        stage.render(view(second.get()));
        press(Qt::Key_Down);
        QCOMPARE(log, "bx");

        second.reset();
        stage.render(ListView());
        QVERIFY(!stage.find<QListView>()->model());
    }

    void aControlledCurrentIndexGoesBack()
    {
        QStringListModel model({"a", "b"});
        int refusals = 0;
        const Stage stage(
            TableView().model(&model).currentIndex(model.index(1)).onCurrentChanged([&] { ++refusals; }));
        press(Qt::Key_Up);
        QCOMPARE(refusals, 1);
        QCOMPARE(stage.find<QTableView>()->currentIndex().row(), 1);
    }

    void aTabBarKeepsItsCurrentText()
    {
        Stage stage(TabBar().items({"Day", "R&D"}));
        press(Qt::Key_Right);
        stage.render(TabBar().items({"R&D", "Day", "Week"}));
        QCOMPARE(stage.find<QTabBar>()->currentIndex(), 0);
        QCOMPARE(stage.find<QTabBar>()->tabText(0), "R&&D");
        stage.render(TabBar());
        QCOMPARE(stage.find<QTabBar>()->count(), 0);
    }
};

const bool registered = registerSuite<HelpersTest>(__FILE__);

} // namespace

#include "helpers_test.moc"
