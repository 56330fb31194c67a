#include "random_widgets.h"

namespace weft::test {
namespace {

using Nodes = std::vector<VNode>;

const Kind& kindOf(const Sketch& sketch)
{
    return kinds()[static_cast<std::size_t>(sketch.kind)];
}

QString word(int dial)
{
    return QStringList{"", "Hi", "R&D <b>x</b>", "Rather longer words"}[dial];
}

Qt::Alignment alignment(int dial)
{
    return dial == 1 ? Qt::AlignRight : dial == 2 ? Qt::AlignTop : Qt::AlignCenter;
}

QIcon icon()
{
    QPixmap pixmap(16, 16);
    pixmap.fill(Qt::red);
    return pixmap;
}

/// Adds the props that any widget can have. The builder only lends its methods to `view`.
VNode withCommonProps(const VNode& view, const Sketch& sketch)
{
    using Setter = void (*)(Element<QWidget>&, int);
    // clang-format off
    static constexpr std::array<Setter, Sketch::commonDials> setters{
        [](Element<QWidget>& e, int v) { e.visible(v == 3); },
        [](Element<QWidget>& e, int v) { e.enabled(v == 3); },
        [](Element<QWidget>& e, int v) { e.stretch(v); },
        [](Element<QWidget>& e, int v) { e.align(alignment(v)); },
        [](Element<QWidget>& e, int v) { e.label(word(v)); },
        [](Element<QWidget>& e, int v) { e.toolTip([v] { return word(v); }); },
        [](Element<QWidget>& e, int v) { e.minimumWidth(60 * v); },
        [](Element<QWidget>& e, int v) { e.minimumSize({40 * v, 20 * v}); },
        [](Element<QWidget>& e, int v) { e.maximumHeight(200 * v); },
        [](Element<QWidget>& e, int v) { e.font(QFont(QApplication::font().family(), 6 + 3 * v)); },
        [](Element<QWidget>& e, int v) { e.cell(v - 1, v % 2); },
        [](Element<QWidget>& e, int v) { e.columnSpan(v == 3 ? -1 : v); },
        [](Element<QWidget>& e, int v) { e.rowSpan(v == 3 ? -1 : v); },
        [](Element<QWidget>& e, int v) { e.tabEnabled(v == 3); },
        [](Element<QWidget>& e, int v) { e.tabClosable(v == 3); },
        [](Element<QWidget>& e, int v) { e.tabToolTip(word(v)).tabIcon(icon()); },
        [](Element<QWidget>& e, int v) { e.collapsible(v == 3); },
        [](Element<QWidget>& e, int v) { e.sizePolicy(v == 1 ? QSizePolicy::Fixed : QSizePolicy::Expanding, QSizePolicy::Preferred); },
        [](Element<QWidget>& e, int v) { e.layoutDirection(v == 3 ? Qt::LeftToRight : Qt::RightToLeft); },
        [](Element<QWidget>& e, int v) { e.focusPolicy(v == 3 ? Qt::StrongFocus : Qt::NoFocus); },
    };
    // clang-format on
    const auto* description =
        static_cast<const detail::AttributedDescription*>(detail::VNodeAccess::description(view));
    Element<QWidget> element(description->clone());
    for (std::size_t index = 0; index < (kindOf(sketch).isOrdinary ? setters.size() : 2); ++index) {
        // A splitter overwrites its own maximum size.
        const bool isLost = index == 8 && qstrcmp(kindOf(sketch).name, "Splitter") == 0;
        if (sketch.dials[index] != 0 && !isLost)
            setters[index](element, sketch.dials[index]);
    }
    return element.objectName(QString("w%1").arg(sketch.id));
}

/// `element`, with a prop from each of `setters` whose dial is set.
template <class E>
VNode tuned(E element, const Sketch& sketch,
            std::initializer_list<void (*)(std::type_identity_t<E>&, int)> setters)
{
    for (std::size_t index = 0; const auto setter : setters) {
        if (const int dial = sketch.own(index++))
            setter(element, dial);
    }
    return element;
}

constexpr auto spacing = [](auto& e, int v) -> void { e.spacing(7 * (v - 1)); };
constexpr auto margins = [](auto& e, int v) -> void { e.margins(5 * (v - 1)); };
constexpr auto page = [](auto& e, int v) -> void { e.currentIndex(v - 1); };
constexpr auto caption = [](auto& e, int v) -> void { e.text(word(v)); };
constexpr auto title = [](auto& e, int v) -> void { e.windowTitle(word(v)); };
constexpr auto framed = [](auto& e, int v) -> void { e.frameShape(v == 1 ? QFrame::NoFrame : QFrame::Box); };

/// Qt's keeps the first size hint that each page had.
class SteadyToolBox : public QToolBox {
public:
    using QToolBox::QToolBox;
    QSize sizeHint() const override { return {200, 200}; }
};

struct PassProps {
    VNode content;
    bool operator==(const PassProps&) const = default;
};

Render Pass(Props<PassProps> props)
{
    return [=] { return props->content; };
}

} // namespace

const std::vector<Kind>& kinds()
{
    // clang-format off
    static const std::vector<Kind> all{
        {"Label", "", [](const Sketch& s, Nodes) { return tuned(Label(), s, {caption, framed}); }},
        {"Button", "", [](const Sketch& s, Nodes) { return tuned(Button(), s, {caption}); }},
        {"LineEdit", "", [](const Sketch& s, Nodes) { return tuned(LineEdit(), s, {caption}); }},
        {"SpinBox", "", [](const Sketch& s, Nodes) { return tuned(SpinBox(), s, {
            [](auto& e, int v) { e.value(60 * v); }, [](auto& e, int v) { e.maximum(70 * v); }}); }},
        {"ComboBox", "", [](const Sketch& s, Nodes) { return tuned(ComboBox().items({"a", "b", "c"}), s, {
            page, [](auto& e, int v) { e.editable(v != 3); }}); }},
        {"Spacer", "", [](const Sketch& s, Nodes) { return tuned(Spacer(), s, {}); }},
        {"Row", "*", [](const Sketch& s, Nodes c) { return tuned(Row(c), s, {spacing, margins}); }},
        {"Column", "*", [](const Sketch& s, Nodes c) { return tuned(Column(c), s, {spacing, margins}); }},
        {"Flow", "*", [](const Sketch& s, Nodes c) { return tuned(Flow(c), s, {spacing, margins}); }},
        {"Grid", "*", [](const Sketch& s, Nodes c) { return tuned(Grid(c), s, {spacing,
            [](auto& e, int v) { e.columns(v); }, [](auto& e, int v) { e.columnStretch({v, 1, 2}); },
            [](auto& e, int v) { e.rowStretch({1, v, 1}); }, [](auto& e, int v) { e.verticalSpacing(v); }}); }},
        {"Form", "*", [](const Sketch& s, Nodes c) { return tuned(Form(c), s, {spacing, margins,
            [](auto& e, int v) { e.labelAlignment(alignment(v)); },
            [](auto& e, int v) { e.rowWrapPolicy(QFormLayout::RowWrapPolicy(v - 1)); }}); }},
        {"GroupBox", "*", [](const Sketch& s, Nodes c) { return tuned(GroupBox(c), s, {spacing, margins,
            [](auto& e, int v) { e.title(word(v)); }, [](auto& e, int v) { e.checkable(v != 3); },
            [](auto& e, int v) { e.checked(v == 3); }}); }},
        {"Frame", "*", [](const Sketch& s, Nodes c) { return tuned(Frame(c), s, {spacing, margins, framed}); }},
        {"ScrollArea", "*", [](const Sketch& s, Nodes c) { return tuned(ScrollArea(c), s, {spacing, margins, framed}); }},
        {"Stack", "*", [](const Sketch& s, Nodes c) { return tuned(Stack(c), s, {page, framed}); }},
        {"Tabs", "*", [](const Sketch& s, Nodes c) { return tuned(Tabs(c), s, {page,
            [](auto& e, int v) { e.tabsClosable(v != 3); }, [](auto& e, int v) { e.movable(v != 3); },
            [](auto& e, int v) { e.tabPosition(QTabWidget::TabPosition(v)); }}); }},
        {"ToolBox", "*", [](const Sketch& s, Nodes c) { return tuned(h<SteadyToolBox>(c), s, {page, framed}); }},
        {"Splitter", "*", [](const Sketch& s, Nodes c) { return tuned(Splitter(c), s, {
            [](auto& e, int v) { e.orientation(v == 3 ? Qt::Horizontal : Qt::Vertical); },
            [](auto& e, int v) { e.childrenCollapsible(v == 3); }, [](auto& e, int v) { e.handleWidth(3 * v); }}); }},
        {"Dialog", "*", [](const Sketch& s, Nodes c) { return tuned(Dialog(c).fixedSize(900, 900), s, {spacing, margins}); }, false},
        {"MainWindow", "* ToolBar", [](const Sketch& s, Nodes c) { return tuned(MainWindow("Content", c).fixedSize(1400, 1400), s, {spacing, margins}); }, false},
        {"Docks", "Dock", [](const Sketch& s, Nodes c) { return tuned(MainWindow("Content", c).fixedSize(1400, 1400), s, {}); }, false},
        {"Dock", "Label Button", [](const Sketch& s, Nodes c) { return tuned(Dock("", "Content", c), s, {spacing, title,
            [](auto& e, int v) { e.area(Qt::DockWidgetArea(1 << v)); }}); }, false},
        {"ToolBar", "Action Button LineEdit", [](const Sketch& s, Nodes c) { return tuned(ToolBar(c), s, {
            [](auto& e, int v) { e.area(v == 1 ? Qt::BottomToolBarArea : Qt::TopToolBarArea); },
            [](auto& e, int v) { e.breakBefore(v != 3); }}); }, false},
        {"StatusBar", "Label Button LineEdit", [](const Sketch& s, Nodes c) { return tuned(StatusBar(c), s, {}); }, false},
        {"MenuBar", "Menu Action", [](const Sketch& s, Nodes c) { return tuned(MenuBar(c), s, {}); }, false},
        {"Menu", "Menu Action", [](const Sketch& s, Nodes c) { return tuned(Menu(c), s, {[](auto& e, int v) { e.title(word(v)); }}); }, false},
        {"Action", "", [](const Sketch& s, Nodes) { return tuned(Action(), s, {caption,
            [](auto& e, int v) { e.checkable(v != 3); }, [](auto& e, int v) { e.checked(v != 3); }}); }, false},
        {"ButtonBox", "Button", [](const Sketch& s, Nodes c) { return tuned(ButtonBox(c), s, {
            [](auto& e, int v) { e.standardButtons(v == 1 ? QDialogButtonBox::Ok : QDialogButtonBox::Cancel); }}); }, false},
        {"MdiArea", "SubWindow", [](const Sketch& s, Nodes c) { return tuned(MdiArea(c), s, {}); }, false},
        {"SubWindow", "Label Button", [](const Sketch& s, Nodes c) { return tuned(SubWindow("", "Content", c), s, {spacing, title}); }, false},
        {"Wizard", "WizardPage", [](const Sketch& s, Nodes c) { return tuned(Wizard(c, WizardPage("Last")).fixedSize(900, 900), s, {}); }, false},
        {"WizardPage", "Label LineEdit", [](const Sketch& s, Nodes c) { return tuned(WizardPage(c), s, {spacing, margins}); }, false},
    };
    // clang-format on
    return all;
}

VNode viewOf(const Sketch& sketch)
{
    std::vector<VNode> children;
    children.reserve(sketch.children.size());
    for (const Sketch& child : sketch.children)
        children.push_back(viewOf(child));
    VNode view = withCommonProps(kindOf(sketch).view(sketch, children), sketch);

    if (sketch.wrapping == Sketch::Wrapping::Fragment)
        view =
            Fragment(view, withCommonProps(kindOf(sketch).view({}, {}), {.id = -sketch.id, .kind = sketch.kind}));
    else if (sketch.wrapping == Sketch::Wrapping::Component)
        view = h<Pass>({view});
    else
        view = when(sketch.wrapping != Sketch::Wrapping::Absent, [&] { return view; });
    return sketch.isKeyed ? view.key(sketch.id) : view;
}

QString describe(const Sketch& sketch)
{
    QString text = QString("%1%2%3").arg(kindOf(sketch).name, sketch.isKeyed ? "#" : "~").arg(sketch.id);
    text += QStringList{"", ".fragment", ".component", ".absent"}[static_cast<int>(sketch.wrapping)];
    for (std::size_t index = 0; index < sketch.dials.size(); ++index) {
        if (sketch.dials[index] != 0)
            text += QString(".%1=%2").arg(index).arg(sketch.dials[index]);
    }
    QStringList children;
    for (const Sketch& child : sketch.children)
        children += describe(child);
    return children.isEmpty() ? text : text + '(' + children.join(' ') + ')';
}

RandomWidgets::RandomWidgets(int rootKind, quint32 seed) : m_random(seed), m_root{.kind = rootKind}
{
    detail::setWarnsOfMistakes(false); // These trees lack keys on purpose.
    for (int count = pick(4); count > 0; --count)
        m_root.children.push_back(create(m_root, 1));
}

void RandomWidgets::change()
{
    for (int count = 1 + pick(4); count > 0; --count)
        change(m_root, 0);
}

Sketch RandomWidgets::create(const Sketch& parent, int depth)
{
    const QStringList held = kindOf(parent).holds.split(' ');
    const bool mayNest = depth < 3 && pick(3) == 0;
    std::vector<int> choices;
    for (int index = 0; const Kind& kind : kinds()) {
        if (held.contains(kind.name))
            choices.insert(choices.end(), 4, index);
        else if (held.contains("*") && kind.isOrdinary && (mayNest || kind.holds.isEmpty()))
            choices.push_back(index);
        ++index;
    }
    Sketch sketch{.id = m_nextId++, .kind = choices[static_cast<std::size_t>(pick(choices.size()))]};
    sketch.isKeyed = pick(5) != 0;
    sketch.wrapping = static_cast<Sketch::Wrapping>(pick(3) == 0 ? pick(4) : 0);
    for (int count = pick(3); count > 0; --count)
        sketch.dials[static_cast<std::size_t>(pick(sketch.dials.size()))] = pick(4);
    for (int count = kindOf(sketch).holds.isEmpty() || depth > 3 ? 0 : pick(3); count > 0; --count)
        sketch.children.push_back(create(sketch, depth + 1));
    return sketch;
}

void RandomWidgets::change(Sketch& sketch, int depth)
{
    std::vector<Sketch>& children = sketch.children;
    const bool isContainer = !kindOf(sketch).holds.isEmpty();
    const auto someChild = [&] { return children.begin() + pick(children.size()); };
    const int choice = !isContainer ? pick(3) : children.empty() ? pick(5) : pick(16);

    if (choice == 0) {
        sketch.dials[static_cast<std::size_t>(pick(Sketch::commonDials))] = depth == 0 ? 0 : pick(4);
    } else if (choice == 1) {
        sketch.dials[Sketch::commonDials + static_cast<std::size_t>(pick(Sketch::ownDials))] = pick(4);
    } else if (choice == 2) {
        std::ranges::for_each(sketch.dials, [&](int& dial) { dial = pick(2) * dial; });
    } else if (choice < 5 && children.size() < 5) {
        const int position = pick(children.size() + 1);
        children.insert(children.begin() + position, create(sketch, depth + 1));
    } else if (choice < 6) {
        children.erase(someChild());
    } else if (choice == 6) {
        std::ranges::rotate(children, someChild());
    } else if (choice == 7) {
        const auto first = someChild();
        std::iter_swap(first, someChild());
    } else if (choice == 8) {
        const auto child = someChild();
        child->wrapping = static_cast<Sketch::Wrapping>(pick(4));
    } else {
        change(*someChild(), depth + 1);
    }
}

} // namespace weft::test
