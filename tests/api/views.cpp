#include "api.h"

namespace api {

class Gauge : public QWidget {
public:
    explicit Gauge(int /*maximum*/ = 0, QWidget* parent = nullptr) : QWidget(parent) {}
    void setLevel(int level) { m_level = level; }
    int level() const { return m_level; }
    void setBounds(int /*low*/, int /*high*/) {}

private:
    int m_level = 0;
};

inline constexpr ShortName<Gauge> Meter;
inline constexpr Hint<int> weight{"weight"};

class GaugeContainer final : public Container {
public:
    explicit GaugeContainer(Gauge& gauge) : Container(gauge) {}

    bool accepts(const Child& child) const override { return Container::accepts(child); }
    QWidget* parentForChildren() const override { return Container::parentForChildren(); }
    bool isEdge() const override { return Container::isEdge(); }
    void remove(int /*index*/, const Child& /*child*/) override {}
    void move(int from, int to, const Child& child) override { Container::move(from, to, child); }
    void update(int index, const Child& child) override { Container::update(index, child); }
    void updateVisibility(int index, const Child& child) override { Container::updateVisibility(index, child); }
    void removeChildren(std::span<const Child> children) override { Container::removeChildren(children); }
    void placeChildren(std::span<const Child> children) override { Container::placeChildren(children); }
    void updateChildren(std::span<const Child> children) override { Container::updateChildren(children); }

    void insert(int /*index*/, const Child& child) override
    {
        using enum Child::Change;
        for (const auto change : {None, Added, Moved, Removed})
            is<bool>(child.change() == change && child.isVisible() && &child.object() == child.widget());
        is<std::optional<int>>(child.hint(weight));

        using namespace hints;
        for (const auto* hint : {&stretch, &row, &column, &rowSpan, &columnSpan})
            is<std::optional<int>>(child.hint(*hint));
        for (const auto* hint :
             {&visible, &tabEnabled, &tabClosable, &collapsible, &permanent, &breakBefore, &tabified})
            is<std::optional<bool>>(child.hint(*hint));
        for (const auto* hint : {&label, &tabToolTip})
            is<std::optional<Text>>(child.hint(*hint));
        is<std::optional<Qt::Alignment>>(child.hint(align));
        is<std::optional<QIcon>>(child.hint(tabIcon));
        is<std::optional<Qt::ToolBarArea>>(child.hint(toolBarArea));
        is<std::optional<Qt::DockWidgetArea>>(child.hint(dockArea));
        is<std::optional<QDialogButtonBox::ButtonRole>>(child.hint(buttonRole));
        is<std::optional<QLineEdit::ActionPosition>>(child.hint(actionPosition));
    }
};

} // namespace api

template <>
struct weft::ContainerFor<api::Gauge> {
    using Type = api::GaugeContainer;
};

namespace api {

void elements(const Ref<int>& count, const Ref<bool>& isOn, const Prop<Text>& text, QLabel* label)
{
    const WidgetRef<Gauge> gauge;
    is<Element<Gauge>>(Meter(arguments(100), Label(text).hint(weight, 2))
                           .set<&Gauge::setLevel>(count)
                           .set<&Gauge::setLevel, &Gauge::level>([] { return 1; })
                           .set<&Gauge::setBounds>(1, 2)
                           .on<&QWidget::windowTitleChanged>(takes<QString>)
                           .onEvent<QEvent::Paint, QPaintEvent>([](QPaintEvent*) { return true; })
                           .property("kind", "large")
                           .bindVisible(isOn)
                           .key("gauge")
                           .ref(gauge)
                           .onMounted(takes<Gauge&>)
                           .onUpdated(takes<>)
                           .onUnmounted(takes<>));
    is<Gauge*>(gauge ? gauge() : gauge.peek());
    is<int>(gauge->level() + gauge.get()->level());

    is<Element<QLabel>>(wrap(label));
    is<Element<QLabel>>(hydrate(label, existing<QAction>("name")));
    LineEdit().bind(count, BindOptions{.lazy = true, .trim = true});
    RadioButton().bind(count, 1).group(WidgetRef<QButtonGroup>(), 1);
    ComboBox().items<int>({{1, "One"}}).items(RefList<Person>(), &Person::id, &Person::name);
    LineEdit().validator(QRegularExpression()).validator([](const QString&) { return QValidator::Acceptable; });
    Image(":/logo.png").source(QIcon()).source(QPixmap()).source(QImage());
    Canvas([](QPainter&, QSize) {}, ContextMenu()).onDragStart([](DragStartEvent& event) {
        event.setSupportedActions(event.supportedActions());
        is<bool>(event.drag()->mimeData() == event.mimeData());
    });

    const Directive<QLabel, int> directive{
        .mounted = takes<QLabel&>, .updated = takes<QLabel&, int, int>, .unmounted = takes<>};
    is<DirectiveUse<QLabel>>(directive(count));
    Label().use(directive(1)).use(autofocus()).use(autofocus(isOn));

    using enum Text::Format;
    for (const auto format : {Plain, Html, Markdown, Mnemonic})
        is<bool>(Text(html("").string(), format) == markdown("") || mnemonic("").format() == format);
}

void mounting(QWidget* panel)
{
    App app = mount(Window());
    app = mount(Label(), MountOptions{.into = panel, .onError = takes<const Error&>});
    app.render(Label());
    is<bool>(App().isMounted());
    is<QWidget*>(app.widget());
    app.unmount();
}

void questions(QWidget* parent)
{
    const MessageOptions message{.title = "",
                                 .text = "",
                                 .informativeText = "",
                                 .detailedText = "",
                                 .icon = QMessageBox::Warning,
                                 .buttons = QMessageBox::Ok,
                                 .defaultButton = QMessageBox::Ok,
                                 .parent = parent};
    is<QFuture<QMessageBox::StandardButton>>(showMessage(message, takes<QMessageBox::StandardButton>));
    const FileOptions file{.title = "", .path = "", .nameFilters = {}, .defaultSuffix = "", .parent = parent};
    for (const auto choose : {chooseFile, chooseSaveFile, chooseFolder})
        is<QFuture<QString>>(choose(file, OnAnswer<QString>()));
    is<QFuture<QStringList>>(chooseFiles());
    is<QFuture<QColor>>(
        chooseColor(ColorOptions{.title = "", .initial = Qt::red, .showAlphaChannel = true, .parent = parent}));
    is<QFuture<QFont>>(chooseFont(FontOptions{.title = "", .initial = {}, .parent = parent}));
}

void virtualLists(const RefList<Person>& people, const Ref<std::optional<int>>& current)
{
    const WidgetRef<VirtualListView> view;
    VirtualList(people, &Person::id, [](const Person& person, int) { return person.name; })
        .rowHeight(20)
        .columns(2)
        .minimumColumnWidth(80)
        .spacing(1)
        .margins(1)
        .margins({1, 2, 3, 4})
        .followTail()
        .bindCurrent(current)
        .onEndReached([] {})
        .onItemActivated(takes<Person>)
        .ref(view)
        .onMounted(takes<VirtualListView&>);
    VirtualList(Ref<QStringList>(), [](const QString& text) { return text; });
    is<bool>(view->scrollToKey(1) && view->scrollToIndex(0, VirtualListView::ScrollHint::PositionAtTop));
}

void tables(const RefList<Person>& people, const Ref<QList<int>>& selected)
{
    TableColumn name("Name", &Person::name);
    static_assert(std::same_as<decltype(name)::Item, Person> && std::same_as<decltype(name)::Value, QString>);
    const auto color = [](const Person&) { return QColor(); };
    name.format([](const QString& text) { return text; })
        .sortBy(&Person::id)
        .icon([](const Person&) { return QIcon(); })
        .font([](const Person&) { return QFont(); })
        .foreground(color)
        .background(color)
        .toolTip(&Person::name)
        .data(Qt::UserRole, &Person::id)
        .alignment(Qt::AlignLeft)
        .width(80)
        .stretch()
        .editable()
        .editable(takes<Person&, QString>)
        .onEdited(takes<Person, QString>)
        .editableIf(&Person::isActive)
        .validate([](const QString&, const Person&) { return QString(); })
        .checkBox(&Person::isActive)
        .checkBox(&Person::isActive, takes<Person, bool>);

    Table(people, &Person::id, name, &Person::isActive, std::vector{name})
        .filter(&Person::isActive)
        .sortBy(0, Qt::DescendingOrder)
        .bindSelection(selected)
        .reorderable()
        .onItemMoved(takes<Person, int, int>)
        .contextMenu([](const Person& person) { return Action(person.name); })
        .onItemActivated(takes<Person>)
        .showGrid(false)
        .onMounted(takes<QTableView&>);
    Tree(people, &Person::id, name)
        .children(&Person::reports)
        .lazyChildren(&Person::isActive, &Person::reports)
        .reveal({1, 2})
        .headerHidden(true);
    PlainList(people, &Person::id, TableColumn(&Person::name)).uniformItemSizes(true);

    ItemModel model(people, &Person::id, name);
    model.setFilter(&Person::isActive);
    model.setChildren(&Person::reports);
    model.setLazyChildren(&Person::isActive, &Person::reports);
    model.setReorderable(true);
    is<const Person*>(model.itemAt(model.indexOf(1, 0)));
    is<Key>(model.keyAt({}));
    ListView().model(&model);
}

} // namespace api
