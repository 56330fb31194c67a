#include <weft/host/shell/action_hub.h>

#include <weft/host/focus/input_barrier.h>
#include <weft/host/shell/actions.h>
#include <weft/reactive/core/runtime.h>

#include <QApplication>
#include <QMdiArea>
#include <QMdiSubWindow>

#include <algorithm>

namespace weft::detail {
namespace {

class FrontAction final : public QAction {
public:
    using QAction::QAction;

protected:
    /// It is the child of no widget, so no barrier covers it.
    bool event(QEvent* event) override
    {
        const auto isShown = [](const QObject* holder) { return presenceOf(*holder) == Presence::Shown; };
        if (event->type() == QEvent::Shortcut && std::ranges::none_of(associatedObjects(), isShown))
            return true;
        return QAction::event(event);
    }
};

/// What `get` gives, unless Qt has derived that from the action's text.
QString ownText(const QAction& action, QString (QAction::*get)() const)
{
    const QString text = (action.*get)();
    return text == (QAction(action.text()).*get)() ? QString() : text;
}

void copyLook(const QAction& definition, const QAction* supplier, QAction& front)
{
    const auto choose = [&](auto textOf) {
        const QString supplied = supplier ? textOf(*supplier) : QString();
        return supplied.isEmpty() ? textOf(definition) : supplied;
    };
    front.setText(choose(std::mem_fn(&QAction::text)));
    front.setIconText(choose([](const QAction& action) { return ownText(action, &QAction::iconText); }));
    front.setToolTip(choose([](const QAction& action) { return ownText(action, &QAction::toolTip); }));
    front.setStatusTip(choose(std::mem_fn(&QAction::statusTip)));
    front.setWhatsThis(choose(std::mem_fn(&QAction::whatsThis)));

    // These two setters announce a change whatever they are given.
    const QIcon icon = supplier && !supplier->icon().isNull() ? supplier->icon() : definition.icon();
    if (!sameValue(front.icon(), icon))
        front.setIcon(icon);
    if (front.font() != definition.font())
        front.setFont(definition.font());
    front.setObjectName(definition.objectName());
    front.setAutoRepeat(definition.autoRepeat());
    front.setIconVisibleInMenu(definition.isIconVisibleInMenu());
    front.setMenuRole(definition.menuRole());
    front.setPriority(definition.priority());
    front.setShortcutContext(definition.shortcutContext());
    front.setShortcuts(definition.shortcuts());
    front.setShortcutVisibleInContextMenu(definition.isShortcutVisibleInContextMenu());
    if (front.data() != definition.data())
        front.setData(definition.data());
    if (front.isVisible() != definition.isVisible())
        front.setVisible(definition.isVisible());
}

int depthOf(const QWidget* widget)
{
    int depth = 0;
    for (; widget; widget = widget->parentWidget())
        ++depth;
    return depth;
}

} // namespace

class ActionHub::Offering final : public Attachment {
public:
    Offering(ActionHub& hub, QAction& supplier) : m_hub(&hub), m_supplier(supplier) {}

    void setVisible(bool visible) override { m_supplier.setVisible(visible); }
    void detach() override
    {
        if (!m_hub)
            return;
        std::erase_if(m_hub->m_offers, [this](const Offer& offer) { return offer.supplier == &m_supplier; });
        m_supplier.disconnect(m_hub);
        m_hub->refreshSoon();
    }

private:
    QPointer<ActionHub> m_hub;
    QAction& m_supplier;
};

/// Counted, since a new use in a widget is attached before the one that it replaces is detached.
class ActionHub::Holding final : public Attachment {
public:
    Holding(ActionHub& hub, QWidget& widget) : m_hub(&hub), m_widget(&widget), m_address(&widget)
    {
        ++hub.m_holdings[m_address];
        if (!widget.actions().contains(hub.m_front))
            widget.addAction(hub.m_front);
    }
    ~Holding() override
    {
        if (!m_hub || --m_hub->m_holdings[m_address] > 0)
            return;
        m_hub->m_holdings.remove(m_address);
        if (m_widget)
            m_widget->removeAction(m_hub->m_front);
    }
    Q_DISABLE_COPY_MOVE(Holding)

    void setVisible(bool /*visible*/) override {}
    void detach() override {}

private:
    QPointer<ActionHub> m_hub;
    QPointer<QWidget> m_widget;
    const QWidget* m_address;
};

ActionHub::ActionHub(Ref<bool> isEnabled)
    : QObject(qApp)
    , m_front(new FrontAction(this))
    , m_definition(new QAction(this))
    , m_isEnabled(std::move(isEnabled))
{
    m_front->setEnabled(false);
    connect(m_front, &QAction::triggered, this, &ActionHub::passTriggerOn);
    connect(m_front, &QAction::hovered, m_definition, &QAction::hover);
    connect(m_definition, &QAction::changed, this, &ActionHub::refreshSoon);
    connect(m_definition, &QObject::objectNameChanged, this, &ActionHub::refreshSoon);
    connect(qApp, &QApplication::focusChanged, this, [this] {
        if (m_offers.size() > 1)
            refreshSoon();
    });
}

void ActionHub::setActsAlone(bool actsAlone)
{
    if (std::exchange(m_actsAlone, actsAlone) != actsAlone)
        refreshSoon();
}

void ActionHub::close()
{
    m_isClosed = true;
    m_front->setEnabled(false);
    m_front->setVisible(false);
    m_isEnabled.set(false);
}

std::unique_ptr<Attachment> ActionHub::offer(ActionSupplier& supplier, QWidget& document)
{
    m_offers.push_back({&supplier, &document, m_clock});
    document.installEventFilter(this);
    // A barrier changes each action behind it as it goes up and comes down, so this tells of leaving too.
    connect(&supplier, &QAction::changed, this, &ActionHub::refreshSoon);
    connect(&supplier, &QObject::destroyed, this, &ActionHub::refreshSoon);
    refreshSoon();
    return std::make_unique<Offering>(*this, supplier);
}

std::unique_ptr<Attachment> ActionHub::attachTo(QWidget& widget)
{
    return std::make_unique<Holding>(*this, widget);
}

bool ActionHub::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if ((type != QEvent::Show && type != QEvent::Hide && type != QEvent::EnabledChange) || event->spontaneous())
        return false;
    for (Offer& offer : m_offers) {
        if (offer.document != watched)
            continue;
        if (type == QEvent::Show)
            offer.usedAt = m_clock;
        refreshSoon();
    }
    return false;
}

void ActionHub::refreshSoon()
{
    if (m_isClosed || std::exchange(m_isRefreshDue, true))
        return;
    queueCall(Queue::Followup, Runtime::current().rootScope(), Error::Origin::Widget, [self = QPointer(this)] {
        if (self && self->m_isRefreshDue)
            self->refresh();
    });
}

bool ActionHub::isShown(const Offer& offer)
{
    if (!offer.supplier->isVisible() || !offer.document->isVisible()
        || presenceOf(*offer.supplier) != Presence::Shown)
        return false;
    // Subwindows are in sight all at once, and the current one need not have the focus.
    for (QWidget* above = offer.document; above; above = above->parentWidget()) {
        const auto* window = qobject_cast<QMdiSubWindow*>(above);
        if (const QMdiArea* area = window ? window->mdiArea() : nullptr) {
            connect(area, &QMdiArea::subWindowActivated, this, &ActionHub::refreshSoon, Qt::UniqueConnection);
            if (area->currentSubWindow() && area->currentSubWindow() != window)
                return false;
        }
    }
    return true;
}

const ActionHub::Offer* ActionHub::chooseOffer()
{
    std::erase_if(m_offers, [](const Offer& offer) { return !offer.supplier || !offer.document; });
    const auto rankOf = [](const Offer& offer) {
        const bool hasFocus = offer.document->isAncestorOf(QApplication::focusWidget());
        return std::tuple(hasFocus, hasFocus ? 0 : offer.usedAt, depthOf(offer.document));
    };
    Offer* best = nullptr;
    for (Offer& offer : m_offers) {
        if (isShown(offer) && (!best || rankOf(offer) > rankOf(*best)))
            best = &offer;
    }
    // So it stays current while the focus is in a menu or a side bar, until another comes into sight.
    if (best)
        best->usedAt = ++m_clock;
    ++m_clock;
    return best;
}

void ActionHub::refresh()
{
    m_isRefreshDue = false;
    if (m_isClosed)
        return;
    const Offer* offer = chooseOffer();
    QAction* supplier = offer ? offer->supplier.data() : nullptr;
    const bool isSupplierReady = offer && supplier->isEnabled() && offer->document->isEnabled();
    const bool isEnabled = m_definition->isEnabled() && (offer ? isSupplierReady : m_actsAlone);
    m_actor = supplier ? supplier : m_actsAlone ? m_definition : nullptr;

    copyLook(*m_definition, supplier, *m_front);
    const QAction& checked = supplier ? *supplier : *m_definition;
    m_front->setCheckable(m_definition->isCheckable() || checked.isCheckable());
    setIsOption(*m_front, checked.actionGroup() != nullptr);
    m_front->setChecked(checked.isChecked());
    m_front->setEnabled(isEnabled);
    m_isEnabled.set(isEnabled);
}

void ActionHub::passTriggerOn()
{
    // This undoes the check mark too, which is the actor's to change.
    const QPointer<ActionHub> alive(this);
    refresh();
    if (alive && m_actor && m_front->isEnabled())
        m_actor->trigger();
}

QAction& actionShownFor(QObject& described)
{
    const auto* use = dynamic_cast<ActionUse*>(&described);
    return use && use->hub ? use->hub->front() : static_cast<QAction&>(described);
}

bool isActionEntry(const QObject& object)
{
    return qobject_cast<const QAction*>(&object) && !dynamic_cast<const ActionSupplier*>(&object);
}

void setActionVisible(QObject& described, bool isVisible)
{
    if (!dynamic_cast<ActionUse*>(&described))
        static_cast<QAction&>(described).setVisible(isVisible);
}

} // namespace weft::detail
