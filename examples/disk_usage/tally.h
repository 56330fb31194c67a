#pragma once

#include "scan.h"

#include <memory>
#include <span>

namespace disk_usage {

enum class Measure { OnDisk, Length };

/// What to add up.
struct Query {
    std::shared_ptr<const Scan> scan;
    QString filter; ///< A part of a name, or a pattern with * and ?. A folder that matches counts in full.
    Measure measure = Measure::OnDisk;
    bool operator==(const Query&) const = default;
};

/// The totals of a scan under a filter. It never changes, so threads can share it.
class Tally {
public:
    /// Adds up. Null if `isCancelled` turns true meanwhile.
    static std::shared_ptr<const Tally> of(const Query& query, const std::function<bool()>& isCancelled);

    const Query& query() const { return m_query; }
    const Scan& scan() const { return *m_query.scan; }
    /// These two include all that is inside the entry.
    qint64 sizeOf(Id id) const { return m_totals[id].size; }
    int filesIn(Id id) const { return m_totals[id].files; }
    /// Those that pass the filter, the largest first.
    std::span<const Id> childrenOf(Id id) const;
    /// The hundred largest, the largest first.
    const std::vector<Id>& largestFiles() const { return m_largestFiles; }

private:
    struct Total {
        qint64 size = 0;
        int files = 0;
        int shownChildren = 0;
        bool isShown = false;
    };

    void addUp();
    void sort();

    Query m_query;
    std::vector<Total> m_totals;
    std::vector<Id> m_order; // Where the scan has a folder's children, this has the shown ones in order.
    std::vector<Id> m_largestFiles;
};

} // namespace disk_usage
