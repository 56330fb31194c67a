// The identity of pages and docks, and their titles.

#include <support/stage.h>
#include <support/suite.h>

#include <QProxyStyle>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTextDocumentFragment>
#include <QTimer>
#include <QWindow>

using namespace weft;
using namespace weft::test;

namespace {

using Name = std::optional<QString>;

Element<QLabel> page(const QString& name)
{
    return Label(name).objectName(name).label(name);
}

Element<QDockWidget> pane(const QString& name)
{
    return Dock(name, Label(name)).objectName(name).key(name);
}

/// The object names of the `W`s that can be seen, in alphabetical order.
template <class W>
QString inSight(const Stage& stage)
{
    settle();
    QStringList names;
    for (const W* widget : stage.window()->findChildren<W*>()) {
        if (!widget->visibleRegion().isEmpty() && !widget->objectName().isEmpty())
            names += widget->objectName();
    }
    names.sort();
    return names.join(u' ');
}

/// Notes what is painted, as the user reads it.
class Reader final : public QProxyStyle {
public:
    explicit Reader(const char* style) : QProxyStyle(style) {}

    static QString read(QWidget* widget)
    {
        settle();
        seen().clear();
        widget->grab();
        seen().removeAll(QString());
        seen().removeDuplicates();
        return seen().join(u'|');
    }

    void drawItemText(QPainter* painter, const QRect& rect, int flags, const QPalette& palette, bool isEnabled,
                      const QString& text, QPalette::ColorRole role) const override
    {
        const bool hasAccelerators = (flags & (Qt::TextShowMnemonic | Qt::TextHideMnemonic)) != 0;
        seen() += hasAccelerators ? QString(text).replace(QRegularExpression("&(.)"), "\\1") : text;
        QProxyStyle::drawItemText(painter, rect, flags, palette, isEnabled, text, role);
    }

private:
    static QStringList& seen()
    {
        static QStringList texts;
        return texts;
    }
};

QString wordsOf(const QString& toolTip)
{
    return Qt::mightBeRichText(toolTip) ? QTextDocumentFragment::fromHtml(toolTip).toPlainText() : toolTip;
}

/// What a label shows, after it has taken its accelerators out.
QString shownBy(QLabel* label)
{
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->grab();
    label->setSelection(0, 0);
    QString longest;
    for (int length = 1; length <= label->text().size(); ++length) {
        label->setSelection(0, length);
        if (label->selectedText().size() < length)
            break;
        longest = label->selectedText();
        if (longest.endsWith(u'.'))
            break;
    }
    return longest;
}

void quitApplication()
{
    QEvent quit(QEvent::Quit);
    QCoreApplication::sendEvent(QCoreApplication::instance(), &quit);
}

Render Notes()
{
    return [] { return Dock().objectName("notes").tabified(true).minimumWidth(300); };
}

class PanesTest : public Suite {
    Q_OBJECT

private slots:
    void cleanupTestCase() { QApplication::setStyle("Fusion"); }

    void aPageThatIsBoundByKeyIsFollowed_data()
    {
        QTest::addColumn<int>("kind");
        QTest::newRow("tabs") << 0;
        QTest::newRow("stack") << 1;
        QTest::newRow("tool box") << 2;
    }

    void aPageThatIsBoundByKeyIsFollowed()
    {
        QFETCH(int, kind);
        const Ref<QStringList> names;
        const Ref<Name> current{"c"};
        const Stage stage([&] {
            const VNode pages = each(names(), &page);
            const std::array<VNode, 3> views{Tabs(pages).bindCurrent(current).objectName("pages"),
                                             Stack(pages).bindCurrent(current).objectName("pages"),
                                             ToolBox(pages).bindCurrent(current).objectName("pages")};
            return Column(views.at(kind)).minimumSize(300, 300);
        });
        const auto after = [&](const QStringList& next) {
            names.set(next);
            const QString shown = inSight<QLabel>(stage);
            return shown + '/' + current().value_or("none");
        };
        QCOMPARE(after({"a", "b"}), "a/c"); // It has yet to load.
        QCOMPARE(after({"a", "b", "c"}), "c/c");
        QCOMPARE(after({"c", "d", "b", "a"}), "c/c");
        stage.find("pages")->setProperty("currentIndex", 2);
        QCOMPARE(current(), Name("b"));
        QCOMPARE(after({"b", "a"}), "b/b");
        QCOMPARE(after({"a"}), "a/a");
        QCOMPARE(after({}), "/none");
        current.set("e");
        QCOMPARE(after({"d", "e"}), "e/e");
    }

    void theKeyOfAPageIsThatOfItsUse()
    {
        enum class Page { General, Fonts, Keys, Hidden };
        const Ref current{Page::Keys};
        const Computed picky([=] { return current(); },
                             [=](Page next) { current.set(next == Page::Fonts ? current() : next); });
        const VNode inner = Stage::rendered([] { return page("keys").key("revision 1"); });
        const Stage stage(Tabs(page("general").key(Page::General), page("fonts").key(Page::Fonts),
                               inner.key(Page::Keys), page("hidden").key(Page::Hidden).visible(false))
                              .movable(true)
                              .bindCurrent(picky));
        QCOMPARE(inSight<QLabel>(stage), "keys");
        auto* tabs = stage.find<QTabWidget>();
        testing::choose(tabs, "fonts");
        QCOMPARE(inSight<QLabel>(stage), "keys");
        tabs->tabBar()->moveTab(0, 2);
        testing::choose(tabs, "general");
        QCOMPARE(current(), Page::General);
        current.set(Page::Hidden);
        QCOMPARE(inSight<QLabel>(stage), "general");
        testing::choose(tabs, "general");
        QCOMPARE(current(), Page::General);
    }

    void aPageThatTheStateCannotNameIsRefused()
    {
        const Ref current{1};
        Stage stage(Tabs(page("a").key(1), page("b"), page("c").key("2")).bindCurrent(current));
        for (const auto& [name, cause] : {std::pair("b", "needs a key"), std::pair("c", "cannot name")}) {
            testing::choose(stage.find<QTabWidget>(), name);
            QCOMPARE(inSight<QLabel>(stage), "a");
            QCOMPARE(stage.takeErrors().filter(cause).size(), 1);
        }
        QCOMPARE(current(), 1);
    }

    void aBoundIndexWaitsForItsPageAndOutlivesIt()
    {
        const Ref<QStringList> names{{"a"}};
        const std::array current{Ref{2}, Ref{2}, Ref{2}, Ref{2}};
        const Stage stage([&] {
            return Column(
                Tabs(each(names(), &page)).bind(current[0]), Stack(each(names(), &page)).bind(current[1]),
                ToolBox(each(names(), &page)).bind(current[2]), TabBar().items(names()).bind(current[3]));
        });
        const auto after = [&](const QStringList& next) {
            names.set(next);
            settle();
            return QList{current[0](), current[1](), current[2](), current[3]()};
        };
        QCOMPARE(after({"a", "b"}), QList({2, 2, 2, 2}));
        QCOMPARE(after({"a", "b", "c"}), QList({2, 2, 2, 2}));
        QCOMPARE(after({"a"}), QList({0, 0, 0, 0}));
        current[0].set(5);
        settle();
        testing::choose(stage.find<QTabWidget>(), "a");
        QCOMPARE(current[0](), 0);
    }

    void docksThatComeAndGoLeaveTheUsersArrangementAlone()
    {
        const Ref<QStringList> names{{"b", "c", "r"}};
        const Stage stage([&] {
            const auto side = [](const QString& name) {
                return pane(name).area(name == "r" ? Qt::RightDockWidgetArea : Qt::LeftDockWidgetArea);
            };
            return MainWindow(each(names(), side), "Centre").animated(false).size(600, 400);
        });
        auto* window = stage.find<QMainWindow>();
        const auto dock = [&](const char* name) { return stage.find<QDockWidget>(name); };
        window->tabifyDockWidget(dock("b"), dock("c"));
        window->addDockWidget(Qt::BottomDockWidgetArea, dock("r"));
        settle();
        dock("b")->raise();
        QCOMPARE(inSight<QDockWidget>(stage), "b r");
        names.set({"r", "a", "b", "c"});
        QCOMPARE(inSight<QDockWidget>(stage), "a b r");
        QCOMPARE(window->dockWidgetArea(dock("r")), Qt::BottomDockWidgetArea);
        names.set({"a", "b"});
        settle();
        names.set({"a", "b", "c", "r"});
        QCOMPARE(inSight<QDockWidget>(stage), "a c r");
        QCOMPARE(window->tabifiedDockWidgets(dock("b")), QList{dock("c")});
        QCOMPARE(window->dockWidgetArea(dock("r")), Qt::BottomDockWidgetArea);
    }

    void aDockThatComesLateTakesItsPlaceInARestoredLayout()
    {
        Stage first(MainWindow(pane("a"), pane("b")));
        first.find<QMainWindow>()->addDockWidget(Qt::TopDockWidgetArea, first.find<QDockWidget>("b"));
        Stage second(MainWindow(pane("a")));
        auto* window = second.find<QMainWindow>();
        window->restoreState(first.find<QMainWindow>()->saveState());
        second.render(MainWindow(pane("a"), pane("b")));
        QCOMPARE(window->dockWidgetArea(second.find<QDockWidget>("b")), Qt::TopDockWidgetArea);
    }

    void theTabInFrontIsTheOneThatWasChosenOrTurnedOn()
    {
        const Ref showsLast{false};
        const Ref hasFirst{false};
        const Stage stage([&] {
            return MainWindow(when(hasFirst(), [] { return pane("a"); }), pane("b"), pane("c").tabified(true),
                              pane("d").tabified(true).bindVisible(showsLast), "Centre")
                .animated(false)
                .size(600, 400);
        });
        for (const char* name : {"b", "c"}) {
            stage.find(name)->lower();
            stage.find(name)->raise();
            hasFirst.set(true);
            QCOMPARE(inSight<QDockWidget>(stage), QString("a ") + name);
            hasFirst.set(false);
            showsLast.set(true);
            QCOMPARE(inSight<QDockWidget>(stage), "d");
            showsLast.set(false);
            settle();
        }
        stage.find<QDockWidget>("d")->toggleViewAction()->trigger();
        QCOMPARE(inSight<QDockWidget>(stage), "d");
    }

    void aLineOfToolBarsThatTheUserMadeOutlastsItsFirstBar()
    {
        const auto view = [](const QStringList& names) {
            return MainWindow(
                each(names, [](const QString& name) { return ToolBar(Action(name)).objectName(name); }));
        };
        Stage stage(view({"a", "b", "c"}));
        auto* window = stage.find<QMainWindow>();
        window->insertToolBarBreak(stage.find<QToolBar>("b"));
        stage.render(view({"new", "a", "c"}));
        QVERIFY(window->toolBarBreak(stage.find<QToolBar>("c")));
    }

    void whatFloatsIsStillOpenAtTheNextStart_data()
    {
        QTest::addColumn<QString>("ending");
        for (const char* ending : {"quit", "close", "closeAllWindows", "the pane first"})
            QTest::newRow(ending) << ending;
    }

    void whatFloatsIsStillOpenAtTheNextStart()
    {
        QFETCH(QString, ending);
        const QTemporaryDir folder;
        const Ref showsDock{true};
        const Ref showsBar{true};
        const VNode shell = MainWindow(pane("bound").bindVisible(showsDock), pane("free"),
                                       ToolBar(Action("x")).objectName("bar").bindVisible(showsBar), "Centre")
                                .use(rememberLayout("main", {.file = folder.filePath("layout.ini")}));
        for (int start = 0; start < 4; ++start) { // Qt closes windows in the order of a hash.
            const App app = mount(shell);
            settle();
            const QList<QDockWidget*> docks = app.widget()->findChildren<QDockWidget*>();
            for (QDockWidget* dock : docks) {
                QVERIFY(dock->isVisible() && dock->isFloating() == (start > 0));
                dock->setFloating(true);
            }
            auto* bar = app.widget()->findChild<QToolBar*>();
            bar->setWindowFlags(Qt::Tool | Qt::FramelessWindowHint); // As a drag does.
            bar->show();
            settle();
            if (ending == "the pane first")
                docks.first()->windowHandle()->close(), docks.last()->windowHandle()->close();
            if (ending == "quit")
                quitApplication();
            else if (ending == "closeAllWindows")
                QApplication::closeAllWindows();
            else
                app.widget()->close();
            settle();
            QVERIFY(showsDock() && showsBar() && !docks.first()->isVisible() && !bar->isVisible());
        }
    }

    void aQuitThatIsRefusedClosesNothing()
    {
        const Ref showsDock{true};
        const Ref showsTools{true};
        bool refuses = true;
        const App app = mount(MainWindow(pane("a").floating(true).bindVisible(showsDock),
                                         Window().objectName("tools").bindVisible(showsTools))
                                  .onClose([&](QCloseEvent& event) { event.setAccepted(!refuses); }));
        auto* dock = app.widget()->findChild<QDockWidget*>();
        quitApplication();
        settle();
        QVERIFY(dock->isVisible() && app.widget()->findChild<QWidget*>("tools")->isVisible());
        dock->close(); // The user does.
        settle();
        refuses = false;
        quitApplication();
        settle();
        QVERIFY(!app.widget()->isVisible() && !showsDock() && showsTools());
    }

    void aTitleIsShownAsWrittenWhereverItGoes_data()
    {
        QTest::addColumn<QString>("style");
        QTest::addColumn<QString>("title");
        for (const char* style : {"Fusion", "Windows"}) {
            for (const char* title : {"R&D", "<b>a</b> && b", "x [*]"})
                QTest::addRow("%s, %s", style, title) << style << title;
        }
    }

    void aTitleIsShownAsWrittenWhereverItGoes()
    {
        QFETCH(QString, style);
        QFETCH(QString, title);
        QApplication::setStyle(new Reader(qPrintable(style)));
        const Ref<QString> written("first");
        const Stage stage(
            MainWindow(ToolBar(written, Menu(written, Action("One")), Action().iconText(written)), Dock("other"),
                       h<Notes>().windowTitle(written),
                       MdiArea(SubWindow(written), SubWindow(title + title)).viewMode(QMdiArea::TabbedView),
                       h<QCommandLinkButton>(written).description(written))
                .size(900, 500));
        written.set(title);
        auto* dock = stage.find<QDockWidget>("notes");
        QCOMPARE(Reader::read(dock), title);
        QCOMPARE(Reader::read(stage.find<QCommandLinkButton>()), title);
        const QStringList ofSubWindows = Reader::read(stage.find<QMdiArea>()->findChild<QTabBar*>()).split(u'|');
        QVERIFY2(ofSubWindows.contains(title) && ofSubWindows.contains(title + title),
                 qPrintable(ofSubWindows.join(u'|')));

        const auto* bar = stage.find<QToolBar>();
        for (const QAction* action : bar->actions() + QList{bar->toggleViewAction(), dock->toggleViewAction()})
            QCOMPARE(wordsOf(action->toolTip()), title);
        auto* tabs = stage.find<QMainWindow>()->findChild<QTabBar*>(QString(), Qt::FindDirectChildrenOnly);
        QVERIFY(Reader::read(tabs).split(u'|').contains(title));
        QCOMPARE(wordsOf(tabs->tabToolTip(1)), title);
        dock->setFloating(true);
        QCOMPARE(dock->windowHandle()->title(), title);
    }

    void aPromptShowsItsWordsAndKeepsItsMarkup()
    {
        const std::vector<std::pair<Text, QString>> prompts{{html("<b>R&amp;D</b> & co."), "R&D & co."},
                                                            {markdown("**R&D** & co."), "R&D & co."},
                                                            {"<b>R&D</b> &lt;.", "<b>R&D</b> &lt;."},
                                                            {"R&D.", "R&D."}};
        for (const auto& [prompt, words] : prompts) {
            const WidgetRef<QLineEdit> field;
            const Stage stage(
                Column(Label(prompt).buddy(field).objectName("own"), LineEdit().ref(field), InputDialog(prompt)));
            QLabel* ofDialog = stage.find<QInputDialog>()->findChild<QLabel*>();
            for (QLabel* label : {stage.find<QLabel>("own"), ofDialog}) {
                QCOMPARE(shownBy(label), words);
                QCOMPARE(label->text().contains(QRegularExpression("<b>R&&amp|font-weight:700")),
                         prompt.format() != Text::Format::Plain);
            }
        }
    }

    void aProgressDialogDoesNotOpenByItself()
    {
        const Stage stage(Window(ProgressDialog("Working").visible(false)));
        const auto* dialog = stage.find<QProgressDialog>();
        QVERIFY(!dialog->isVisible() && !dialog->findChild<QTimer*>()->isActive());
    }
};

const bool registered = registerSuite<PanesTest>(__FILE__);

} // namespace

#include "panes_test.moc"
