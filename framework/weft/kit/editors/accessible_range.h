#pragma once

#include <weft/kit/range_slider.h>

#include <QAccessibleWidget>

#include <array>

namespace weft::detail {

/// A range slider as a screen reader sees it: a group of two sliders.
class AccessibleRange final : public QAccessibleWidget {
public:
    explicit AccessibleRange(kit::RangeBar* bar) : QAccessibleWidget(bar, QAccessible::Grouping) {}
    ~AccessibleRange() override;
    Q_DISABLE_COPY_MOVE(AccessibleRange)

    int childCount() const override { return 2; }
    QAccessibleInterface* child(int index) const override;
    int indexOfChild(const QAccessibleInterface* child) const override;
    QAccessibleInterface* focusChild() const override;
    QString text(QAccessible::Text kind) const override;
    QAccessible::State state() const override;

private:
    kit::RangeBar& bar() const { return static_cast<kit::RangeBar&>(*widget()); }

    mutable std::array<QAccessible::Id, 2> m_handles{};
};

} // namespace weft::detail
