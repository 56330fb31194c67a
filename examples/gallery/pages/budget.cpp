#include "page.h"

using namespace weft;

namespace {

struct Expense {
    int id = 0;
    QString title;
    int kind = 0;
    double price = 0;
    bool operator==(const Expense&) const = default;
};

const QStringList kinds{"Yarn", "Dyes", "Tools"};
const QStringList icons{"basket", "droplet", "tools"};
const QList<QColor> colors{0x3b82f6, 0xb45cf0, 0x0d9f8f};

// State is handles. Whatever reads one follows it.
struct Budget {
    RefList<Expense> expenses{{5, "Merino, 12 cones", 0, 216},
        {4, "Indigo", 1, 64.5}, {3, "Boat shuttle", 2, 48},
        {2, "Linen warp", 0, 132.8}, {1, "Madder root", 1, 39.9}};
    Ref<int> lastId{5};
    Ref<int> limit{800};
    Ref<Expense> draft;
    Ref<bool> isEditing;
    kit::ToastQueue toasts;

    double spent(std::optional<int> kind = {}) const
    {
        double sum = 0;
        for (const Expense& it : expenses())
            sum += kind.value_or(it.kind) == it.kind ? it.price : 0;
        return sum;
    }
    void edit(const Expense& expense) const
    {
        draft.set(expense);
        isEditing.set(true);
    }
    void save() const
    {
        if (draft().id != 0) {
            expenses.item(&Expense::id, draft().id).set(draft());
        } else {
            lastId.set(lastId() + 1);
            draft[&Expense::id].set(lastId());
            expenses.insert(0, draft());
        }
        isEditing.set(false);
    }
    void remove(const Expense& gone) const
    {
        const auto undo = [all = expenses, gone] { all.insert(0, gone); };
        expenses.removeIf([&](const Expense& it) { return it == gone; });
        toasts.show(gone.title + " was removed",
            {.action = "Undo", .onAction = undo});
    }
};

QString money(double amount)
{
    return language().toCurrencyString(amount, "€", 2);
}

Render Summary()
{
    const auto budget = inject<Budget>();
    const Computed left{[=] { return budget.limit() - budget.spent(); }};
    std::vector<Computed<double>> shares;
    shares.reserve(kinds.size());
    for (int kind = 0; kind < kinds.size(); ++kind) {
        shares.push_back(animated([=] {
            return budget.spent(kind) / (budget.limit() - qMin(left(), 0.0));
        }));
    }
    const auto paint = [=](QPainter& painter, QSize size) {
        kit::drawBox(painter, QRect({}, size), {kit::tokens().track, {}, 6});
        double end = 0;
        for (const Computed<double>& share : shares)
            end += share();
        for (qsizetype kind = kinds.size(); kind-- > 0; end -= shares[kind]()) {
            const QRectF bar(0, 0, end * size.width(), size.height());
            kit::drawBox(painter, bar, {colors[kind], {}, 6});
        }
    };
    const auto legend = [=](const QString& name, int kind) {
        return Fragment(
            Frame().fixedSize(10, 10).use(kit::background(colors[kind])),
            kit::Muted(name + " " + money(budget.spent(kind))), Spacer());
    };

    return [=] {
        const bool isOver = left() < 0;
        const VNode limit = kit::FormRow("Limit for the month, in €",
            SpinBox().range(50, 9000).singleStep(50).bind(budget.limit));
        return kit::Card(
            Row(kit::Muted("Spent this month"), Spacer(),
                kit::Badge(money(qAbs(left())) + (isOver ? " over" : " left"))
                    .status(isOver ? kit::Status::Error : kit::Status::Success)),
            Row(kit::Display(money(budget.spent())), Spacer(),
                Button("Limit " + money(budget.limit()), kit::Popover(limit))),
            Canvas(paint).fixedHeight(12),
            Row(each(kinds, legend)));
    };
}

Render Editor()
{
    const auto budget = inject<Budget>();
    const FormState form;
    const auto title = form.field(budget.draft[&Expense::title])
                           .rule(rules::required("Say what it was."));
    const auto price = form.field(budget.draft[&Expense::price])
                           .rule(rules::between(0.01, 1e5, "Enter a price."));
    watch(budget.isEditing, [=] { form.setClean(); });
    const auto save = [=] { form.submit([=] { budget.save(); }); };

    return [=] {
        return kit::Drawer(budget.draft().id ? "Edit expense" : "New expense",
            kit::FormRow("What", LineEdit().bind(title).onReturnPressed(save)),
            kit::FormRow("Price", LineEdit().bind(price).onReturnPressed(save)),
            kit::FormRow("Kind", kit::SegmentedControl().items(kinds).bind(
                                     budget.draft[&Expense::kind])))
            .footer(kit::PrimaryButton("Save").onClicked(save))
            .bind(budget.isEditing);
    };
}

VNode row(const Budget& budget, const Expense& it)
{
    return Row(
        Image(kit::icon(icons[it.kind], colors[it.kind])).fixedSize(32, 20),
        Column(Label(it.title).wordWrap(true), kit::Caption(kinds[it.kind]))
            .spacing(0)
            .stretch(1),
        Label(money(it.price)).use(kit::textRole(kit::TextRole::Strong)),
        kit::IconButton(kit::icon("edit"), "Edit " + it.title)
            .onClicked([=] { budget.edit(it); }),
        kit::IconButton(kit::icon("trash"), "Remove " + it.title)
            .onClicked([=] { budget.remove(it); }))
        .margins({0, 6, 0, 6});
}

Render Workshop()
{
    const Budget budget;
    provide(budget);
    const Ref<QString> search;
    const Computed shown{[=] {
        std::vector<Expense> found = budget.expenses();
        std::erase_if(found, [=](const Expense& it) {
            const QString words = it.title + ' ' + kinds[it.kind];
            return !words.contains(search(), Qt::CaseInsensitive);
        });
        return found;
    }};

    return [=] {
        const auto rows = each(shown(), &Expense::id,
            [&](const Expense& it) { return row(budget, it); });
        return Column(
            h<Summary>(),
            Row(kit::SearchField().bind(search, {.trim = true}),
                kit::PrimaryButton("Add expense")
                    .icon(kit::icon("plus"))
                    .onClicked([=] { budget.edit({}); })),
            kit::Card(
                TransitionGroup(rows, {.effect = TransitionEffect::collapse()}),
                kit::EmptyState("No expenses")
                    .icon(kit::icon("search"))
                    .visible(shown().empty()))
                .spacing(0)
                .stretch(1),
            h<Editor>(),
            kit::Toasts(budget.toasts))
            .spacing(kit::space(4))
            .stretch(1);
    };
}

const bool added = gallery::addPage<Workshop>({
    .group = gallery::Group::Start,
    .icon = "wallet2",
    .title = QT_TRANSLATE_NOOP("Pages", "A whole application"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A workshop's budget, with search, a checked form, undo and "
        "animation. All of its code is on this page."),
});

} // namespace
