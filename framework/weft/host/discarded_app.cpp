#include <weft/host/discarded_app.h>

#include <weft/reactive/core/runtime.h>
#include <weft/vdom/tree.h>

#include <QCoreApplication>
#include <QThread>

namespace weft::detail {
namespace {

constinit quint64 watchedMounts = 0;

/// That of the first component at or below `node`, or nothing.
QString firstComponentName(const Node& node)
{
    if (QString name = node.site().scope->name(); !name.isEmpty())
        return name;
    for (const Node* child : node.children()) {
        if (QString name = firstComponentName(*child); !name.isEmpty())
            return name;
    }
    return {};
}

} // namespace

MountStatement::MountStatement() : isRunning(std::make_shared<bool>(true)) {}

MountStatement::~MountStatement()
{
    *isRunning = false;
}

DiscardWatch::DiscardWatch(const Tree& tree, const MountStatement& statement, bool isWindow)
    : m_tree(tree)
    , m_isStatementRunning(statement.isRunning)
    , m_mountedAt(tree.runtime().nextSerial())
    , m_isWindow(isWindow)
{
    ++watchedMounts;
    QCoreApplication::postEvent(this,
                                new QEvent(QEvent::User)); // It comes if the view lives to see an event loop.
}

void DiscardWatch::judge() const
{
    // Any render, watcher or handler since would have taken a serial.
    const bool hasWorked = m_tree.runtime().nextSerial() != m_mountedAt + 1;
    if (m_wasUsed || hasWorked || !m_tree.rootNode() || !qApp || std::uncaught_exceptions() > 0)
        return;
    const QString name = firstComponentName(*m_tree.rootNode());
    const QString message =
        QStringLiteral("The App of %1 was destroyed straight after mount(), which has unmounted the view. Keep it "
                       "for as long as the view is to be shown: App app = mount(...)")
            .arg(name.isEmpty() ? QStringLiteral("a view") : name);
    if (*m_isStatementRunning) {
        warnOfMistake(nullptr, message);
    } else if (m_isWindow) {
        const auto warnIfWaiting = [message, mounts = watchedMounts] {
            if (mounts == watchedMounts && QThread::currentThread()->loopLevel() > 0)
                warnOfMistake(nullptr, message);
        };
        QMetaObject::invokeMethod(qApp, warnIfWaiting, Qt::QueuedConnection);
    }
}

} // namespace weft::detail
