#include "tally.h"

#include <QFile>
#include <QRegularExpression>

#include <algorithm>

namespace disk_usage {
namespace {

QRegularExpression patternOf(const QString& filter)
{
    QString pattern = QRegularExpression::escape(filter);
    if (filter.contains('*') || filter.contains('?')) {
        // Each star but the last takes the first fit and keeps it, so no pattern is slow.
        QStringList parts;
        for (const QString& part : filter.split('*'))
            parts += QRegularExpression::escape(part).replace("\\?", ".");
        pattern = "\\A" + parts.takeFirst();
        for (qsizetype index = 0; index < parts.size(); ++index)
            pattern += index + 1 < parts.size() ? "(?>.*?" + parts[index] + ')' : ".*" + parts[index];
        pattern += "\\z";
    }
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption
                                           | QRegularExpression::DotMatchesEverythingOption);
}

} // namespace

std::shared_ptr<const Tally> Tally::of(const Query& query, const std::function<bool()>& isCancelled)
{
    const std::vector<Entry>& entries = query.scan->entries;
    const auto tally = std::make_shared<Tally>();
    tally->m_query = query;
    tally->m_totals.resize(entries.size());

    const QRegularExpression pattern = patternOf(query.filter);
    for (std::size_t id = 0; id < entries.size(); ++id) {
        if (id % 4096 == 0 && isCancelled())
            return nullptr;
        const Entry& entry = entries[id];
        const bool matches = id == 0 ? query.filter.isEmpty()
                                     : tally->m_totals[entry.parent].isShown
                                           || pattern.match(QFile::decodeName(entry.name)).hasMatch();
        if (matches) {
            tally->m_totals[id] = {.size = query.measure == Measure::Length ? entry.length : entry.onDisk,
                                   .files =
                                       entry.kind == Entry::Kind::File || entry.kind == Entry::Kind::Link ? 1 : 0,
                                   .isShown = true};
        }
    }
    tally->addUp();
    tally->sort();
    return tally;
}

/// From the back, since children come after their folder.
void Tally::addUp()
{
    const std::vector<Entry>& entries = scan().entries;
    m_order.resize(entries.size());
    for (auto id = static_cast<Id>(entries.size()) - 1; id > 0; --id) {
        if (!m_totals[id].isShown)
            continue;
        const Id parent = entries[id].parent;
        Total& total = m_totals[parent];
        total.size += m_totals[id].size;
        total.files += m_totals[id].files;
        total.isShown = true;
        m_order[entries[parent].firstChild + total.shownChildren++] = id;
        if (entries[id].kind == Entry::Kind::File)
            m_largestFiles.push_back(id);
    }
}

void Tally::sort()
{
    const std::vector<Entry>& entries = scan().entries;
    const auto isLarger = [&](Id a, Id b) {
        return sizeOf(a) != sizeOf(b) ? sizeOf(a) > sizeOf(b) : entries[a].name < entries[b].name;
    };
    for (std::size_t id = 0; id < entries.size(); ++id) {
        const auto first = m_order.begin() + entries[id].firstChild;
        std::sort(first, first + m_totals[id].shownChildren, isLarger);
    }
    const auto end = m_largestFiles.begin() + std::min<std::ptrdiff_t>(100, std::ssize(m_largestFiles));
    std::partial_sort(m_largestFiles.begin(), end, m_largestFiles.end(), isLarger);
    m_largestFiles = std::vector(m_largestFiles.begin(), end);
}

std::span<const Id> Tally::childrenOf(Id id) const
{
    return std::span(m_order).subspan(scan().entries[id].firstChild, m_totals[id].shownChildren);
}

} // namespace disk_usage
