#include <weft/host/attributes/thin_variant.h>

#include <functional>

namespace weft::detail {
namespace {

struct CommonValues {
    QVariant none;
    QVariant no{false};
    QVariant yes{true};
    QVariant zero{0};
    QVariant nullString{QString()};
};

const CommonValues& commonValues()
{
    // Never destroyed, since a global App may outlive any static.
    static const CommonValues& values = *new CommonValues;
    return values;
}

const QVariant* findCommon(const QVariant& value)
{
    const CommonValues& common = commonValues();
    switch (value.typeId()) {
    case QMetaType::UnknownType: return &common.none;
    case QMetaType::Bool: return value.toBool() ? &common.yes : &common.no;
    case QMetaType::Int: return value.toInt() == 0 ? &common.zero : nullptr;
    case QMetaType::QString: return value.toString().isNull() ? &common.nullString : nullptr;
    default: return nullptr;
    }
}

} // namespace

ThinVariant& ThinVariant::operator=(QVariant value)
{
    ThinVariant next;
    const QVariant* common = findCommon(value);
    next.m_value = common ? common : new QVariant(std::move(value));
    return *this = std::move(next);
}

const QVariant& ThinVariant::operator*() const noexcept
{
    return m_value ? *m_value : commonValues().none;
}

void ThinVariant::release() noexcept
{
    const std::less<const void*> isBefore;
    if (isBefore(m_value, &commonValues()) || !isBefore(m_value, &commonValues() + 1))
        delete m_value;
}

} // namespace weft::detail
