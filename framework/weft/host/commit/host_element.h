#pragma once

#include <weft/export.h>
#include <weft/host/attributes/attribute_set.h>
#include <weft/host/commit/arrangement.h>
#include <weft/host/commit/widget_type.h>
#include <weft/host/traits/class_traits.h>
#include <weft/reactive/core/scope.h>

#include <QPointer>

namespace weft::detail {

class QtHost;

/// The host's side of one element: what is described, and the object that shows it.
///
/// A patch changes only the description. A commit makes the object and brings it up to date.
class WEFT_EXPORT HostElement final : public HostNode, public Pooled {
public:
    HostElement(QtHost& host, const WidgetType& type, const Value& arguments, Scope& scope);
    /// The root, which stands for `into` or, if that is null, for the desktop.
    HostElement(QtHost& host, QWidget* into);
    ~HostElement();
    Q_DISABLE_COPY_MOVE(HostElement)

    /// `node` as an element, or null if it is a marker or null.
    static HostElement* from(HostNode* node) noexcept
    {
        return node && !node->isMarker() ? static_cast<HostElement*>(node) : nullptr;
    }

    /// Null before the first commit, and once it has been deleted from outside.
    QObject* object() const noexcept { return m_object; }
    QWidget* widget() const noexcept { return m_isWidget ? static_cast<QWidget*>(object()) : nullptr; }
    /// Null for the root.
    const WidgetType* type() const noexcept { return m_type; }
    QtHost& host() const noexcept { return m_host; }
    Scope* scope() const noexcept;
    AttributeSet& attributes() noexcept { return m_attributes; }
    Arrangement& arrangement() noexcept { return m_arrangement; }
    /// The class and the object name, for errors.
    QString describe() const;

    /// The described value of `attribute` or of its twin, or null.
    const Value* find(const AttributeType& attribute) const { return m_attributes.find(attribute); }
    bool isRealized() const noexcept { return m_isRealized; }
    /// Whether Weft has made the object.
    bool isOwned() const { return m_type && m_type->ownership() == Ownership::Owned; }
    bool isAdopted() const { return m_type && m_type->ownership() == Ownership::Adopted; }
    bool isDead() const noexcept { return m_isDead; }
    Presence presence() const noexcept { return m_presence; }
    /// False during a patch, and from the moment of unmounting.
    bool callsHandlers() const noexcept;
    /// Whether a change of the widget counts. While it is not shown, only one that the application's code makes
    /// does: a screen reader's actions are no events, so no barrier stops them.
    bool acceptsInput() const noexcept;

    /// Makes the next commit write `attribute` again, because the user has changed the widget.
    void reassert(const AttributeType& attribute);
    /// The same for each attribute that `matches` picks.
    void reassertIf(const Function<bool(const AttributeRecord&)>& matches);
    /// The same for each attribute that a handler for `signal` makes controlled.
    void reassertChangedBy(const QMetaMethod& signal);
    /// If an input method is composing in the widget, keeps `record` for when it is done.
    bool postponeWhileComposing(AttributeRecord& record);

    /// Adds to what is undone when a borrowed object is given back.
    void onGiveBack(Restore restore);

    /// Makes the object, and commits.
    void realize(QWidget* parent);
    /// Gives the object another parent. A window stays a window.
    void reparent(QWidget* parent);
    void commit();
    /// Runs `code`, which calls into a widget, and reports what it throws.
    void guarded(CallRef code) const;

private:
    friend class BorrowedObjects;
    friend class QtHost;

    // These fit into the padding of the base.
    Presence m_presence = Presence::Shown;
    bool m_isWidget = true; // Spares a walk along many siblings a look into each object.
    bool m_isRealized = false;
    bool m_isQueued = false;
    bool m_isDead = false;
    quint16 m_bornAtLoopLevel = 0;

    QtHost& m_host;
    const WidgetType* m_type = nullptr;
    std::unique_ptr<Value> m_arguments; // Until the object is made, if there are any.
    Pin<Scope> m_scope;
    QPointer<QObject> m_object;
    AttributeSet m_attributes{*this};
    Arrangement m_arrangement{*this};
    quint64 m_bornAt = 0;
};

} // namespace weft::detail
