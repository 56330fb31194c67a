#include <weft/host/commit/borrowed_objects.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/focus/focus_chain.h>

#include <QLayout>
#include <QSplitter>

#include <algorithm>
#include <ranges>

namespace weft::detail {
namespace {

/// Puts `next` where `widget` stands in its parent's layout or splitter, or as the content of a scroll area or a
/// pane. False if it has no such place.
bool replaceInParent(QWidget& widget, QWidget& next)
{
    QWidget* parent = widget.parentWidget();
    for (QWidget* holder : {parent, parent->parentWidget()}) {
        const ClassTraits* traits = holder ? &traitsOf(*holder) : nullptr;
        if (traits && traits->content && traits->content(*holder) == &widget) {
            traits->setContent(*holder, &next);
            return true;
        }
    }
    if (auto* splitter = qobject_cast<QSplitter*>(parent))
        return splitter->indexOf(&widget) >= 0 && splitter->replaceWidget(splitter->indexOf(&widget), &next);
    // A stack would show the stand-in as a blank page.
    if (!parent->layout() || traitsOf(*parent).is(ClassTraits::PassesEdgeOn))
        return false;
    return std::unique_ptr<QLayoutItem>(parent->layout()->replaceWidget(&widget, &next)) != nullptr;
}

/// Notes the place of a widget in its owner's tab order, and leaves a hidden stand-in in its place in a layout.
Restore savePlace(QWidget& widget)
{
    if (widget.isWindow())
        return {};
    const bool wasHidden = widget.isHidden() && widget.testAttribute(Qt::WA_WState_ExplicitShowHide);
    const QPointer previous = widget.previousInFocusChain();
    QPointer standIn = new QWidget;
    if (replaceInParent(widget, *standIn))
        standIn->hide();
    else
        delete standIn;

    return [=](QObject& object) {
        auto& returned = static_cast<QWidget&>(object);
        if (standIn) {
            returned.setParent(nullptr); // A splitter refuses a child of its own.
            replaceInParent(*standIn, returned);
            delete standIn;
            returned.setVisible(!wasHidden);
        }
        if (previous && previous->window() == returned.window() && !returned.isAncestorOf(previous))
            linkPart(*previous, returned);
    };
}

} // namespace

void BorrowedObjects::borrow(HostElement& element, QObject& object, const QWidget* newParent)
{
    const QString className = QString::fromUtf8(object.metaObject()->className());
    const auto isSameObject = [&](const Borrowed& borrowed) { return borrowed.element->object() == &object; };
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
    if (!element.isAdopted() && object.isWidgetType())
        m_borrowed.back().restorePlace = savePlace(static_cast<QWidget&>(object));
}

void BorrowedObjects::addRestorer(const HostElement& element, Restore restore)
{
    if (const auto found = std::ranges::find(m_borrowed, &element, &Borrowed::element); found != m_borrowed.end())
        found->restorers.push_back(std::move(restore));
}

void BorrowedObjects::returnDead()
{
    const auto dead = std::ranges::stable_partition(
        m_borrowed, [](const Borrowed& borrowed) { return !borrowed.element->isDead(); });
    const std::vector<Borrowed> ended(dead.begin(), dead.end());
    m_borrowed.erase(dead.begin(), dead.end());

    for (const Borrowed& borrowed : std::views::reverse(ended)) {
        HostElement& element = *borrowed.element;
        if (!element.object())
            continue;
        Arrangement& arrangement = element.arrangement();
        if (arrangement.placedIn())
            arrangement.placedIn()->arrangement().removeLeavers();
        arrangement.end();
        arrangement.removeLeavers();
        element.attributes().resetAll();
        arrangement.dropContainer();
        for (const Restore& restore : std::views::reverse(borrowed.restorers))
            element.guarded([&] { restore(objectOf(element)); });
        returnToParent(borrowed);
        if (borrowed.restorePlace && borrowed.parent && element.object())
            borrowed.restorePlace(*element.object());
        element.m_object = nullptr;
    }
}

void BorrowedObjects::rescue()
{
    for (const Borrowed& borrowed : m_borrowed)
        returnToParent(borrowed);
}

void BorrowedObjects::returnToParent(const Borrowed& borrowed)
{
    if (borrowed.element->isAdopted())
        return;
    if (QWidget* widget = borrowed.element->widget()) {
        widget->hide();
        borrowed.element->reparent(qobject_cast<QWidget*>(borrowed.parent));
    } else if (QObject* object = borrowed.element->object()) {
        object->setParent(borrowed.parent);
    }
}

} // namespace weft::detail
