#include <support/stage.h>
#include <support/suite.h>

#include <QTextDocument>
#include <QTimer>
#include <QWindow>

using namespace weft;
using namespace weft::test;

namespace {

/// What Qt draws for a string in which it reads accelerators.
QString withoutAccelerators(QString text)
{
    return text.replace(QRegularExpression("&(.)"), "\\1");
}

/// What Qt draws for a string in which it guesses at markup.
QString withoutMarkup(const QString& text)
{
    QTextDocument document;
    document.setHtml(text);
    return Qt::mightBeRichText(text) ? document.toPlainText() : text;
}

class ShellTest : public Suite {
    Q_OBJECT

private slots:
    void anUnmountedWindowClosesAndIsFreed()
    {
        Stage stage(Fragment(Window("a").objectName("a"), Dialog("b").modal(true).objectName("b"),
                             MainWindow(Dock("d").floating(true).objectName("d")).objectName("c")));
        const QList<QPointer<QWidget>> windows{stage.find("a"), stage.find("b"), stage.find("c"), stage.find("d")};
        QVERIFY(std::ranges::all_of(windows, [](const QWidget* window) { return window->isVisible(); }));
        stage.render({});
        QVERIFY(
            std::ranges::none_of(windows, [](const QWidget* window) { return window && window->isVisible(); }));
        QVERIFY(!QApplication::activeModalWidget());
        settle();
        QVERIFY(std::ranges::all_of(windows, &QPointer<QWidget>::isNull));
    }

    void swappingTheOnlyWindowDoesNotQuit()
    {
        const Ref step{0};
        const App app = mount(Stage::rendered([=]() -> VNode {
            if (step() == 1)
                return Dialog(Button("Next").onClicked([=] { step.set(2); }));
            return step() == 0 ? VNode(Window("Log in")) : MainWindow("Welcome");
        }));
        QTimer timer;
        int ticks = 0;
        timer.callOnTimeout([&] {
            if (++ticks == 1)
                step.set(1);
            else if (ticks == 3)
                QTest::mouseClick(app.widget()->findChild<QPushButton*>(), Qt::LeftButton);
            else if (ticks == 6)
                QCoreApplication::exit(7);
        });
        timer.start(2);
        QCOMPARE(QApplication::exec(), 7);
        QVERIFY(app.widget()->inherits("QMainWindow") && app.widget()->isVisible());
    }

    void docksTabsAndEntriesAddedLaterAppearInOrder()
    {
        const Ref names{QStringList{"b"}};
        const Stage stage([&] {
            return MainWindow(MenuBar(Menu("File", each(names(), [](const QString& n) { return Action(n); }))),
                              each(names(), [](const QString& n) { return Dock(n, Label(n)).objectName(n); }),
                              Tabs(each(names(), [](const QString& n) { return Label(n).label(n); })));
        });
        names.set({"a", "b", "c"});
        settle();
        int top = -1;
        for (int index = 0; index < 3; ++index) {
            const QString name = names()[index];
            QCOMPARE(stage.find<QMenu>()->actions().at(index)->text(), name);
            QCOMPARE(stage.find<QTabWidget>()->tabText(index), name);
            QVERIFY(stage.find(name)->isVisible()
                    && std::exchange(top, stage.find(name)->y()) < stage.find(name)->y());
        }
    }

    void textIsShownAsWritten_data()
    {
        QTest::addColumn<QString>("text");
        QTest::newRow("markup") << "<img src=x> <b>R&D</b> [*] %1";
        QTest::newRow("ampersands") << "R&D && a < b &amp; c";
        QTest::newRow("scripts") << "张三 مرحبا 🧵";
    }

    void textIsShownAsWritten()
    {
        QFETCH(const QString, text);
        const Stage stage(MainWindow(MenuBar(Menu(text, Action(text))), ToolBar(text, Action(text)), Dock(text),
                                     Label(text).objectName("label").toolTip(text), Button(text),
                                     Tabs(Column().label(text)), GroupBox(text), Wizard(WizardPage(text)))
                              .windowTitle(text));
        showMessage({.title = text, .text = text, .informativeText = text, .parent = stage.window()});

        const auto* label = stage.find<QLabel>("label");
        QVERIFY(label->text() == text && label->textFormat() == Qt::PlainText);
        auto* bar = stage.find<QToolBar>();
        const auto* toolButton = static_cast<QToolButton*>(bar->widgetForAction(bar->actions()[0]));
        for (const QString& shown :
             {stage.find<QMainWindow>()->centralWidget()->findChild<QPushButton*>()->text(),
              stage.find<QTabWidget>()->tabText(0), stage.find<QGroupBox>()->title(), stage.find<QMenu>()->title(),
              stage.find<QMenu>()->actions()[0]->text(), toolButton->text(), bar->toggleViewAction()->text(),
              stage.find<QDockWidget>()->toggleViewAction()->text()})
            QCOMPARE(withoutAccelerators(shown), text);

        auto* box = stage.find<QMessageBox>();
        for (const QString& shown : {label->toolTip(), toolButton->toolTip(), box->text(), box->informativeText(),
                                     stage.find<QWizardPage>()->title()})
            QCOMPARE(withoutMarkup(shown), text);
        QCOMPARE(stage.find<QMainWindow>()->windowHandle()->title(), text);
        QCOMPARE(box->windowHandle()->title(), text);
        box->accept();
        settle();
    }
};

const bool registered = registerSuite<ShellTest>(__FILE__);

} // namespace

#include "shell_test.moc"
