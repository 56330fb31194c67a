#include <examples/fixture.h>

#include <todomvc/todo_file.h>
#include <todomvc/todomvc.h>

#include <QStringEncoder>
#include <QTimer>

using namespace weft;
using namespace weft::test;

namespace {

class Running : public Stage {
public:
    explicit Running(const QString& path) : Stage(h<todomvc::TodoWindow>({.path = path}))
    {
        bringForward(find<QMainWindow>());
    }

    void add(const QString& title) const
    {
        retype(find("new"), title);
        press(Qt::Key_Return);
    }
    /// The widgets called `name`, from the top down.
    template <class W>
    QList<W*> column(const QString& name) const
    {
        QList<W*> all = find<QMainWindow>()->findChildren<W*>(name);
        std::ranges::sort(all, {}, [](const W* widget) { return widget->mapToGlobal(QPoint()).y(); });
        return all;
    }
    QString titles() const
    {
        QStringList texts;
        for (const QLabel* label : column<QLabel>("title"))
            texts += (label->font().strikeOut() ? "-" : "") + label->text();
        return texts.join(' ');
    }
    void edit(int row) const { doubleClickAt(column<QLabel>("title").at(row), {8, 8}); }
};

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QByteArray listOf(const QByteArray& items)
{
    return R"({"format": 1, "todos": [)" + items + "]}";
}

class TodoMvcTest : public Suite {
    Q_OBJECT

    PrivateSettings m_settings;

private slots:
    void itemsAreAddedFilteredUndoneAndKept()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("new/todos.json");
        {
            const Running app(path);
            for (const char* title : {" wash ", " ", "<b>dry", "fold"})
                app.add(title);
            press(Qt::Key_Tab);
            press(Qt::Key_Tab);
            press(Qt::Key_Space);
            QCOMPARE(app.titles(), "wash -<b>dry fold");
            QCOMPARE(app.find<QLabel>("left")->text(), "2 items left");
            for (const auto& [key, titles] :
                 {std::pair(Qt::Key_A, "wash fold"), {Qt::Key_C, "-<b>dry"}, {Qt::Key_L, "wash -<b>dry fold"}}) {
                press(key, Qt::AltModifier);
                QTRY_COMPARE(app.titles(), titles);
            }
            click(app.find("clear"));
            click(app.find("all"));
            click(app.column<QToolButton>("remove").at(0));
            QCOMPARE(app.titles(), "-fold");
            press(Qt::Key_Z, Qt::ControlModifier);
            click(app.find("new"));
            press(Qt::Key_Z, Qt::ControlModifier);
            press(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(app.titles(), "wash -<b>dry fold");
        }
        QCOMPARE(Running(path).titles(), "wash -<b>dry fold");
        QCOMPARE(QDir(folder.filePath("new")).entryList(QDir::Files | QDir::Hidden), QStringList{"todos.json"});
    }

    void itemsAreEditedInPlace()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("todos.json");
        writeFile(path, listOf(R"({"title": "a"}, {"title": "b"})"));
        const Running app(path);
        QCOMPARE(tabOrder(*app.find<QMainWindow>()).mid(0, 4), QStringList({"all", "new", "done", "done"}));
        app.edit(0);
        type("1");
        press(Qt::Key_Return);
        press(Qt::Key_F2);
        type("lost");
        press(Qt::Key_Escape);
        app.edit(1);
        type("2 ");
        clickAt(app.find("new"), {5, 5});
        QCOMPARE(app.titles(), "a1 b2");
        app.edit(0);
        retype(app.find("editor"), "");
        press(Qt::Key_Return);
        QCOMPARE(app.titles(), "b2");

        app.edit(0);
        type("3");
        QVERIFY(app.find<QMainWindow>()->close());
        QVERIFY(contentOf(path).contains("\"b23\""));
    }

    void aFileThatCannotBeReadIsReportedAndKept()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("todos.json");
        writeFile(path, "{\n\"format\" 1");
        const Running app(path);
        QVERIFY(spokenName(app.find("problem")).contains("cannot be read. Line 2"));
        app.add("new");
        click(app.find("retry"));
        QCOMPARE(contentOf(path), "{\n\"format\" 1");

        QTimer::singleShot(0, [] { QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Escape); });
        QVERIFY(!app.find<QMainWindow>()->close());
        click(app.find("setAside"));
        QVERIFY(!app.find("problem") && contentOf(path).contains("\"new\""));
        QCOMPARE(contentOf(path + ".kept1"), "{\n\"format\" 1");
    }

    void whatAnotherProgramWroteIsNotOverwritten()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("todos.json");
        const Running app(path);
        app.add("old");
        writeFile(path, listOf(R"({"title": "old", "done": true}, {"title": "theirs"})"));
        app.add("mine");
        QVERIFY(spokenName(app.find("problem")).contains("Another program"));
        QVERIFY(!contentOf(path).contains("mine"));
        click(app.find("retry"));
        QCOMPARE(app.titles(), "-old theirs mine");
        QCOMPARE(todomvc::TodoFile(path).read().size(), 3);
    }

    void aFailedSaveCanBeTriedAgain()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("blocked"), "a file where the folder should be");
        const Running app(folder.filePath("blocked/todos.json"));
        app.add("kept");
        QVERIFY(spokenName(app.find("problem")).contains("cannot be saved"));
        QVERIFY(QFile::remove(folder.filePath("blocked")));
        click(app.find("retry"));
        QVERIFY(contentOf(folder.filePath("blocked/todos.json")).contains("kept"));
    }

    void filesAreReadOrRefusedWithTheReason()
    {
        const QTemporaryDir folder;
        const QByteArray good = listOf(R"({"title": "café"})");
        const QList<std::pair<QByteArray, QString>> cases{
            {"\xEF\xBB\xBF" + good + "\r\n", "café"},
            {QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom)(QString(good)), "café"},
            {QString(good).toLatin1(), "not Unicode"},
            {R"({"format": 2})", "has format 2"},
            {"[]", "needs \"format\""},
            {listOf(R"({"title": "a", "done": "yes"})"), "Item 1 needs"},
            {listOf(R"({"title": "a", "due": 1})"), "\"due\" is not part"}};
        for (const auto& [content, expected] : cases) {
            writeFile(folder.filePath("file"), content);
            QString outcome;
            try {
                outcome = todomvc::TodoFile(folder.filePath("file")).read().at(0).title;
            } catch (const Error& error) {
                outcome = error.message();
            }
            QVERIFY2(outcome.contains(expected), qUtf8Printable(outcome));
        }
    }
};

const bool registered = registerSuite<TodoMvcTest>(__FILE__);

} // namespace

#include "todomvc_test.moc"
