#include <weft/views/virtual_list.h>

#include <weft/component/lifecycle.h>
#include <weft/reactive/watch.h>
#include <weft/views/virtual/virtual_area.h>

#include <QVBoxLayout>

namespace weft::detail {

namespace options {
constinit const Option<int> rowHeight{"rowHeight"};
constinit const Option<int> columns{"columns"};
constinit const Option<int> minimumColumnWidth{"minimumColumnWidth"};
constinit const Option<int> spacing{"spacing"};
constinit const Option<QMargins> margins{"margins"};
constinit const Option<bool> followTail{"followTail"};
constinit const Option<KeyBinding> current{"bindCurrent"};
constinit const Option<Function<void()>> endReached{"onEndReached"};
} // namespace options

namespace {

/// Holds whatever one row renders, so that the list has one widget a row to measure and place.
class Cell final : public QWidget {
public:
    explicit Cell(QWidget* parent) : QWidget(parent)
    {
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSizeConstraint(QLayout::SetNoConstraint);
    }
};

struct RowProps {
    Value item;
    quint64 copiedAt = 0; // Tells an unchanged item that has no `==`.
    int index = 0;
    Rule<VNode(const Value&, int)> view;

    bool operator==(const RowProps& other) const
    {
        return index == other.index && view == other.view && (copiedAt == other.copiedAt || item == other.item);
    }
};

/// A component of its own, so that what a row reads or throws concerns that row alone.
Render VirtualRow(Props<RowProps> props)
{
    return [props] {
        const RowProps row = *props; // The view may flush, which may bring new props.
        return row.view.call(row.item, row.index);
    };
}

Render VirtualList(Props<VirtualListProps> props)
{
    const auto window = make<RowWindow>();
    const WidgetRef<VirtualArea> area;

    watchEffect([=] {
        window->follow(*props);
        if (VirtualArea* widget = area.peek())
            widget->awaitCurrent();
    });
    watchEffect([=] {
        if (VirtualArea* widget = area())
            widget->followCurrent();
    });
    // A render that changes no child may still have changed the number of rows above them.
    onUpdated([=] {
        if (VirtualArea* widget = area.peek())
            widget->rendered();
    });

    return [=] {
        window->track();
        untracked([&] { window->fill(); });
        const VirtualListProps& list = window->props();
        std::vector<VNode> cells;
        for (const LiveRow& row : window->rows()) {
            const RowProps content{row.item, row.copiedAt, list.viewTakesIndex ? row.index : 0, list.view};
            cells.push_back(h<Cell>(h<VirtualRow>(content)).key(row.key).ref(row.cell));
        }
        auto element = h<VirtualArea>(std::move(cells));
        return with(&element.ref(area), options::window, Value::of(window));
    };
}

} // namespace

Ptr<AttributedDescription> describeVirtualList(VirtualListProps props)
{
    return describeComponent<VirtualList>(std::move(props));
}

} // namespace weft::detail
