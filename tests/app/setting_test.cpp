#include <support/stage.h>
#include <support/suite.h>

#include <QHeaderView>
#include <QLoggingCategory>
#include <QTemporaryDir>

using namespace weft;
using namespace weft::test;

namespace {

enum class Size : quint8 { Small, Large };

struct Item {
    int id = 0;
    bool operator==(const Item&) const = default;
};

void expectWarning(const QString& pattern)
{
    QTest::ignoreMessage(QtWarningMsg, QRegularExpression(pattern));
}

class SettingTest : public Suite {
    Q_OBJECT

    /// A file that no test has used, since Qt caches each by name.
    QString newFile(const QByteArray& content = {})
    {
        QFile file(m_folder.filePath(QString("%1.ini").arg(++m_fileCount)));
        if (!content.isEmpty() && (!file.open(QIODevice::WriteOnly) || file.write(content) < 0))
            qWarning("Cannot write the file");
        return file.fileName();
    }
    static QByteArray contentOf(const QString& path)
    {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
    /// What a new run of a program reads.
    template <class T>
    static T load(const QString& file, T fallback = {})
    {
        return EffectScope().run([&] { return setting<T>("value", fallback, {.file = file})(); });
    }
    template <class T>
    void checkStored(const T& value, const QByteArray& text, const T& fallback = {})
    {
        const QString file = newFile();
        EffectScope().run([&] { setting<T>("value", fallback, {.file = file}).set(value); });
        QCOMPARE(contentOf(file), "[General]\nvalue=" + text + "\n\n[weft]\nformat=1\n");
        QVERIFY(load<T>(newFile(contentOf(file)), fallback) == value);
    }
    template <class T>
    void checkRefused(const QByteArray& text, const T& fallback)
    {
        const QByteArray content = "value=" + text + '\n';
        const QString file = newFile(content);
        expectWarning(R"(The setting "value" in .*\.ini is .*, which is no)");
        QVERIFY(load<T>(file, fallback) == fallback);
        QCOMPARE(contentOf(file), content);
    }

    QTemporaryDir m_folder;
    int m_fileCount = 0;

private slots:
    void valuesAreStoredInTheStatedFormat()
    {
        checkStored(true, "true");
        checkStored(-12, "-12");
        checkStored(std::numeric_limits<quint64>::max(), "18446744073709551615");
        checkStored(0.1, "0.1");
        checkStored(Size::Large, "1");
        checkStored<QString>("张三, @x ", "\"张三, @x \"");
        checkStored<QString>("", "", "other");
        checkStored<QStringList>({"a", "b"}, "a, b");
        checkStored<QStringList>({"a"}, "a");
        checkStored<QStringList>({}, "@Invalid()", {"other"});
        checkStored(QDate(2030, 2, 1), "2030-02-01");
        checkStored(QColor(255, 0, 16), "#ff0010");
        checkStored(QSize(3, 4), "@Size(3 4)");
    }

    void aFileEditedByHandIsRead()
    {
        QCOMPARE(load<int>(newFile("\xEF\xBB\xBF; note\r\n[General]\r\nvalue = 7 \r\n")), 7);
        QCOMPARE(load<bool>(newFile("value=Yes")), true);
        QCOMPARE(load<QString>(newFile("value=Lovelace, Ada")), "Lovelace, Ada");
        expectWarning("has lines that are not settings");
        QCOMPARE(load<int>(newFile("[General]\nrubbish\nvalue=7\n")), 7);
    }

    void anUnfitValueGivesTheDefaultAndStays()
    {
        checkRefused("maybe", false);
        checkRefused("12 px", 5);
        checkRefused("1.5", 5);
        checkRefused("", 5);
        checkRefused("99999999999", 5);
        checkRefused("-1", 5U);
        checkRefused("1,5", 2.5);
        checkRefused("257", Size::Small);
        checkRefused("01/02/2030", QDate(2000, 1, 1));
        checkRefused("@Size(3 4)", QString("text"));
        checkRefused("12", QSize(1, 1));
    }

    void anUnfitValueIsReplacedOnlyByItsOwnChange()
    {
        const QString file = newFile("[General]\nsize=99\n");
        const EffectScope scope;
        scope.run([&] {
            expectWarning("is not among the values");
            const Ref size = setting("size", 5, {.accepts = [](int it) { return it < 10; }, .file = file});
            const Stage stage(SpinBox().bind(size).use(autofocus()));
            setting("other", "", {.file = file}).set("x");
            settle();
            QVERIFY(contentOf(file).contains("other=x\nsize=99\n"));
            press(Qt::Key_Up);
            QVERIFY(contentOf(file).contains("size=6\n"));
        });
    }

    void aMissingValueIsNotWrittenAndWarnsOnRequest()
    {
        const QString file = newFile();
        QLoggingCategory::setFilterRules("weft.settings.missing=true");
        expectWarning("\"value\" is not in");
        QCOMPARE(load(file, 3), 3);
        QLoggingCategory::setFilterRules({});
        QVERIFY(!QFile::exists(file));
    }

    void aNewerFormatIsLeftAlone()
    {
        const QByteArray content = "value=7\n[weft]\nformat=2\n";
        const QString file = newFile(content);
        expectWarning("has format 2");
        EffectScope().run([&] {
            const Ref value = setting("value", 1, {.file = file});
            QCOMPARE(value(), 1);
            value.set(2);
        });
        QCOMPARE(contentOf(file), content);
    }

    void aFailedSaveIsReported()
    {
        const QString file = newFile("a file, not a folder") + "/settings.ini";
        expectWarning("could not be saved");
        EffectScope().run([&] { setting("value", 1, {.file = file}).set(2); });
    }

    void statesOfOneKeyFollowEachOther()
    {
        EffectScope().run([file = newFile()] {
            const Ref first = setting("value", 1, {.file = file});
            const Ref second = setting("value", 1, {.file = file});
            first.set(2);
            QCOMPARE(second(), 2);
            second.set(3);
            QCOMPARE(first(), 3);
        });
    }

    void aLayoutComesBack()
    {
        const QString file = newFile();
        const VNode view =
            h<QMainWindow>(
                Splitter(Label("left"), Table(QList<Item>{{1}}, &Item::id, TableColumn("A", &Item::id).width(50),
                                              TableColumn("B", &Item::id))
                                            .use(rememberLayout("table", {.file = file})))
                    .sizes({100, 200})
                    .use(rememberLayout("splitter", {.file = file})))
                .size({400, 300})
                .use(rememberLayout("window", {.file = file}));
        App app = mount(view);
        settle();
        app.unmount();
        settle();
        QVERIFY2(!QFile::exists(file), contentOf(file).constData());

        app = mount(view);
        app.widget()->resize(500, 350);
        settle();
        app.widget()->findChild<QSplitter*>()->setSizes({300, 150});
        app.widget()->findChild<QTableView*>()->setColumnWidth(0, 77);
        const QList<int> sizes = app.widget()->findChild<QSplitter*>()->sizes();
        app.unmount();
        settle();

        app = mount(view);
        settle();
        QCOMPARE(app.widget()->size(), QSize(500, 350));
        QCOMPARE(app.widget()->findChild<QSplitter*>()->sizes(), sizes);
        QCOMPARE(app.widget()->findChild<QTableView*>()->columnWidth(0), 77);
    }

    void aLayoutFollowsItsKey()
    {
        const QString file = newFile();
        const Ref<QString> key{"one"};
        const Stage stage([=] {
            return Splitter(Label("a"), Label("b")).fixedSize(400, 100).use(rememberLayout(key(), {file}));
        });
        auto& splitter = *stage.find<QSplitter>();
        const auto sizesAfterDrag = [&](int first) {
            splitter.setSizes({first, 396 - first});
            return splitter.sizes();
        };
        const auto sizesUnder = [&](const QString& next) {
            key.set(next);
            settle();
            return splitter.sizes();
        };
        const QList<int> one = sizesAfterDrag(100);
        sizesUnder("two");
        const QList<int> two = sizesAfterDrag(300);
        QCOMPARE(sizesUnder("one"), one);
        QCOMPARE(sizesUnder("two"), two);
    }

    void aLayoutAndASettingAreOnDiskWhenQuittingIsAnnounced()
    {
        const QString file = newFile();
        const EffectScope scope;
        const Ref count = scope.run([&] { return setting("count", 0, {.file = file}); });
        const Ref last = scope.run([&] { return setting("last", 0, {.file = file}); });
        const Stage stage(
            Splitter(Label("a"), Label("b")).fixedSize(400, 100).use(rememberLayout("panes", {file})));
        const QObject context;
        connect(qApp, &QCoreApplication::aboutToQuit, &context, [=] { last.set(7); });
        stage.find<QSplitter>()->setSizes({300, 90});
        for (int step = 1; step <= 50; ++step)
            count.set(step);
        QVERIFY(QMetaObject::invokeMethod(qApp, "aboutToQuit"));
        QVERIFY2(contentOf(file).contains("count=50\nlast=7\n") && contentOf(file).contains("sizes="),
                 contentOf(file));
    }

    void sizesWaitForAPaneThatComesLater()
    {
        const QString file = newFile();
        const Ref hasFirst{true};
        const auto view = [=] {
            return Splitter(when(hasFirst(), [] { return Label("a"); }), Label("b"), Label("c"))
                .fixedSize(400, 100)
                .use(rememberLayout("panes", {file}));
        };
        const auto sizesIn = [](const Stage& stage, const QList<int>& dragged = {}) {
            settle();
            if (!dragged.isEmpty())
                stage.find<QSplitter>()->setSizes(dragged);
            return stage.find<QSplitter>()->sizes();
        };
        const QList<int> three = sizesIn(Stage(view), {50, 250, 90});
        hasFirst.set(false);
        const QList<int> two = sizesIn(Stage(view), {100, 290});

        const Stage stage(view);
        QCOMPARE(sizesIn(stage), two);
        hasFirst.set(true);
        QCOMPARE(sizesIn(stage), three);
        const QList<int> other = sizesIn(stage, {200, 100, 90});
        hasFirst.set(false);
        QCOMPARE(sizesIn(stage), two);
        hasFirst.set(true);
        QCOMPARE(sizesIn(stage), other);
    }

    void placesWaitForADockAndAToolBarThatComeLater()
    {
        const QString file = newFile();
        const Ref hasLate{true};
        const auto view = [=] {
            return MainWindow(ToolBar("Edit", Action("Cut")).objectName("edit"),
                              Dock("Files", Label("f")).objectName("files"),
                              when(hasLate(),
                                   [] {
                                       return Fragment(ToolBar("Draw", Action("Pen")).objectName("draw"),
                                                       ToolBar("Rare", Action("Odd")).objectName("rare"),
                                                       Dock("Marks", Label("m")).objectName("marks"));
                                   }),
                              Label("Middle"))
                .fixedSize(600, 400)
                .use(rememberLayout("main", {file}));
        };
        const auto windowOf = [](const Stage& stage) { return stage.find<QMainWindow>(); };
        {
            const Stage stage(view);
            windowOf(stage)->addToolBar(Qt::BottomToolBarArea, stage.find<QToolBar>("draw"));
            stage.find("rare")->hide();
            windowOf(stage)->addDockWidget(Qt::RightDockWidgetArea, stage.find<QDockWidget>("marks"));
            windowOf(stage)->resizeDocks({stage.find<QDockWidget>("marks")}, {222}, Qt::Horizontal);
            settle();
        }
        hasLate.set(false);
        {
            const Stage stage(view);
            windowOf(stage)->addToolBar(Qt::LeftToolBarArea, stage.find<QToolBar>("edit"));
            settle();
        }

        const Stage stage(view);
        QMainWindow& window = *windowOf(stage);
        window.addDockWidget(Qt::TopDockWidgetArea, stage.find<QDockWidget>("files"));
        for (const Qt::ToolBarArea area : {Qt::BottomToolBarArea, Qt::RightToolBarArea}) {
            hasLate.set(true);
            settle();
            QCOMPARE(window.toolBarArea(stage.find<QToolBar>("edit")), Qt::LeftToolBarArea);
            QCOMPARE(window.toolBarArea(stage.find<QToolBar>("draw")), area);
            QVERIFY(stage.find("draw")->isVisible() && !stage.find("rare")->isVisible());
            QCOMPARE(window.dockWidgetArea(stage.find<QDockWidget>("files")), Qt::TopDockWidgetArea);
            QCOMPARE(window.dockWidgetArea(stage.find<QDockWidget>("marks")), Qt::RightDockWidgetArea);
            QVERIFY(stage.find("marks")->isVisible());
            QCOMPARE(stage.find("marks")->width(), 222);

            window.addToolBar(Qt::RightToolBarArea, stage.find<QToolBar>("draw"));
            stage.find("marks")->close();
            settle();
            hasLate.set(false);
            settle();
        }
    }

    void aDamagedLayoutGivesTheDefaultAndStays()
    {
        const QByteArray content = "[window]\ngeometry=rubbish\n";
        const QString file = newFile(content);
        expectWarning("\"window/geometry\" in .* is damaged");
        App app = mount(Window().size({222, 111}).use(rememberLayout("window", {.file = file})));
        settle();
        QCOMPARE(app.widget()->size(), QSize(222, 111));
        app.unmount();
        settle();
        QCOMPARE(contentOf(file), content);

        Stage stage(Label().use(rememberLayout("label", {.file = file})));
        QVERIFY(stage.takeErrors().join(' ').contains("not a QLabel"));
    }
};

const bool registered = registerSuite<SettingTest>(__FILE__);

} // namespace

#include "setting_test.moc"
