#include "fixture.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QMenu>
#include <QMimeData>
#include <QScrollBar>
#include <QToolTip>

using namespace weft;
using namespace weft::test;

namespace {

struct Node {
    QString name;
    RefList<Node> children;
};

auto table(const RefList<Person>& all)
{
    return Table(all, &Person::id, TableColumn("Name", &Person::name).editable().validate([](const QString& name) {
        return name.contains('!') ? "No shouting" : "";
    }),
                 TableColumn("Age", &Person::age));
}

void clickRow(QAbstractItemView* view, int row, Qt::KeyboardModifiers modifiers = {})
{
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers,
                      view->visualRect(view->model()->index(row, 0)).center());
    settle();
}

QString selected(const QAbstractItemView* view)
{
    flush();
    QStringList texts;
    for (const QModelIndex& row : view->selectionModel()->selectedRows())
        texts += row.data().toString();
    texts.sort();
    return texts.join(' ');
}

class TableTest : public Suite {
    Q_OBJECT

private slots:
    void whatTheUserOwnsSurvivesChanges()
    {
        const RefList all(people(1000));
        const Stage stage(table(all));
        auto* view = stage.find<QTableView>();
        view->verticalScrollBar()->setValue(500);
        clickRow(view, 502);
        press(Qt::Key_F2);
        type("half");
        const auto state = [&] {
            settle();
            const auto* editor = qobject_cast<QLineEdit*>(QApplication::focusWidget());
            return QStringList{view->indexAt({5, 5}).data().toString(), selected(view),
                               view->currentIndex().data().toString(), editor ? editor->text() : "closed"}
                .join(' ');
        };
        all.update(502, [](Person& person) { ++person.age; });
        all.insertRange(0, people(40, 2000));
        QCOMPARE(state(), "500 502 502 half");
        all.removeIf([](const Person& person) { return person.id < 490 && person.id % 2 == 0; });
        QCOMPARE(state(), "500 502 502 half");
        std::vector<Person> rotated = all.peek();
        std::ranges::rotate(rotated, rotated.begin() + 100);
        all.set(rotated);
        QCOMPARE(state(), "500 502 502 half");

        press(Qt::Key_Return);
        QCOMPARE(std::ranges::find(all(), 502, &Person::id)->name, "half");
    }

    void aRowThatChangesWithTheFilterKeepsItsEditor_data()
    {
        QTest::addColumn<bool>("passesCopies");
        QTest::newRow("state") << false;
        QTest::newRow("copies") << true;
    }
    void aRowThatChangesWithTheFilterKeepsItsEditor()
    {
        QFETCH(bool, passesCopies);
        const RefList all(people(4));
        const Ref least{0};
        const auto name = TableColumn(&Person::name).onEdited([](const Person&, const QString&) {});
        const Stage stage([&]() -> VNode {
            if (!passesCopies)
                return Table(all, &Person::id, name).filter([=](const Person& one) { return one.age >= least(); });
            return Table(all(), &Person::id, name).filter([age = least()](const Person& one) {
                return one.age >= age;
            });
        });
        auto* view = stage.find<QTableView>();
        clickRow(view, 1);
        press(Qt::Key_F2);
        type("half");

        least.set(3);
        all.update(1, [](Person& one) { one.age = 3; });
        settle();
        QCOMPARE(shown(*view->model()), "1 3");
        QCOMPARE(selected(view), "1");
        QCOMPARE(QApplication::focusWidget()->property("text"), "half");
    }

    void aTreeAndAListStayStillToo()
    {
        const RefList all(people(1000));
        for (const VNode& node :
             {VNode(Tree(all, &Person::id, &Person::name)),
              VNode(PlainList(all, &Person::id, &Person::name).verticalScrollMode(QListView::ScrollPerPixel))}) {
            const Stage stage(node);
            auto* view = stage.find<QAbstractItemView>();
            settle();
            view->verticalScrollBar()->setValue(333);
            const QPersistentModelIndex row = view->indexAt({30, 40});
            const QRect place = view->visualRect(row);
            all.remove(0, 5);
            settle();
            QVERIFY(row.isValid());
            QCOMPARE(view->visualRect(row), place);
        }
    }

    void aRefusedEditStaysOpenAndSaysWhy()
    {
        const RefList all(people(3));
        const Stage stage(table(all));
        auto* view = stage.find<QTableView>();
        clickRow(view, 1);
        press(Qt::Key_F2);
        type("hey!");
        press(Qt::Key_Return);
        QCOMPARE(stage.find<QLineEdit>()->text(), "hey!");
        QVERIFY(QToolTip::text().contains("No shouting"));
        QCOMPARE(all.at(1).name, "1");
        press(Qt::Key_Backspace);
        press(Qt::Key_Return);
        QCOMPARE(all.at(1).name, "hey");
        QCOMPARE(QApplication::focusWidget(), view);
    }

    void anEditorKeepsAllDecimals()
    {
        struct Price {
            int id;
            double value;
        };
        const Ref prices{QList<Price>{{1, 0.12345}}};
        const Stage stage(Table(prices, &Price::id, TableColumn("Price", &Price::value).editable()));
        clickRow(stage.find<QTableView>(), 0);
        press(Qt::Key_F2);
        press(Qt::Key_Up);
        press(Qt::Key_Return);
        QCOMPARE(prices()[0].value, 1.12345);
    }

    void theSelectionIsBoundByKey()
    {
        const RefList all(people(6));
        const Ref<QList<int>> keys{{4}};
        const Ref hidden{-1};
        const Stage stage(
            table(all).bindSelection(keys).filter([=](const Person& person) { return person.id != hidden(); }));
        auto* view = stage.find<QTableView>();
        QCOMPARE(selected(view), "4");
        clickRow(view, 1);
        clickRow(view, 3, Qt::ShiftModifier);
        QCOMPARE(keys(), QList({1, 2, 3}));
        hidden.set(2);
        QCOMPARE(selected(view), "1 3");
        hidden.set(-1);
        QCOMPARE(selected(view), "1 2 3");
        keys.set({0, 5});
        QCOMPARE(selected(view), "0 5");
    }

    void aSingleSelectionIsControlled()
    {
        const RefList all(people(4));
        const Ref<std::optional<QString>> name;
        const Computed notTwo([=] { return name(); },
                              [=](const auto& next) { name.set(next == "2" ? name() : next); });
        const Stage stage(PlainList(all, &Person::name, &Person::name).bindSelection(notTwo));
        auto* view = stage.find<QListView>();
        clickRow(view, 1);
        QCOMPARE(name(), "1");
        clickRow(view, 2);
        QCOMPARE(selected(view), "1");
        all.remove(1);
        QCOMPARE(selected(view), ""); // Qt alone would select a neighbour.
    }

    void theHeaderSorts()
    {
        const RefList<Person> all{{1, "b", 30}, {2, "C", 4}, {3, "a", 100}};
        const Stage stage(table(all).sortingEnabled(true).sortBy(1, Qt::DescendingOrder));
        auto* view = stage.find<QTableView>();
        QCOMPARE(shown(*view->model()), "a b C");
        for (const char* expected : {"a b C", "C b a", "b C a"}) {
            QTest::mouseClick(view->horizontalHeader()->viewport(), Qt::LeftButton, {}, {20, 5});
            QCOMPARE(shown(*view->model()), expected);
        }
    }

    void aRenderChangesOnlyWhatDiffers()
    {
        const RefList all(people(4));
        const Ref limit{9};
        const Ref hasId{false};
        const Ref tip{"a"};
        Stage stage([=] {
            const auto name = TableColumn("Name", [](const Person& person) { return person.name; }).width(60);
            const auto age = TableColumn("Age", &Person::age);
            auto view = hasId() ? Table(all, &Person::id, TableColumn("Id", &Person::id), name, age)
                                : Table(all, &Person::id, name, age);
            if (limit() < 9)
                view.filter([most = limit()](const Person& person) { return person.id <= most; });
            return view.toolTip(tip());
        });
        auto* view = stage.find<QTableView>();
        const QAbstractItemModelTester tester(view->model());
        SignalLog log(*view->model());
        QCOMPARE(view->columnWidth(0), 60);
        view->setColumnWidth(0, 77);
        tip.set("b");
        QCOMPARE(log.take(), "");
        for (const auto& [most, expected] : {std::pair(2, "remove 3 3"), {1, "remove 2 2"}, {9, "insert 2 3"}}) {
            limit.set(most);
            QCOMPARE(log.take(), expected);
        }
        hasId.set(true);
        flush();
        QCOMPARE(view->model()->columnCount(), 3);
        QCOMPARE(view->columnWidth(1), 77);
        hasId.set(false);
        flush();
        QCOMPARE(view->columnWidth(0), 77);

        stage.render(Table(QStringList{"other"}, std::identity(), std::identity()));
        QCOMPARE(shown(*stage.find<QTableView>()->model()), "other");
        QCOMPARE(detail::HandleAccess::cell(all).observerCount(), 0);
    }

    void checkBoxesCopyingAndActivation()
    {
        const RefList<Person> all{{1, "=cmd"}, {2, "b"}};
        QString activated;
        const Stage stage(
            Table(all, &Person::id, TableColumn(&Person::name).checkBox(&Person::isActive), &Person::age)
                .onItemActivated([&](const Person& person) { activated = person.name; }));
        clickRow(stage.find<QTableView>(), 1);
        press(Qt::Key_Space);
        QVERIFY(all.at(1).isActive);
        press(Qt::Key_Return);
        QCOMPARE(activated, "b");
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "'=cmd\t0\nb\t0");
    }

    void eachRowHasItsContextMenu()
    {
        const RefList all(people(3));
        const Stage stage(table(all).contextMenu([=](const Person& person) {
            return h<QAction>().set<&QAction::setText>("Remove " + person.name).on<&QAction::triggered>([=] {
                all.removeIf([&](const Person& other) { return other.id == person.id; });
            });
        }));
        auto* view = stage.find<QTableView>();
        const auto open = [](QWidget* target, QContextMenuEvent::Reason reason, QPoint position) {
            QContextMenuEvent event(reason, position, target->mapToGlobal(position));
            QApplication::sendEvent(target, &event);
            settle();
            return qobject_cast<QMenu*>(QApplication::activePopupWidget());
        };
        QVERIFY(!open(view->viewport(), QContextMenuEvent::Mouse, {5, view->rowHeight(0) * 3 + 5}));
        QMenu* menu = open(view->viewport(), QContextMenuEvent::Mouse, {5, view->rowHeight(0) + 5});
        testing::choose(menu, "Remove 1");
        clickRow(view, 1);
        menu = open(view, QContextMenuEvent::Keyboard, {});
        testing::choose(menu, "Remove 2");
        QCOMPARE(shown(*view->model()), "0");
    }

    void aContextMenuSeesTheRowThatItsPressSelected()
    {
        const RefList all(people(3));
        const Ref<std::optional<int>> selected;
        const Stage stage([=] {
            const bool canRemove = selected().has_value();
            return table(all).bindSelection(selected).contextMenu(
                [=](const Person&) -> VNode { return Action("Remove").enabled(canRemove); });
        });
        QWidget* viewport = stage.find<QTableView>()->viewport();
        const QPoint point(5, 5);
        QMouseEvent press(QEvent::MouseButtonPress, point, viewport->mapToGlobal(point), Qt::RightButton,
                          Qt::RightButton, {});
        QApplication::sendEvent(viewport, &press);
        QContextMenuEvent request(QContextMenuEvent::Mouse, point, viewport->mapToGlobal(point));
        QApplication::sendEvent(viewport, &request);
        settle();
        QVERIFY(QApplication::activePopupWidget());
        QVERIFY(QApplication::activePopupWidget()->actions().at(0)->isEnabled());
    }

    void handlersMayDoTheWrites()
    {
        const RefList all(people(4));
        const Computed derived([=] { return all(); });
        const auto rename = [=](const Person& person, const QString& name) {
            all.replace(person.id, {person.id, name});
        };
        const Stage stage(Table(derived, &Person::id, TableColumn(&Person::name).onEdited(rename))
                              .onItemMoved([=](const Person&, int from, int to) { all.move(from, to); }));
        auto* view = stage.find<QTableView>();
        QAbstractItemModel* model = view->model();
        QCOMPARE(view->dragDropMode(), QAbstractItemView::InternalMove);
        QVERIFY(model->setData(model->index(2, 0), "two"));
        const std::unique_ptr<QMimeData> dragged(model->mimeData({model->index(2, 0), model->index(3, 0)}));
        QVERIFY(model->dropMimeData(dragged.get(), Qt::MoveAction, 1, 0, {}));
        QCOMPARE(shown(*model), "0 two 3 1");
    }

    void aTreeKeepsItsExpansionAndSelection()
    {
        const RefList<Node> inner{{"x"}, {"y"}};
        const RefList<Node> roots{{"a"}, {"b", inner}};
        const Ref<QSet<QString>> keys{{"y"}};
        const Stage stage(Tree(roots, &Node::name, &Node::name).children(&Node::children).bindSelection(keys));
        auto* view = stage.find<QTreeView>();
        const QAbstractItemModel& model = *view->model();
        view->expand(model.index(1, 0));
        roots.move(1, 0);
        inner.insert(0, {"w"});
        roots.at(1).children.append({"z"});
        QCOMPARE(selected(view), "y");
        QCOMPARE(shown(model), "b(w x y) a(z)");
        QVERIFY(view->isExpanded(model.index(0, 0)) && !view->isExpanded(model.index(1, 0)));
    }

    void aLazyTreeLoadsWhatIsExpanded()
    {
        QList<int> loaded;
        const auto load = [&](const Person& parent) {
            loaded += parent.id;
            return people(2, parent.id * 100);
        };
        const Stage stage(Tree(people(99, 1), &Person::id, &Person::name)
                              .lazyChildren([](const Person&) { return true; }, load));
        auto* view = stage.find<QTreeView>();
        view->verticalScrollBar()->setValue(4);
        clickRow(view, 6);
        press(Qt::Key_Right);
        press(Qt::Key_Down);
        QCOMPARE(view->currentIndex().data(), "700");
        press(Qt::Key_Down);
        press(Qt::Key_Down);
        QCOMPARE(view->currentIndex().data(), "8");
        QCOMPARE(loaded, QList{7});
    }

    void aViewMayGoUnderItsOwnHandlerOrBeDeleted()
    {
        const RefList all(people(3));
        const Ref isShown{true};
        const auto close = [=](const Person&, const QString&) {
            isShown.set(false);
            flush();
        };
        const Stage stage([=] {
            return when(isShown(),
                        [&] { return Table(all, &Person::id, TableColumn(&Person::name).onEdited(close)); });
        });
        clickRow(stage.find<QTableView>(), 1);
        press(Qt::Key_F2);
        type("x");
        press(Qt::Key_Return);
        QVERIFY(!stage.find<QTableView>());

        isShown.set(true);
        flush();
        all.remove(0);
        delete stage.find<QTableView>();
        flush();
        QCOMPARE(detail::HandleAccess::cell(all).observerCount(), 0);
    }

    void errorsNameTheView()
    {
        Stage stage(table({{1, "a"}, {1, "b"}}).sortBy(7));
        const QStringList errors = stage.takeErrors();
        QCOMPARE(errors.filter("Table").size(), 2);
        QCOMPARE(errors.filter("Duplicate key 1").size(), 1);
        QCOMPARE(errors.filter("column 7").size(), 1);
        QCOMPARE(shown(*stage.find<QTableView>()->model()), "a b");
    }
};

const bool registered = registerSuite<TableTest>(__FILE__);

} // namespace

#include "table_test.moc"
