#include <support/stage.h>
#include <support/suite.h>

#include <QTemporaryDir>

using namespace weft;
using namespace weft::test;

namespace {

using Box = QDialogButtonBox;

template <class D = QDialog>
D* openDialog()
{
    settle();
    return qobject_cast<D*>(QApplication::activeModalWidget());
}

void clickButton(const QWidget* dialog, Box::StandardButton button)
{
    click(dialog->findChild<Box*>()->button(button));
    settle();
}

class DialogsTest : public Suite {
    Q_OBJECT

private slots:
    void aButtonBoxEndsItsDialog()
    {
        const Ref isOpen{false};
        const Ref name{QString()};
        QStringList saved;
        const Stage stage([&] {
            return when(isOpen(), [&] {
                return Dialog(LineEdit().bind(name),
                              ButtonBox(Box::Ok | Box::Cancel).acceptEnabled(!name().isEmpty()))
                    .modal(true)
                    .onAccepted([&] { saved += name(); })
                    .onFinished([&] { isOpen.set(false); });
            });
        });
        isOpen.set(true);
        const QPointer dialog = openDialog();
        QCOMPARE(dialog->parentWidget(), stage.window());
        QVERIFY(QTest::qWaitForWindowActive(dialog));
        press(Qt::Key_Return);
        QVERIFY(isOpen());
        type("Ada");
        press(Qt::Key_Return);
        QCOMPARE(saved, QStringList{"Ada"});
        QVERIFY(!isOpen() && !dialog);

        isOpen.set(true);
        clickButton(openDialog(), Box::Cancel);
        QVERIFY(!isOpen() && saved.size() == 1);
    }

    void aHandlerOnTheBoxDecidesForItself()
    {
        int tries = 0;
        const Stage stage(Dialog(ButtonBox(Box::Ok | Box::Cancel).onAccepted([&] { ++tries; })));
        const auto* dialog = stage.find<QDialog>();
        QVERIFY(!dialog->isModal());
        clickButton(dialog, Box::Ok);
        QVERIFY(tries == 1 && dialog->isVisible());
        clickButton(dialog, Box::Cancel);
        QVERIFY(!dialog->isVisible());
    }

    void aDialogThatItsHandlerKeepsStaysOpen()
    {
        const Ref isOpen{true};
        const Stage stage(
            Fragment(Dialog(ButtonBox(Box::Ok)).objectName("kept").onAccepted([] {}),
                     Dialog(ButtonBox(Box::Ok)).objectName("bound").bindVisible(isOpen).onAccepted([] {})));
        clickButton(stage.find("kept"), Box::Ok);
        QVERIFY(stage.find("kept")->isVisible());
        clickButton(stage.find("bound"), Box::Ok);
        QVERIFY(!isOpen() && !stage.find("bound")->isVisible());
        isOpen.set(true);
        settle();
        QVERIFY(stage.find("bound")->isVisible());
    }

    void ownButtonsTakeTheirRoles()
    {
        const auto view = [](const QStringList& names, Box::StandardButtons standard) {
            return ButtonBox(
                       standard, Button("Go").objectName("go").role(Box::AcceptRole),
                       each(names, [](const QString& n) { return Button(n).objectName(n).visible(n != "h"); }))
                .acceptEnabled(false);
        };
        Stage stage(view({"a", "h"}, Box::Cancel));
        stage.render(view({"b", "h", "a"}, Box::Cancel));
        const auto* box = stage.find<Box>();
        QCOMPARE(box->buttonRole(stage.find<QPushButton>("go")), Box::AcceptRole);
        QVERIFY(stage.find("b")->x() < stage.find("a")->x());
        stage.render(view({"b", "h", "a"}, Box::Save));
        QVERIFY(stage.find("h")->isHidden() && stage.find("go")->isEnabled()
                && !box->button(Box::Save)->isEnabled());

        QStringList names = tabOrder(*stage.window());
        names.removeAll("");
        QVERIFY(std::ranges::is_sorted(names, {}, [&](const QString& name) { return stage.find(name)->x(); }));
    }

    void aWizardFollowsItsPages()
    {
        const Ref hasExtra{false};
        const Ref hasLast{true};
        const Ref isComplete{false};
        const Stage stage([&] {
            return Wizard(WizardPage("first", LineEdit()).complete(isComplete),
                          when(hasExtra(), [] { return WizardPage("extra"); }),
                          WizardPage("last").visible(hasLast));
        });
        const auto* wizard = stage.find<QWizard>();
        const auto titleAfter = [&](QWizard::WizardButton button) {
            settle();
            click(wizard->button(button));
            return wizard->currentPage()->title();
        };
        QCOMPARE(titleAfter(QWizard::NextButton), "first");
        isComplete.set(true);
        hasExtra.set(true);
        QCOMPARE(titleAfter(QWizard::NextButton), "extra");
        QCOMPARE(titleAfter(QWizard::NextButton), "last");
        QVERIFY(wizard->button(QWizard::FinishButton)->isVisible());
        hasExtra.set(false);
        QCOMPARE(titleAfter(QWizard::BackButton), "first");
        QVERIFY(stage.find<QLineEdit>()->isVisible() && !wizard->button(QWizard::FinishButton)->isVisible());
        hasLast.set(false);
        settle();
        QVERIFY(wizard->button(QWizard::FinishButton)->isVisible());
    }

    void aCloseRequestCanBeRefusedAndAskedAbout()
    {
        const Ref isOpen{true};
        const auto confirm = [=](QCloseEvent& event) {
            event.ignore();
            showMessage({.text = "Discard?", .buttons = QMessageBox::Discard | QMessageBox::Cancel},
                        [=](QMessageBox::StandardButton answer) { isOpen.set(answer != QMessageBox::Discard); });
        };
        const Stage stage([&] { return when(isOpen(), [&] { return MainWindow().onClose(confirm); }); });
        const QPointer window = stage.find<QMainWindow>();
        QVERIFY(!window->close());
        QTest::keyClick(openDialog(), Qt::Key_Escape);
        QVERIFY(!openDialog() && window->isVisible());
        QVERIFY(!window->close());
        clickButton(openDialog(), Box::Discard);
        settle();
        QVERIFY(!window && !stage.find<QMessageBox>());
    }

    void aQuestionEndsWithItsFutureItsScopeOrItsWindow()
    {
        Stage stage{VNode()};
        int answers = 0;
        const auto ask = [&](QWidget* parent) {
            return showMessage({.text = "?", .parent = parent}, [&](auto) { ++answers; });
        };

        auto future = ask(stage.window());
        QPointer dialog = openDialog();
        future.cancel();
        QTRY_VERIFY((settle(), !dialog));

        EffectScope scope;
        scope.run([&] { future = ask(stage.window()); });
        dialog = openDialog();
        scope.stop();
        QVERIFY(!openDialog() && !dialog && future.isCanceled());

        auto window = std::make_unique<QWidget>();
        future = ask(window.get());
        window.reset();
        QVERIFY(!openDialog() && future.isCanceled());
        QCOMPARE(answers, 0);
    }

    void filesColoursAndFontsAreChosen()
    {
        const Stage stage{VNode()};
        const QTemporaryDir folder;
        QFile existing(folder.filePath("a.txt"));
        QVERIFY(existing.open(QIODevice::WriteOnly));
        const auto accepted = []<class T>(QFuture<T> future) {
            openDialog()->accept();
            settle();
            return future.isFinished() && !future.isCanceled() ? future.result() : T();
        };
        QCOMPARE(accepted(chooseFile({.path = existing.fileName()})), existing.fileName());
        QCOMPARE(accepted(chooseFiles({.path = existing.fileName()})), QStringList{existing.fileName()});
        QCOMPARE(accepted(chooseSaveFile({.path = folder.filePath("b"), .defaultSuffix = "md"})),
                 folder.filePath("b.md"));
        QCOMPARE(accepted(chooseFolder({.path = folder.path()})), folder.path());
        QCOMPARE(accepted(chooseColor({.initial = Qt::red})), QColor(Qt::red));
        QCOMPARE(accepted(chooseFont({.initial = QFont("DejaVu Sans", 14)})).pointSize(), 14);

        bool wasCalled = false;
        const QFuture<QColor> cancelled = chooseColor({}, [&](const QColor&) { wasCalled = true; });
        clickButton(openDialog(), Box::Cancel);
        QVERIFY(cancelled.isCanceled() && !wasCalled);
    }

    void readyMadeDialogsFollowTheState()
    {
        const Ref progress{0};
        const Ref color{QColor(Qt::red)};
        const Stage stage(Fragment(ColorDialog().bind(color), ProgressDialog("Copying").value(progress)));
        progress.set(100);
        stage.find<QColorDialog>()->setCurrentColor(Qt::blue);
        settle();
        QCOMPARE(color(), QColor(Qt::blue));
        QVERIFY(stage.find<QProgressDialog>()->isVisible());
        QCOMPARE(stage.find<QProgressDialog>()->value(), 100);
    }

    void anInputDialogHasTheEditorOfItsValue()
    {
        Stage stage(InputDialog("Copies").intValue(0).okButtonText("Print & close"));
        const auto* dialog = stage.find<QInputDialog>();
        QCOMPARE(dialog->inputMode(), QInputDialog::IntInput);
        QCOMPARE(dialog->okButtonText(), "Print && close");

        stage.render(InputDialog("Copies").doubleValue(0.125).doubleDecimals(3).okButtonText("Print"));
        QCOMPARE(dialog->inputMode(), QInputDialog::DoubleInput);
        QCOMPARE(dialog->doubleValue(), 0.125);

        stage.render(InputDialog("Copies").textValue("").okButtonText("Print"));
        QCOMPARE(dialog->inputMode(), QInputDialog::TextInput);
    }

    void anInputDialogTakesItsBoundsBeforeItsValue()
    {
        const Ref most{300};
        const Stage stage(InputDialog("Copies").intValue(500).intMaximum(most).intMinimum(200));
        const auto* dialog = stage.find<QInputDialog>();
        QCOMPARE(dialog->intValue(), 300);
        most.set(1000);
        settle();
        QCOMPARE(dialog->intValue(), 500);
        QCOMPARE(dialog->intMinimum(), 200);
    }

    void aMessageDialogFollowsTheState()
    {
        const Ref text{QString("Connecting")};
        const Stage stage(MessageDialog(text));
        text.set("Connected");
        QCOMPARE(openDialog<QMessageBox>()->text(), "Connected");
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
        QVERIFY(openDialog<QMessageBox>()->testOption(QMessageBox::Option::DontUseNativeDialog));
#endif
    }
};

const bool registered = registerSuite<DialogsTest>(__FILE__);

} // namespace

#include "dialogs_test.moc"
