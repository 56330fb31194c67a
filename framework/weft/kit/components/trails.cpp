#include <weft/kit/navigation.h>

#include <weft/app/translation.h>
#include <weft/kit/components/item_button.h>
#include <weft/kit/components/region.h>
#include <weft/kit/components/support.h>
#include <weft/kit/icons.h>
#include <weft/kit/placement.h>
#include <weft/vdom/control_flow.h>
#include <weft/widgets/layouts.h>
#include <weft/widgets/menus.h>

#include <algorithm>
#include <numeric>

// Breadcrumbs, pagination and steppers: each a row of places, one of which is the present one.

namespace weft {
namespace detail::components {
namespace {

/// The indices from `first` up to `end`, without that.
QList<int> indices(int first, int end)
{
    QList<int> all(std::max(end - first, 0));
    std::iota(all.begin(), all.end(), first);
    return all;
}

/// The places of a breadcrumb that go into its menu, and the width that it takes to show all.
struct Fold {
    int first = 0;
    int end = 0;
    int fullWidth = 0;

    bool operator==(const Fold&) const = default;
};

/// The places after the top one go first, and that one last.
Fold foldOf(const QStringList& path, const QWidget& row, int room)
{
    const kit::Tokens t = kit::tokens();
    const int count = static_cast<int>(path.size());
    const auto widthOf = [&](int index) {
        const ItemLook look{.kind = ItemLook::Kind::Crumb, .isOn = index == count - 1};
        return ItemButton::widthFor(look, path[index], row) + t.iconSize;
    };
    Fold fold{.fullWidth = -t.iconSize};
    for (int index = 0; index < count; ++index)
        fold.fullWidth += widthOf(index);
    if (fold.fullWidth <= room || count < 3 || !row.isVisible())
        return fold;

    int width = fold.fullWidth + t.rowHeight + t.iconSize;
    for (fold.first = fold.end = 1; width > room && fold.end < count - 1; ++fold.end)
        width -= widthOf(fold.end);
    fold.first = width > room ? 0 : 1;
    return fold;
}

Render Breadcrumb(Props<BreadcrumbProps> props)
{
    const Computed path = held(props, &BreadcrumbProps::path);
    const WidgetRef<> row;
    const WidgetRef<> more;
    const WidgetRef<QMenu> menu;
    const Computed fold{[=] { return row() ? foldOf(path(), *row(), row.size().width()) : Fold(); }};

    const auto choose = [=](int index) {
        return [=] {
            if (index >= path().size() - 1)
                return;
            if (props->path.write)
                path.set(path().first(index + 1));
            props->onActivated(index);
        };
    };
    const auto openMenu = [=] { menu->popup(kit::placePopup(menu->sizeHint(), *more()).topLeft()); };

    return [=] {
        const int count = static_cast<int>(path().size());
        const Fold hidden = fold();
        const auto entry = [&](int index) { return Action(path()[index]).onTriggered(choose(index)); };
        const auto crumb = [&](int index) -> VNode {
            if (index >= 0) {
                return itemButton({.kind = ItemLook::Kind::Crumb, .isOn = index == count - 1}, path()[index])
                    .onClicked(choose(index));
            }
            const QString name = translate("weft", "More places");
            return h<ItemButton>(ContextMenu(each(indices(hidden.first, hidden.end), entry)).ref(menu))
                .set<&ItemButton::setLook>(ItemLook{.kind = ItemLook::Kind::Crumb})
                .icon(kit::icon(QStringLiteral("more")))
                .accessibleName(name)
                .toolTip(name)
                .ref(more)
                .onClicked(openMenu);
        };
        const auto part = [&](int index, int position) {
            const auto arrow = [] { return glyph(kit::icon(QStringLiteral("chevron-forward")), kit::space(4)); };
            return Fragment(when(position > 0, arrow), crumb(index));
        };
        const QList<int> shown =
            indices(0, hidden.first) + QList<int>(hidden.end > 0 ? 1 : 0, -1) + indices(hidden.end, count);
        return region(QAccessible::Grouping, translate("weft", "Path"), Qt::Horizontal,
                      Fragment(each(shown, part), Spacer()))
            .set<&Region::setPreferredWidth>(hidden.fullWidth)
            .spacing(0)
            .ref(row);
    };
}

/// Always seven places if there are more pages, so that the buttons stay under the mouse. A gap is negative.
QList<int> pagesAround(int current, int count)
{
    if (count <= 7)
        return indices(0, count);
    if (current < 4)
        return indices(0, 5) + QList{-2, count - 1};
    if (current >= count - 4)
        return QList{0, -1} + indices(count - 5, count);
    return {0, -1, current - 1, current, current + 1, -2, count - 1};
}

Render Pagination(Props<PaginationProps> props)
{
    const Computed current = held(props, &PaginationProps::current);
    const WidgetRef<> previous;
    const WidgetRef<> next;
    const WidgetRef<> firstPage;
    const WidgetRef<> lastPage;
    // An arrow is disabled at its end, and Qt would pass its focus out of the row.
    watch(current, [=](int now) {
        if (now <= 0 && holdsFocus(previous()) && firstPage())
            firstPage->setFocus();
        else if (now >= props->count() - 1 && holdsFocus(next()) && (lastPage() || firstPage()))
            (lastPage() ? lastPage() : firstPage())->setFocus();
    });

    return [=] {
        const int count = std::max(props->count(), 0);
        const int side = kit::tokens().controlHeight;
        const auto arrow = [&](const QString& icon, const QString& name, int step) {
            const auto target = [=] {
                const qint64 last = std::max(props->count(), 1) - 1;
                return static_cast<int>(std::clamp<qint64>(qint64(current()) + step, 0, last));
            };
            return itemButton({})
                .icon(kit::icon(icon))
                .accessibleName(name)
                .toolTip(name)
                .enabled(count > 0 && (step < 0 ? current() > 0 : current() < count - 1))
                .onClicked([=] { current.set(target()); });
        };
        const auto page = [&](int index) -> VNode {
            if (index < 0)
                return glyph(kit::icon(QStringLiteral("more")), side).fixedWidth(side);
            const QString number = language().toString(index + 1);
            auto button =
                itemButton({.isOn = index == current()}, number)
                    .accessibleName(translate("weft", "Page %1 of %2").arg(number, language().toString(count)))
                    .onClicked([=] { current.set(index); });
            if (index == 0 || index == count - 1)
                button.ref(index == 0 ? firstPage : lastPage);
            return button;
        };
        return region(
                   QAccessible::Grouping, translate("weft", "Pages"), Qt::Horizontal,
                   Fragment(
                       arrow(QStringLiteral("chevron-back"), translate("weft", "Previous page"), -1).ref(previous),
                       each(pagesAround(current(), count), page),
                       arrow(QStringLiteral("chevron-forward"), translate("weft", "Next page"), 1).ref(next)))
            .spacing(2)
            .sizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    };
}

Render Stepper(Props<StepperProps> props)
{
    const Computed current = held(props, &StepperProps::current);
    const WidgetRef<> row;
    const Computed fullWidth{[=] {
        kit::tokens(); // For the font and the density.
        const QStringList steps = row() ? props->steps() : QStringList();
        int width = 0;
        for (const QString& step : steps)
            width +=
                ItemButton::widthFor({.kind = ItemLook::Kind::Step, .isOn = true}, step, *row()) + kit::space(4);
        return width;
    }};
    const Computed isNarrow{[=] { return row.size().width() < fullWidth() && row->isVisible(); }};

    return [=] {
        const kit::Tokens t = kit::tokens();
        const QStringList steps = props->steps();
        const int count = static_cast<int>(steps.size());
        const auto step = [&](int index) {
            const QString number = language().toString(index + 1);
            const bool isCurrent = index == current();
            const bool isDone = index < current();
            const bool hasName = isCurrent || !isNarrow();
            const QString place =
                isDone ? translate("weft", "Step %1 of %2, done") : translate("weft", "Step %1 of %2");
            const auto line = [&] {
                return hairline(kit::mix(t.border, t.outline, 0.4)).minimumWidth(t.gap).stretch(1);
            };
            return Fragment(
                when(index > 0, line),
                itemButton({.kind = ItemLook::Kind::Step, .isOn = isCurrent, .isDone = isDone, .note = number},
                           hasName ? steps[index] : QString())
                    .accessibleName(steps[index])
                    .accessibleDescription(place.arg(number, language().toString(count)))
                    .toolTip(hasName ? QString() : steps[index])
                    .enabled(isCurrent || index <= props->lastReachable(current()))
                    .onClicked([=] { current.set(index); }));
        };
        return region(QAccessible::Grouping, translate("weft", "Steps"), Qt::Horizontal,
                      each(indices(0, count), step))
            .set<&Region::setPreferredWidth>(fullWidth())
            .spacing(kit::space(1))
            .sizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed)
            .ref(row);
    };
}

} // namespace

VNode describe(const BreadcrumbProps& props, const VNode& blank)
{
    return describeAs<Breadcrumb>(props, blank);
}

VNode describe(const PaginationProps& props, const VNode& blank)
{
    return describeAs<Pagination>(props, blank);
}

VNode describe(const StepperProps& props, const VNode& blank)
{
    return describeAs<Stepper>(props, blank);
}

} // namespace detail::components

detail::components::BreadcrumbBuilder kit::Breadcrumb(Prop<QStringList> path)
{
    return detail::components::BreadcrumbBuilder(detail::components::BreadcrumbProps{{std::move(path)}});
}

detail::components::PaginationBuilder kit::Pagination(Prop<int> pageCount)
{
    return detail::components::PaginationBuilder({std::move(pageCount)});
}

detail::components::StepperBuilder kit::Stepper(Prop<QStringList> steps)
{
    return detail::components::StepperBuilder({std::move(steps)});
}

} // namespace weft
