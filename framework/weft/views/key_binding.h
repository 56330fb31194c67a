#pragma once

#include <weft/export.h>
#include <weft/vdom/attributes.h>

#include <ranges>
#include <span>

namespace weft::detail {

/// State that holds the keys of some rows: a `std::optional` of one, or any collection of them.
struct KeyBinding {
    Function<std::vector<Key>()> read;
    Function<void(std::span<const Key>)> write;
    const Source* state = nullptr;
    bool holdsMany = false;

    explicit operator bool() const noexcept { return static_cast<bool>(read); }
    bool operator==(const KeyBinding& other) const { return state ? state == other.state : read == other.read; }
};

/// What a key was made from. Each throws an `Error` if that was another kind.
WEFT_EXPORT qint64 numberIn(const Key& key);
WEFT_EXPORT QString textIn(const Key& key);
WEFT_EXPORT void readUuid(const Key& key, QUuid& id);

template <class K>
K fromKey(const Key& key)
{
    if constexpr (std::integral<K> || std::is_enum_v<K>) {
        return static_cast<K>(numberIn(key));
    } else if constexpr (std::same_as<K, QUuid>) {
        K id;
        readUuid(key, id);
        return id;
    } else {
        return textIn(key);
    }
}

template <class S>
concept KeyState =
    Writable<S> && std::convertible_to<typename ValueOf<S>::value_type, Key> && !std::same_as<ValueOf<S>, QString>;

template <KeyState S>
KeyBinding keyBinding(S state)
{
    using Keys = ValueOf<S>;
    const auto read = [state] {
        const Keys& keys = state();
        if constexpr (std::ranges::range<Keys>)
            return std::vector<Key>(keys.begin(), keys.end());
        else
            return keys ? std::vector<Key>{*keys} : std::vector<Key>();
    };
    const auto write = [state](std::span<const Key> chosen) {
        Keys keys;
        for (const Key& one : chosen) {
            auto key = fromKey<typename Keys::value_type>(one);
            if constexpr (requires { keys.push_back(key); })
                keys.push_back(std::move(key));
            else if constexpr (std::ranges::range<Keys>)
                keys.insert(std::move(key));
            else
                keys = std::move(key);
        }
        state.set(std::move(keys));
    };
    return {read, write, stateBehind(state), std::ranges::range<Keys>};
}

} // namespace weft::detail
