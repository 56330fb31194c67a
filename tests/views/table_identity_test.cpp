#include "table_stage.h"

#include <QAbstractItemModelTester>
#include <QMenu>
#include <QRandomGenerator>
#include <QScrollBar>
#include <QSettings>
#include <QStandardItemModel>
#include <QStyledItemDelegate>
#include <QTemporaryDir>

using namespace weft;
using namespace weft::test;

namespace {

struct Record {
    int number = 0;
    QStringList cells;
    bool operator==(const Record&) const = default;
};
using Cell = std::function<QString(const Record&)>;

/// Each cell names its column, so a getter can tell that it has been given a record of another result.
std::vector<Record> recordsOf(const QString& fields)
{
    std::vector<Record> records(3);
    for (int number = 0; Record& record : records) {
        record.number = number++;
        for (const QChar field : fields)
            record.cells += field + QString::number(record.number);
    }
    return records;
}

auto columnsOf(const QString& fields, int* misreads = nullptr)
{
    std::vector<TableColumn<Cell>> columns;
    for (int index = 0; index < fields.size(); ++index) {
        const QString title = language().language() == QLocale::German ? fields[index].toUpper() : fields[index];
        columns.emplace_back(title, [=](const Record& record) {
            if (misreads && (record.cells.size() != fields.size() || record.cells[index][0] != fields[index]))
                ++*misreads;
            return record.cells.value(index);
        });
    }
    return columns;
}

/// The titles from left to right, each with what the user has done to it.
QString layoutOf(QHeaderView* header)
{
    settle();
    QStringList parts;
    for (int place = 0; place < header->count(); ++place) {
        const int section = header->logicalIndex(place);
        QString part = header->model()->headerData(section, Qt::Horizontal).toString();
        if (header->isSectionHidden(section))
            part += '-';
        else if (header->sectionSize(section) < header->defaultSectionSize())
            part += QString::number(header->sectionSize(section));
        if (header->sortIndicatorSection() == section)
            part += header->sortIndicatorOrder() == Qt::AscendingOrder ? '^' : 'v';
        parts += part;
    }
    return parts.join(' ');
}

QString layoutOf(const Stage& stage)
{
    return layoutOf(stage.find<QTableView>()->horizontalHeader());
}

QString selectedNames(const QAbstractItemView* view)
{
    settle();
    QStringList texts;
    for (const QModelIndex& row : view->selectionModel()->selectedRows())
        texts += row.data().toString();
    texts.sort();
    return texts.join(' ');
}

QMenu* openRowMenu(QAbstractItemView* view, int row)
{
    const QPoint point = view->visualRect(view->model()->index(row, 0)).center();
    QContextMenuEvent event(QContextMenuEvent::Mouse, point, view->viewport()->mapToGlobal(point));
    QApplication::sendEvent(view->viewport(), &event);
    settle();
    return qobject_cast<QMenu*>(QApplication::activePopupWidget());
}

class TableIdentityTest : public Suite {
    Q_OBJECT

    QString newFile() { return m_folder.filePath(QString::number(++m_files)); }

    QTemporaryDir m_folder;
    int m_files = 0;

private slots:
    void aColumnKeepsWhatTheUserDidToIt()
    {
        const Ref letters{"nmp"};
        const Stage stage([=, all = contacts(3)] {
            return Table(all, &Contact::id, contactColumns(letters())).sortingEnabled(true).fixedWidth(600);
        });
        auto* view = stage.find<QTableView>();
        const QAbstractItemModelTester tester(view->model());
        auto* delegate = new QStyledItemDelegate(view);
        view->setItemDelegateForColumn(1, delegate);
        view->setColumnWidth(0, 41);
        view->setColumnWidth(1, 42);
        view->hideColumn(0);
        view->sortByColumn(1, Qt::DescendingOrder);
        view->setCurrentIndex(view->model()->index(0, 1));

        letters.set("mp");
        QCOMPARE(layoutOf(stage), "m42v p");
        QCOMPARE(view->itemDelegateForColumn(0), delegate);
        QCOMPARE(view->itemDelegateForColumn(1), nullptr);
        QCOMPARE(view->currentIndex().data(), "m2");
        QCOMPARE(selectedNames(view), "m2");
        letters.set("pn");
        QCOMPARE(layoutOf(stage), "p n-");
        QCOMPARE(shown(*view->model()), "p0 p1 p2");
        QCOMPARE(selectedNames(view), "p2");
        letters.set({});
        QCOMPARE(layoutOf(stage), "");
        letters.set("mnp");
        QCOMPARE(layoutOf(stage), "m42v n- p");
        QCOMPARE(shown(*view->model()), "m2 m1 m0");
        QCOMPARE(selectedNames(view), "m2");
        view->showColumn(1);
        QCOMPARE(layoutOf(stage), "m42v n41 p");

        view->horizontalHeader()->moveSection(1, 0);
        for (const auto& [next, expected] : {std::pair("mp", "m42v p"), {"pnm", "n41 m42v p"}}) {
            letters.set(next);
            QCOMPARE(layoutOf(stage), expected);
        }
    }

    void columnsOnOneMemberAreToldApart()
    {
        const Ref hasFirst{true};
        const Stage stage([=, all = contacts(1)] {
            const auto column = [](const char* title, const char* german) {
                return ContactColumn(language().language() == QLocale::German ? german : title, &Contact::name);
            };
            std::vector columns{column("a", "x"), column("b", "y"), ContactColumn("m", &Contact::mail)};
            if (!hasFirst())
                columns.erase(columns.begin());
            return Table(all, &Contact::id, columns).fixedWidth(600);
        });
        stage.find<QTableView>()->setColumnWidth(0, 41);
        stage.find<QTableView>()->setColumnWidth(1, 42);
        hasFirst.set(false);
        QCOMPARE(layoutOf(stage), "b42 m");
        const auto german = speaking("de_DE");
        QCOMPARE(layoutOf(stage), "y42 m");
        hasFirst.set(true);
        QCOMPARE(layoutOf(stage), "x41 y42 m");
    }

    void runTimeColumnsSurviveALanguageButNotAnotherResult()
    {
        const Ref fields{"abc"};
        const Stage stage([=] {
            return Table(recordsOf(fields()), &Record::number, columnsOf(fields()))
                .sortingEnabled(true)
                .fixedWidth(600);
        });
        auto* view = stage.find<QTableView>();
        view->setColumnWidth(1, 42);
        view->sortByColumn(1, Qt::DescendingOrder);
        const auto german = speaking("de_DE");
        QCOMPARE(layoutOf(stage), "A B42v C");
        fields.set("bc");
        QCOMPARE(layoutOf(stage), "B42v C");
        QCOMPARE(shown(*view->model()), "b2 b1 b0");
        fields.set("xy");
        QCOMPARE(layoutOf(stage), "X Y");
        QCOMPARE(shown(*view->model()), "x0 x1 x2");
    }

    void anIdOutranksTitleAndGetter()
    {
        const auto table = [all = contacts(1)](const ContactColumn& first, const ContactColumn& second) {
            return Table(all, &Contact::id, first, second, TableColumn("z", &Contact::id)).fixedWidth(600);
        };
        const auto name = ContactColumn("n", &Contact::name);
        const auto mail = ContactColumn("m", &Contact::mail);
        Stage stage(table(ContactColumn(name).id(1), ContactColumn(mail).id(2)));
        stage.find<QTableView>()->setColumnWidth(0, 41);
        stage.render(table(ContactColumn(name).id("other"), ContactColumn(mail).id(1)));
        QCOMPARE(layoutOf(stage), "n m41 z");
        stage.render(table(ContactColumn(name).id(1), ContactColumn(mail).id(1)));
        QCOMPARE(stage.takeErrors().filter("Duplicate id 1").size(), 1);
    }

    void aDescribedSortingWaitsForItsColumn()
    {
        const Ref<QString> letters;
        const Stage stage([=, all = contacts(3)] {
            return Table(all, &Contact::id, contactColumns(letters())).sortBy(1, Qt::DescendingOrder);
        });
        letters.set("nm");
        QCOMPARE(layoutOf(stage), "n mv");
        QCOMPARE(shown(*stage.find<QTableView>()->model()), "n002 n001 n000");
    }

    void theLastColumnNeedNotStretch()
    {
        const Stage stage(Table(contacts(1), &Contact::id, contactColumns("nm")).stretchLastSection(false));
        QVERIFY(!stage.find<QTableView>()->horizontalHeader()->stretchLastSection());
    }

    void noFunctionMeetsTheRowsOfAnotherRender_data()
    {
        QTest::addColumn<bool>("passesCopies");
        QTest::newRow("state") << false;
        QTest::newRow("copies") << true;
    }
    void noFunctionMeetsTheRowsOfAnotherRender()
    {
        QFETCH(const bool, passesCopies);
        const Ref fields{"ab"};
        const RefList records(recordsOf(fields()));
        int misreads = 0;
        const Stage stage([&]() -> VNode {
            const auto columns = columnsOf(fields(), &misreads);
            const auto fits = [&misreads, count = fields().size()](const Record& record) {
                misreads += record.cells.size() == count ? 0 : 1;
                return true;
            };
            const auto key = [fits](const Record& record) { return fits(record) ? record.number : -1; };
            if (passesCopies)
                return Table(records(), key, columns).filter(fits).sortingEnabled(true);
            return Table(records, key, columns).filter(fits).sortingEnabled(true);
        });
        auto* view = stage.find<QTableView>();
        const QAbstractItemModelTester tester(view->model());
        QRandomGenerator random(3);
        for (int step = 0; step < 40; ++step) {
            view->sortByColumn(random.bounded(view->model()->columnCount()), Qt::DescendingOrder);
            QString next = "abcde";
            std::shuffle(next.begin(), next.end(), random);
            next.truncate(1 + random.bounded(5));
            std::vector<Record> rows = recordsOf(next);
            rows.erase(rows.begin() + random.bounded(3));
            records.set(rows);
            fields.set(next);
            settle();
            QCOMPARE(view->horizontalHeader()->count(), next.size());
            QCOMPARE(view->model()->index(0, 0).data().toString().front(), next.front());
        }
        QCOMPARE(misreads, 0);
    }

    void aStoredLayoutFollowsItsColumns()
    {
        const Ref letters{"nmp"};
        const auto view = [=, file = newFile()] {
            return Table(contacts(3), &Contact::id, contactColumns(letters()))
                .sortingEnabled(true)
                .sortBy(0)
                .fixedWidth(600)
                .use(rememberLayout("t", {.file = file}));
        };
        {
            const Stage stage(view);
            auto* table = stage.find<QTableView>();
            table->setColumnWidth(1, 42);
            table->horizontalHeader()->moveSection(1, 0);
            table->sortByColumn(1, Qt::DescendingOrder);
        }
        letters.set("pn");
        {
            const Stage stage(view);
            QCOMPARE(layoutOf(stage), "n p");
            auto* table = stage.find<QTableView>();
            QCOMPARE(table->horizontalHeader()->length(), table->viewport()->width());
            table->setColumnWidth(1, 41);
        }
        letters.set({});
        const Stage stage(view);
        letters.set("nmp");
        QCOMPARE(layoutOf(stage), "m42v n41 p");
        QCOMPARE(shown(*stage.find<QTableView>()->model()), "n002 n001 n000");
    }

    void aStoredLayoutOpensInAnotherLanguage()
    {
        const auto view = [file = newFile()] {
            return Table(recordsOf("abc"), &Record::number, columnsOf("abc"))
                .fixedWidth(600)
                .use(rememberLayout("t", {.file = file}));
        };
        Stage(view).find<QTableView>()->setColumnWidth(1, 42);
        const auto german = speaking("de_DE");
        QCOMPARE(layoutOf(Stage(view)), "A B42 C");
    }

    void aHeadersOwnStateWaitsForColumnsToo_data()
    {
        QTest::addColumn<bool>("isPlain");
        QTest::newRow("Table") << false;
        QTest::newRow("QTableView") << true;
    }
    void aHeadersOwnStateWaitsForColumnsToo()
    {
        QFETCH(const bool, isPlain);
        const QString file = newFile();
        QStandardItemModel model;
        const auto setTitles = [&](const QString& letters) {
            model.setHorizontalHeaderLabels(letters.split("", Qt::SkipEmptyParts));
        };
        setTitles("nmp");
        {
            const Stage stage(
                TableView().model(&model).sortingEnabled(true).use(rememberLayout("t", {.file = file})));
            auto* table = stage.find<QTableView>();
            table->setColumnWidth(0, 41);
            table->hideColumn(2);
            table->horizontalHeader()->moveSection(2, 0);
            table->sortByColumn(1, Qt::DescendingOrder);
        }
        model.clear();
        const Ref<QString> letters;
        const Stage stage([&]() -> VNode {
            const auto remembered = rememberLayout("t", {.file = file});
            if (isPlain)
                return TableView().model(&model).sortingEnabled(true).use(remembered);
            return Table(contacts(1), &Contact::id, contactColumns(letters()))
                .sortingEnabled(true)
                .use(remembered);
        });
        QCOMPARE(layoutOf(stage), "");
        for (const auto& [next, expected] : {std::pair("nm", "n41 mv"), {"nmp", "p- n41 mv"}}) {
            letters.set(next);
            setTitles(next);
            QCOMPARE(layoutOf(stage), expected);
        }
    }

    void aDamagedLayoutIsNamed()
    {
        for (const QByteArray state : {"rubbish", "{", R"({"version":2,"columns":[]})"}) {
            const QString file = newFile();
            QSettings(file, QSettings::IniFormat).setValue("t/columns", QString(state.toBase64()));
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression("t/columns.* is damaged"));
            const Stage stage(
                Table(contacts(1), &Contact::id, contactColumns("nm")).use(rememberLayout("t", {.file = file})));
            QCOMPARE(layoutOf(stage), "n m");
        }
    }

    void selectionAndCurrentRowOutlastASearch_data()
    {
        QTest::addColumn<bool>("isBound");
        QTest::addColumn<QString>("searched");
        QTest::newRow("bound") << true << "4";
        QTest::newRow("unbound") << false << "4";
        QTest::newRow("nothing found") << false << "x";
    }
    void selectionAndCurrentRowOutlastASearch()
    {
        QFETCH(const bool, isBound);
        QFETCH(const QString, searched);
        const Ref<QString> search;
        auto table = Table(contacts(6), &Contact::id, contactColumns("nm")).filter([=](const Contact& one) {
            return one.name.contains(search());
        });
        const Stage stage(isBound ? table.bindSelection(Ref<std::optional<int>>()) : table);
        auto* view = stage.find<QTableView>();
        view->setCurrentIndex(view->model()->index(1, 1));
        search.set(searched);
        QCOMPARE(selectedNames(view), "");
        search.set({});
        QCOMPARE(selectedNames(view), "n001");
        QCOMPARE(view->currentIndex().data(), "m1");

        search.set("3");
        settle();
        testing::choose(view, "n003");
        search.set({});
        QCOMPARE(selectedNames(view), "n003");
        QCOMPARE(view->currentIndex().data(), "n003");
    }

    void aSelectedRowThatLoadsBecomesCurrent()
    {
        const RefList<Contact> all;
        const Stage stage(Table(all, &Contact::id, contactColumns("n")).bindSelection(Ref(std::optional(2))));
        all.set(contacts(4)());
        settle();
        QCOMPARE(stage.find<QTableView>()->currentIndex().data(), "n002");
    }

    void aTreeIsExpandedAsBefore_data()
    {
        QTest::addColumn<bool>("isLazy");
        QTest::newRow("nested") << false;
        QTest::newRow("lazy") << true;
    }
    void aTreeIsExpandedAsBefore()
    {
        QFETCH(const bool, isLazy);
        const std::vector whole{contact(1, {contact(2, {contact(3)}), contact(4, {contact(5)})}), contact(6)};
        const Ref roots{whole};
        const Ref hidden{0};
        const Ref letters{"nm"};
        const Stage stage([=] {
            auto tree = Tree(roots, &Contact::id, contactColumns(letters()));
            if (isLazy)
                tree.lazyChildren([](const Contact& one) { return !one.staff.empty(); }, &Contact::staff);
            else
                tree.children(&Contact::staff);
            return tree.filter([=](const Contact& one) { return one.id != hidden(); });
        });
        auto* view = stage.find<QTreeView>();
        const auto rowsInSight = [&] {
            settle();
            QStringList rows;
            for (QModelIndex row = view->model()->index(0, 0); row.isValid(); row = view->indexBelow(row))
                rows += row.data().toString().back()
                      + QString(row == view->currentIndex().siblingAtColumn(0) ? "*" : "");
            return rows.join(' ') + ", " + selectedNames(view).right(1);
        };
        view->setFocus();
        view->setCurrentIndex(view->model()->index(0, 0));
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Down, Qt::Key_Right, Qt::Key_Down})
            press(key);
        const QString expected = "1 2 3* 4 6, 3";
        QCOMPARE(rowsInSight(), expected);

        hidden.set(1);
        QCOMPARE(rowsInSight().front(), '6');
        hidden.set(0);
        QCOMPARE(rowsInSight(), expected);
        roots.set({});
        settle();
        roots.set(whole);
        QCOMPARE(rowsInSight(), expected);
        for (const char* next : {"pnm", "m", "np"}) {
            letters.set(next);
            QCOMPARE(rowsInSight(), expected);
        }
    }

    void anOpenMenuFollowsItsItem()
    {
        const RefList all = contacts(3);
        const Ref verb{"Call "};
        const Stage stage([=] {
            return Table(all(), &Contact::id, contactColumns("n"))
                .filter([](const Contact& one) { return one.name != "hidden"; })
                .contextMenu([text = verb()](const Contact& one) { return Action(text + one.name); });
        });
        const QMenu* menu = openRowMenu(stage.find<QTableView>(), 1);
        const auto entry = [&] {
            settle();
            return menu->isVisible() ? menu->actions().at(0)->text() : "closed";
        };
        all.move(1, 0);
        all.update(0, [](Contact& one) { one.name = "Ann"; });
        QCOMPARE(entry(), "Call Ann");
        verb.set("Mail ");
        QCOMPARE(entry(), "Mail Ann");
        all.update(0, [](Contact& one) { one.name = "hidden"; });
        QCOMPARE(entry(), "Mail hidden");
        all.remove(0);
        QCOMPARE(entry(), "closed");
    }
};

const bool registered = registerSuite<TableIdentityTest>(__FILE__);

} // namespace

#include "table_identity_test.moc"
