#pragma once

#include <weft/base/equality.h>
#include <weft/base/function.h>
#include <weft/base/maybe.h>
#include <weft/reactive/core/scope.h>
#include <weft/reactive/introspection/declaration.h>
#include <weft/reactive/readable.h>
#include <weft/reactive/sub_ref.h>

#include <optional>

namespace weft {
namespace detail {

template <class T>
class ComputedCell : public Derived {
public:
    WEFT_THIN ComputedCell() = default;

    Maybe<T> value;
    Function<void(T)> setter;
};

template <class T, class Getter>
class ComputedCellWith final : public ComputedCell<T> {
public:
    WEFT_THIN explicit ComputedCellWith(Getter&& getter) : m_getter(WEFT_PASS(getter)) {}

private:
    bool recompute() override
    {
        T next = m_getter();
        if (this->value.has_value() && sameValue(*this->value, next))
            return false;
        this->value.emplace(WEFT_PASS(next));
        return true;
    }

    Getter m_getter;
};

template <class Getter, class T>
concept GetterOf = Readable<Getter> && std::convertible_to<std::invoke_result_t<Getter&>, T>;

} // namespace detail

/// A handle to a value derived from other state: computed when it is read, and cached until that
/// state changes. If the getter throws, every read throws the same until then.
template <std::move_constructible T>
class Computed : public detail::parts::WithParts<Computed<T>, T> {
public:
    /// Makes a read-only computed.
    template <class Getter>
        requires(!std::same_as<Getter, Computed> && detail::GetterOf<Getter, T>)
    explicit Computed(Getter getter, detail::Declaration where = detail::declarationOf<detail::Maybe<T>>())
        : m_cell(Cell::adopt(new detail::ComputedCellWith<T, Getter>(WEFT_PASS(getter))))
    {
        where.announce(detail::Declaration::Role::Computed, *m_cell, &m_cell->value);
    }

    /// Makes a computed whose `set()` calls `setter`.
    template <detail::GetterOf<T> Getter, std::invocable<T> Setter>
    Computed(Getter getter, Setter setter, detail::Declaration where = detail::declarationOf<detail::Maybe<T>>())
        : m_cell(Cell::adopt(new detail::ComputedCellWith<T, Getter>(WEFT_PASS(getter))))
    {
        m_cell->setter = WEFT_PASS(setter);
        where.announce(detail::Declaration::Role::Computed, *m_cell, &m_cell->value);
    }

    /// Reads the value and subscribes the running render, computed or watcher.
    const T& operator()() const { return read(detail::Derived::Read::Tracked); }
    /// Reads the value without subscribing.
    const T& peek() const { return read(detail::Derived::Read::Untracked); }

    /// Passes `value` to the setter. Without one, reports an error.
    void set(T value) const
    {
        if (!m_cell->checkThread("A write"))
            return;
        if (m_cell->setter)
            untracked([&] { m_cell->setter(WEFT_PASS(value)); });
        else
            detail::reportMisuse(QStringLiteral("A computed that has no setter was written"));
    }

    bool operator==(const Computed&) const = default;

private:
    friend struct detail::HandleAccess;
    using Cell = detail::Ptr<detail::ComputedCell<T>>;

    WEFT_THIN const T& read(detail::Derived::Read read) const
    {
        return m_cell->prepare(read) ? *m_cell->value : detail::valueOnWrongThread<T>();
    }

    Cell m_cell;
};

template <Readable Getter>
Computed(Getter) -> Computed<ValueOf<Getter>>;
template <Readable Getter, class Setter>
Computed(Getter, Setter) -> Computed<ValueOf<Getter>>;

} // namespace weft
