#include <weft/kit/editors/accessible_range.h>

#include <weft/kit/editors/support.h>

#include <QCoreApplication>
#include <QPointer>

#include <algorithm>
#include <cmath>

namespace weft::detail {
namespace {

class AccessibleHandle final : public QAccessibleInterface,
                               public QAccessibleValueInterface,
                               public QAccessibleActionInterface {
    using Handle = kit::RangeBar::Handle;

public:
    AccessibleHandle(kit::RangeBar& bar, Handle handle) : m_bar(&bar), m_handle(handle) {}

    bool isValid() const override { return !m_bar.isNull(); }
    QObject* object() const override { return nullptr; }
    QWindow* window() const override { return parent()->window(); }
    QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(m_bar); }
    QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    QAccessible::Role role() const override { return QAccessible::Slider; }
    QRect rect() const override { return m_bar->handleRect(m_handle).translated(m_bar->mapToGlobal(QPoint())); }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

    QString text(QAccessible::Text kind) const override
    {
        if (kind == QAccessible::Value)
            return m_bar->locale().toString(m_bar->valueOf(m_handle));
        if (kind != QAccessible::Name)
            return parent()->text(kind);
        const QString whole = parent()->text(kind);
        if (whole.isEmpty()) {
            return isLower() ? QCoreApplication::translate("weft", "Minimum")
                             : QCoreApplication::translate("weft", "Maximum");
        }
        return (isLower() ? QCoreApplication::translate("weft", "%1, minimum")
                          : QCoreApplication::translate("weft", "%1, maximum"))
            .arg(whole);
    }

    QAccessible::State state() const override
    {
        QAccessible::State state = parent()->state();
        state.focused = m_bar->hasFocus() && m_bar->currentHandle() == m_handle;
        return state;
    }

    void* interface_cast(QAccessible::InterfaceType type) override
    {
        if (type == QAccessible::ValueInterface)
            return static_cast<QAccessibleValueInterface*>(this);
        return type == QAccessible::ActionInterface ? static_cast<QAccessibleActionInterface*>(this) : nullptr;
    }

    QVariant currentValue() const override { return m_bar->valueOf(m_handle); }
    QVariant minimumValue() const override { return isLower() ? m_bar->minimum() : m_bar->valueOf(Handle::Lower); }
    QVariant maximumValue() const override { return isLower() ? m_bar->valueOf(Handle::Upper) : m_bar->maximum(); }
    QVariant minimumStepSize() const override { return m_bar->singleStep(); }
    void setCurrentValue(const QVariant& value) override
    {
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (isNumber && !std::isnan(number) && isWithinReach(*m_bar))
            m_bar->moveHandle(m_handle,
                              std::llround(std::clamp<double>(number, m_bar->minimum(), m_bar->maximum())));
    }

    QStringList actionNames() const override { return {increaseAction(), decreaseAction(), setFocusAction()}; }
    QStringList keyBindingsForAction(const QString& /*name*/) const override { return {}; }
    void doAction(const QString& name) override
    {
        if (name == increaseAction() || name == decreaseAction()) {
            setCurrentValue(currentValue().toDouble() + (name == increaseAction() ? 1 : -1) * m_bar->singleStep());
        } else if (name == setFocusAction() && isWithinReach(*m_bar)) {
            m_bar->setFocus();
            m_bar->setCurrentHandle(m_handle);
        }
    }

private:
    bool isLower() const { return m_handle == Handle::Lower; }

    QPointer<kit::RangeBar> m_bar;
    Handle m_handle;
};

} // namespace

AccessibleRange::~AccessibleRange()
{
    for (const QAccessible::Id id : m_handles) {
        if (id != 0)
            QAccessible::deleteAccessibleInterface(id);
    }
}

QAccessibleInterface* AccessibleRange::child(int index) const
{
    if (index < 0 || index >= childCount())
        return nullptr;
    QAccessible::Id& id = m_handles.at(static_cast<std::size_t>(index));
    if (id == 0)
        id = QAccessible::registerAccessibleInterface(
            new AccessibleHandle(bar(), static_cast<kit::RangeBar::Handle>(index)));
    return QAccessible::accessibleInterface(id);
}

int AccessibleRange::indexOfChild(const QAccessibleInterface* child) const
{
    return child == this->child(0) ? 0 : child == this->child(1) ? 1 : -1;
}

QAccessibleInterface* AccessibleRange::focusChild() const
{
    return bar().hasFocus() ? child(static_cast<int>(bar().currentHandle())) : nullptr;
}

QString AccessibleRange::text(QAccessible::Text kind) const
{
    if (kind != QAccessible::Value)
        return QAccessibleWidget::text(kind);
    return QCoreApplication::translate("weft", "%1 to %2").arg(child(0)->text(kind), child(1)->text(kind));
}

QAccessible::State AccessibleRange::state() const
{
    QAccessible::State state = QAccessibleWidget::state();
    state.readOnly = bar().isReadOnly();
    return state;
}

} // namespace weft::detail
