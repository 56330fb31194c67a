// SubRef and eachRef on real widgets.

#include <host/animations.h>
#include <support/suite.h>

using namespace weft;
using namespace weft::test;
using weft::testing::byObjectName;

namespace {

struct Todo {
    QString id;
    QString title = {};
    double hours = 0;
    bool isDone = false;
    bool operator==(const Todo&) const = default;
};

struct TitleProps {
    SubRef<Todo> todo;
    Model<bool> isDone;
    Ref<int> renders;
    bool operator==(const TitleProps&) const = default;
};

Render Title(Props<TitleProps> props)
{
    const Computed<bool> isDone = bound(props, &TitleProps::isDone);
    return [=] {
        props->renders.set(props->renders.peek() + 1);
        return CheckBox(props->todo[&Todo::title]).objectName("box").bind(isDone);
    };
}

VNode editor(SubRef<Todo> todo)
{
    return LineEdit().objectName(todo().id).bind(todo[&Todo::title], {.lazy = true}).label(todo().id);
}

using Holder = VNode (*)(const VNode& children);

class SubRefEditingTest : public Suite {
    Q_OBJECT

    template <const auto& Container>
    static void add(const char* name)
    {
        const Holder holder = [](const VNode& children) -> VNode { return Container(children); };
        QTest::newRow(name) << holder;
    }

private slots:
    void anEditOutlastsRendersThatMakeItsHandleAnew()
    {
        const Ref todo(Todo{"a"});
        const Ref tick{0};
        const Stage stage([=] {
            return Column(QString::number(tick()),
                          LineEdit().objectName("title").bind(todo[&Todo::title], {.lazy = true}),
                          LineEdit().objectName("hours").bind(todo[&Todo::hours]));
        });
        stage.type(byObjectName("title"), "Wa");
        tick.set(1);
        todo[&Todo::isDone].set(true);
        todo.update([](Todo& it) { it.id = "b"; });
        settle();
        QCOMPARE(todo().title, "");
        type("sh\n");
        QCOMPARE(todo().title, "Wash");

        stage.fill(byObjectName("hours"), "1.");
        tick.set(2);
        settle();
        type("5");
        QCOMPARE(todo(), (Todo{"b", "Wash", 1.5, true}));
    }

    void rowsFollowTheListInEveryContainer_data()
    {
        QTest::addColumn<Holder>("holder");
        add<Row>("row");
        add<Column>("column");
        add<Flow>("flow");
        add<Grid>("grid");
        add<Form>("form");
        add<GroupBox>("group box");
        add<ScrollArea>("scroll area");
        add<Stack>("stack");
        add<Tabs>("tabs");
        add<ToolBox>("tool box");
        add<Splitter>("splitter");
    }
    void rowsFollowTheListInEveryContainer()
    {
        QFETCH(Holder, holder);
        const RefList<Todo> todos{{"a"}, {"b"}, {"c"}};
        const Stage stage(holder(eachRef(todos, &Todo::id, editor)));
        stage.window()->resize(900, 500);
        const QPointer edit = stage.find<QLineEdit>("a");
        stage.type(byObjectName("a"), "half");

        todos.insert(0, {"n", "new"});
        todos.move(1, 3);
        settle();
        todos.set({{"c"}, {"a", {}, 2}, {"n", "new"}});
        settle();
        QCOMPARE(stage.find("a"), edit);
        QVERIFY(edit->hasFocus());
        QVERIFY(!stage.find("b"));
        QCOMPARE(todos.at(1).title, "");
        type(" done\n");
        QCOMPARE(todos(), (std::vector<Todo>{{"c"}, {"a", "half done", 2}, {"n", "new"}}));
        if (stage.findAll<QLineEdit>().size() == 3)
            QCOMPARE(stage.findAll<QLineEdit>(),
                     (QList{stage.find<QLineEdit>("c"), edit.data(), stage.find<QLineEdit>("n")}));
    }

    void rowsMayBeActionsOrPagesWithKeys()
    {
        const RefList<Todo> todos{{"a", "A"}, {"b", "B"}};
        const Ref page{"b"};
        const auto action = [](SubRef<Todo> todo) {
            return Action(todo().title).checkable(true).bind(todo[&Todo::isDone]);
        };
        const Stage stage(MainWindow(MenuBar(Menu("Todos", eachRef(todos, &Todo::id, action)).objectName("menu")),
                                     Tabs(eachRef(todos, &Todo::id, editor)).bindCurrent(page)));
        todos.insert(1, {"c", "C"});
        todos.move(2, 0);
        settle();
        QStringList texts;
        for (const QAction* each : stage.find("menu")->actions())
            texts << each->text();
        QCOMPARE(texts.join(' '), "B A C");
        QCOMPARE(stage.find<QTabWidget>()->currentWidget(), stage.find("b"));
        stage.chooseFromMenu({"Todos", "C"});
        QVERIFY(todos.at(2).isDone);
    }

    void anEditOfARemovedItemLandsNowhere()
    {
        const RefList<Todo> todos{{"a"}, {"b"}};
        const Stage stage(Column(eachRef(todos, &Todo::id, editor)));
        stage.type(byObjectName("a"), "lost");
        todos.remove(0);
        settle();
        QCOMPARE(todos(), std::vector<Todo>{{"b"}});
    }

    void aPartIsAPropAModelAndALiveProp()
    {
        const Ref todo(Todo{"a", "Wash"});
        const Ref tick{0};
        const Ref renders{0};
        const Stage stage(
            [=] { return Column(QString::number(tick()), h<Title>({todo, todo[&Todo::isDone], renders})); });
        tick.set(1);
        todo[&Todo::title].set("Dry");
        settle();
        stage.click("Dry");
        QVERIFY(todo().isDone);
        QCOMPARE(renders(), 1);
    }

    void radioButtonsChooseForAPart()
    {
        const Ref todo(Todo{"a"});
        const Stage stage([=] {
            return Column(RadioButton("A").bind(todo[&Todo::id], "a"), RadioButton("B").bind(todo[&Todo::id], "b"),
                          RadioButton("X").bind(todo[&Todo::title], "x"));
        });
        stage.click("B");
        stage.click("X");
        QCOMPARE(todo(), (Todo{"b", "x"}));
        QVERIFY(stage.get<QRadioButton>("B").isChecked());
    }

    void undoFindsTheItemWhereverItHasMoved()
    {
        const RefList<Todo> todos{{"a"}, {"b"}};
        const UndoStack history;
        Stage stage(Column(eachRef(todos, &Todo::id, [=](SubRef<Todo> todo) {
            return LineEdit().objectName(todo().id).bind(history.recorded(todo[&Todo::title]));
        })));
        stage.type(byObjectName("a"), "Wash");
        QCOMPARE(history.stack()->count(), 1);
        todos.move(0, 1);
        history.undo();
        QCOMPARE(todos(), (std::vector<Todo>{{"b"}, {"a"}}));

        history.set(todos.item(&Todo::id, "gone")[&Todo::title], "Lost");
        QCOMPARE(stage.takeErrors().filter("is not in the list").size(), 1);
        QVERIFY(!history.canUndo() && history.canRedo());
    }

    void aFormChecksAPart()
    {
        const Ref todo(Todo{"a", "Wash"});
        std::optional<FormState> form;
        const Stage stage([&] { return Column(LineEdit().objectName("hours").bind(todo[&Todo::hours])); },
                          {.setup = [&] {
                              form.emplace();
                              form->field(todo[&Todo::title]).rule(rules::required("Needed"));
                              form->field(todo[&Todo::hours]);
                          }});
        todo[&Todo::title].set({});
        QVERIFY(form->isDirty() && !form->isValid());
        form->reset();
        QCOMPARE(todo().title, "Wash");
        stage.fill(byObjectName("hours"), "-");
        QVERIFY(!form->isValid());
    }

    void aTableEditsAListInsideAStruct()
    {
        struct Project {
            QList<Todo> todos;
        };
        const Ref project(Project{{{"a", "Wash"}}});
        const Stage stage(
            Table(project[&Project::todos], &Todo::id, TableColumn("Title", &Todo::title).editable()));
        QAbstractItemModel* model = stage.find<QTableView>()->model();
        QVERIFY(model->setData(model->index(0, 0), "Dry"));
        QCOMPARE(project().todos.front().title, "Dry");
    }

    void aVirtualRowBindsToItsItem()
    {
        std::vector<Todo> many;
        many.reserve(1000);
        for (int id = 0; id < 1000; ++id)
            many.push_back({QString::number(id)});
        const RefList<Todo> todos(many);
        const Stage stage(VirtualList(todos, &Todo::id, editor).rowHeight(30));
        stage.type(byObjectName("1"), "Wa");
        todos.insert(0, {"new"});
        settle();
        type("sh\n");
        QCOMPARE(todos.at(2), (Todo{"1", "Wash"}));
        QCOMPARE_LT(stage.findAll<QLineEdit>().size(), 100);
    }

    void rowsEnterLeaveAndGlideInAGroup()
    {
        Animations animations;
        const RefList<QString> names{"a", "b"};
        int renders = 0;
        int left = 0;
        const auto block = [&](SubRef<QString> name) {
            ++renders;
            return Label(name()).objectName(name()).fixedHeight(40);
        };
        const Stage stage([&] {
            const auto items = Fragment(eachRef(names, block), Label("end").key("end").objectName("end"));
            return Column(TransitionGroup(
                              items,
                              {.effect = animations.of(), .moves = Animations::slow, .onLeft = [&] { ++left; }})
                              .toolTip("tip"),
                          Spacer())
                .spacing(0)
                .margins(0);
        });
        QVERIFY(animations.running().isEmpty());
        QCOMPARE(stage.find("a")->toolTip(), "tip");

        const QPointer first = stage.find("a");
        names.remove(0);
        settle();
        QCOMPARE(stage.texts(), "a b end");
        animations.advance(0.5);
        names.insert(0, "a");
        settle();
        animations.advance();
        QCOMPARE(stage.find("a"), first);

        names.remove(0);
        settle();
        animations.advance();
        QCOMPARE(stage.texts(), "b end");
        QCOMPARE(stage.find("end")->y(), 80);
        animations.advance();
        QCOMPARE(stage.find("end")->y(), 40);
        QCOMPARE(left, 1);

        renders = 0;
        names.append("c");
        settle();
        QVERIFY(!animations.running().isEmpty());
        animations.advance();
        QCOMPARE(stage.texts(), "b c end");
        QCOMPARE(renders, 1);
    }
};

const bool registered = registerSuite<SubRefEditingTest>(__FILE__);

} // namespace

#include "sub_ref_editing_test.moc"
