#pragma once

#include <weft/export.h>
#include <weft/reactive/computed.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/ref_list.h>
#include <weft/vdom/attributes.h>
#include <weft/views/rule.h>

#include <ranges>

namespace weft::detail {

/// A sequence of the application's items, whatever holds it and whatever their type.
class WEFT_EXPORT RowSource : public Counted {
public:
    using Edit = Function<void(void* item)>;

    /// `state` is what the source is a handle to, if anything.
    explicit RowSource(const Source* state) : m_state(state) {}
    const Source* state() const noexcept { return m_state; }

    /// The number of items. Subscribes to every change.
    int read() const;
    /// Valid until the next write. Throws an `Error` if there is no such item.
    virtual ItemAddress at(int index) const = 0;
    /// As in `RefList`. Any other source can never tell what changed.
    virtual quint64 revision() const { return 0; }
    virtual std::optional<std::span<const ListChange>> changesSince(quint64 /*revision*/) const { return {}; }

    /// Both throw an `Error` if the source cannot be written.
    virtual void edit(int index, const Edit& change) const = 0;
    virtual void move(int from, int to) const = 0;

protected:
    virtual qsizetype size() const = 0;
    static void checkIndex(int index, qsizetype size);
    [[noreturn]] static void throwReadOnly();

private:
    const Source* m_state;
};

/// Shares a `RowSource`. Two handles to the same state are equal.
struct Rows {
    Ptr<const RowSource> source;

    const RowSource* operator->() const noexcept { return source.get(); }
    explicit operator bool() const noexcept { return static_cast<bool>(source); }
    bool operator==(const Rows& other) const
    {
        return source == other.source
            || (source && other.source && source->state() && source->state() == other->state());
    }
};

template <class T>
class ListRows final : public RowSource {
public:
    explicit ListRows(RefList<T> list) : RowSource(stateBehind(list)), m_list(std::move(list)) {}

    ItemAddress at(int index) const override
    {
        const std::vector<T>& items = m_list.peek();
        checkIndex(index, std::ssize(items));
        return items.data() + index;
    }
    quint64 revision() const override { return m_list.revision(); }
    std::optional<std::span<const ListChange>> changesSince(quint64 revision) const override
    {
        return m_list.changesSince(revision);
    }
    void edit(int index, const Edit& change) const override
    {
        m_list.update(index, [&](T& item) { change(&item); });
    }
    void move(int from, int to) const override { m_list.move(from, to); }

private:
    qsizetype size() const override { return std::ssize(m_list()); }

    RefList<T> m_list;
};

/// Reads a sequence that somebody else holds, the way a `Ref` would.
template <class Sequence>
struct Borrowed {
    Sequence* items;

    const Sequence& operator()() const { return *items; }
    const Sequence& peek() const { return *items; }
    void update(const auto& change) const
        requires(!std::is_const_v<Sequence>)
    {
        change(*items);
    }
};

/// A `Ref`, a `SubRef`, a `Computed` or a `Borrowed` of an `Indexed` sequence.
template <class Handle>
class SequenceRows final : public RowSource {
public:
    SequenceRows(Handle handle, const Source* state) : RowSource(state), m_handle(std::move(handle)) {}

    ItemAddress at(int index) const override
    {
        const Sequence& items = m_handle.peek();
        checkIndex(index, std::ssize(items));
        return std::addressof(std::begin(items)[index]);
    }
    void edit(int index, const Edit& change) const override
    {
        write([&](auto first) { change(std::addressof(first[index])); });
    }
    void move(int from, int to) const override
    {
        write([=](auto first) {
            if (from < to)
                std::rotate(first + from, first + from + 1, first + to + 1);
            else
                std::rotate(first + to, first + from, first + from + 1);
        });
    }

private:
    using Sequence = ValueOf<const Handle>;

    qsizetype size() const override { return std::ssize(m_handle()); }

    template <class F>
    void write(const F& change) const
    {
        using Item = std::remove_reference_t<std::ranges::range_reference_t<Sequence>>;
        if constexpr (std::is_const_v<Item>) {
            throwReadOnly();
        } else if constexpr (requires(void (*function)(Sequence&)) { m_handle.update(function); }) {
            if (!state() && !std::same_as<Handle, Borrowed<Sequence>>)
                throwReadOnly();
            m_handle.update([&](Sequence& items) { change(std::begin(items)); });
        } else if constexpr (Writable<const Handle>) {
            if (!state() || !HandleAccess::cell(m_handle).setter)
                throwReadOnly();
            Sequence items = m_handle.peek();
            change(std::begin(items));
            m_handle.set(std::move(items));
        } else {
            throwReadOnly();
        }
    }

    Handle m_handle;
};

/// A sequence whose items have addresses that are found in constant time.
template <class Sequence>
concept Indexed = std::ranges::random_access_range<const Sequence> && std::ranges::sized_range<const Sequence>
               && std::is_lvalue_reference_v<std::ranges::range_reference_t<const Sequence>>;

template <class S>
struct SequenceBehind {
    using Type = S;
};
template <Readable S>
struct SequenceBehind<S> {
    using Type = ValueOf<S>;
};

/// A sequence of copyable items, or a source of one.
template <class S>
concept RowsLike = std::ranges::range<const typename SequenceBehind<S>::Type>
                && std::copyable<std::ranges::range_value_t<const typename SequenceBehind<S>::Type>>;
template <RowsLike S>
using RowOf = std::ranges::range_value_t<const typename SequenceBehind<S>::Type>;

template <class Sequence>
auto indexed(Sequence items)
{
    if constexpr (Indexed<Sequence>) {
        return items;
    } else {
        QList<RowOf<Sequence>> copy;
        for (const auto& item : std::as_const(items))
            copy.append(item);
        return copy;
    }
}

template <class Handle>
Rows sequenceRows(Handle handle, const Source* state = nullptr)
{
    return {make<SequenceRows<Handle>>(std::move(handle), state)};
}

template <RowsLike S>
Rows rowsOf(S source)
{
    if constexpr (!Readable<S>)
        return sequenceRows(Ref(indexed(std::move(source))));
    else if constexpr (std::same_as<S, RefList<RowOf<S>>> && Indexed<ValueOf<S>>)
        return {make<ListRows<RowOf<S>>>(std::move(source))};
    else if constexpr ((isSubRef<S> || requires { HandleAccess::cell(source).value; }) && Indexed<ValueOf<S>>)
        return sequenceRows(source, stateBehind(source));
    else
        return sequenceRows(Computed([source = std::move(source)]() mutable { return indexed(source()); }));
}

template <class T>
Value copyItem(ItemAddress item)
{
    return Value::of<T>(itemAt<T>(item));
}

} // namespace weft::detail
