#include <weft/base/key.h>

namespace weft {

Key::Key(QString text)
    : m_text(detail::make<Text>(std::move(text)))
    , m_number(static_cast<qint64>(::qHash(m_text->string)))
    , m_isSet(true)
{
}

QString Key::toString() const
{
    if (m_text)
        return u'"' + m_text->string + u'"';
    return m_isSet ? QString::number(m_number) : QString();
}

bool Key::hasSameText(const Key& other) const noexcept
{
    return m_text && other.m_text && m_text->string == other.m_text->string;
}

} // namespace weft
