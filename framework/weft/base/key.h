#pragma once

#include <weft/base/counted.h>
#include <weft/export.h>

#include <QHashFunctions>
#include <QString>

#include <type_traits>

QT_BEGIN_NAMESPACE
class QUuid;
QT_END_NAMESPACE

namespace weft {
namespace detail {
struct KeyAccess;
} // namespace detail

/// Tells a node from its siblings across renders: an integer, an enumerator, a string or a `QUuid`.
class WEFT_EXPORT Key {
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
    /// The same key as the text of `id`.
    template <std::same_as<QUuid> Id>
    Key(const Id& id) : Key(id.toString())
    {
    }

    /// Whether this is no key.
    bool isNull() const noexcept { return !m_isSet; }
    /// The key as it appears in an error.
    QString toString() const;

    bool operator==(const Key& other) const noexcept
    {
        return m_number == other.m_number && m_isSet == other.m_isSet
            && (m_text == other.m_text || hasSameText(other));
    }
    friend std::size_t qHash(const Key& key, std::size_t seed = 0) noexcept { return ::qHash(key.m_number, seed); }

private:
    friend struct detail::KeyAccess;

    struct Text final : detail::Counted {
        explicit Text(QString text) : string(std::move(text)) {}
        QString string;
    };
    bool hasSameText(const Key& other) const noexcept;

    detail::Ptr<Text> m_text;
    qint64 m_number = 0;
    bool m_isSet = false;
};

namespace detail {

/// The parts of a `Key` that are not for users.
struct KeyAccess {
    /// The integer, or the hash of the string.
    static qint64 number(const Key& key) noexcept { return key.m_number; }
    /// Null unless the key is a string.
    static const QString* text(const Key& key) noexcept { return key.m_text ? &key.m_text->string : nullptr; }
};

template <class T>
concept KeyLike = std::convertible_to<const T&, Key> || std::constructible_from<QString, const T&>;

template <class T>
Key toKey(const T& value)
{
    static_assert(KeyLike<T>, "weft: a key is an integer, an enum, a string or a QUuid");
    if constexpr (std::convertible_to<const T&, Key>)
        return value;
    else if constexpr (KeyLike<T>)
        return QString(value);
    else
        return {};
}

} // namespace detail
} // namespace weft
