#pragma once

#include <weft/base/optional.h>
#include <weft/export.h>
#include <weft/views/cell_value.h>
#include <weft/views/rule.h>

#include <QVariant>

#include <optional>

// What a model keeps of a `TableColumn`, with the types erased.

namespace weft::detail {

/// Something in a cell that can be read and perhaps written: its value, or its check box.
struct Field {
    Rule<QVariant(ItemAddress)> read;
    QMetaType type;
    bool mayBeEmpty = false;
    /// At most one of these two is set.
    Rule<void(void* item, const QVariant&)> assign;
    Rule<void(const Value& item, const QVariant&)> announce;
    Rule<QString(const QVariant&, ItemAddress)> validate;

    bool isWritable() const noexcept { return assign || announce; }
    bool operator==(const Field&) const = default;
};

/// Under this role, a column may say for each item whether it can be edited.
inline constexpr int editableRole = Qt::UserRole - 1;

/// What a column sorts by.
struct Ordering {
    Rule<int(ItemAddress, ItemAddress, const QCollator&)> compare;
    /// Set if that may be text, which is worth a sort key when there are many rows.
    Function<QVariant(ItemAddress)> text;

    bool operator==(const Ordering& other) const { return compare == other.compare; }
};

/// What a column is known by in the next render, and in the next run.
struct ColumnName {
    QString id;
    QString title;
    /// A hash of the getter: of the pointer, or of the closure's type. It is 0 where that tells nothing.
    quint64 origin = 0;

    bool operator==(const ColumnName&) const = default;
};

template <class Getter>
quint64 originOf(const Getter& getter)
{
    if constexpr (std::is_member_pointer_v<Getter> || std::is_pointer_v<Getter>)
        return qHashBits(static_cast<const void*>(&getter), sizeof(getter), typeid(Getter).hash_code());
    else
        return typeid(Getter).hash_code();
}

struct WEFT_EXPORT ColumnSpec {
    ColumnName name;
    /// The same in every spec of a model that has this column.
    int serial = 0;
    Field value;
    Field check;
    Ordering ordering;
    std::vector<std::pair<int, Rule<QVariant(ItemAddress)>>> roles;
    std::optional<Qt::Alignment> alignment;
    int width = 0;
    bool stretches = false;

    void setRole(int role, Rule<QVariant(ItemAddress)> rule);
    const Rule<QVariant(ItemAddress)>* findRole(int role) const;
    Qt::Alignment effectiveAlignment() const;
    /// Whether the getter is a pointer, a closure that captures nothing, or a `stable` one.
    bool hasKnownGetter() const { return !value.read.identity.isEmpty() || !check.read.identity.isEmpty(); }
    bool operator==(const ColumnSpec&) const = default;
};

template <class T, class Getter>
Field fieldOf(Getter getter)
{
    using V = RuleResult<Getter, T>;
    using Cell = CellValue<V>;
    Field field;
    field.read = ruleOf<QVariant, T>(std::move(getter), &Cell::toCell);
    field.type = QMetaType::fromType<typename Cell::Stored>();
    field.mayBeEmpty = isOptional<V> || std::same_as<V, QVariant>;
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
Ordering orderingOf(Getter getter)
{
    using Cell = CellValue<RuleResult<Getter, T>>;
    Ordering ordering;
    ordering.compare.identity = identityOf(getter);
    if constexpr (std::copy_constructible<Getter>
                  && (std::same_as<typename Cell::Stored, QString>
                      || std::same_as<typename Cell::Stored, QVariant>))
        ordering.text = [getter](ItemAddress item) { return Cell::toCell(applyRule(getter, itemAt<T>(item))); };
    ordering.compare.call = [getter = std::move(getter)](ItemAddress a, ItemAddress b, const QCollator& collator) {
        return compareValues(applyRule(getter, itemAt<T>(a)), applyRule(getter, itemAt<T>(b)), collator);
    };
    return ordering;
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
