#include <weft/views/stored_columns.h>

#include <weft/views/controller/header_sections.h>
#include <weft/views/controller/view_controller.h>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTableView>
#include <QTreeView>

#include <algorithm>

namespace weft::detail {
namespace {

using namespace Qt::StringLiterals;

constexpr int columnsVersion = 1;

QByteArray toJson(const ColumnArrangement& arrangement)
{
    const int sorted = arrangement.sorting ? arrangement.sorting->serial : -1;
    const bool hasOwn = !std::ranges::all_of(
        arrangement.columns, [](const KnownColumn& column) { return column.storedLanguage.has_value(); });
    QJsonArray columns;
    for (const KnownColumn& column : arrangement.columns) {
        const bool isShown = column.isLatest && !(column.storedLanguage && hasOwn);
        const auto place = arrangement.order.indexOf(column.serial);
        if (!isShown && column.width == 0 && !column.isHidden && place < 0 && column.serial != sorted)
            continue;
        QJsonObject entry{{"title"_L1, column.name.title},
                          {"language"_L1, column.storedLanguage.value_or(QLocale().name())}};
        const auto addIf = [&](bool isSet, QLatin1StringView key, const QJsonValue& value) {
            if (isSet)
                entry.insert(key, value);
        };
        addIf(!column.name.id.isEmpty(), "id"_L1, column.name.id);
        addIf(column.name.origin != 0, "getter"_L1, QString::number(column.name.origin));
        addIf(column.storedPosition >= 0, "position"_L1, column.storedPosition);
        addIf(!isShown, "absent"_L1, true);
        addIf(column.width > 0, "width"_L1, column.width);
        addIf(column.isHidden, "hidden"_L1, true);
        addIf(place >= 0, "place"_L1, static_cast<int>(place));
        addIf(column.serial == sorted, "sorted"_L1, true);
        columns += entry;
    }
    QJsonObject whole{{"version"_L1, columnsVersion}, {"columns"_L1, columns}};
    if (arrangement.sorting)
        whole.insert("descending"_L1, arrangement.sorting->order == Qt::DescendingOrder);
    return QJsonDocument(whole).toJson(QJsonDocument::Compact);
}

std::optional<ColumnArrangement> fromJson(const QByteArray& state)
{
    const QJsonDocument whole = QJsonDocument::fromJson(state);
    if (whole["version"_L1].toInt() != columnsVersion || !whole["columns"_L1].isArray())
        return std::nullopt;
    ColumnArrangement arrangement;
    if (const QJsonValue descending = whole["descending"_L1]; descending.isBool())
        arrangement.sorting = {.serial = -1,
                               .order = descending.toBool() ? Qt::DescendingOrder : Qt::AscendingOrder};
    QMultiMap<int, int> order;
    const QJsonArray columns = whole["columns"_L1].toArray();
    for (int serial = 0; serial < columns.size(); ++serial) {
        const QJsonValue entry = columns[serial];
        arrangement.columns.push_back({.name = {entry["id"_L1].toString(), entry["title"_L1].toString(),
                                                entry["getter"_L1].toString().toULongLong()},
                                       .serial = serial,
                                       .isLatest = !entry["absent"_L1].toBool(),
                                       .storedLanguage = entry["language"_L1].toString(),
                                       .storedPosition = entry["position"_L1].toInt(-1),
                                       .width = entry["width"_L1].toInt(),
                                       .isHidden = entry["hidden"_L1].toBool()});
        if (entry["place"_L1].isDouble())
            order.insert(entry["place"_L1].toInt(), serial);
        if (entry["sorted"_L1].toBool() && arrangement.sorting)
            arrangement.sorting->serial = serial;
    }
    arrangement.order = order.values();
    return arrangement;
}

/// What `QHeaderView::saveState` gave, taken apart.
struct SavedHeader {
    std::vector<HeaderSection> sections;
    int sortedSection = -1;
    Qt::SortOrder sortOrder = Qt::AscendingOrder;
};

std::optional<SavedHeader> readHeaderState(const QByteArray& state)
{
    QHeaderView header(Qt::Horizontal);
    header.doItemsLayout(); // Otherwise that is still to come, and would drop the sections that have no columns.
    if (!header.restoreState(state))
        return std::nullopt;
    return SavedHeader{readSections(header), header.sortIndicatorSection(), header.sortIndicatorOrder()};
}

std::optional<ColumnArrangement> fromHeaderState(const QByteArray& state)
{
    const std::optional<SavedHeader> saved = readHeaderState(state);
    if (!saved)
        return std::nullopt;
    ColumnArrangement arrangement;
    arrangement.sorting = {.serial = saved->sortedSection, .order = saved->sortOrder};
    QMultiMap<int, int> order;
    for (int position = 0; const HeaderSection& section : saved->sections) {
        arrangement.columns.push_back({.serial = position,
                                       .storedLanguage = QString(),
                                       .storedPosition = position,
                                       .width = section.width,
                                       .isHidden = section.isHidden});
        order.insert(section.place, position++);
    }
    if (!std::ranges::is_sorted(saved->sections, {}, &HeaderSection::place))
        arrangement.order = order.values();
    return arrangement;
}

/// The saved state of a header whose model is not Weft's, which waits until there are as many columns. Qt would
/// give the header sections for those that are missing.
class AwaitedHeaderState final : public QObject {
public:
    AwaitedHeaderState(QHeaderView& header, QByteArray whole, SavedHeader parts)
        : QObject(&header), state(std::move(whole)), m_header(header), m_parts(std::move(parts))
    {
        connect(&header, &QHeaderView::sectionCountChanged, this, &AwaitedHeaderState::apply,
                Qt::QueuedConnection);
        apply();
    }

    static AwaitedHeaderState* of(const QHeaderView& header)
    {
        for (QObject* child : header.children()) {
            if (auto* awaited = dynamic_cast<AwaitedHeaderState*>(child))
                return awaited;
        }
        return nullptr;
    }

    const QByteArray state;

private:
    void apply()
    {
        const int count = m_header.count();
        if (m_applied == std::ssize(m_parts.sections) || count <= m_applied)
            return;
        m_applied = std::min(count, static_cast<int>(m_parts.sections.size()));
        if (m_applied == std::ssize(m_parts.sections)) {
            m_header.restoreState(state);
            return;
        }
        writeSections(m_header, std::span(m_parts.sections).first(static_cast<std::size_t>(count)));
        if (m_parts.sortedSection < count)
            m_header.setSortIndicator(m_parts.sortedSection, m_parts.sortOrder);
    }

    QHeaderView& m_header;
    SavedHeader m_parts;
    int m_applied = 0; // The number of sections.
};

} // namespace

QHeaderView* columnHeaderOf(QWidget& widget)
{
    if (const auto* tree = qobject_cast<QTreeView*>(&widget))
        return tree->header();
    const auto* table = qobject_cast<QTableView*>(&widget);
    return table ? table->horizontalHeader() : nullptr;
}

QByteArray saveColumns(QWidget& widget)
{
    const QHeaderView* header = columnHeaderOf(widget);
    if (!header)
        return {};
    if (auto* controller = dynamic_cast<ViewController*>(&widget))
        return toJson(controller->columnLayout().arrangement());
    if (const auto* awaited = header->count() == 0 ? AwaitedHeaderState::of(*header) : nullptr)
        return awaited->state;
    // Asking for the length makes Qt stretch the columns now, which would later look like the user's doing.
    return header->length() >= 0 ? header->saveState() : QByteArray();
}

bool restoreColumns(QWidget& widget, const QByteArray& state)
{
    if (auto* controller = dynamic_cast<ViewController*>(&widget)) {
        auto stored = state.startsWith('{') ? fromJson(state) : fromHeaderState(state);
        if (stored)
            controller->columnLayout().restore(*stored);
        return stored.has_value();
    }
    QHeaderView& header = *columnHeaderOf(widget);
    delete AwaitedHeaderState::of(header);
    const std::optional<SavedHeader> saved = readHeaderState(state);
    if (saved)
        new AwaitedHeaderState(header, state, *saved); // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): a child.
    return saved.has_value();
}

} // namespace weft::detail
