#include <weft/views/controller/column_layout.h>

#include <weft/reactive/core/scope.h>
#include <weft/views/controller/header_sections.h>

#include <QScopedValueRollback>
#include <QSet>

#include <algorithm>

namespace weft::detail {
namespace {

constexpr int mostAbsentColumns = 256;

void noteStoredLanguages(std::vector<KnownColumn>& columns)
{
    for (KnownColumn& column : columns) {
        if (column.storedLanguage)
            column.isForeign = column.isLatest && column.storedLanguage != QLocale().name();
    }
}

} // namespace

ColumnLayout::ColumnLayout(QAbstractItemView& view, QHeaderView* header) : m_view(view), m_header(header)
{
    if (!header)
        return;
    header->setStretchLastSection(true);
    header->setSortIndicator(m_indicated.serial, m_indicated.order);
    connect(header, &QHeaderView::sortIndicatorChanged, this, [this](int section, Qt::SortOrder order) {
        if (!m_isWriting)
            m_arrangement.sorting = m_indicated = {m_shown.value(section, -1), order};
    });
}

KnownColumn& ColumnLayout::known(int serial)
{
    return *std::ranges::find(m_arrangement.columns, serial, &KnownColumn::serial);
}

int ColumnLayout::initialWidth(const KnownColumn& column) const
{
    return column.describedWidth > 0 ? column.describedWidth : m_header->defaultSectionSize();
}

bool ColumnLayout::identify(std::vector<ColumnSpec>& columns, bool isTranslated)
{
    std::vector<KnownColumn>& all = m_arrangement.columns;
    for (KnownColumn& column : all)
        column.isForeign = column.isForeign || (isTranslated && column.isLatest);
    noteStoredLanguages(all);
    if (columns.empty())
        return true;

    std::vector<ColumnName> names;
    QSet<QString> ids;
    for (const ColumnSpec& column : columns) {
        names.push_back(column.name);
        if (!column.name.id.isEmpty() && ids.contains(column.name.id))
            reportMisuse(QStringLiteral("Duplicate id %1 among columns").arg(column.name.id));
        ids.insert(column.name.id);
    }
    const std::vector<int> matches = recognizeColumns(all, names);

    std::vector<KnownColumn> next;
    for (std::size_t at = 0; at < columns.size(); ++at) {
        KnownColumn& column =
            next.emplace_back(matches[at] < 0 ? KnownColumn{.serial = m_nextSerial++} : all.begin()[matches[at]]);
        column.name = names[at];
        column.isLatest = true;
        column.isForeign = false;
        column.storedLanguage.reset();
        column.storedPosition = -1;
        columns[at].serial = column.serial;
    }
    for (int at = 0; KnownColumn& absent : all) {
        const bool hasRoom = std::ssize(next) < std::ssize(columns) + mostAbsentColumns;
        if (std::ranges::count(matches, at++) > 0 || !(hasRoom || m_shown.contains(absent.serial)))
            continue;
        if (!absent.storedLanguage)
            absent.isLatest = absent.isForeign = false;
        next.push_back(std::move(absent));
    }
    all = std::move(next);
    m_arrangement.order.removeIf(
        [&](int serial) { return std::ranges::count(all, serial, &KnownColumn::serial) == 0; });
    return std::ranges::max(matches) >= 0;
}

void ColumnLayout::read()
{
    if (!m_header || m_header->count() != m_shown.size())
        return;
    QList<int> visible(m_shown.size());
    for (int index = 0; const HeaderSection& section : readSections(*m_header)) {
        KnownColumn& column = known(m_shown[index]);
        if (section.width > 0)
            column.width = section.width == initialWidth(column) ? 0 : section.width;
        column.isHidden = section.isHidden;
        column.mode = m_header->sectionResizeMode(index);
        column.delegate = m_view.itemDelegateForColumn(index++);
        visible[section.place] = column.serial;
    }
    QList<int>& order = m_arrangement.order;
    if (order.isEmpty() && visible != m_shown)
        order = m_shown;
    // Those that are absent keep their places among the others.
    for (qsizetype next = 0; int& serial : order) {
        if (m_shown.contains(serial))
            serial = visible[next++];
    }
}

void ColumnLayout::show(const std::vector<ColumnSpec>& columns)
{
    QList<int> serials;
    for (const ColumnSpec& column : columns)
        serials += column.serial;
    const auto isAsDescribed = [this](const ColumnSpec& column) {
        const KnownColumn& shown = known(column.serial);
        return shown.describedWidth == column.width && shown.stretches == column.stretches;
    };
    if (!m_header || (serials == m_shown && std::ranges::all_of(columns, isAsDescribed)))
        return;
    if (serials == m_shown)
        read();

    const bool stretched = std::ranges::any_of(m_shown, [this](int serial) { return known(serial).stretches; });
    if (const bool stretches = std::ranges::any_of(columns, &ColumnSpec::stretches); stretches != stretched)
        m_header->setStretchLastSection(!stretches);
    for (const ColumnSpec& described : columns) {
        KnownColumn& column = known(described.serial);
        if (std::exchange(column.describedWidth, described.width) != described.width
            && m_shown.contains(column.serial))
            column.width = described.width > 0 ? 0 : column.width;
        if (std::exchange(column.stretches, described.stretches) != described.stretches)
            column.mode = described.stretches ? QHeaderView::Stretch : QHeaderView::Interactive;
    }
    for (auto index = static_cast<int>(serials.size()); index < m_shown.size(); ++index)
        m_view.setItemDelegateForColumn(index, nullptr);
    // A hook may have given a column its delegate before the view had any columns.
    for (int index = 0; m_shown.isEmpty() && index < serials.size(); ++index) {
        if (QAbstractItemDelegate* given = m_view.itemDelegateForColumn(index))
            known(serials[index]).delegate = given;
    }
    m_shown = serials;
    write();
}

void ColumnLayout::write()
{
    QList<int>& order = m_arrangement.order;
    std::vector<HeaderSection> sections;
    for (qsizetype index = 0; index < m_shown.size() && !order.isEmpty(); ++index) {
        // A newcomer goes after the column that is described before it.
        if (!order.contains(m_shown[index]))
            order.insert(index == 0 ? 0 : order.indexOf(m_shown[index - 1]) + 1, m_shown[index]);
    }
    for (int index = 0; const int serial : std::as_const(m_shown)) {
        const KnownColumn& column = known(serial);
        sections.push_back({column.width > 0 ? column.width : initialWidth(column), column.isHidden,
                            static_cast<int>(order.indexOf(serial))});
        m_header->setSectionResizeMode(index, column.mode);
        if (m_view.itemDelegateForColumn(index) != column.delegate)
            m_view.setItemDelegateForColumn(index, column.delegate);
        ++index;
    }
    writeSections(*m_header, sections);
    showSorting(m_indicated);
}

void ColumnLayout::showSorting(ColumnArrangement::Sorting sorting)
{
    const QScopedValueRollback writing(m_isWriting, true);
    m_indicated = sorting;
    if (m_header)
        m_header->setSortIndicator(static_cast<int>(m_shown.indexOf(sorting.serial)), sorting.order);
}

const ColumnArrangement& ColumnLayout::arrangement()
{
    read();
    return m_arrangement;
}

void ColumnLayout::restore(ColumnArrangement stored)
{
    read();
    std::vector<KnownColumn>& all = m_arrangement.columns;
    std::erase_if(
        all, [this](const KnownColumn& column) { return !column.isLatest && !m_shown.contains(column.serial); });
    std::erase_if(all, [](const KnownColumn& column) { return column.storedLanguage.has_value(); });
    std::vector<ColumnName> names(all.size());
    std::ranges::transform(all, names.begin(), &KnownColumn::name);
    noteStoredLanguages(stored.columns);
    const std::vector<int> matches = recognizeColumns(stored.columns, names);

    QHash<int, int> serials; // Those of this view by the stored ones.
    for (int at = 0; KnownColumn& column : stored.columns) {
        const auto match = std::ranges::find(matches, at++);
        KnownColumn& own =
            match == matches.end() ? all.emplace_back(column) : all.begin()[match - matches.begin()];
        if (match == matches.end())
            own.serial = m_nextSerial++;
        own.width = column.width;
        own.isHidden = column.isHidden;
        serials.insert(column.serial, own.serial);
    }
    m_arrangement.order.clear();
    for (const int serial : std::as_const(stored.order)) {
        if (serials.contains(serial) && !m_arrangement.order.contains(serials[serial]))
            m_arrangement.order += serials[serial];
    }
    if (stored.sorting)
        m_arrangement.sorting = m_indicated = {serials.value(stored.sorting->serial, -1), stored.sorting->order};
    write();
}

} // namespace weft::detail
