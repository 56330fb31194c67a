#pragma once

#include <map>
#include <mutex>

namespace weft::detail {

/// The one `Attribute` for `key`, since the patcher knows an attribute by its address.
template <class Attribute, class Key>
const Attribute& interned(const Key& key)
{
    // Never destroyed, since a global App may outlive any static.
    static auto& attributes = *new std::map<Key, Attribute>;
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    return attributes.try_emplace(key, key).first->second;
}

} // namespace weft::detail
