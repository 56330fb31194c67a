#pragma once

#include <weft/base/optional.h>
#include <weft/reactive/parts/part_handle.h>

#include <optional>

namespace weft {

template <std::movable T>
class Ref;
template <std::move_constructible T>
class Computed;
template <class T>
    requires std::is_object_v<T>
class SubRef;

namespace detail {

/// A sequence whose items are found by position, and can be changed in place.
template <class T>
concept ItemSequence = requires(T& items) {
    std::ssize(items);
    { items.begin()[0] } -> std::same_as<typename T::value_type&>;
};

template <class T>
concept EntryMap = requires(T& map, const typename T::key_type& key) {
    typename T::mapped_type;
    map.find(key) == map.end();
};

template <class T>
concept OptionalValue = isOptional<T>;

/// The part that is all of a `SubRef`, a `Ref`, a `Computed` or a `RefList`.
template <class Handle>
PartHandle partOf(const Handle& handle)
{
    using Cell = decltype(HandleAccess::share(handle));
    if constexpr (std::same_as<Cell, PartHandle>) {
        return HandleAccess::share(handle);
    } else {
        // A form's field is a computed, and has the same parts as that.
        using Plain = std::conditional_t<ComputedHandle<Handle>, Computed<ValueOf<const Handle>>, Handle>;
        return PartHandle::whole(HandleAccess::share(handle), make<HandleStep<Plain>>(handle));
    }
}

/// The items of `list`, a handle to a sequence, under `keyOf`.
template <class Handle, class KeyOf>
PartHandle itemPartsOf(const Handle& list, KeyOf keyOf)
{
    using Sequence = ValueOf<const Handle>;
    static_assert(std::invocable<KeyOf&, const typename Sequence::value_type&>,
                  "weft: the key of a SubRef's item is a member pointer or a function of (item)");
    return partOf(list).keyed(make<SequenceStep<Sequence, KeyOf>>(std::move(keyOf)));
}

// Apart, so that a handle which derives from this brings none of `detail` into a program's lookup.
namespace parts {

/// Gives `Handle`, whose value is a `T`, the functions that make handles to its parts.
template <class Handle, class T>
class WithParts {
public:
    /// A handle to a field: `person[&Person::name]`.
    template <class Field, class Class>
        requires std::is_object_v<Field> && std::derived_from<T, Class>
    SubRef<Field> operator[](Field Class::* field) const
    {
        static_assert(!std::is_const_v<Field>, "weft: a SubRef cannot stand for a const field");
        return SubRef<Field>(whole().member(make<FieldStep<T, Field>>(field)));
    }

    /// A handle to the item of a list for which `keyOf`, a member pointer or a function, gives `key`.
    template <class KeyOf, class K, ItemSequence Sequence = T>
    SubRef<typename Sequence::value_type> item(KeyOf keyOf, const K& key) const
    {
        return SubRef<typename Sequence::value_type>(
            itemPartsOf(static_cast<const Handle&>(*this), std::move(keyOf)).item({toKey(key)}));
    }

    /// A handle to the value that a map has under `key`.
    template <EntryMap Map = T>
    SubRef<typename Map::mapped_type> entry(typename Map::key_type key) const
    {
        return SubRef<typename Map::mapped_type>(whole().member(make<EntryStep<Map>>(std::move(key))));
    }

    /// A handle to the value of a `std::optional`.
    template <OptionalValue Optional = T>
    SubRef<typename Optional::value_type> unwrapped() const
    {
        return SubRef<typename Optional::value_type>(whole().member(make<OptionalStep<Optional>>()));
    }

    bool operator==(const WithParts&) const = default;

private:
    PartHandle whole() const { return partOf(static_cast<const Handle&>(*this)); }
};

} // namespace parts
} // namespace detail

/// A handle to a part of some state: a field, an item of a list, an entry of a map or an optional's value. It is
/// read and written like a `Ref`, and a write wakes only the readers of that part and of what it lies in. Handles
/// to the same part are equal.
///
/// A part may be absent. It then reads as `T()`, or an item of a list as it was last read, and a write is
/// reported.
template <class T>
    requires std::is_object_v<T>
class SubRef : public detail::parts::WithParts<SubRef<T>, T> {
public:
    /// Stands for new state that holds `T()`, as a prop does that is not given.
    template <std::default_initializable U = T>
    SubRef() : SubRef(Ref<U>())
    {
    }
    /// Stands for all of `state`, so that a prop can take either.
    template <std::same_as<T> U>
    SubRef(const Ref<U>& state) : m_cell(detail::partOf(state))
    {
    }
    template <std::same_as<T> U>
    SubRef(const Computed<U>& state) : m_cell(detail::partOf(state))
    {
    }
    explicit SubRef(detail::PartHandle part) : m_cell(std::move(part)) {}

    /// Reads the value and subscribes to it alone. The reference is good until the next write to the whole.
    const T& operator()() const { return valueAt(m_cell.read(detail::Derived::Read::Tracked)); }
    /// Reads the value without subscribing.
    const T& peek() const { return valueAt(m_cell.read(detail::Derived::Read::Untracked)); }
    /// Whether the part is there. Subscribes to that answer alone.
    bool exists() const { return m_cell.exists(); }

    /// Replaces the value, and notifies unless it is equal to the old one.
    void set(T value) const
    {
        const void* old = m_cell.beginWrite();
        if (!old || detail::sameValue(*static_cast<const T*>(old), value))
            return;
        // The old value dies last, because its destructor may read or write state.
        m_cell.write(detail::PartWrite::Set,
                     [&](void* address) { std::ranges::swap(*static_cast<T*>(address), value); });
    }

    /// Changes the value in place, and notifies.
    template <std::invocable<T&> F>
    void update(F&& change) const
    {
        if (!m_cell.beginWrite())
            return;
        m_cell.write(detail::PartWrite::Update,
                     [&](void* address) { detail::changeInPlace(change, *static_cast<T*>(address)); });
    }

    /// Sets the value from any thread, at the owning thread's next flush.
    void post(T value) const
    {
        m_cell.post([part = *this, value = std::move(value)]() mutable { part.set(std::move(value)); });
    }

    bool operator==(const SubRef& other) const { return m_cell == other.m_cell; }

private:
    friend struct detail::HandleAccess;

    static const T& valueAt(const void* address)
    {
        if (address)
            return *static_cast<const T*>(address);
        if constexpr (std::default_initializable<T>)
            return detail::valueOnWrongThread<T>();
        else
            detail::throwAbsentPart();
    }

    detail::PartHandle m_cell;
};

namespace detail {

template <class S>
inline constexpr bool isSubRef = false;
template <class T>
inline constexpr bool isSubRef<SubRef<T>> = true;

} // namespace detail
} // namespace weft
