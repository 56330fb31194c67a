#pragma once

#include <weft/host/containers/indexed_container.h>

#include <QFormLayout>
#include <QPointer>
#include <QWidget>

class QLabel;

namespace weft::detail {

/// A form, with a row for each child. One without a label takes both columns.
class FormContainer final : public IndexedContainer {
public:
    explicit FormContainer(QFormLayout& layout) : IndexedContainer(*layout.parentWidget()), m_layout(&layout) {}

    void insert(int index, const Child& child) override;
    void remove(int index, const Child& child) override;
    void move(int from, int to, const Child& child) override;
    void update(int index, const Child& child) override;
    void updateVisibility(int index, const Child& child) override;
    void removeChildren(std::span<const Child> children) override;
    void placeChildren(std::span<const Child> children) override;
    void updateChildren(std::span<const Child> children) override;

private:
    int count() const override;
    QWidget* widgetAt(int row) const override;
    void inBulk(CallRef change) override;

    QFormLayout& form() const;
    QLabel* labelAt(int row) const;
    /// Returns the row's label, if it has one.
    QLabel* takeRow(int row);
    void insertRow(int row, QLabel* label, const Child& child);

    QPointer<QFormLayout> m_layout;
};

} // namespace weft::detail
