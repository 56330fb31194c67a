#include <weft/app/settings/dock_layout.h>

#include <QDataStream>
#include <QDockWidget>
#include <QEvent>
#include <QIODevice>
#include <QLayout>
#include <QToolBar>

#include <algorithm>
#include <array>
#include <optional>

// This reads a little of what `QMainWindow::saveState` writes, which Qt has kept the same since version 4.3.

namespace weft::detail {
namespace {

constexpr char toolBarsMark = '\xFC';

struct SavedToolBar {
    QString name;
    std::array<char, 17> place{}; // Flags, offset, size, and geometry while floating.
};

struct SavedLine {
    qint32 area = 0;
    QList<SavedToolBar> bars;

    bool has(const QString& name) const { return std::ranges::count(bars, name, &SavedToolBar::name) > 0; }
};

struct SavedState {
    QByteArray docks;
    QList<SavedLine> lines;
};

/// Nothing unless all of `bytes` is lines of tool bars.
std::optional<QList<SavedLine>> readLines(const QByteArray& bytes)
{
    QDataStream in(bytes);
    const auto nextCount = [&] {
        qint32 count = 0;
        in >> count;
        return count;
    };
    QList<SavedLine> lines;
    for (qint32 lineCount = nextCount(); lineCount > 0 && in.status() == QDataStream::Ok; --lineCount) {
        SavedLine& line = lines.emplace_back();
        in >> line.area;
        for (qint32 barCount = nextCount(); barCount > 0 && in.status() == QDataStream::Ok; --barCount) {
            SavedToolBar& bar = line.bars.emplace_back();
            in >> bar.name;
            if (in.readRawData(bar.place.data(), int(bar.place.size())) != std::ssize(bar.place))
                return std::nullopt;
        }
    }
    return in.status() == QDataStream::Ok && in.atEnd() ? std::optional(lines) : std::nullopt;
}

/// The tool bars come last.
std::optional<SavedState> splitState(const QByteArray& state)
{
    for (qsizetype at = state.indexOf(toolBarsMark); at >= 0; at = state.indexOf(toolBarsMark, at + 1)) {
        if (const auto lines = readLines(state.mid(at + 1)))
            return SavedState{state.left(at), *lines};
    }
    return std::nullopt;
}

QByteArray joinState(const SavedState& state)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out << static_cast<qint32>(state.lines.size());
    for (const SavedLine& line : state.lines) {
        out << line.area << static_cast<qint32>(line.bars.size());
        for (const SavedToolBar& bar : line.bars) {
            out << bar.name;
            out.writeRawData(bar.place.data(), int(bar.place.size()));
        }
    }
    return state.docks + toolBarsMark + bytes;
}

/// `state` with the tool bars that only `older` has, each beside its old neighbours if any is still in its area.
QByteArray withAbsentToolBars(const QByteArray& state, const QByteArray& older)
{
    std::optional<SavedState> merged = splitState(state);
    const std::optional<SavedState> old = splitState(older);
    if (!merged || !old)
        return state;
    QList<SavedLine>& lines = merged->lines;
    for (qsizetype lineIndex = 0; lineIndex < old->lines.size(); ++lineIndex) {
        const SavedLine& oldLine = old->lines[lineIndex];
        const auto hasNeighbour = [&](const SavedLine& line) {
            return line.area == oldLine.area
                && std::ranges::any_of(line.bars, [&](const SavedToolBar& bar) { return oldLine.has(bar.name); });
        };
        for (qsizetype index = 0; index < oldLine.bars.size(); ++index) {
            const SavedToolBar& bar = oldLine.bars[index];
            if (std::ranges::any_of(lines, [&](const SavedLine& line) { return line.has(bar.name); }))
                continue;
            auto line = std::ranges::find_if(lines, hasNeighbour);
            if (line == lines.end())
                line = lines.insert(std::min(lineIndex, lines.size()), {oldLine.area, {}});
            line->bars.insert(std::min(index, line->bars.size()), bar);
        }
    }
    return joinState(*merged);
}

/// Where the flags of `part` are, which follow its name; or -1.
qsizetype flagsOfPart(const QByteArray& state, const QWidget& part)
{
    QByteArray name;
    QDataStream out(&name, QIODevice::WriteOnly);
    out << part.objectName();
    const qsizetype at = part.objectName().isEmpty() ? -1 : state.indexOf(name);
    return at < 0 || at + name.size() == state.size() ? -1 : at + name.size();
}

void markVisible(QByteArray& state, const QWidget& part, bool isVisible)
{
    if (const qsizetype at = flagsOfPart(state, part); at >= 0)
        state[at] = static_cast<char>((state[at] & ~1) | (isVisible ? 1 : 0));
}

} // namespace

DockLayout::DockLayout(QMainWindow& window) : m_window(window)
{
    for (QWidget* part : parts(true))
        m_parts += part;
    window.installEventFilter(this);
}

QByteArray DockLayout::save() const
{
    return withAbsentToolBars(m_window.saveState(), m_state);
}

bool DockLayout::restore(const QByteArray& state)
{
    // Qt goes by the names, and would bring back a part that is parked or has yet to be deleted.
    QList<std::pair<QWidget*, QString>> unmounted;
    for (QWidget* part : parts(false)) {
        unmounted.emplace_back(part, part->objectName());
        part->setObjectName(QString());
    }
    const bool isRestored = m_window.restoreState(state);
    for (const auto& [part, name] : unmounted)
        part->setObjectName(name);
    if (isRestored)
        m_state = state;
    return isRestored;
}

QList<QWidget*> DockLayout::parts(bool areMounted) const
{
    QList<QWidget*> found = m_window.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    found.removeIf([&](QWidget* child) {
        const bool isPart = qobject_cast<QDockWidget*>(child) || qobject_cast<QToolBar*>(child);
        return !isPart || (m_window.layout()->indexOf(child) >= 0) != areMounted;
    });
    return found;
}

bool DockLayout::eventFilter(QObject* watched, QEvent* event)
{
    // A new part is a child before it is in the layout. One that was parked is known only by the request.
    if ((event->type() != QEvent::ChildAdded && event->type() != QEvent::LayoutRequest) || m_isPlacingQueued)
        return false;
    if (event->type() == QEvent::ChildAdded && qobject_cast<QMainWindow*>(watched))
        noteState();
    m_isPlacingQueued = true;
    QMetaObject::invokeMethod(this, &DockLayout::placeNewParts, Qt::QueuedConnection);
    return false;
}

void DockLayout::noteState()
{
    // Qt warns of each part that has no name, and sizes are not right until the window is shown.
    const auto isOldAndNamed = [this](QWidget* part) {
        return m_parts.contains(part) && !part->objectName().isEmpty();
    };
    if (m_window.isVisible() && std::ranges::all_of(parts(true), isOldAndNamed))
        m_state = save();
}

void DockLayout::placeNewParts()
{
    const QList<QWidget*> mounted = parts(true);
    QByteArray state = m_state;
    bool hasNewPart = false;
    for (QWidget* part : mounted) {
        const bool isNew = !m_parts.contains(part);
        hasNewPart = hasNewPart || (isNew && flagsOfPart(state, *part) >= 0);
        // A dock is often mounted in order to open it, so it must not come back closed.
        if (!isNew || part->isHidden() || qobject_cast<QDockWidget*>(part))
            markVisible(state, *part, !part->isHidden());
    }
    m_parts = {mounted.begin(), mounted.end()};
    if (hasNewPart)
        restore(state);
    else
        noteState();
    m_isPlacingQueued = false;
}

} // namespace weft::detail
