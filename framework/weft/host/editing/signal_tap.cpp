#include <weft/host/editing/signal_tap.h>

#include <weft/host/traits/class_traits.h>

#include <QMetaMethod>
#include <QPointer>

namespace weft::detail {

SignalTap::SignalTap(QObject& sender, const QByteArrayList& names, Function<void()> function)
    : QSignalMapper(&sender), m_function(std::move(function))
{
    setMapping(&sender, 0);
    connect(this, &QSignalMapper::mappedInt, this, [this] {
        if (const auto current = m_function)
            current();
    });
    static const QMetaMethod slot = staticMetaObject.method(staticMetaObject.indexOfSlot("map()"));
    const QMetaObject& senderClass = *sender.metaObject();
    for (int index = 0; index < senderClass.methodCount(); ++index) {
        const QMetaMethod method = senderClass.method(index);
        const bool isOriginal = (method.attributes() & QMetaMethod::Cloned) == 0;
        if (method.methodType() == QMetaMethod::Signal && isOriginal && names.contains(method.name())) {
            connect(&sender, method, this, slot);
            m_hearsInput = m_hearsInput || reportsInput(method);
        }
    }
}

void SignalTap::watch(QObject& watched, Function<bool(QEvent&)> filter)
{
    m_filter = std::move(filter);
    watched.installEventFilter(this);
}

void SignalTap::close()
{
    m_function = {};
    m_filter = {};
    deleteLater();
}

bool SignalTap::eventFilter(QObject* watched, QEvent* event)
{
    const auto filter = m_filter;
    const QPointer<QObject> alive(watched);
    return filter && (filter(*event) || !alive);
}

} // namespace weft::detail
