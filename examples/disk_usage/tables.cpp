#include "explorer.h"
#include "views.h"

#include <weft/kit.h>

#include <QStyledItemDelegate>

using namespace weft;

namespace disk_usage {
namespace {

/// A `QTreeView` lays out all rows of an open folder, so a crowded one shows its largest and a row for the rest.
constexpr std::size_t rowsPerFolder = 2000;

struct Line {
    EntryKey key = 0;
    QString name;
    qint64 size = 0;
    double share = 0; ///< Of the folder that it is in.
    std::optional<int> files;
    qint64 modified = 0;
    std::optional<Entry::Kind> kind;
    bool hasChildren = false;
    bool operator==(const Line&) const = default;
};

double shareOf(qint64 size, qint64 whole)
{
    return whole > 0 ? double(size) / double(whole) : 0;
}

Line lineOf(const Tally& tally, Id id)
{
    const Entry& entry = tally.scan().entries[id];
    return {.key = keyOf(tally.scan(), id),
            .name = nameOf(tally.scan(), id),
            .size = tally.sizeOf(id),
            .share = shareOf(tally.sizeOf(id), tally.sizeOf(entry.parent)),
            .files = entry.kind == Entry::Kind::Folder ? std::optional(tally.filesIn(id)) : std::nullopt,
            .modified = entry.modified,
            .kind = entry.kind,
            .hasChildren = !tally.childrenOf(id).empty()};
}

std::vector<Line> linesIn(const Tally& tally, Id folder)
{
    const std::span<const Id> children = tally.childrenOf(folder);
    const std::size_t count = std::min(children.size(), rowsPerFolder);
    std::vector<Line> lines;
    for (const Id id : children.first(count))
        lines.push_back(lineOf(tally, id));
    if (const std::span<const Id> rest = children.subspan(count); !rest.empty()) {
        Line line{
            .key = -keyOf(tally.scan(), folder), .name = countText(std::ssize(rest), "smaller item"), .files = 0};
        for (const Id id : rest) {
            line.size += tally.sizeOf(id);
            *line.files += tally.filesIn(id);
        }
        line.share = shareOf(line.size, tally.sizeOf(folder));
        lines.push_back(line);
    }
    return lines;
}

QIcon iconOf(const Line& line)
{
    if (!line.kind)
        return {};
    const bool isLink = line.kind == Entry::Kind::Link;
    return kit::icon(line.kind == Entry::Kind::Folder ? "folder" : isLink ? "file-link" : "file");
}

QString dateText(qint64 seconds)
{
    return seconds == 0 ? QString() : QDateTime::fromSecsSinceEpoch(seconds).date().toString(Qt::ISODate);
}

/// Draws a share as a bar behind its text.
class ShareBar final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        QColor color =
            option.palette.color(QPalette::Active, isSelected ? QPalette::HighlightedText : QPalette::Highlight);
        color.setAlpha(80);
        QRectF bar = option.rect.adjusted(6, 2, 0, -2);
        bar.setWidth(bar.width() * index.data(Qt::EditRole).toDouble());
        painter->fillRect(bar, color);
    }
};

} // namespace

Render Listing()
{
    const auto explorer = inject<Explorer>();
    const auto tally = explorer.tally;
    const Computed top{[=] { return tally() ? linesIn(*tally(), 0) : std::vector<Line>(); }};
    // An open folder follows the tally, so it stays open while the filter changes.
    const auto below = [=](const Line& line) {
        return Computed([=, key = line.key] {
            const std::optional<Id> id = tally() ? idOf(tally()->scan(), key) : std::nullopt;
            return id ? linesIn(*tally(), *id) : std::vector<Line>();
        });
    };

    return [=] {
        return Tree(top, &Line::key, TableColumn("Name", &Line::name).icon(&iconOf).stretch(),
                    TableColumn("Size", &Line::size).format(&sizeText).width(84),
                    TableColumn("Share", &Line::share)
                        .format([](double share) { return QLocale().toString(100 * share, 'f', 1) + '%'; })
                        .width(90),
                    TableColumn("Files", &Line::files)
                        .format([](std::optional<int> files) {
                            return files ? QLocale().toString(*files) : QString();
                        })
                        .width(70),
                    TableColumn("Modified", &Line::modified).format(&dateText).width(92))
            .lazyChildren(&Line::hasChildren, stable(below))
            .sortingEnabled(true)
            .sortBy(1, Qt::DescendingOrder)
            .bindSelection(explorer.selection)
            .reveal(explorer.revealed)
            .contextMenu([=](const Line& line) { return explorer.menuFor(line.key); })
            .frameShape(QFrame::NoFrame)
            .objectName("listing")
            .accessibleName("Folders and files")
            .onMounted([](QTreeView& tree) { tree.setItemDelegateForColumn(2, new ShareBar(&tree)); })
            .use(rememberLayout("listing"));
    };
}

Render LargestFiles()
{
    const auto explorer = inject<Explorer>();
    const auto tally = explorer.tally;
    const Computed lines{[=] {
        std::vector<Line> all;
        for (const Id id : tally() ? tally()->largestFiles() : std::vector<Id>()) {
            const Scan& scan = tally()->scan();
            all.push_back(lineOf(*tally(), id));
            all.back().name = printable(
                scan.pathOf(id).mid(scan.pathOf(0).size()).section('/', 0, -1, QString::SectionSkipEmpty));
        }
        return all;
    }};
    const auto select = [=](std::optional<EntryKey> key) {
        if (const std::optional<Id> id = key && tally() ? idOf(tally()->scan(), *key) : std::nullopt)
            explorer.reveal(*id);
    };
    const Computed selection{explorer.selection, select};

    return [=] {
        return Tree(lines, &Line::key, TableColumn("File", &Line::name).stretch(),
                    TableColumn("Size", &Line::size).format(&sizeText).width(84))
            .bindSelection(selection)
            .contextMenu([=](const Line& line) { return explorer.menuFor(line.key); })
            .rootIsDecorated(false)
            .textElideMode(Qt::ElideMiddle)
            .frameShape(QFrame::NoFrame)
            .objectName("largest");
    };
}

Render Problems()
{
    const auto tally = inject<Explorer>().tally;
    const Computed problems{[=] { return tally() ? tally()->scan().problems : QList<Problem>(); }};
    return [=] {
        return Tree(problems, &Problem::id, TableColumn("Path", &Problem::path).stretch(),
                    TableColumn("Reason", &Problem::reason).width(220))
            .rootIsDecorated(false)
            .textElideMode(Qt::ElideMiddle)
            .frameShape(QFrame::NoFrame)
            .objectName("problems");
    };
}

} // namespace disk_usage
