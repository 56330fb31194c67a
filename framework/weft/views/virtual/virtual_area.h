#pragma once

#include <weft/host/container.h>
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

protected:
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void optionChanged(const OptionAttribute& changed) override;
    void unmounted() override { m_window = {}; }

    LineLayout::Metrics metrics() const;
    QRect columnOf(int index) const;
    void measure();
    void place();
    void updateScrollBar();
    void checkForEnd();
    void reveal(int index, ScrollHint hint);
    /// Brings the indices up to date with the source, which may have been written since the last flush.
    bool catchUp();
    std::optional<int> destinationOf(int key, int from) const;
    void makeCurrent(int index);
    const LiveRow* rowAt(QPoint position) const;

    Ptr<RowWindow> m_window;
    Pin<Source> m_currentBinding = makePinned<Source>(); // Changes when the option does.
    Key m_current;
    qint64 m_pixelsPerStep = 1; // More where the content is too long for a scroll bar's integers.
    int m_countAtEnd = -1;
    bool m_isArranging = false;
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
