#pragma once

#include <weft/host/shell/attachment.h>
#include <weft/reactive/ref.h>

#include <QAction>
#include <QHash>
#include <QPointer>

#include <vector>

namespace weft::detail {

class ActionSupplier;

/// The objects behind a `SharedAction`.
///
/// Widgets hold only the *front* action, so only that has a shortcut. It takes its look from the *definition*, and
/// its state from the current *supplier* if there is one, and passes a trigger on to whichever of the two acts.
/// Those are ordinary described actions that are in no widget, so all that holds for an `Action` holds for them.
class ActionHub final : public QObject {
public:
    explicit ActionHub(Ref<bool> isEnabled);

    QAction& front() const noexcept { return *m_front; }
    QAction& definition() const noexcept { return *m_definition; }
    /// Whether the definition has a handler or a binding, and so needs no supplier.
    void setActsAlone(bool actsAlone);
    /// Brings the front up to date.
    void refresh();
    /// Takes the front out of use for good.
    void close();

    /// Makes `supplier` a candidate for as long as the result is attached.
    std::unique_ptr<Attachment> offer(ActionSupplier& supplier, QWidget& document);
    /// Gives `widget` the front, and so its shortcut, for as long as any result for it is attached.
    std::unique_ptr<Attachment> attachTo(QWidget& widget);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Offering;
    class Holding;
    struct Offer {
        QPointer<QAction> supplier;
        QPointer<QWidget> document;
        quint64 usedAt; ///< When it was last current, or came into sight.
    };

    void refreshSoon();
    bool isShown(const Offer& offer);
    const Offer* chooseOffer();
    void passTriggerOn();

    QAction* m_front;
    QAction* m_definition;
    QPointer<QAction> m_actor;
    Ref<bool> m_isEnabled;
    std::vector<Offer> m_offers;
    QHash<const QWidget*, int> m_holdings;
    quint64 m_clock = 0;
    bool m_actsAlone = false;
    bool m_isRefreshDue = false;
    bool m_isClosed = false;
};

/// Stands for the front action in one place.
class ActionUse final : public QAction {
public:
    ActionUse(QPointer<ActionHub> actionHub, QObject* parent) : QAction(parent), hub(std::move(actionHub))
    {
        setVisible(false); // It is shown in the front's stead once that has gone.
    }
    QPointer<ActionHub> hub;
};

/// What one document does for the action.
class ActionSupplier final : public QAction {
public:
    ActionSupplier(QPointer<ActionHub> actionHub, QObject* parent) : QAction(parent), hub(std::move(actionHub)) {}
    QPointer<ActionHub> hub;
};

/// The action that a container is to hold for `described`, which is a `QAction`.
QAction& actionShownFor(QObject& described);
/// Whether a container may hold `object` as an entry.
bool isActionEntry(const QObject& object);
/// Applies a `visible` to `described`. That of a shared action is its definition's business.
void setActionVisible(QObject& described, bool isVisible);

} // namespace weft::detail
