#pragma once

#include <weft/kit/fields.h>

#include <QAbstractButton>

namespace weft::detail {

/// One tag of a tag field. A click makes it current, and one on its cross removes it.
class TagChip final : public QAbstractButton {
public:
    TagChip(kit::TagEdit& field, int index);

    kit::TagEdit& field() const { return static_cast<kit::TagEdit&>(*parentWidget()); }
    int index() const { return m_index; }
    bool isRemovable() const { return isEnabled() && !field().isReadOnly(); }
    QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QRect crossRect() const;

    int m_index;
    bool m_isOverCross = false;
};

} // namespace weft::detail
