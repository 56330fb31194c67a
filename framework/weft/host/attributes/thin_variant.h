#pragma once

#include <weft/export.h>

#include <QVariant>

#include <utility>

namespace weft::detail {

/// A `QVariant` that is one pointer. What new widgets most often hold (nothing, a `bool`, 0 or a null string)
/// takes no memory beyond that.
class WEFT_EXPORT ThinVariant {
public:
    ThinVariant() = default;
    ThinVariant(ThinVariant&& other) noexcept : m_value(std::exchange(other.m_value, nullptr)) {}
    ThinVariant& operator=(ThinVariant&& other) noexcept
    {
        std::swap(m_value, other.m_value);
        return *this;
    }
    ThinVariant& operator=(QVariant value);
    ~ThinVariant()
    {
        if (m_value)
            release();
    }
    Q_DISABLE_COPY(ThinVariant)

    const QVariant& operator*() const noexcept;
    const QVariant* operator->() const noexcept { return &**this; }

private:
    void release() noexcept;

    const QVariant* m_value = nullptr; // Owned, unless it is one of the common ones.
};

} // namespace weft::detail
