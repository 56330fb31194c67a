#pragma once

#include <weft/export.h>

#include <QLayout>

namespace weft::detail {

/// Sets items side by side at their preferred sizes, and starts a new line when one does not fit.
class WEFT_EXPORT FlowLayout final : public QLayout {
public:
    FlowLayout() = default;
    ~FlowLayout() override;
    Q_DISABLE_COPY_MOVE(FlowLayout)

    void addItem(QLayoutItem* item) override;
    int count() const override { return static_cast<int>(m_items.size()); }
    QLayoutItem* itemAt(int index) const override { return m_items.value(index); }
    QLayoutItem* takeAt(int index) override;

    Qt::Orientations expandingDirections() const override { return Qt::Horizontal; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize minimumSize() const override;
    QSize sizeHint() const override;
    void setGeometry(const QRect& rect) override;

private:
    struct Arranged {
        QList<std::pair<QLayoutItem*, QRect>> places;
        QSize size{0, 0};
    };
    /// Where the visible items go in lines of `width`, from the origin and left to right.
    Arranged arrange(int width) const;
    int gap(Qt::Orientation orientation) const;

    QList<QLayoutItem*> m_items;
};

} // namespace weft::detail
