#pragma once

#include <QIcon>
#include <QWidget>

#include <functional>

class QLabel;
class QLineEdit;
class QListView;

namespace weft::detail {

/// One line of a `Finder`.
struct FinderEntry {
    QString text;
    QString detail = {}; ///< Follows the text, and is searched too.
    QString keys = {};
    QIcon icon = {};
    QVariant identity = {}; ///< Tells it from the others when the entries change. If invalid, the text does.
    int place = 0;          ///< Its row in its owner's own list.
    bool isEnabled = true;
    bool isChecked = false;
};

/// A popup with a search field over a list, which shows the entries that match, the best first.
class Finder final : public QWidget {
    Q_OBJECT // The style knows it by its name.

public:
    /// `owner` is where a click closes it and does nothing else, so as not to open it again. It may be null.
    Finder(QWidget& parent, const QWidget* owner);

    QLineEdit& field() const { return *m_field; }
    /// The entry that is lit stays so. If it has gone, the first match is or, without a search, the one
    /// `preferred`.
    void setEntries(QList<FinderEntry> entries, int preferred);
    /// Empties the search and the list.
    void clear();
    /// With room for all the entries that match, up to `mostRows`.
    QSize sizeFor(int mostRows) const;

    /// Called once it has closed.
    std::function<void(const FinderEntry&)> onChosen;
    std::function<void()> onClosed;
    std::function<void()> onFiltered;

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Matches;
    class Rows;

    void filter(int preferred);
    void light(int row, int direction);
    bool handleKey(const QKeyEvent& event);
    void choose(int row);

    const QWidget* m_owner;
    QLineEdit* m_field;
    QListView* m_list;
    QLabel* m_nothing;
    Matches* m_matches;
    int m_keysWidth = 0;
};

} // namespace weft::detail
