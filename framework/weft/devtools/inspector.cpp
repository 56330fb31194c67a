#include <weft/devtools/inspector.h>

#include <weft/devtools/inspection/inspector_view.h>
#include <weft/devtools/trace/component_tree.h>
#include <weft/reactive/effect_scope.h>
#include <weft/reactive/watch.h>

#include <QApplication>
#include <QKeyEvent>
#include <QThread>
#include <QWidget>

namespace weft {
namespace {

/// Holds the one inspector and its shortcut, and ends with the application.
class Launcher final : public QObject {
public:
    static Launcher& instance()
    {
        auto* application = qobject_cast<QApplication*>(QCoreApplication::instance());
        if (!application || application->thread() != QThread::currentThread())
            throw Error(QStringLiteral("The inspector needs a QApplication, and that one's thread"));
        static QPointer<Launcher> launcher;
        if (!launcher)
            launcher = new Launcher(application);
        return *launcher;
    }

    QWidget* open()
    {
        m_isOpen.set(true);
        if (!m_app.isMounted())
            m_app = detail::mountTool(detail::inspectorView(m_isOpen));
        QWidget* window = m_app.widget();
        if (window) {
            window->setWindowState(window->windowState() & ~Qt::WindowMinimized);
            window->raise();
            window->activateWindow();
        }
        return window;
    }

    void setShortcut(const QKeySequence& keys)
    {
        m_keys = keys;
        parent()->installEventFilter(this);
    }

protected:
    // A QShortcut would need a window to live in.
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() != QEvent::KeyPress || m_keys != static_cast<QKeyEvent*>(event)->keyCombination())
            return false;
        open();
        return true;
    }

private:
    explicit Launcher(QObject* application) : QObject(application)
    {
        const auto closeIfHidden = [this] {
            if (!m_isOpen.peek())
                m_app.unmount();
        };
        m_scope.run([&] { watch(m_isOpen, closeIfHidden, {.flush = Flush::Post}); });
    }

    Ref<bool> m_isOpen;
    EffectScope m_scope{EffectScope::Lifetime::Detached};
    App m_app;
    QKeySequence m_keys;
};

} // namespace

QWidget* openInspector()
{
    return Launcher::instance().open();
}

void setInspectorShortcut(const QKeySequence& keys)
{
    if (keys.count() > 1)
        throw Error(
            QStringLiteral("The inspector's shortcut must be one combination of keys, and not a sequence"));
    Launcher::instance().setShortcut(keys);
}

} // namespace weft
