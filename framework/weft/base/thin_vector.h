#pragma once

#include <weft/base/pooled.h>

#include <QtGlobal>

#include <algorithm>
#include <memory>
#include <utility>

namespace weft::detail {

/// A vector that is one pointer, with its size and its items in a block from the pool. It is for the lists that
/// each node has, most of which are empty or short. Moving an item must not throw.
template <class T>
class ThinVector {
public:
    ThinVector() = default;
    ThinVector(const ThinVector& other) : ThinVector()
    {
        reserve(other.size());
        for (const T& item : other)
            emplace_back(item);
    }
    ThinVector(ThinVector&& other) noexcept : m_block(std::exchange(other.m_block, nullptr)) {}
    ThinVector& operator=(ThinVector other) noexcept
    {
        std::swap(m_block, other.m_block);
        return *this;
    }
    ~ThinVector()
    {
        if (m_block) {
            std::destroy_n(items(), m_block->size);
            Pooled::operator delete(m_block, bytesFor(m_block->capacity));
        }
    }

    std::size_t size() const noexcept { return m_block ? m_block->size : 0; }
    bool empty() const noexcept { return size() == 0; }
    T* begin() noexcept { return m_block ? items() : nullptr; }
    T* end() noexcept { return m_block ? items() + m_block->size : nullptr; }
    const T* begin() const noexcept { return m_block ? items() : nullptr; }
    const T* end() const noexcept { return m_block ? items() + m_block->size : nullptr; }
    T& operator[](std::size_t index) noexcept { return items()[index]; }
    const T& operator[](std::size_t index) const noexcept { return items()[index]; }

    void reserve(std::size_t capacity)
    {
        static_assert(alignof(T) <= sizeof(Block));
        if (capacity <= (m_block ? m_block->capacity : 0))
            return;
        Block* const old = m_block;
        T* const oldItems = begin();
        m_block = new (Pooled::operator new(bytesFor(capacity)))
            Block{old ? old->size : 0, static_cast<quint32>(capacity)};
        if (!old)
            return;
        for (quint32 index = 0; index < old->size; ++index) {
            ::new (static_cast<void*>(items() + index)) T(std::move(oldItems[index]));
            std::destroy_at(oldItems + index);
        }
        Pooled::operator delete(old, bytesFor(old->capacity));
    }

    /// No argument may refer to an item.
    template <class... Args>
    T& emplace_back(Args&&... args)
    {
        if (!m_block)
            reserve(1);
        else if (m_block->size == m_block->capacity)
            reserve(2 * size());
        T& item = *::new (static_cast<void*>(items() + m_block->size)) T(std::forward<Args>(args)...);
        ++m_block->size;
        return item;
    }
    void erase(T* first, T* last) noexcept
    {
        if (first == last)
            return;
        const auto count = static_cast<quint32>(last - first);
        std::destroy_n(std::move(last, end(), first), count);
        m_block->size -= count;
    }
    void erase(T* item) noexcept { erase(item, item + 1); }
    template <class Predicate>
    void eraseIf(const Predicate& matches)
    {
        erase(std::remove_if(begin(), end(), matches), end());
    }
    /// Frees the block too. The destructors of the items find this empty.
    void clear() noexcept { *this = {}; }

private:
    struct Block {
        quint32 size;
        quint32 capacity;
    };

    static std::size_t bytesFor(std::size_t capacity) noexcept { return sizeof(Block) + capacity * sizeof(T); }
    T* items() const noexcept { return reinterpret_cast<T*>(m_block + 1); }

    Block* m_block = nullptr;
};

} // namespace weft::detail
