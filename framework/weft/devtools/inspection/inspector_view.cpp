#include <weft/devtools/inspection/inspector_view.h>

#include <weft/devtools/inspection/session.h>
#include <weft/weft.h>

#include <QApplication>
#include <QHeaderView>

using namespace Qt::StringLiterals;

namespace weft::detail {
namespace {

/// The inspector's root owns the session, and outlives the components that are given it.
struct PanelProps {
    Session* session = nullptr;
    bool operator==(const PanelProps&) const = default;
};

QColor faded(bool isFaded = true)
{
    return isFaded ? QApplication::palette().color(QPalette::PlaceholderText) : QColor();
}

QFont bold(bool isBold = true)
{
    QFont font = QApplication::font();
    font.setBold(isBold);
    return font;
}

VNode titled(Prop<Text> title, const VNode& content)
{
    return Column(Label(std::move(title)).font(bold()), content).margins(0);
}

/// In a setup: a ref for a tree whose rows are expanded as they come, down to `levels`.
WidgetRef<QTreeView> expandingTree(int levels)
{
    const WidgetRef<QTreeView> tree;
    onMounted([=] {
        const auto expand = [view = tree(), levels](const QModelIndex& parent, int first, int last) {
            int level = 0;
            for (QModelIndex above = parent; above.isValid(); above = above.parent())
                ++level;
            if (level > levels)
                return;
            view->expand(parent);
            for (int row = first; row <= last && level < levels; ++row)
                view->expandRecursively(view->model()->index(row, 0, parent), levels - level - 1);
        };
        expand({}, 0, tree->model()->rowCount() - 1);
        QObject::connect(tree->model(), &QAbstractItemModel::rowsInserted, tree(), expand);
    });
    return tree;
}

/// An update, or one of its causes.
struct WhyRow {
    qint64 key = 0;
    QString what;
    QString detail;
    QString how;
    QString code;
    std::vector<WhyRow> children;
    bool operator==(const WhyRow&) const = default;
};

WhyRow whyRow(const UpdateRecord& update)
{
    WhyRow row{update.id, update.title, durationText(update.nanoseconds), {}, {}, {}};
    if (update.causes.empty())
        row.how = update.reason();
    for (const Cause& cause : update.causes) {
        QStringList how;
        if (!cause.writer.isEmpty())
            how += u"written in "_s + cause.writer;
        if (!cause.path.isEmpty())
            how += u"through "_s + cause.path.join(u" > "_s);
        row.children.push_back(
            {std::ssize(row.children), cause.state, cause.place, how.join(u", "_s), cause.code, {}});
    }
    return row;
}

struct WhyProps {
    std::vector<SharedUpdate> updates;
    QString name;
    bool operator==(const WhyProps&) const = default;
};

Render Why(Props<WhyProps> props)
{
    const WidgetRef<QTreeView> tree = expandingTree(1);
    const Computed rows{[=] {
        std::vector<WhyRow> result;
        for (const SharedUpdate& update : props->updates)
            result.push_back(whyRow(*update));
        return result;
    }};
    return [=, name = props->name] {
        return weft::Tree(rows, &WhyRow::key,
                          TableColumn(u"Update and causes"_s, &WhyRow::what).toolTip(&WhyRow::what).width(220),
                          TableColumn(u"Time or line"_s, &WhyRow::detail).toolTip(&WhyRow::code).width(130),
                          TableColumn(u"How"_s, &WhyRow::how).toolTip(&WhyRow::how))
            .children(&WhyRow::children)
            .uniformRowHeights(true)
            .objectName(name)
            .ref(tree);
    };
}

Render ComponentTree(Props<PanelProps> props)
{
    const Session* session = props->session;
    const WidgetRef<QTreeView> tree = expandingTree(limits::treeDepth);
    const auto reveal = [=] { tree->scrollTo(tree->selectionModel()->selectedIndexes().value(0)); };
    watch(session->picks, reveal, {.flush = Flush::Post});
    const auto shade = [](const ComponentRow& row) { return faded(row.isParked || row.id == 0); };
    return [=] {
        return weft::Tree(
                   session->components, &ComponentRow::id,
                   TableColumn(u"Component"_s, &ComponentRow::name).foreground(shade).stretch(),
                   TableColumn(u"Renders"_s, &ComponentRow::renders)
                       .format([](int renders) { return renders > 0 ? QString::number(renders) : QString(); })
                       .width(70))
            .children(&ComponentRow::children)
            .bindSelection(session->selectedComponent)
            .uniformRowHeights(true)
            .indentation(14)
            .objectName(u"components"_s)
            .ref(tree);
    };
}

Render Values(Props<PanelProps> props)
{
    Session* session = props->session;
    const WidgetRef<QTreeView> tree = expandingTree(1);
    const auto component = [=] { return session->selectedComponent.peek().value_or(-1); };
    return [=] {
        auto value =
            TableColumn(u"Value"_s,
                        [](const ValueRow& row) { return row.isEditable ? row.editableText : row.text; })
                .data(Qt::DisplayRole, &ValueRow::text)
                .foreground([](const ValueRow& row) {
                    return row.isEditable ? QApplication::palette().color(QPalette::Link) : QColor();
                })
                .toolTip([](const ValueRow& row) { return row.isEditable ? u"Double-click to edit"_s : row.text; })
                .editableIf(&ValueRow::isEditable)
                .validate([=](const QString& text, const ValueRow& row) {
                    return refusalOfEdit(component(), row.key, text);
                })
                .onEdited([=](const ValueRow& row, const QString& text) {
                    editValue(component(), row.key, text);
                    session->refresh();
                })
                .stretch();
        const auto shade = [](const ValueRow&) { return faded(); };
        return weft::Tree(
                   session->values, &ValueRow::key,
                   TableColumn(u"Name"_s, &ValueRow::name)
                       .font([](const ValueRow& row) { return bold(row.isHeading); })
                       .toolTip(&ValueRow::name)
                       .width(160),
                   value,
                   TableColumn(u"Type"_s, &ValueRow::type).foreground(shade).toolTip(&ValueRow::type).width(120),
                   TableColumn(u"Line"_s, &ValueRow::place).foreground(shade).toolTip(&ValueRow::code).width(130))
            .children(&ValueRow::children)
            .uniformRowHeights(true)
            .indentation(14)
            .objectName(u"values"_s)
            .ref(tree);
    };
}

Render ComponentsPage(Props<PanelProps> props)
{
    const Session* session = props->session;
    return [=] {
        return Splitter(h<ComponentTree>(*props),
                        Splitter(h<Values>(*props),
                                 titled("Its last updates", h<Why>({session->updates(), u"updates"_s})))
                            .orientation(Qt::Vertical)
                            .sizes(QList{330, 220}))
            .sizes(QList{280, 680});
    };
}

QString firstReason(const FlushRecord& flush)
{
    const UpdateRecord& first = *flush.updates.front();
    return first.title + u": "_s + first.reason();
}

Render TimelinePage(Props<PanelProps> props)
{
    const Session* session = props->session;
    // With none selected, the newest is shown.
    const auto shown = [=]() -> const FlushRecord* {
        const std::vector<FlushRecord>& flushes = session->flushes();
        const auto found = std::ranges::find(flushes, session->selectedFlush(), &FlushRecord::number);
        return found != flushes.end() ? &*found : flushes.empty() ? nullptr : &flushes.front();
    };
    const auto table = [=] {
        return Table(session->flushes, &FlushRecord::number,
                     TableColumn(u"Flush"_s, &FlushRecord::number).width(60).alignment(Qt::AlignCenter),
                     TableColumn(u"At"_s,
                                 [](const FlushRecord& flush) { return flush.time.toString(Qt::ISODateWithMs); })
                         .width(110),
                     TableColumn(u"Renders"_s, &FlushRecord::renders).width(75).alignment(Qt::AlignCenter),
                     TableColumn(u"Live props"_s, &FlushRecord::liveProps).width(90).alignment(Qt::AlignCenter),
                     TableColumn(u"Time"_s, &FlushRecord::nanoseconds)
                         .format(&durationText)
                         .alignment(Qt::AlignCenter)
                         .width(90),
                     TableColumn(u"Began with"_s, &firstReason))
            .bindSelection(session->selectedFlush)
            .showGrid(false)
            .wordWrap(false)
            .alternatingRowColors(true)
            .objectName(u"flushes"_s);
    };
    return [=] {
        const FlushRecord* flush = shown();
        const QString title =
            !flush ? u"Use the application, and its updates appear here"_s
            : std::ssize(flush->updates) < flush->renders + flush->liveProps
                ? u"The first %1 updates of flush %2"_s.arg(flush->updates.size()).arg(flush->number)
                : u"The updates of flush %1"_s.arg(flush->number);
        return Column(
            Row(CheckBox("Pause").bind(session->isPaused), Spacer(),
                Button("Clear").onClicked([=] { session->flushes.clear(); })),
            Splitter(once(table), titled(title, h<Why>({flush ? flush->updates : std::vector<SharedUpdate>(),
                                                        u"flushUpdates"_s})))
                .orientation(Qt::Vertical)
                .stretch(1));
    };
}

Render Inspector(Props<Ref<bool>> isOpen)
{
    const auto owner = std::make_shared<Session>();
    Session* session = owner.get();
    const Ref page{0};
    watch(session->picks, [=] { page.set(0); });
    onUnmounted([owner] {}); // The session ends after everything below.
    return [=] {
        return Window(Row(Button("Pick a widget")
                              .checkable(true)
                              .bind(session->isPicking)
                              .toolTip("Click a widget of the application to find its component"),
                          CheckBox("Flash updates").bind(session->flashesUpdates), Spacer())
                          .spacing(12),
                      Tabs(Column(h<ComponentsPage>({session})).label("Components"),
                           h<TimelinePage>({session}).label("Timeline"))
                          .bind(page))
            .bindVisible(isOpen.peek())
            .attribute(Qt::WA_QuitOnClose, false)
            .windowTitle("Weft Inspector")
            .size({1000, 660});
    };
}

} // namespace

VNode inspectorView(const Ref<bool>& isOpen)
{
    return h<Inspector>(isOpen);
}

} // namespace weft::detail
