#include <weft/host/containers/shell_containers.h>

#include <weft/host/containers/appending_container.h>
#include <weft/host/focus/focus_chain.h>
#include <weft/host/focus/reading_order.h>
#include <weft/host/layout/bulk_change.h>
#include <weft/host/shell/dialog_panels.h>
#include <weft/host/shell_hints.h>
#include <weft/host/traits/class_traits.h>

#include <QLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QStatusBar>

namespace weft::detail {
namespace {

/// These bars add all their children again, and show each, whenever one comes or goes.
std::unique_ptr<SeemingHidden> hideIfCrowded(QWidget& bar, std::span<const Child> children)
{
    const bool isQts = isPlainQtObject(bar) || dynamic_cast<ButtonBoxPanel*>(&bar);
    return isQts && !bar.isWindow() && std::ssize(children) >= manyChildren
             ? std::make_unique<SeemingHidden>(std::initializer_list<QWidget*>{&bar})
             : nullptr;
}

class StatusBarContainer final : public AppendingContainer {
public:
    explicit StatusBarContainer(QStatusBar& bar) : AppendingContainer(bar), m_bar(bar) {}

    void insert(int /*index*/, const Child& child) override
    {
        const int stretch = child.hint(hints::stretch).value_or(0);
        if (isPermanent(child))
            m_bar.addPermanentWidget(child.widget(), stretch);
        else
            m_bar.addWidget(child.widget(), stretch);
    }

    void remove(int /*index*/, const Child& child) override
    {
        // Qt 6.4 hides the widget that comes next, instead of the one that it removes.
        QList<QWidget*> others = m_bar.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
        others.removeIf([&](const QWidget* other) { return other == child.widget() || other->isHidden(); });
        m_bar.removeWidget(child.widget());
        for (QWidget* other : std::as_const(others)) {
            if (other->isHidden())
                other->show();
        }
    }

    void updateVisibility(int /*index*/, const Child& child) override
    {
        const bool isCovered = !isPermanent(child) && !m_bar.currentMessage().isEmpty();
        child.widget()->setVisible(child.isVisible() && !isCovered);
        // When its message ends, the bar shows the widgets that nobody has hidden on purpose.
        if (child.isVisible() && isCovered)
            child.widget()->setAttribute(Qt::WA_WState_ExplicitShowHide, false);
    }

    void updateChildren(std::span<const Child> children) override
    {
        const auto hidden = hideIfCrowded(m_bar, children);
        AppendingContainer::updateChildren(children);
        if (m_bar.layout())
            setReadingOrder(*m_bar.layout());
    }

    void removeChildren(std::span<const Child> children) override
    {
        const auto hidden = hideIfCrowded(m_bar, children);
        AppendingContainer::removeChildren(children);
    }

private:
    static bool isPermanent(const Child& child) { return child.hint(hints::permanent).value_or(false); }

    QStatusBar& m_bar;
};

/// A `QDialogButtonBox` or a `QMessageBox`, which order their buttons by role, as the platform does.
template <class Box>
class ButtonContainer final : public AppendingContainer {
public:
    explicit ButtonContainer(Box& box) : AppendingContainer(box), m_box(box) {}

    bool accepts(const Child& child) const override { return buttonOf(child) != nullptr; }

    void insert(int /*index*/, const Child& child) override
    {
        // Qt numbers the roles of both classes alike.
        const auto role = child.hint(hints::buttonRole).value_or(QDialogButtonBox::ActionRole);
        m_box.addButton(buttonOf(child), static_cast<typename Box::ButtonRole>(role));
    }

    void remove(int /*index*/, const Child& child) override { m_box.removeButton(buttonOf(child)); }
    void updateChildren(std::span<const Child> children) override
    {
        const ButtonOrderKeeper order(m_box);
        const auto hidden = hideIfCrowded(m_box, children);
        AppendingContainer::updateChildren(children);
        if (traitsOf(m_box).is(ClassTraits::OrdersOwnFocus))
            setReadingOrder(*m_box.layout());
    }

    void removeChildren(std::span<const Child> children) override
    {
        const ButtonOrderKeeper order(m_box);
        const auto hidden = hideIfCrowded(m_box, children);
        AppendingContainer::removeChildren(children);
    }

private:
    static QAbstractButton* buttonOf(const Child& child) { return qobject_cast<QAbstractButton*>(child.widget()); }

    Box& m_box;
};

} // namespace

std::unique_ptr<Container> createContainer(QStatusBar& bar)
{
    return std::make_unique<StatusBarContainer>(bar);
}

std::unique_ptr<Container> createContainer(QDialogButtonBox& box)
{
    return std::make_unique<ButtonContainer<QDialogButtonBox>>(box);
}

std::unique_ptr<Container> createContainer(QMessageBox& box)
{
    return std::make_unique<ButtonContainer<QMessageBox>>(box);
}

} // namespace weft::detail
