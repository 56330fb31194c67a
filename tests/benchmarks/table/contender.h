#pragma once

#include <QStringList>

#include <memory>
#include <vector>

class QWidget;

namespace weft::bench {

struct Entry {
    int id = 0;
    QString label;
    bool operator==(const Entry&) const = default;
};
using Entries = std::vector<Entry>;

/// One way to show a table in a scrolling window. A row is a container, a label for the id, a button
/// with the entry's label that selects it, and a button that removes it.
class Contender {
public:
    virtual ~Contender() = default;

    virtual void replace(const Entries& entries) = 0;
    virtual void append(const Entries& entries) = 0;
    /// Appends " !!!" to the label of every tenth row.
    virtual void updateEveryTenth() = 0;
    virtual void select(int index) = 0;
    virtual void swap(int first, int second) = 0;
    virtual void remove(int index) = 0;
    /// Row `i` becomes the one that was at `order[i]`.
    virtual void reorder(const std::vector<int>& order) = 0;

    /// Returns once the last change is on the screen.
    virtual void paint();
    /// What is shown, from the top: "id label", with a star if selected.
    virtual QStringList shownRows() const = 0;
};

inline constexpr int windowWidth = 800;
inline constexpr int windowHeight = 600;

/// `shownRows` for the widgets in `list`, by their geometry.
QStringList rowsOfWidgets(const QWidget& list);

std::unique_ptr<Contender> makeEachRefTable();
std::unique_ptr<Contender> makeEachTable();
std::unique_ptr<Contender> makeTunedTable();
std::unique_ptr<Contender> makeOrdinaryTable();
/// Null without Qt Quick. It can only replace its rows.
std::unique_ptr<Contender> makeQuickTable();

} // namespace weft::bench
