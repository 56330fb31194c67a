#pragma once

#include <weft/base/closure_holder.h>
#include <weft/base/equality.h>
#include <weft/base/key.h>
#include <weft/base/type_id.h>
#include <weft/reactive/readable.h>

#include <functional>
#include <iterator>

// The typed skin of parts. A step leads from the address of a value to that of something inside it.

namespace weft::detail {

class ListState;

/// A copy of the value of a part.
struct PartCopy : Counted {
    const void* address = nullptr;
};

/// What compiled code can do with the values of a part. Each is null if the type lacks it.
struct PartType {
    Ptr<const PartCopy> (*copy)(const void* value) = nullptr;
    bool (*isSame)(const void* a, const void* b) = nullptr;
};

template <class T>
struct PartCopyOf final : PartCopy {
    explicit PartCopyOf(const T& original) : value(original) { address = std::addressof(value); }
    T value;
};

template <class T>
PartType partType()
{
    PartType type;
    if constexpr (isCopyable<T>()) {
        type.copy = [](const void* value) -> Ptr<const PartCopy> {
            return make<PartCopyOf<T>>(*static_cast<const T*>(value));
        };
        if constexpr (isComparedByValue<T>) {
            type.isSame = [](const void* a, const void* b) {
                return sameValue(*static_cast<const T*>(a), *static_cast<const T*>(b));
            };
        }
    }
    return type;
}

/// Changes the value at an address. It refers to a closure that outlives the call.
class PartChange {
public:
    template <std::invocable<void*> F>
    PartChange(const F& change)
        : m_change(&change)
        , m_call([](const void* erased, void* value) { (*static_cast<const F*>(erased))(value); })
    {
    }
    void operator()(void* value) const { m_call(m_change, value); }

private:
    const void* m_change;
    void (*m_call)(const void*, void*);
};

class WEFT_EXPORT Step : public Counted {
public:
    explicit Step(PartType found) : type(found) {}
    /// Whether `other`, which is of this class, leads to the same part.
    virtual bool isSameAs(const Step& /*other*/) const { return true; }
    /// Equal for steps that are the same. It matters where one value has many.
    virtual std::size_t hash() const { return 0; }

    PartType type; ///< Of what it leads to.
};

/// The first step, into a piece of state.
class WEFT_EXPORT WholeStep : public Step {
public:
    using Step::Step;

    /// Null if there is no value.
    virtual const void* find() const = 0;
    /// Subscribes to the writes that may replace the value.
    virtual void track() const {}
    /// Marks the readers of the state, whose value has been changed in place.
    virtual void markChanged() const {}
    /// For a computed: sets a changed copy of the value.
    virtual void rewrite(PartChange /*change*/) const {}
    virtual ListState* list() const { return nullptr; }
};

/// A step to a field, to the entry of a map or to the value of an optional.
class WEFT_EXPORT MemberStep : public Step {
public:
    using Step::Step;

    /// Null if there is none.
    virtual const void* find(const void* whole) const = 0;
    /// For one that is there. An implicitly shared `whole` detaches.
    virtual void* findToChange(void* whole) const { return const_cast<void*>(find(whole)); }
    /// Completes "A SubRef was written, but".
    virtual const char* absence() const { return "its map has no such entry"; }
};

/// A step to the items of a sequence, by key.
class WEFT_EXPORT KeyStep : public Step {
public:
    using Step::Step;

    virtual qsizetype size(const void* items) const = 0;
    virtual Key keyAt(const void* items, qsizetype index) const = 0;
    virtual const void* at(const void* items, qsizetype index) const = 0;
    virtual void* atToChange(void* items, qsizetype index) const = 0;
};

template <class T, class Field>
class FieldStep final : public MemberStep {
public:
    explicit FieldStep(Field T::* field) : MemberStep(partType<Field>()), m_field(field) {}

    bool isSameAs(const Step& other) const override
    {
        return m_field == static_cast<const FieldStep&>(other).m_field;
    }
    const void* find(const void* whole) const override
    {
        return std::addressof(static_cast<const T*>(whole)->*m_field);
    }

private:
    Field T::* m_field;
};

template <class Optional>
class OptionalStep final : public MemberStep {
public:
    OptionalStep() : MemberStep(partType<typename Optional::value_type>()) {}

    const void* find(const void* whole) const override
    {
        const Optional& optional = *static_cast<const Optional*>(whole);
        return optional.has_value() ? std::addressof(*optional) : nullptr;
    }
    const char* absence() const override { return "its optional is empty"; }
};

/// The key of an entry. A map may order its keys without their having `==` or a hash.
template <class K>
struct EntryKey {
    K key;

    bool operator==(const EntryKey& other) const
    {
        if constexpr (isComparable<K>())
            return sameValue(key, other.key);
        else
            return !(key < other.key) && !(other.key < key);
    }
    std::size_t hash() const
    {
        if constexpr (std::convertible_to<const K&, Key>)
            return qHash(Key(key));
        else if constexpr (std::default_initializable<std::hash<K>>)
            return std::hash<K>()(key);
        else if constexpr (requires { qHash(key); })
            return qHash(key);
        else
            return 0;
    }
};

template <class Map>
class EntryStep final : public MemberStep {
public:
    explicit EntryStep(typename Map::key_type key)
        : MemberStep(partType<typename Map::mapped_type>()), m_entry{std::move(key)}
    {
    }

    bool isSameAs(const Step& other) const override
    {
        return m_entry == static_cast<const EntryStep&>(other).m_entry;
    }
    std::size_t hash() const override { return m_entry.hash(); }
    const void* find(const void* whole) const override { return findIn(*static_cast<const Map*>(whole)); }
    void* findToChange(void* whole) const override { return findIn(*static_cast<Map*>(whole)); }

private:
    auto* findIn(auto& map) const
    {
        const auto entry = map.find(m_entry.key);
        if constexpr (requires { entry.value(); })
            return entry == map.end() ? nullptr : std::addressof(entry.value());
        else
            return entry == map.end() ? nullptr : std::addressof(entry->second);
    }

    EntryKey<typename Map::key_type> m_entry;
};

template <class Sequence, class KeyOf>
class SequenceStep final : public KeyStep {
    using Item = typename Sequence::value_type;

public:
    explicit SequenceStep(KeyOf key) : KeyStep(partType<Item>()), m_key(std::move(key)) {}

    bool isSameAs(const Step& other) const override
    {
        return m_key == static_cast<const SequenceStep&>(other).m_key;
    }
    qsizetype size(const void* items) const override { return std::ssize(*static_cast<const Sequence*>(items)); }
    Key keyAt(const void* items, qsizetype index) const override
    {
        return toKey(std::invoke(*m_key, *static_cast<const Item*>(at(items, index))));
    }
    const void* at(const void* items, qsizetype index) const override
    {
        return std::addressof(static_cast<const Sequence*>(items)->begin()[index]);
    }
    void* atToChange(void* items, qsizetype index) const override
    {
        return std::addressof(static_cast<Sequence*>(items)->begin()[index]);
    }

private:
    ClosureHolder<KeyOf> m_key;
};

template <class Handle>
concept ComputedHandle = requires(const Handle& handle) { HandleAccess::cell(handle).setter; };

/// Into a `Ref`, a `RefList` or a `Computed`.
template <class Handle>
class HandleStep final : public WholeStep {
    using T = ValueOf<const Handle>;
    static constexpr bool isList = requires(const Handle& handle) { HandleAccess::cell(handle).items; };
    static constexpr bool isComputed = ComputedHandle<Handle>;

public:
    // The state compares its own values, so this step need not.
    explicit HandleStep(Handle handle) : WholeStep(PartType()), m_handle(std::move(handle)) {}

    const void* find() const override { return std::addressof(m_handle.peek()); }
    void track() const override
    {
        if constexpr (!isList)
            m_handle();
    }
    void markChanged() const override
    {
        auto& cell = HandleAccess::cell(m_handle);
        if constexpr (!isList && !isComputed)
            ++cell.updates;
        cell.markChanged();
    }
    void rewrite([[maybe_unused]] PartChange change) const override
    {
        if constexpr (isComputed && isCopyable<T>()) {
            T value = m_handle.peek();
            change(std::addressof(value));
            m_handle.set(std::move(value));
        } else {
            throw Error(QStringLiteral("A part of a computed was written, whose value cannot be copied"));
        }
    }
    ListState* list() const override
    {
        if constexpr (isList)
            return &HandleAccess::cell(m_handle);
        else
            return nullptr;
    }

private:
    Handle m_handle;
};

} // namespace weft::detail
