#pragma once

#include <weft/base/inlining.h>

#include <new>

namespace weft::detail {

/// The little of `std::optional` that a cell needs, without the twenty functions that it emits for each type.
template <class T>
class Maybe {
public:
    using value_type = T;

    WEFT_THIN Maybe() = default;
    WEFT_THIN ~Maybe() { reset(); }
    Maybe(const Maybe&) = delete;
    Maybe& operator=(const Maybe&) = delete;

    template <class... Args>
    WEFT_THIN T& emplace(Args&&... args)
    {
        reset();
        ::new (static_cast<void*>(&m_storage)) T(WEFT_PASS(args)...);
        m_isSet = true;
        return m_storage.value;
    }
    WEFT_THIN void reset() noexcept
    {
        if (m_isSet) {
            m_isSet = false;
            m_storage.value.~T();
        }
    }

    WEFT_THIN bool has_value() const noexcept { return m_isSet; }
    WEFT_THIN const T& operator*() const noexcept { return m_storage.value; }
    WEFT_THIN T* operator->() noexcept { return &m_storage.value; }

private:
    union Storage {
        WEFT_THIN Storage() {}  // NOLINT(modernize-use-equals-default): that would be deleted
        WEFT_THIN ~Storage() {} // NOLINT(modernize-use-equals-default)
        T value;
    };

    Storage m_storage;
    bool m_isSet = false;
};

} // namespace weft::detail
