#pragma once

#include <weft/host/text.h>
#include <weft/views/rule.h>

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QVariant>

#include <optional>
#include <string>

namespace weft {
namespace detail {

/// How a value of the application's goes into a `QVariant` and comes back.
template <class V>
struct CellValue {
    using Stored = V;
    static QVariant toCell(const V& value) { return QVariant::fromValue(value); }
    static V fromCell(const QVariant& cell) { return qvariant_cast<V>(cell); }
};
template <>
struct CellValue<std::string> {
    using Stored = QString;
    static QVariant toCell(const std::string& value) { return QString::fromStdString(value); }
    static std::string fromCell(const QVariant& cell) { return cell.toString().toStdString(); }
};
template <class V>
    requires std::convertible_to<const V&, QString> && (!std::same_as<V, QString>)
struct CellValue<V> {
    using Stored = QString;
    static QVariant toCell(const V& value) { return QString(value); }
};
template <class V>
struct CellValue<std::optional<V>> : CellValue<V> {
    static QVariant toCell(const std::optional<V>& value)
    {
        return value ? CellValue<V>::toCell(*value) : QVariant();
    }
};

/// Negative, zero or positive. Text ignores case; NaN and empty cells come last.
int compareCells(const QVariant& a, const QVariant& b);

template <class V>
int compareValues(const V& a, const V& b)
{
    using Stored = typename CellValue<V>::Stored;
    if constexpr (std::same_as<V, QString>) {
        return a.compare(b, Qt::CaseInsensitive);
    } else if constexpr (std::same_as<Stored, V> && !std::same_as<V, QVariant> && requires { a < b; }) {
        if constexpr (std::floating_point<V>) {
            if (std::isnan(a) || std::isnan(b))
                return static_cast<int>(std::isnan(a)) - static_cast<int>(std::isnan(b));
        }
        return a < b ? -1 : static_cast<int>(b < a);
    } else {
        return compareCells(CellValue<V>::toCell(a), CellValue<V>::toCell(b));
    }
}

/// Something in a cell that can be read and perhaps written: its value, or its check box.
struct Field {
    Rule<QVariant(ItemAddress)> read;
    QMetaType type;
    /// At most one of these two is set.
    Rule<void(void* item, const QVariant&)> assign;
    Rule<void(const Value& item, const QVariant&)> announce;
    Rule<QString(const QVariant&, ItemAddress)> validate;

    bool isWritable() const noexcept { return assign || announce; }
    bool operator==(const Field&) const = default;
};

/// Under this role, a column may say for each item whether it can be edited.
inline constexpr int editableRole = Qt::UserRole - 1;

struct ColumnSpec {
    QString title;
    Field value;
    Field check;
    Rule<int(ItemAddress, ItemAddress)> compare;
    std::vector<std::pair<int, Rule<QVariant(ItemAddress)>>> roles;
    std::optional<Qt::Alignment> alignment;
    int width = 0;
    bool stretches = false;

    void setRole(int role, Rule<QVariant(ItemAddress)> rule);
    const Rule<QVariant(ItemAddress)>* findRole(int role) const;
    Qt::Alignment effectiveAlignment() const;
    bool operator==(const ColumnSpec&) const = default;
};

template <class T, class Getter>
Field fieldOf(Getter getter)
{
    using Cell = CellValue<RuleResult<Getter, T>>;
    Field field;
    field.read = ruleOf<QVariant, T>(std::move(getter), &Cell::toCell);
    field.type = QMetaType::fromType<typename Cell::Stored>();
    return field;
}

template <class T, class V, class Setter>
void setAssign(Field& field, Setter setter)
{
    Value identity = identityOf(setter);
    field.announce = {};
    field.assign = {[setter = std::move(setter)](void* item, const QVariant& cell) {
                        if constexpr (std::is_member_object_pointer_v<Setter>)
                            static_cast<T*>(item)->*setter = CellValue<V>::fromCell(cell);
                        else
                            applyRule(setter, *static_cast<T*>(item), CellValue<V>::fromCell(cell));
                    },
                    std::move(identity)};
}

template <class T, class V, class Handler>
void setAnnounce(Field& field, Handler handler)
{
    Value identity = identityOf(handler);
    field.assign = {};
    field.announce = {[handler = std::move(handler)](const Value& item, const QVariant& cell) {
                          applyRule(handler, item.as<T>(), CellValue<V>::fromCell(cell));
                      },
                      std::move(identity)};
}

template <class T, class Getter>
Rule<int(ItemAddress, ItemAddress)> comparisonOf(Getter getter)
{
    Value identity = identityOf(getter);
    return {[getter = std::move(getter)](ItemAddress a, ItemAddress b) {
                return compareValues(applyRule(getter, itemAt<T>(a)), applyRule(getter, itemAt<T>(b)));
            },
            std::move(identity)};
}

/// The item that a getter takes.
template <class T, class Member>
T itemTakenBy(Member T::* member);
template <class Result, class T>
std::remove_cvref_t<T> itemTakenBy(Result (*function)(T));
template <class Result, class F, class T>
std::remove_cvref_t<T> parameterOf(Result (F::*call)(T) const);
template <class F>
auto itemTakenBy(const F& closure) -> decltype(parameterOf(&F::operator()));
template <class F>
auto itemTakenBy(const Stable<F>& closure) -> decltype(parameterOf(&F::operator()));

struct ColumnAccess {
    template <class Column>
    static ColumnSpec take(Column column)
    {
        return std::move(column.m_spec);
    }
};

} // namespace detail

/// One column of a `Table`, a `Tree` or an `ItemModel`: `TableColumn("Name", &Person::name)`.
///
/// Wherever a method takes a function of the item, a member pointer will do. Such functions may read
/// reactive state, and the cells follow it. A `bool` is shown as a check box.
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
        m_spec.title = std::move(title);
        edited() = detail::fieldOf<Item>(getter);
        m_spec.compare = detail::comparisonOf<Item>(std::move(getter));
    }
    /// A column without a title, as for a `PlainList`.
    explicit TableColumn(Getter getter) : TableColumn({}, std::move(getter)) {}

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
        m_spec.compare = detail::comparisonOf<Item>(std::move(order));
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
    /// Refuses an edit if `objection`, a function of `(value)` or `(value, item)`, returns a message.
    template <class F>
        requires detail::RuleGiving<F, QString, Value> || detail::RuleGiving<F, QString, Value, Item>
    TableColumn& validate(F objection)
    {
        using namespace detail;
        edited().validate = {[objection](const QVariant& cell, [[maybe_unused]] ItemAddress item) -> QString {
                                 const Value value = CellValue<Value>::fromCell(cell);
                                 if constexpr (RuleFor<F, Value>)
                                     return applyRule(objection, value);
                                 else
                                     return applyRule(objection, value, itemAt<Item>(item));
                             },
                             identityOf(objection)};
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

} // namespace weft
