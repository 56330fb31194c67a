#include <weft/vdom/tree.h>

#include <weft/reactive/core/runtime.h>
#include <weft/reactive/limits.h>

namespace weft::detail {

Tree::Tree(std::unique_ptr<NodeOps> ops, Function<void(const Error&)> onError)
    : Scope(nullptr), m_ops(std::move(ops)), m_onError(std::move(onError))
{
    if (m_onError)
        runtime().errorFallbacks.push_back(this);
}

void Tree::render(const VNode& view)
{
    if (runtime().scheduler.isPatching()) {
        queueCall(Queue::Followup, *this, Error::Origin::Render, [this, view] { render(view); });
    } else if (!m_isUnmounted) {
        patch([&] {
            if (m_root)
                Node::update(m_root, view);
            else
                m_root = Node::create({.tree = this, .scope = this}, view, {&m_ops->root(), nullptr});
        });
    }
}

void Tree::unmount()
{
    if (runtime().scheduler.isPatching()) {
        queueCall(Queue::Followup, *this, Error::Origin::Hook, [this] { unmount(); });
    } else if (!std::exchange(m_isUnmounted, true)) {
        patch([this] {
            if (const std::unique_ptr<Node> root = std::move(m_root))
                root->unmount(Node::Removal::Alone);
        });
        // Last of all, so that the errors of the final hooks still find their handler.
        queueCall(Queue::Tick, *this, Error::Origin::Hook, [this] { stop(); });
    }
}

void Tree::patch(CallRef change)
{
    const Pin<Tree> alive(this);
    {
        const PatchGuard guard(runtime().scheduler);
        const UntrackedGuard untracked;
        change();
    }
    if (m_ops->takeHasMoved() && m_teleporter)
        m_teleporter->schedule();
    runtime().scheduler.runSyncJobs();
}

void Tree::openBatch()
{
    m_isBatchOpen = true;
    m_ops->beginBatch();
    const auto commit = [this] {
        m_isBatchOpen = false;
        m_aboveOverflow.clear();
        patch([this] { m_ops->endBatch(); });
    };
    queueCall(Queue::Commit, *this, Error::Origin::Widget, commit, m_commitsFirst ? 0 : 1);
}

void Tree::reportOverflow(const Site& site)
{
    if (m_aboveOverflow.isEmpty()) {
        const bool isOfElements = site.elementDepth >= limits::elementDepth;
        report(site.scope, Error(QStringLiteral("%1 are nested more than %2 deep, and the rest is left out. "
                                                "Does a component render itself without end?")
                                     .arg(isOfElements ? u"Elements" : u"Nodes")
                                     .arg(isOfElements ? limits::elementDepth : limits::treeDepth)));
    }
    for (const Node* node = site.parent; node && !m_aboveOverflow.contains(node); node = node->site().parent)
        m_aboveOverflow.insert(node);
}

bool Tree::repeatsOverflow(const Node& node) const
{
    if (m_aboveOverflow.isEmpty())
        return false;
    for (const Node* above = node.site().parent; above; above = above->site().parent) {
        if (VNodeAccess::type(above->vnode()) == VNodeAccess::type(node.vnode())
            && m_aboveOverflow.contains(above))
            return true;
    }
    return false;
}

bool Tree::handleError(const Error& error, const Scope& /*origin*/)
{
    const auto onError = m_onError;
    if (!onError) {
        logError(error);
        return true;
    }
    const Callback callback(runtime(), {.scope = this});
    try {
        onError(error);
    } catch (...) {
        logError(error);
        logError(Error(QStringLiteral("The application's onError threw while it handled that error")));
    }
    return true;
}

void Tree::stopped()
{
    Scope::stopped();
    std::erase(runtime().errorFallbacks, this);
    m_onError = {};
    m_teleporter = {};
}

} // namespace weft::detail
