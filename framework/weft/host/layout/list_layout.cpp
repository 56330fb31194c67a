#include <weft/host/layout/list_layout.h>

#include <weft/host/layout/panels.h>
#include <weft/host/layout/sight.h>
#include <weft/host/traits/class_traits.h>

#include <QScopedValueRollback>
#include <QWidget>

namespace weft::detail {

struct ListLayout::Common final : Counted {
    quint32 revision = 1; ///< Grows whenever any widget may have other sizes.
    bool mayBeActivation = false;
    std::optional<QRect> inSight; ///< Of the parent, while the rows are being placed.
};

class ListLayout::Row final : public QWidgetItemV2 {
public:
    Row(QWidget& widget, Ptr<Common> common)
        : QWidgetItemV2(&widget)
        , m_common(std::move(common))
        , m_runsOnlyQt(dynamic_cast<Panel*>(&widget) || isPlainQtObject(widget))
    {
    }

    /// From now on it is an ordinary item.
    void leaveLayout() { m_common = {}; }

    QSize sizeHint() const override { return sizes().hint; }
    QSize minimumSize() const override { return sizes().minimum; }
    QSize maximumSize() const override { return sizes().maximum; }
    Qt::Orientations expandingDirections() const override { return sizes().expanding; }
    bool hasHeightForWidth() const override { return sizes().hasHeightForWidth; }

    /// Qt calls this only to activate the layout, which it has just invalidated for no other reason.
    void invalidate() override
    {
        if (m_common && std::exchange(m_common->mayBeActivation, false))
            --m_common->revision;
    }

    void setGeometry(const QRect& cell) override
    {
        const QSize largest = sizes().maximum;
        const QRect now = wid->geometry();
        // The widget filled its last cell, and nothing keeps it from filling this one, which is as large.
        if (!m_fillsCell || align || now.size() != cell.size() || cell.size().boundedTo(largest) != cell.size()
            || cell.x() < 0 || cell.y() < 0) {
            QWidgetItemV2::setGeometry(cell);
            m_fillsCell = m_common && wid->geometry() == cell;
        } else if (now != cell) {
            const bool isUnseen = m_common->inSight && !m_common->inSight->intersects(now)
                               && !m_common->inSight->intersects(cell) && m_runsOnlyQt && !wid->internalWinId()
                               && !wid->graphicsEffect();
            if (isUnseen)
                wid->setAttribute(Qt::WA_OutsideWSRange);
            wid->setGeometry(cell);
            if (isUnseen)
                wid->setAttribute(Qt::WA_OutsideWSRange, false);
        }
    }

private:
    struct Sizes {
        QSize minimum;
        QSize hint;
        QSize maximum;
        Qt::Orientations expanding;
        bool hasHeightForWidth = false;
        bool isEmpty = false;
        bool operator==(const Sizes&) const = default;
    };

    const Sizes& sizes() const
    {
        if (!m_common || m_revision != m_common->revision)
            measure();
        return m_sizes;
    }

    Q_NEVER_INLINE void measure() const
    {
        m_revision = m_common ? m_common->revision : 0;
        const Sizes measured{.minimum = QWidgetItemV2::minimumSize(),
                             .hint = QWidgetItemV2::sizeHint(),
                             .maximum = QWidgetItemV2::maximumSize(),
                             .expanding = QWidgetItemV2::expandingDirections(),
                             .hasHeightForWidth = QWidgetItemV2::hasHeightForWidth(),
                             .isEmpty = isEmpty()};
        m_fillsCell = m_fillsCell && m_common && measured == m_sizes && !measured.isEmpty;
        m_sizes = measured;
    }

    Ptr<Common> m_common;
    mutable Sizes m_sizes;
    mutable quint32 m_revision = 0;
    mutable bool m_fillsCell = false;
    bool m_runsOnlyQt;
};

ListLayout::Reorder::Reorder(ListLayout* layout) : m_layout(layout)
{
    if (m_layout)
        m_layout->m_isReordering = true;
}

ListLayout::Reorder::~Reorder()
{
    if (m_layout)
        m_layout->m_isReordering = false;
}

ListLayout::ListLayout() = default;

ListLayout::~ListLayout() = default;

void ListLayout::insertRow(int index, QWidget& widget, int stretch, Qt::Alignment alignment)
{
    if (!m_common)
        m_common = make<Common>();
    addChildWidget(&widget);
    auto* row = new Row(widget, m_common);
    row->setAlignment(alignment);
    insertItem(index, row);
    setStretch(index, stretch);
}

QLayoutItem* ListLayout::takeAt(int index)
{
    QLayoutItem* item = QVBoxLayout::takeAt(index);
    if (auto* row = m_common && !m_isReordering ? dynamic_cast<Row*>(item) : nullptr)
        row->leaveLayout();
    return item;
}

void ListLayout::invalidate()
{
    if (m_common && !m_isReordering) {
        ++m_common->revision;
        m_common->mayBeActivation = true;
    }
    QVBoxLayout::invalidate();
}

void ListLayout::setGeometry(const QRect& rect)
{
    if (!m_common || !parentWidget()) {
        QVBoxLayout::setGeometry(rect);
        return;
    }
    const Ptr<Common> common = m_common;
    const QScopedValueRollback placing(common->inSight, partInSight(*parentWidget()));
    QVBoxLayout::setGeometry(rect);
}

} // namespace weft::detail
