#include <examples/fixture.h>

#include <cells/cells.h>
#include <cells/sheet.h>
#include <circle_drawer/circle_drawer.h>
#include <counter/counter.h>
#include <crud/crud.h>
#include <embedded/editor_window.h>
#include <flight_booker/flight_booker.h>
#include <temperature/temperature.h>
#include <timer/timer.h>

using namespace weft;
using namespace weft::test;

namespace {

/// The seven tasks of 7GUIs, and the panel in a plain Qt window.
class SmallExamplesTest : public Suite {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale(QLocale::English)); }

    void counterCounts()
    {
        const Stage stage(h<counter::Counter>());
        click(stage.find<QPushButton>());
        press(Qt::Key_Space);
        QCOMPARE(stage.texts(), "2 Count");
    }

    void temperaturesFollowOnlyNumbers()
    {
        const Stage stage(h<temperature::Converter>());
        retype(stage.find("Celsius"), "37");
        QCOMPARE(stage.texts(), "37 Celsius = 98.6 Fahrenheit");
        type(",5");
        QCOMPARE(stage.texts(), "37,5 Celsius = 98.6 Fahrenheit");
        QVERIFY(stage.find("Celsius")->property("invalid").toBool());
        retype(stage.find("Fahrenheit"), "31.999");
        QCOMPARE(stage.texts(), "0 Celsius = 31.999 Fahrenheit");
    }

    void flightsNeedDatesInOrder()
    {
        const Stage stage(h<flight_booker::Booker>());
        auto* book = stage.find<QPushButton>();
        QVERIFY(book->isEnabled() && !stage.find("return")->isEnabled());
        retype(stage.find("departure"), "2990-02-30");
        QVERIFY(!book->isEnabled() && stage.texts().contains("Write a date"));
        retype(stage.find("departure"), "2990-02-20");
        QVERIFY(book->isEnabled());

        stage.find("trip")->setFocus();
        press(Qt::Key_Right);
        QVERIFY(!book->isEnabled() && stage.texts().contains("before the departure"));
        retype(stage.find("return"), "2990-02-20");
        click(book);
        QVERIFY(stage.find<QMessageBox>()->text().contains("on 2990-02-20, and its return on 2990-02-20"));
        click(stage.find<QMessageBox>()->button(QMessageBox::Ok));
    }

    void timerStopsAtItsDurationAndGoesOnWhenThatGrows()
    {
        const Stage stage(h<timer::Timer>());
        const auto* elapsed = stage.find<QLabel>("elapsed");
        stage.find<QSlider>()->setFocus();
        press(Qt::Key_Home);
        click(stage.find<QPushButton>());
        QCOMPARE(elapsed->text(), "0.0 s");
        stage.find<QSlider>()->setFocus();
        for (const char* reading : {"0.1 s", "0.2 s"}) {
            press(Qt::Key_Right);
            QTRY_COMPARE(stage.find<QProgressBar>()->value(), 1000);
            QCOMPARE(elapsed->text(), reading);
        }
    }

    void peopleAreCreatedUpdatedAndDeletedUnderAFilter()
    {
        const Stage stage(h<crud::People>());
        auto* list = stage.find<QListView>();
        QVERIFY(!stage.find("update")->isEnabled() && !stage.find("create")->isEnabled());
        retype(stage.find("prefix"), "t");
        clickCell(list, list->model()->index(0, 0));
        retype(stage.find("name"), "Rita");
        click(stage.find("update"));
        QCOMPARE(rowsOf(list), QStringList{"Tisch, Rita"});
        retype(stage.find("prefix"), "m");
        QVERIFY(!stage.find("delete")->isEnabled());

        retype(stage.find("surname"), "Bank");
        click(stage.find("create"));
        clickCell(list, list->model()->index(1, 0));
        click(stage.find("delete"));
        QCOMPARE(rowsOf(list), QStringList({"Emil, Hans", "Tisch, Rita", "Bank, Rita"}));
        QVERIFY(!stage.find("delete")->isEnabled());
    }

    void anAdjustedCircleIsOneStep()
    {
        const Stage stage(h<circle_drawer::Drawer>().fixedSize(300, 300));
        QWidget* canvas = stage.find("canvas");
        const auto isDrawnAt = [&](int x) {
            return canvas->grab().toImage().pixelColor(x, 100) != theme().color(QPalette::Base);
        };
        clickAt(canvas, {100, 100});
        clickAt(canvas, {105, 100}); // Inside the first, so it draws none.
        QVERIFY(isDrawnAt(110) && isDrawnAt(120) && !isDrawnAt(125));

        openMenuAt(canvas, {105, 100});
        QWidget* menu = QApplication::activePopupWidget();
        QVERIFY(menu);
        click(menu);
        bringForward(stage.find<QDialog>());
        for (int step = 0; step < 4; ++step)
            press(Qt::Key_PageUp);
        QVERIFY(isDrawnAt(140));
        press(Qt::Key_Escape);
        QVERIFY(!stage.find<QDialog>() && isDrawnAt(140) && !isDrawnAt(120));

        click(stage.find("undo"));
        QVERIFY(!isDrawnAt(140) && isDrawnAt(120));
        click(stage.find("undo"));
        QVERIFY(!isDrawnAt(120) && !stage.find("undo")->isEnabled());
        click(stage.find("redo"));
        QVERIFY(isDrawnAt(120));
        clickAt(canvas, {200, 200});
        QVERIFY(!stage.find("redo")->isEnabled());
    }

    void cellsAreEditedInPlaceAndRecoverFromACycle()
    {
        const Stage stage(h<cells::Cells>());
        auto* table = stage.find<QTableView>();
        const auto enter = [&](const QString& text) {
            type(text);
            press(Qt::Key_Return);
        };
        const auto shown = [&] { return rowsOf(table).mid(0, 3).join('|'); };
        for (const char* input : {"2", "=a1*3", "=SUM(A1:A2)"}) {
            enter(input);
            press(Qt::Key_Down);
        }
        QCOMPARE(shown(), "2|6|8");
        press(Qt::Key_Up);
        QCOMPARE(stage.find<QLineEdit>("formula")->text(), "=SUM(A1:A2)");

        clickCell(table, table->model()->index(0, 0));
        retype(stage.find("formula"), "=A2");
        press(Qt::Key_Return);
        QCOMPARE(shown(), "#CYCLE|#CYCLE|#CYCLE");
        QVERIFY(stage.find<QLabel>("hint")->text().contains("depends on itself"));
        press(Qt::Key_Delete);
        QCOMPARE(shown(), "|0|0");
        press(Qt::Key_Z, Qt::ControlModifier);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(shown(), "2|6|8");
    }

    void formulas()
    {
        const cells::Sheet sheet;
        sheet.setInput(cells::addressOf(0, 0), " 4 ");
        sheet.setInput(cells::addressOf(1, 0), "text");
        sheet.setInput(cells::addressOf(0, 1), "=1/0");
        const QList<std::pair<QString, QString>> cases{{"=1+2*3-4/8", "6.5"},
                                                       {"=-2^2", "-4"},
                                                       {"=2^3^2", "512"},
                                                       {"=8-2-1", "5"},
                                                       {"=.1+.2", "0.3"},
                                                       {"=1e3*(a1+1)", "5000"},
                                                       {"=-0", "0"},
                                                       {"=A2", "text"},
                                                       {"=A3+1", "1"},
                                                       {"=A2+1", "#VALUE"},
                                                       {"=SUM(A3:A1, A2, 2*3)", "10"},
                                                       {"=average(A1:A9,2)", "3"},
                                                       {"=COUNT(A1:A9)", "1"},
                                                       {"=MAX(1,A1)-MIN(1,A1)", "3"},
                                                       {"=PRODUCT(A1,A1)", "16"},
                                                       {"=SUM(A1:B1)", "#DIV/0"},
                                                       {"=AVERAGE(A5)", "#DIV/0"},
                                                       {"=9^999", "#NUM"},
                                                       {"=A101", "#REF"},
                                                       {"=AA1", "#REF"},
                                                       {"=FOO(1)", "#NAME"},
                                                       {"=", "#SYNTAX"},
                                                       {"=1 2", "#SYNTAX"},
                                                       {"=(1", "#SYNTAX"},
                                                       {"=nan", "#SYNTAX"},
                                                       {"inf", "inf"},
                                                       {"=" + QString(900, '('), "#SYNTAX"},
                                                       {"=Z100+1", "#CYCLE"}};
        for (const auto& [input, expected] : cases) {
            const cells::Address last = cells::cellCount - 1;
            const auto read = [&](cells::Address address) { return sheet.result(address); };
            if (expected == "#CYCLE")
                sheet.setInput(last, input);
            QCOMPARE(input + " gives " + cells::toText(cells::evaluate(input, read)),
                     input + " gives " + expected);
        }
    }

    void aChangeReachesOnlyItsDependents()
    {
        const cells::Sheet sheet;
        for (cells::Address address = 20; address > 0; --address)
            sheet.setInput(address, "=1+" + cells::nameOf(address - 1));
        const int before = sheet.evaluationCount();
        sheet.setInput(18, "100");
        QCOMPARE(cells::toText(sheet.result(20)), "102");
        QCOMPARE(sheet.evaluationCount() - before, 3);
    }

    void thePanelAndPlainQtShareStateBothWays()
    {
        embedded::EditorWindow window;
        window.show();
        bringForward(&window);
        auto* editor = window.findChild<QPlainTextEdit*>();
        window.findChild<QSpinBox*>()->setFocus();
        press(Qt::Key_Up);
        QCOMPARE(window.findChild<QSlider*>()->value(), 13);
        window.findChild<QSlider*>()->setFocus();
        press(Qt::Key_End);
        QCOMPARE(window.findChild<QSpinBox*>()->value(), 32);
        QCOMPARE(editor->font().pointSize(), 32);
        click(window.findChild<QCheckBox*>());
        QCOMPARE(editor->lineWrapMode(), QPlainTextEdit::NoWrap);

        editor->setFocus();
        retype(editor->viewport(), "to be or not to be");
        QCOMPARE(window.findChild<QLabel*>("total")->text(), "6");
        click(window.findChild<QToolButton*>("word be"));
        QCOMPARE(editor->textCursor().selectionStart(), 3);
    }
};

const bool registered = registerSuite<SmallExamplesTest>(__FILE__);

} // namespace

#include "small_test.moc"
