#pragma once

#include <weft/host/container.h>
#include <weft/views/virtual/accessible_list.h>
#include <weft/views/virtual/row_holds.h>
#include <weft/views/virtual/row_tabbing.h>
#include <weft/views/virtual/row_window.h>

namespace weft {
namespace detail {

namespace options {
inline constexpr Option<Ptr<RowWindow>> window{"rows", OptionAttribute::Role::Main};
} // namespace options

/// The widget of a virtual list: it measures and places the rows that exist, and says which should.
class VirtualArea final : public VirtualListView, public Configurable {
public:
    explicit VirtualArea(QWidget* parent = nullptr);

    bool scrollToKey(const Key& key, ScrollHint hint) override;
    bool scrollToIndex(qsizetype index, ScrollHint hint) override;

    /// Runs none of the application's code.
    void arrange();
    /// Reads the bound current key, and shows its row if it is a new one.
    void followCurrent();
    /// After the flush, shows the current row if it has been waited for and has come.
    void awaitCurrent();
    /// Follows each render.
    void rendered();
    /// Brings the indices up to date with the source, which may have been written since the last flush.
    bool catchUp();
    /// Makes the next flush mount these rows too, without scrolling to them.
    void mountAside(RowRange range);
    /// Scrolls to `field`, if it is in a row.
    void revealField(const QWidget& field);

    /// These two are null once the list is unmounted, and it then has no rows.
    using Configurable::scope;
    const Ptr<RowWindow>& rowWindow() const noexcept { return m_window; }
    std::span<LiveRow> rows() const { return m_window ? std::span(m_window->rows()) : std::span<LiveRow>(); }
    int rowCount() const { return m_window ? m_window->count() : 0; }
    /// The widget of the row that `widget` is in, or whose popup it is in; otherwise null.
    QWidget* cellAround(const QWidget* widget) const;
    const LiveRow* rowOf(const QWidget* cell) const;

    bool hasCurrentRow() const { return static_cast<bool>(option(options::current)); }
    /// Null unless the current row exists.
    QWidget* currentCell() const;
    /// The index of the current row, or -1. Right only straight after `catchUp`.
    int findCurrent() const;
    /// What the user can do to a row. Each is false if it does not apply.
    bool select(const QWidget* cell);
    bool selectIndex(int index);
    bool clearCurrent();
    bool activate(const QWidget* cell);

protected:
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    /// What tells one end of the list from another.
    struct End {
        int rowCount = 0;
        Key lastKey;
        quint64 lossCount = 0;
        bool operator==(const End&) const = default;
    };

    void optionChanged(const OptionAttribute& changed) override;
    void unmounted() override { m_window = {}; }

    LineLayout::Metrics metrics() const;
    QRect columnOf(int index) const;
    void measure();
    void place();
    void updateScrollBar();
    void checkForEnd();
    void reveal(int index, ScrollHint hint);
    void announce();
    std::optional<int> destinationOf(int key, int from) const;

    Ptr<RowWindow> m_window;
    Pin<Source> m_currentBinding = makePinned<Source>(); // Changes when the option does.
    Key m_current;
    qint64 m_pixelsPerStep = 1; // More where the content is too long for a scroll bar's integers.
    End m_reachedEnd;
    bool m_isArranging = false;
    bool m_awaitsCurrent = false; // Its row has yet to be shown.
    RowHolds m_holds{*this};
    RowTabbing m_tabbing{*this};
    ListAnnouncer m_announcer{*this};
};

/// The rows are children of the viewport, which places them all at once.
class VirtualContainer final : public Container {
public:
    explicit VirtualContainer(VirtualArea& area) : Container(area), m_area(area) {}

    QWidget* parentForChildren() const override { return m_area.viewport(); }
    void insert(int /*index*/, const Child& /*child*/) override {}
    void remove(int /*index*/, const Child& /*child*/) override {}
    void placeChildren(std::span<const Child> /*children*/) override { m_area.arrange(); }

private:
    VirtualArea& m_area;
};

} // namespace detail

template <>
struct ContainerFor<detail::VirtualArea> {
    using Type = detail::VirtualContainer;
};

} // namespace weft
