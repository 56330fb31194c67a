#include <weft/builtins/property_bridge.h>

#include <weft/reactive/core/runtime.h>

#include <QMetaProperty>
#include <QPointer>
#include <QThread>
#include <QTimer>

namespace weft::detail {
namespace {

Error refusal(const QObject& object, const char* name, const QString& fault)
{
    return Error(QStringLiteral("The property \"%1\" of %2 %3")
                     .arg(QString::fromUtf8(name), QString::fromUtf8(object.metaObject()->className()), fault));
}

QMetaProperty findProperty(const QObject* object, const char* name)
{
    if (!object)
        throw Error(QStringLiteral("The property \"%1\" was asked of a null object").arg(QString::fromUtf8(name)));
    const int index = name ? object->metaObject()->indexOfProperty(name) : -1;
    if (index < 0)
        throw refusal(*object, name, QStringLiteral("does not exist"));
    if (object->thread() != QThread::currentThread())
        throw refusal(*object, name,
                      QStringLiteral("belongs to another thread: follow its signal with onSignal()"));
    return object->metaObject()->property(index);
}

void write(QObject* object, const QMetaProperty& property, const QVariant& value)
{
    if (!object)
        return;
    if (!property.isWritable())
        throw refusal(*object, property.name(), QStringLiteral("is read-only"));
    // Many setters do harm even with the same value, as `QLineEdit::setText` does to the caret.
    if (property.read(object) != value && !property.write(object, value)) {
        throw refusal(*object, property.name(),
                      QStringLiteral("did not take the %1").arg(QString::fromUtf8(value.typeName())));
    }
}

class ObjectMirror final : public Mirror {
public:
    ObjectMirror(QObject& object, const QMetaProperty& property)
        : m_object(&object), m_property(property), m_value(property.read(&object))
    {
        if (property.hasNotifySignal()) {
            // A signal that is known only at run time can be connected to another, but not to a closure.
            QObject::connect(&object, property.notifySignal(), &m_relay,
                             QMetaMethod::fromSignal(&QTimer::timeout));
            m_relay.callOnTimeout(&m_relay, [this] { refresh(); });
        } else if (property.isBindable()) {
            m_notifier = property.bindable(&object).addNotifier([this] { refresh(); });
        }
    }

    QVariant read()
    {
        track();
        return m_value;
    }

private:
    void refresh()
    {
        if (!m_object)
            return;
        m_value = m_property.read(m_object);
        announce();
    }

    QPointer<QObject> m_object;
    QMetaProperty m_property;
    QVariant m_value;
    QTimer m_relay; // Never started: it only lends its signal.
    QPropertyNotifier m_notifier;
};

} // namespace

void Mirror::announce()
{
    const Pin<Mirror> alive(this);
    if (!checkThread("A change of a followed property"))
        return;
    markChanged();
    if (!runtime().scheduler.isPatching())
        runtime().scheduler.runSyncJobs();
}

PropertyAccess followProperty(QObject* object, const char* name, QMetaType type)
{
    const QMetaProperty property = findProperty(object, name);
    if (!property.hasNotifySignal() && !property.isBindable() && !property.isConstant())
        throw refusal(*object, name, QStringLiteral("has no notify signal, so it cannot be followed"));
    const auto variant = QMetaType::fromType<QVariant>();
    if (type != variant && property.metaType() != variant && !QMetaType::canConvert(property.metaType(), type)) {
        throw refusal(*object, name,
                      QStringLiteral("is of type %1, and not %2")
                          .arg(QString::fromUtf8(property.typeName()), QString::fromUtf8(type.name())));
    }
    return {[mirror = make<ObjectMirror>(*object, property)] { return mirror->read(); },
            [object = QPointer(object), property](const QVariant& value) { write(object, property, value); }};
}

Function<void(const QVariant&)> propertyWriter(QObject* object, const char* name)
{
    const QMetaProperty property = findProperty(object, name);
    if (!property.isWritable())
        throw refusal(*object, name, QStringLiteral("is read-only"));
    return [object = QPointer(object), property](const QVariant& value) { write(object, property, value); };
}

} // namespace weft::detail
