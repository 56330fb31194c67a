#pragma once

#include <weft/reactive/counted.h>

#include <QHashFunctions>
#include <QString>

#include <type_traits>

namespace weft {

/// Tells a node from its siblings across renders: an integer, an enumerator or a string.
class Key {
public:
    /// No key.
    Key() = default;
    template <class T>
        requires std::integral<T> || std::is_enum_v<T>
    Key(T number) : m_number(static_cast<qint64>(number)), m_isSet(true)
    {
    }
    Key(QString text);
    Key(const char* text) : Key(QString::fromUtf8(text)) {}

    /// Whether this is no key.
    bool isNull() const noexcept { return !m_isSet; }
    /// The key as it appears in an error.
    QString toString() const;
    /// The same for equal keys. For an integer, the integer.
    qint64 hash() const noexcept { return m_number; }

    bool operator==(const Key& other) const noexcept
    {
        return m_number == other.m_number && m_isSet == other.m_isSet
            && (m_text == other.m_text || hasSameText(other));
    }
    friend std::size_t qHash(const Key& key, std::size_t seed = 0) noexcept { return ::qHash(key.m_number, seed); }

private:
    struct Text final : detail::Counted {
        explicit Text(QString text) : string(std::move(text)) {}
        QString string;
    };
    bool hasSameText(const Key& other) const noexcept;

    detail::Ptr<Text> m_text;
    qint64 m_number = 0;
    bool m_isSet = false;
};

} // namespace weft
