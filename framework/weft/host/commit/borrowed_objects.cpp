#include <weft/host/commit/borrowed_objects.h>

#include <weft/host/commit/host_element.h>

#include <algorithm>
#include <ranges>

namespace weft::detail {

void BorrowedObjects::borrow(HostElement& element, QObject& object, const QWidget* newParent)
{
    const QString className = QString::fromUtf8(object.metaObject()->className());
    const auto isSameObject = [&](const Loan& loan) { return loan.element->object() == &object; };
    if (std::ranges::any_of(m_borrowed, isSameObject)) {
        throw Error(
            element.isAdopted()
                ? QStringLiteral("The existing %1 \"%2\" is described twice").arg(className, object.objectName())
                : QStringLiteral("wrap() was given a %1 that is mounted already").arg(className));
    }
    for (const QObject* above = element.isAdopted() ? nullptr : newParent; above; above = above->parent()) {
        if (above == &object)
            throw Error(QStringLiteral("wrap() was given a %1 that would be inside itself").arg(className));
    }
    m_borrowed.push_back({&element, object.parent()});
}

void BorrowedObjects::returnDead()
{
    const auto dead =
        std::ranges::stable_partition(m_borrowed, [](const Loan& loan) { return !loan.element->isDead(); });
    const std::vector<Loan> ended(dead.begin(), dead.end());
    m_borrowed.erase(dead.begin(), dead.end());

    for (const Loan& loan : std::views::reverse(ended)) {
        HostElement& element = *loan.element;
        if (!element.object())
            continue;
        Arrangement& arrangement = element.arrangement();
        if (arrangement.placedIn())
            arrangement.placedIn()->arrangement().removeLeavers();
        arrangement.end();
        arrangement.removeLeavers();
        element.attributes().resetAll();
        giveBack(loan);
        element.m_object = nullptr;
    }
}

void BorrowedObjects::rescue()
{
    for (const Loan& loan : m_borrowed)
        giveBack(loan);
}

void BorrowedObjects::giveBack(const Loan& loan)
{
    if (loan.element->isAdopted())
        return;
    if (QWidget* widget = loan.element->widget()) {
        widget->hide();
        loan.element->reparent(qobject_cast<QWidget*>(loan.lender));
    } else if (QObject* object = loan.element->object()) {
        object->setParent(loan.lender);
    }
}

} // namespace weft::detail
