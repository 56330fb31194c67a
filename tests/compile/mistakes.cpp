// Each `#ifdef` holds a mistake, and its comment a pattern that begins in the compiler's first error.
// The code around them is the same thing done right. It is left out with a mistake, to save time.

#include <weft/task.h>
#include <weft/weft.h>

using namespace weft;

namespace mistakes {

struct CardProps {
    QString title;
    Event<int> onPicked;
    Slot<> body;
    bool operator==(const CardProps&) const = default;
};

Render Card(Props<CardProps> props);
Render Plain();
Render Loose(CardProps props);
Render Listed(QString title, int count);
VNode helper();

struct Record {
    int id = 0;
    QString name;
};
const std::vector<Record>& records();

VNode view([[maybe_unused]] const Ref<QString>& name, [[maybe_unused]] const Ref<int>& count)
{
#ifdef PROPERTY_OF_ANOTHER_CLASS // no member named 'placeholderText'
    return Label().placeholderText("Name");
#endif
#ifdef PROPERTY_OF_ANOTHER_TYPE // (conver).*Prop<int>
    return SpinBox().maximum("ten");
#endif
#ifdef SOURCE_OF_ANOTHER_TYPE // (conver).*Ref<QString>.*Prop<int>
    return SpinBox().maximum(name);
#endif
#ifdef EACH_REF_OF_A_VALUE // weft: eachRef\(\) takes a RefList
    return eachRef(QList<int>(), [](SubRef<int>) { return "row"; });
#endif
#ifdef ROW_THAT_TAKES_THE_ITEM // weft: the row of eachRef\(\) takes \(SubRef<T>\)
    return eachRef(RefList<int>(), [](int) { return "row"; });
#endif
#ifdef SETTER_OF_ANOTHER_CLASS // weft: set<>\(\) was given a setter of another class
    return Label().set<&QLineEdit::setMaxLength>(3);
#endif
#ifdef SIGNAL_THAT_IS_NOT_THERE // no member named 'onReturnPressed'
    return Button().onReturnPressed([] {});
#endif
#ifdef SIGNAL_OF_ANOTHER_CLASS // weft: on<>\(\) was given a signal of another class
    return Label().on<&QLineEdit::returnPressed>([] {});
#endif
#ifdef HANDLER_OF_ANOTHER_TYPE // weft: a handler must take the signal's arguments
    return LineEdit().onTextEdited([](int) {});
#endif
#ifdef HANDLER_THAT_TAKES_TOO_MUCH // weft: a handler must take the signal's arguments
    return Button().onClicked([](bool, int) {});
#endif
#ifdef HANDLER_OF_ANOTHER_EVENT // weft: an event handler must take the class of its event
    return Label().onKeyPress([](QMouseEvent&) {});
#endif
#ifdef STATE_AS_A_HANDLER // weft: state is no handler
    return LineEdit().onTextEdited(name);
#endif
#ifdef STATE_AS_A_LISTENER // weft: state is no handler
    return h<Card>({.onPicked = count});
#endif
#ifdef UPDATE_OF_A_COPY // weft: the function of update\(\) must take a T&
    count.update([](int value) { return value + 1; });
#endif
#ifdef BINDING_OF_A_VALUE // weft: bind\(\) takes state that can be written
    return LineEdit().bind(name());
#endif
#ifdef PROP_THAT_IS_NOT_THERE // weft: a prop has a wrong name, type or order
    return h<Card>({.subtitle = "Hello"});
#endif
#ifdef NAMED_PROP_THAT_IS_NOT_THERE // subtitle
    return h<Card>(CardProps{.subtitle = "Hello"});
#endif
#ifdef PROP_OF_ANOTHER_TYPE // weft: a prop has a wrong name, type or order
    return h<Card>({.title = count()});
#endif
#ifdef NAMED_PROP_OF_ANOTHER_TYPE // conver.*int.*QString
    return h<Card>(CardProps{.title = count()});
#endif
#ifdef LISTENER_OF_ANOTHER_TYPE // weft: the listener must take the Event's arguments
    return h<Card>({.onPicked = [](const QString&) {}});
#endif
#ifdef SLOT_THAT_IS_NO_VIEW // weft: a Slot takes a view
    return h<Card>({.body = [] { return 1; }});
#endif
#ifdef HELPER_AS_A_COMPONENT // weft: a component is a function Render
    return h<helper>();
#endif
#ifdef COMPONENT_THAT_IS_CALLED // weft: a component is not called or passed: write h<Name>
    return Column(Plain());
#endif
#ifdef COMPONENT_THAT_IS_PASSED // weft: a component is not called or passed
    return Column(Card);
#endif
#ifdef COMPONENT_CALLED_IN_A_BRANCH // weft: a component is not called or passed
    return when(count(), [] { return Plain(); });
#endif
#ifdef COMPONENT_CALLED_FOR_AN_ITEM // weft: a component is not called or passed
    return each(records(), &Record::id, [](const Record&) { return Plain(); });
#endif
#ifdef COMPONENT_CALLED_BY_A_RENDER // weft: a component is not called or passed
    return Render([] { return Plain(); })();
#endif
#ifdef COMPONENT_CALLED_FOR_MOUNT // weft: a component is not called or passed
    const App app = mount(Plain());
#endif
#ifdef COMPONENT_WITHOUT_PROPS // weft: a component gets its arguments as one struct P: declare it as Render
                               // f\(Props<P>
    return h<Loose>({.title = "Hello"});
#endif
#ifdef COMPONENT_WITH_PARAMETERS // weft: a component gets its arguments as one struct
    return h<Listed>("Hello", 3);
#endif
#ifdef COMPONENT_WITH_PARAMETERS_AND_NO_ARGUMENTS // weft: a component is a function Render
    return h<Loose>();
#endif
#ifdef PROPS_THAT_ARE_NOT_TAKEN // weft: a component gets its arguments as one struct
    return h<Plain>({.title = "Hello"});
#endif
#ifdef BRANCH_THAT_IS_A_VIEW // weft: a branch of when\(\) is a function: write when\(condition
    return when(count(), Label("x"));
#endif
#ifdef OTHER_BRANCH_THAT_IS_A_VIEW // weft: a branch of when\(\) is a function: write
    return when(count(), [] { return "a"; }, "b");
#endif
#ifdef ITEMS_WITHOUT_A_KEY // weft: these items need a key: write each\(items, &Item::id
    return each(records(), [](const Record& record) { return record.name; });
#endif
#ifdef KEY_OF_ANOTHER_TYPE // weft: a key is an integer
    return each(records(), std::identity(), [](const Record& record) { return record.name; });
#endif
#ifdef COLUMN_OF_ANOTHER_ITEM // weft: a column is for another type
    const std::vector<TableColumn<Record>> columns{TableColumn("Title", &CardProps::title)};
#endif
#ifdef COLUMN_OF_A_GENERIC_LAMBDA // weft: a column takes a member pointer
    const TableColumn column("Name", [](const auto& record) { return record.name; });
#endif
#ifdef CHILD_THAT_IS_NO_VIEW // weft: a child must be an element
    return Column(count());
#endif
#ifdef CHILD_OF_A_LEAF // weft: this parent cannot hold such a child
    return Button("Save", Label("now"));
#endif
#ifdef TEXT_IN_A_LEAF // weft: this parent cannot hold such a child
    return ComboBox("Tea", "Coffee");
#endif
#ifdef WIDGET_AMONG_PAGES // weft: this parent cannot hold such a child
    return Wizard(Column());
#endif
#ifdef TASK_THAT_ANSWERS_A_KEY // weft: only a close event waits for a Task<bool>
    return Label().onKeyPress([]() -> Task<bool> { co_return true; });
#endif
#ifdef TASK_IN_A_DRAG // weft: a drag that is under way cannot wait for a Task
    return Label().onDragEnter([](QDragEnterEvent&) -> Task<> { co_return; });
#endif
#ifdef TASK_THAT_AWAITS_A_NUMBER // weft: a Task can await a QFuture or a Task
    return Button().onClicked([]() -> Task<> { co_await 5; });
#endif
#ifndef WITH_A_MISTAKE
    count.update([](int& value) { ++value; });
    count.update([](auto& value) { return ++value; });
    count.update([](auto&& value) { ++value; });
    Ref(std::make_shared<int>()).update([](const std::shared_ptr<int>& shared) { ++*shared; });
    const std::vector<TableColumn<Record>> columns{TableColumn("Id", &Record::id).width(40),
                                                   {"Name", &Record::name}};
    const VNode more =
        Splitter(Qt::Vertical, h<Plain>(), h<Card>(), h<Card>({}), when(count(), [] { return Label("x"); }),
                 each(records(), &Record::id, [](const Record& record) { return record.name; }),
                 Table(&records, &Record::id, columns));
    return Column(more, LineEdit().placeholderText("Name").set<&QLineEdit::setMaxLength>(3).bind(name),
                  LineEdit().on<&QLineEdit::returnPressed>([] {}).onTextEdited([](const QString&) {}),
                  SpinBox().maximum(count), Label().onKeyPress([](QKeyEvent&) {}), helper(),
                  h<Card>({.title = name(), .onPicked = [](int) {}, .body = [] { return "Body"; }}),
                  Button("Save", Window(Label("A window takes no room"))).onClicked([](bool) {}));
#endif
}

} // namespace mistakes
