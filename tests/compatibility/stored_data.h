#pragma once

#include <weft/weft.h>

#include <QBitArray>
#include <QDataStream>
#include <QHeaderView>
#include <QUuid>

#include <todomvc/todo_file.h>

// What the stored files of each release hold. The writer and the test share it, so it is only ever added to.

namespace weft::test::stored {

enum class Quality : quint8 { Draft, Fine = 200 };

/// A type of the application's own.
struct Bookmark {
    QString file;
    qint32 line = 0;
    bool operator==(const Bookmark&) const = default;

    friend QDataStream& operator<<(QDataStream& out, const Bookmark& mark)
    {
        return out << mark.file << mark.line;
    }
    friend QDataStream& operator>>(QDataStream& in, Bookmark& mark) { return in >> mark.file >> mark.line; }
};

/// Calls `visit(key, value)` for a setting of each type. No value is the default of its type.
template <class Visitor>
void forEachSetting(const Visitor& visit)
{
    visit("flags/on", true);
    visit("numbers/char", static_cast<signed char>(-7));
    visit("numbers/short", short{-32768});
    visit("numbers/int", -2'000'000'000);
    visit("numbers/uint", 4'000'000'000U);
    visit("numbers/long", std::numeric_limits<qint64>::min());
    visit("numbers/ulong", std::numeric_limits<quint64>::max());
    visit("numbers/float", 0.1F);
    visit("numbers/double", 1234.567890123456);
    visit("numbers/tiny", 1e-300);
    visit("numbers/enum", Quality::Fine);
    visit("text/plain", QString("Café 张 😀"));
    visit("text/marks", QString(" a, b; c=\"d\" \\ # "));
    visit("text/lines", QString("one\ntwo\r\n\tthree"));
    visit("text/at", QString("@Invalid()"));
    visit("text/key with spaces & ü", QString("yes"));
    visit("text/list", QStringList{"a", "b, c", "", "@d"});
    visit("text/listOfOne", QStringList{"alone"});
    visit("text/url", QUrl("https://example.org/a%20b?c=d#e"));
    visit("text/bytes", QByteArray("\0\1\xff,\"", 5));
    visit("times/date", QDate(2024, 2, 29));
    visit("times/time", QTime(23, 59, 58, 7));
    visit("times/local", QDateTime(QDate(2024, 7, 1), QTime(12, 30)));
    visit("times/offset", QDateTime::fromString("2024-07-01T12:30:00.250+05:30", Qt::ISODateWithMs));
    visit("look/color", QColor(0x33, 0x66, 0xcc));
    visit("look/translucent", QColor(0x33, 0x66, 0xcc, 0x80));
    visit("look/font", QFont("DejaVu Serif", 13, QFont::Bold, true));
    visit("places/point", QPoint(-3, 4));
    visit("places/size", QSize(640, 480));
    visit("places/rect", QRect(1, 2, 30, 40));
    visit("places/exactPoint", QPointF(0.5, -1.25));
    visit("other/uuid", QUuid("{67c8770b-44f1-410a-ab9a-f9b5446f13ee}"));
    visit("other/bits", QBitArray(9, true));
    visit("other/variants", QVariantList{QString("a"), QPoint(1, 2)});
    visit("other/map", QVariantMap{{"count", 3}, {"name", "x"}});
    visit("other/widths", QList<int>{120, 80, 300});
    visit("other/bookmark", Bookmark{"notes.txt", 12});
}

struct Part {
    int id = 0;
    QString name;
    QString maker;
    int count = 0;
    bool operator==(const Part&) const = default;
};

/// A window with all that `rememberLayout` keeps.
inline VNode workbench(const QString& file)
{
    const QList<Part> parts{{1, "Bolt", "North", 30}, {2, "Nut", "South", 10}, {3, "Pin", "East", 20}};
    const VNode table = Table(parts, &Part::id, TableColumn("Name", &Part::name),
                              TableColumn("Maker", &Part::maker), TableColumn("Count", &Part::count))
                            .sortingEnabled(true)
                            .use(rememberLayout("parts", {file}));
    return MainWindow(ToolBar("Tools", Action("Cut")).objectName("tools"),
                      Dock("Files", Label("f")).objectName("files"), Dock("Marks", Label("m")).objectName("marks"),
                      Splitter(Label("Side"), table).use(rememberLayout("panes", {file})))
        .size(500, 300)
        .use(rememberLayout("main", {file}));
}

/// Rearranges a `workbench` as its user would.
inline void rearrange(QMainWindow& window)
{
    window.resize(720, 410);
    window.addToolBar(Qt::BottomToolBarArea, window.findChild<QToolBar*>("tools"));
    window.addDockWidget(Qt::RightDockWidgetArea, window.findChild<QDockWidget*>("marks"));
    QCoreApplication::processEvents();

    auto& splitter = *window.findChild<QSplitter*>();
    splitter.setSizes({150, splitter.sizes().first() + splitter.sizes().last() - 150});
    auto& table = *window.findChild<QTableView*>();
    table.setColumnWidth(0, 77);
    table.horizontalHeader()->moveSection(1, 0);
    table.sortByColumn(2, Qt::DescendingOrder);
    QCoreApplication::processEvents();
}

inline QList<todomvc::Todo> todos()
{
    return {{0, "Weave", true}, {0, "Say \"张\" \\ <b>&</b>", false}};
}

} // namespace weft::test::stored
