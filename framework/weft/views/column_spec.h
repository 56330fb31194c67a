#pragma once

#include <weft/export.h>
#include <weft/views/rule.h>

#include <QVariant>

#include <optional>
#include <string>

// What a model keeps of a `TableColumn`, with the types erased.

namespace weft::detail {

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
WEFT_EXPORT int compareCells(const QVariant& a, const QVariant& b);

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

struct WEFT_EXPORT ColumnSpec {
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

} // namespace weft::detail
