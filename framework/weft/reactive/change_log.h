#pragma once

#include <weft/reactive/limits.h>
#include <weft/reactive/readable.h>

#include <algorithm>
#include <map>
#include <optional>
#include <span>
#include <vector>

namespace weft::detail {

/// The recent changes of a container. Nothing is kept until somebody has asked for a revision.
template <class Change>
class ChangeLog {
public:
    quint64 revision() noexcept
    {
        m_isRead = true;
        return m_forgotten + m_changes.size();
    }

    void record(Change change)
    {
        if (!m_isRead)
            return;
        if (m_changes.size() == 2 * std::size_t{limits::rememberedChanges}) {
            m_changes.erase(m_changes.begin(), m_changes.begin() + limits::rememberedChanges);
            m_forgotten += limits::rememberedChanges;
        }
        m_changes.push_back(std::move(change));
    }

    /// For a change that has no short description.
    void forgetAll() noexcept
    {
        m_forgotten += m_changes.size() + 1;
        m_changes.clear();
    }

    std::optional<std::span<const Change>> since(quint64 revision) const
    {
        if (revision < m_forgotten || revision > m_forgotten + m_changes.size())
            return std::nullopt;
        return std::span(m_changes).subspan(revision - m_forgotten);
    }

private:
    std::vector<Change> m_changes;
    quint64 m_forgotten = 0;
    bool m_isRead = false;
};

/// A source for each item of a container that something has read on its own.
template <class Key>
class ItemSources {
public:
    void track(const Key& key)
    {
        if (!isTracking())
            return;
        if (m_sources.size() >= m_sizeForPruning) {
            std::erase_if(m_sources, [](const auto& entry) { return !entry.second->isObserved(); });
            m_sizeForPruning = (std::max)(m_sizeForPruning, 2 * m_sources.size());
        }
        Pin<Source>& source = m_sources[key];
        if (!source)
            source = makePinned<Source>();
        source->track();
    }

    /// Marks the items from `first` to `last`, both included.
    void markChanged(const Key& first, const Key& last)
    {
        for (auto entry = m_sources.lower_bound(first), end = m_sources.upper_bound(last); entry != end; ++entry)
            entry->second->markChanged();
    }

    void markAllChanged()
    {
        for (const auto& entry : m_sources)
            entry.second->markChanged();
    }

private:
    std::map<Key, Pin<Source>> m_sources;
    std::size_t m_sizeForPruning = 64;
};

} // namespace weft::detail
