#include <weft/host/commit/host_element.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/editing/input_guard.h>
#include <weft/host/layout/panels.h>
#include <weft/reactive/core/runtime.h>

#include <QThread>

namespace weft::detail {

HostElement::HostElement(QtHost& host, const WidgetType& type, const Value& arguments, Scope& scope)
    : HostNode(Shown())
    , m_host(host)
    , m_type(&type)
    , m_arguments(arguments.isEmpty() ? nullptr : std::make_unique<Value>(arguments))
    , m_scope(&scope)
{
}

HostElement::HostElement(QtHost& host, QWidget* into)
    : HostNode(Shown()), m_isRealized(true), m_host(host), m_object(into)
{
}

HostElement::~HostElement() = default;

QObject& objectOf(const HostElement& element)
{
    if (!element.object())
        throw Error(QStringLiteral("A widget was deleted while it was being updated"));
    return *element.object();
}

QObject* borrowedObject(const Value& arguments, const char* function)
{
    QObject* object = arguments.as<QPointer<QObject>>();
    if (!object)
        throw Error(QStringLiteral("%1() was given a null pointer, or an object that has been deleted")
                        .arg(QLatin1String(function)));
    return object;
}

Scope* HostElement::scope() const noexcept
{
    return m_scope ? m_scope.get() : &m_host.tree();
}

QString HostElement::describe() const
{
    if (!m_object)
        return m_type ? QString::fromUtf8(m_type->name()) : QStringLiteral("the desktop");
    const QString className = QString::fromUtf8(m_object->metaObject()->className());
    // The described name may not have been written yet.
    const Value* described = find(metaProperty<"objectName", QString>);
    const QString name = described ? described->as<QString>() : m_object->objectName();
    return name.isEmpty() ? className : QStringLiteral("%1 \"%2\"").arg(className, name);
}

bool HostElement::callsHandlers() const noexcept
{
    return !m_isDead && !Runtime::current().scheduler.isPatching();
}

bool HostElement::acceptsInput() const noexcept
{
    const bool isShown = m_presence == Presence::Shown && (!m_object || presenceOf(*m_object) == Presence::Shown);
    return isShown || Runtime::current().innermostCallback != nullptr;
}

void HostElement::reassert(const AttributeType& attribute)
{
    if (m_attributes.markEdited([&](const AttributeRecord& record) { return record.attribute == &attribute; }))
        m_host.noteEdit(*this);
}

void HostElement::reassertIf(const Function<bool(const AttributeRecord&)>& matches)
{
    if (m_attributes.markEdited(matches))
        m_host.noteEdit(*this);
}

void HostElement::onGiveBack(Restore restore)
{
    m_host.borrowedObjects().addRestorer(*this, std::move(restore));
}

void HostElement::reassertChangedBy(const QMetaMethod& signal)
{
    const auto isControlled = [&](const AttributeRecord& record) {
        return m_object && record.attribute->isChangedBy(*m_object, signal);
    };
    if (m_attributes.markEdited(isControlled))
        m_host.noteEdit(*this);
}

bool HostElement::postponeWhileComposing(AttributeRecord& record)
{
    if (!m_host.inputGuard().guard(*this))
        return false;
    record.isDirty = true;
    return true;
}

void HostElement::realize(QWidget* parent)
{
    m_isRealized = true;
    const Ownership ownership = m_type->ownership();
    m_bornAt = ownership == Ownership::Adopted ? 0 : Runtime::current().nextSerial();
    m_bornAtLoopLevel = static_cast<quint16>(QThread::currentThread()->loopLevel());
    guarded([&] {
        const Value arguments = m_arguments ? std::move(*std::exchange(m_arguments, {})) : Value();
        QObject* object = m_type->create(arguments, parent);
        if (ownership != Ownership::Owned)
            m_host.borrowedObjects().borrow(*this, *object, parent);
        m_object = object;
        m_isWidget = object && object->isWidgetType();
    });
    if (!m_object)
        return;

    if (ownership == Ownership::Adopted) {
        commit();
        return;
    }
    if (!m_object->parent() || ownership == Ownership::Borrowed)
        reparent(parent);
    if (const auto initialize = traitsOf(*m_object).initialize; initialize && ownership == Ownership::Owned)
        initialize(*m_object);
    commit();
}

void HostElement::reparent(QWidget* parent)
{
    QWidget* own = widget();
    if (!own) {
        m_object->setParent(parent);
    } else if (own->parentWidget() != parent) {
        // Without a parent, Qt makes a window of any widget. That alone is no reason to stay one.
        const bool isWindowByNature = own->parentWidget() || own->windowType() != Qt::Window
                                   || traitsOf(*own).is(ClassTraits::IsWindowByNature)
                                   || dynamic_cast<WindowPanel*>(own);
        if (own->isWindow() && isWindowByNature)
            own->setParent(parent, own->windowFlags());
        else
            own->setParent(parent);
    }
}

void HostElement::commit()
{
    m_isQueued = false;
    m_arrangement.leaveOldParent();
    if (m_isDead || (m_type && !m_object))
        return;
    m_attributes.commit(m_arrangement.isDirty(), [this] { m_arrangement.commit(); });
}

void HostElement::guarded(CallRef code) const
{
    try {
        code();
    } catch (...) {
        reportCurrentException(scope(), Error::Origin::Widget);
    }
}

} // namespace weft::detail
