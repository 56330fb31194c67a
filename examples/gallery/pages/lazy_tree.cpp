#include "page.h"

using namespace weft;

namespace {

// The numbers from `first` on. Each span splits into ten.
struct Span {
    qint64 first = 0;
    qint64 count = 0;

    QString name() const
    {
        return count == 1 ? QString("%L1").arg(first)
                          : QString("%L1 to %L2").arg(first).arg(first + count - 1);
    }
};

std::vector<Span> split(const Span& span)
{
    std::vector<Span> parts;
    parts.reserve(10);
    for (int i = 0; i < 10; ++i)
        parts.push_back({span.first + i * span.count / 10, span.count / 10});
    return parts;
}

Render LazyTree()
{
    const Ref roots{split({0, 1'000'000'000})};
    const Ref loaded{10};
    const Ref<std::optional<QString>> selected;
    const WidgetRef<QTreeView> tree;
    onMounted([=] { tree->expand(tree->model()->index(1, 0)); });

    const auto load = [=](const Span& span) {
        loaded.set(loaded() + 10);
        return split(span);
    };
    return [=] {
        return Column(
            Tree(roots, &Span::name,
                TableColumn("Numbers", &Span::name).stretch(),
                TableColumn("Count", &Span::count))
                .lazyChildren([](const Span& span) { return span.count > 1; }, load)
                .bindSelection(selected)
                .ref(tree),
            Label(QString("%1 rows loaded. Selected: %2")
                    .arg(loaded())
                    .arg(selected().value_or("nothing"))))
            .stretch(1);
    };
}

const bool added = gallery::addPage<LazyTree>({
    .group = gallery::Group::Data,
    .order = 3,
    .icon = "diagram-3",
    .title = QT_TRANSLATE_NOOP("Pages", "Lazy tree"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A billion leaves. Children are loaded when their parent is "
        "expanded."),
});

} // namespace
