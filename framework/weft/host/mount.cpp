#include <weft/host/mount.h>

#include <weft/host/commit/deferred_deletion.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/discarded_app.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/flush.h>

#include <QApplication>
#include <QThread>

namespace weft {
namespace detail {

/// Ties a tree to the three things that can end it: the `App`, the host widget and the application.
class AppState {
public:
    explicit AppState(MountOptions options)
    {
        auto ownedHost = std::make_unique<QtHost>(options.into);
        host = ownedHost.get();
        Function<void(const Error&)> onError;
        if (options.onError)
            onError = std::move(options.onError);
        tree = make<Tree>(std::move(ownedHost), std::move(onError));
        host->attach(*tree);

        // The widget is half destroyed by then, so the hooks wait for the next flush.
        if (options.into) {
            m_hostDestroyed = QObject::connect(options.into, &QObject::destroyed, [this] {
                tree->unmount();
                host->borrowedObjects().rescue();
            });
        }
        if (living().empty()) {
            qRemovePostRoutine(&unmountAll);
            qAddPostRoutine(&unmountAll);
        }
        living().push_back(this);
    }

    ~AppState()
    {
        if (!tree->checkThread("Unmounting an App"))
            return;
        QObject::disconnect(m_hostDestroyed);
        if (std::erase(living(), this) > 0)
            finish(tree);
    }
    Q_DISABLE_COPY_MOVE(AppState)

    /// `state`, which may be null, after noting that the program has a use for it.
    static AppState* used(const std::unique_ptr<AppState>& state)
    {
        if (state && state->discardWatch && state->tree->runtime().isCurrent())
            state->discardWatch->noteUse();
        return state.get();
    }

    Ptr<Tree> tree;
    QtHost* host = nullptr;
    std::optional<DiscardWatch> discardWatch;

private:
    static std::vector<AppState*>& living()
    {
        // Never destroyed, since a global App may outlive any static.
        static auto& all = *new std::vector<AppState*>;
        return all;
    }

    static void
    finish(const Ptr<Tree> tree) // NOLINT(performance-unnecessary-value-param): a hook may drop the App.
    {
        tree->unmount();
        flush();
        deleteDeferredIfIdle();
    }

    /// `QApplication` calls this first as it ends, while widgets still work.
    static void unmountAll()
    {
        while (!living().empty()) {
            const AppState* state = living().back();
            living().pop_back();
            finish(state->tree);
        }
    }

    QMetaObject::Connection m_hostDestroyed;
};

} // namespace detail

App::App() = default;
App::App(App&& other) noexcept = default;
App& App::operator=(App&& other) noexcept = default;

App::~App()
{
    if (m_state && m_state->discardWatch && m_state->tree->runtime().isCurrent())
        m_state->discardWatch->judge();
    unmount();
}

void App::render(const VNode& view)
{
    if (!isMounted())
        detail::reportMisuse(QStringLiteral("render() was called on an App that is not mounted"));
    else if (m_state->tree->checkThread("Rendering an App"))
        m_state->tree->render(view);
}

void App::unmount()
{
    m_state.reset();
}

bool App::isMounted() const
{
    return detail::AppState::used(m_state) && m_state->tree->isMounted();
}

QWidget* App::widget() const
{
    for (auto* node = isMounted() ? m_state->host->root().firstChild() : nullptr; node;
         node = node->nextSibling()) {
        if (const auto* element = detail::HostElement::from(node); element && element->widget())
            return element->widget();
    }
    return nullptr;
}

App mount(const VNode& view, MountOptions options, const detail::MountStatement& statement)
{
    const auto* application = qobject_cast<QApplication*>(QCoreApplication::instance());
    if (!application)
        throw Error(QStringLiteral("mount() needs a QApplication"));
    if (application->thread() != QThread::currentThread())
        throw Error(QStringLiteral("mount() was called on another thread than that of the QApplication"));

    detail::trackRunningEvents();
    const bool isWindow = !options.into;
    App app;
    app.m_state = std::make_unique<detail::AppState>(std::move(options));
    app.render(view);
    flush();
    if (detail::warnsOfMistakes())
        app.m_state->discardWatch.emplace(*app.m_state->tree, statement, isWindow);
    return app;
}

} // namespace weft
