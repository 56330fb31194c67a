#pragma once

#include <weft/host/text.h>
#include <weft/views/column_spec.h>

#include <QColor>
#include <QFont>
#include <QIcon>

namespace weft {
namespace detail {

/// Tells an item from a getter, and from a generic lambda that was meant as one: a lambda is no aggregate,
/// and is empty or cannot be assigned.
template <class T>
concept ItemAndNoGetter = !requires(T getter) {
    itemTakenBy(getter);
} && !(std::is_class_v<T> && (std::is_empty_v<T> || !std::is_copy_assignable_v<T>) && !std::is_aggregate_v<T>);

} // namespace detail

/// One column of a `Table`, a `Tree` or an `ItemModel`: `TableColumn("Name", &Person::name)`.
///
/// Wherever a method takes a function of the item, a member pointer will do. Such functions may read
/// reactive state, and the cells follow it. A `bool` is shown as a check box.
///
/// `TableColumn<Person>` holds any column of that item, so that a list can have columns of different types.
template <class Getter>
class TableColumn {
    static_assert(
        requires(Getter getter) { detail::itemTakenBy(getter); },
        "weft: a column takes a member pointer, or a function that names the item's type, not auto");

public:
    /// What the getter takes, and what it gives.
    using Item = decltype(detail::itemTakenBy(std::declval<Getter>()));
    using Value = detail::RuleResult<Getter, Item>;

    /// `getter` is a member pointer or a function of the item.
    TableColumn(QString title, Getter getter) : m_getter(getter)
    {
        m_spec.name = {.id = {}, .title = std::move(title), .origin = detail::originOf(getter)};
        edited() = detail::fieldOf<Item>(getter);
        m_spec.ordering = detail::orderingOf<Item>(std::move(getter));
    }
    /// A column without a title, as for a `PlainList`.
    explicit TableColumn(Getter getter) : TableColumn({}, std::move(getter)) {}

    /// Tells the column from the others, in later renders and in a stored layout. Without one it is known by its
    /// getter and its title.
    TableColumn& id(const Key& id)
    {
        m_spec.name.id = id.toString();
        return *this;
    }
    /// The text for a value. Sorting and editing still use the value.
    template <detail::RuleGiving<QString, Value> F>
    TableColumn& format(F text)
    {
        using namespace detail;
        auto rule = ruleOf<QVariant, Item>([getter = m_getter, text](const Item& item) {
            return QString(applyRule(text, applyRule(getter, item)));
        });
        rule.identity = identityOf(text); // That of the getter is compared with the value's rule.
        m_spec.setRole(Qt::DisplayRole, std::move(rule));
        return *this;
    }
    /// Sorts by something other than the value.
    template <detail::RuleFor<Item> F>
    TableColumn& sortBy(F order)
    {
        m_spec.ordering = detail::orderingOf<Item>(std::move(order));
        return *this;
    }

    /// The icon of an item's cell.
    TableColumn& icon(detail::RuleGiving<QIcon, Item> auto f) { return role<QIcon>(Qt::DecorationRole, f); }
    /// The colour of its text. An invalid one leaves the default.
    TableColumn& foreground(detail::RuleGiving<QColor, Item> auto f)
    {
        return role<QColor>(Qt::ForegroundRole, f);
    }
    /// The colour behind it. An invalid one leaves the default.
    TableColumn& background(detail::RuleGiving<QColor, Item> auto f)
    {
        return role<QColor>(Qt::BackgroundRole, f);
    }
    /// Its font.
    TableColumn& font(detail::RuleGiving<QFont, Item> auto f) { return role<QFont>(Qt::FontRole, f); }
    /// Its tool tip.
    TableColumn& toolTip(detail::RuleGiving<Text, Item> auto f) { return role<Text>(Qt::ToolTipRole, f); }
    /// Any other role, for a delegate of your own.
    template <detail::RuleFor<Item> F>
    TableColumn& data(int itemRole, F f)
    {
        return role<detail::RuleResult<F, Item>>(itemRole, std::move(f));
    }
    /// By default numbers are at the right, and all else is at the left.
    TableColumn& alignment(Qt::Alignment alignment)
    {
        m_spec.alignment = alignment;
        return *this;
    }
    /// The width at first. After that it is the user's.
    TableColumn& width(int pixels)
    {
        m_spec.width = pixels;
        return *this;
    }
    /// Gives the column the spare width, which otherwise goes to the last.
    TableColumn& stretch()
    {
        m_spec.stretches = true;
        return *this;
    }

    /// Lets the user edit the member, which is written to the item in the source.
    TableColumn& editable()
    {
        static_assert(std::is_member_object_pointer_v<Getter>,
                      "weft: editable() needs a setter unless the column is a pointer to a data member");
        detail::setAssign<Item, Value>(edited(), m_getter);
        return *this;
    }
    /// The same through `setter`, a function of `(Item&, value)`.
    template <std::invocable<Item&, Value> F>
    TableColumn& editable(F setter)
    {
        detail::setAssign<Item, Value>(edited(), std::move(setter));
        return *this;
    }
    /// Lets the user edit, and leaves the write to `handler`, a function of `(const Item&, value)`.
    template <detail::RuleFor<Item, Value> F>
    TableColumn& onEdited(F handler)
    {
        detail::setAnnounce<Item, Value>(edited(), std::move(handler));
        return *this;
    }
    /// Limits editing and checking to the items for which `f` holds.
    TableColumn& editableIf(detail::RuleGiving<bool, Item> auto f) { return role<bool>(detail::editableRole, f); }
    /// Refuses an edit if `check`, a function of `(value)` or `(value, item)`, returns a message.
    template <class F>
        requires detail::RuleGiving<F, QString, Value> || detail::RuleGiving<F, QString, Value, Item>
    TableColumn& validate(F check)
    {
        using namespace detail;
        edited().validate = {[check](const QVariant& cell, [[maybe_unused]] ItemAddress item) -> QString {
                                 const Value value = CellValue<Value>::fromCell(cell);
                                 if constexpr (RuleFor<F, Value>)
                                     return applyRule(check, value);
                                 else
                                     return applyRule(check, value, itemAt<Item>(item));
                             },
                             identityOf(check)};
        return *this;
    }

    /// Puts a check box for `member` beside the text. A click writes to the item in the source.
    template <class Owner>
        requires std::derived_from<Item, Owner>
    TableColumn& checkBox(bool Owner::* member)
    {
        m_spec.check = detail::fieldOf<Item>(member);
        detail::setAssign<Item, bool>(m_spec.check, member);
        return *this;
    }
    /// The same for any getter. A click calls `handler` with `(const Item&, bool)`.
    template <detail::RuleGiving<bool, Item> Checked, detail::RuleFor<Item, bool> F>
    TableColumn& checkBox(Checked isChecked, F handler)
    {
        m_spec.check = detail::fieldOf<Item>(std::move(isChecked));
        detail::setAnnounce<Item, bool>(m_spec.check, std::move(handler));
        return *this;
    }

private:
    friend struct detail::ColumnAccess;

    detail::Field& edited() { return std::same_as<Value, bool> ? m_spec.check : m_spec.value; }

    template <class R, class F>
    TableColumn& role(int itemRole, F function)
    {
        const auto toVariant = [](const R& result) -> QVariant {
            if constexpr (std::same_as<R, Text>)
                return detail::encode(result, detail::TextSyntax::GuessedHtml);
            else if constexpr (std::same_as<R, QColor>)
                return result.isValid() ? QVariant(result) : QVariant();
            else
                return detail::CellValue<R>::toCell(result);
        };
        m_spec.setRole(itemRole, detail::ruleOf<QVariant, Item>(std::move(function), toVariant));
        return *this;
    }

    Getter m_getter;
    detail::ColumnSpec m_spec;
};

/// Any finished column for items of type `T`, as in `std::vector<TableColumn<Person>>`.
template <detail::ItemAndNoGetter T>
class TableColumn<T> {
public:
    using Item = T;

    template <class Getter>
    TableColumn(TableColumn<Getter> column) : m_spec(detail::ColumnAccess::take(std::move(column)))
    {
        static_assert(std::same_as<typename TableColumn<Getter>::Item, T>,
                      "weft: a column is for another type than the items of its list");
    }
    /// The same as `TableColumn(title, getter)`.
    template <class Getter>
    TableColumn(QString title, Getter getter)
        : TableColumn(TableColumn<Getter>(std::move(title), std::move(getter)))
    {
    }

private:
    friend struct detail::ColumnAccess;
    detail::ColumnSpec m_spec;
};

} // namespace weft
