#include <support/stage.h>
#include <support/suite.h>

#include <QUuid>

using namespace weft;
using namespace weft::test;

namespace {

struct Record {
    QUuid id;
    QString name;
    int age = 0;
    bool operator==(const Record&) const = default;
};

/// The first has the null id, which is a key like any other.
RefList<Record> records()
{
    return RefList<Record>({{QUuid(), "a", 1}, {QUuid::createUuid(), "b", 2}, {QUuid::createUuid(), "c", 3}});
}

class UuidKeysTest : public Suite {
    Q_OBJECT

private slots:
    void eachAndTabsFollowThem()
    {
        const RefList<Record> all = records();
        const Ref current{all()[1].id};
        const Stage stage([&] {
            const auto page = [](const Record& record) { return LineEdit(record.name).objectName(record.name); };
            return Column(Tabs(each(all, &Record::id, page)).bindCurrent(current),
                          each(QList{all()[0].id}, [](QUuid id) { return Spacer().key(id); }));
        });
        auto* tabs = stage.find<QTabWidget>();
        const QWidget* page = stage.find("b");
        QCOMPARE(tabs->currentWidget(), page);
        all.move(1, 2);
        settle();
        QVERIFY(tabs->currentWidget() == page && tabs->currentIndex() == 2);
        tabs->setCurrentIndex(1);
        QCOMPARE(current(), all()[1].id);
        tabs->setCurrentIndex(0);
        QCOMPARE(current(), QUuid());
    }

    void aTableSelectsByThemWithAListOfColumnsOfSeveralTypes()
    {
        const RefList<Record> all = records();
        const Ref<QList<QUuid>> selected{{all()[2].id}};
        std::vector<TableColumn<Record>> columns{{"Name", &Record::name}};
        columns.emplace_back(TableColumn("Age", &Record::age).editable());
        const Stage stage(Table(all, &Record::id, columns).bindSelection(selected).sortBy(1, Qt::DescendingOrder));
        auto* table = stage.find<QTableView>();
        QVERIFY(table->selectionModel()->isRowSelected(0));
        table->selectRow(1);
        settle();
        QCOMPARE(selected(), QList{all()[1].id});
        table->model()->setData(table->model()->index(1, 1), 9);
        QCOMPARE(all()[1].age, 9);
    }

    void aVirtualListKnowsItsCurrentRowByThem()
    {
        const RefList<Record> all = records();
        const Ref<std::optional<QUuid>> current{all()[1].id};
        const Stage stage(VirtualList(all, &Record::id, [](const Record& record) { return Label(record.name); })
                              .bindCurrent(current)
                              .use(autofocus()));
        press(Qt::Key_Down);
        QCOMPARE(current(), all()[2].id);
    }

    void aKeyOfAnotherKindIsReported()
    {
        const Ref<std::optional<QUuid>> selected;
        Stage stage(PlainList(records(), &Record::name, &Record::name).bindSelection(selected));
        auto* list = stage.find<QListView>();
        list->setCurrentIndex(list->model()->index(1, 0));
        settle();
        QVERIFY(stage.takeErrors().join(' ').contains("is not of the type that the bound state holds"));
    }
};

const bool registered = registerSuite<UuidKeysTest>(__FILE__);

} // namespace

#include "uuid_keys_test.moc"
