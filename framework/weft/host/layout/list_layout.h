#pragma once

#include <weft/base/counted.h>

#include <QVBoxLayout>

namespace weft::detail {

/// The layout of Weft's columns. Qt decides all geometry, but the items of a long list spare it the work that
/// changes nothing.
///
/// Qt asks each widget for its sizes again whenever a box is invalid, and then sets the geometry of each. Such an
/// item keeps its answers for as long as the layout has only been reordered, leaves a widget alone that is where
/// it belongs, and moves one that is out of sight without asking for a paint.
class ListLayout : public QVBoxLayout {
public:
    ListLayout();
    ~ListLayout() override;
    Q_DISABLE_COPY_MOVE(ListLayout)

    /// While this lives, items are only taken out and put back, which changes the size of none.
    class Reorder {
    public:
        explicit Reorder(ListLayout* layout);
        ~Reorder();
        Q_DISABLE_COPY_MOVE(Reorder)

    private:
        ListLayout* m_layout;
    };

    /// `insertWidget`, with such an item.
    void insertRow(int index, QWidget& widget, int stretch, Qt::Alignment alignment);

    QLayoutItem* takeAt(int index) override;
    void invalidate() override;
    void setGeometry(const QRect& rect) override;

private:
    class Row;
    struct Common;

    Ptr<Common> m_common; // Made for the first row. A row may outlive the layout.
    bool m_isReordering = false;
};

} // namespace weft::detail
