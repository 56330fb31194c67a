#pragma once

#include <weft/host/attributes/property.h>
#include <weft/reactive/flush.h>
#include <weft/vdom/tree.h>

namespace weft::bench {

/// A host that does nothing, which leaves the cost of rendering and patching.
class NullHost final : public detail::NodeOps {
public:
    int textsSet = 0;

private:
    struct Item final : detail::HostNode {
        Item() : HostNode(Shown()) {}
    };

    detail::HostNode& root() override { return m_root; }
    void beginBatch() override {}
    void endBatch() override { m_destroyed.clear(); }
    detail::HostNode& createElement(const detail::ElementType&, const detail::Value&, detail::Scope&) override
    {
        return *new Item;
    }
    detail::HostNode& createText(const QString&, detail::Scope&) override { return *new Item; }
    void destroy(detail::HostNode& node) override { m_destroyed.emplace_back(static_cast<Item*>(&node)); }
    void setText(detail::HostNode&, const QString&) override {}
    void set(detail::HostNode&, const detail::AttributeType& type, const detail::Value&) override
    {
        textsSet += &type == m_labelText ? 1 : 0;
    }
    void reset(detail::HostNode&, const detail::AttributeType&) override {}
    void inserted(detail::HostNode&) override {}
    void moved(detail::HostNode&, detail::HostNode&) override {}
    void removed(detail::HostNode&, detail::HostNode&) override {}

    const detail::AttributeType* m_labelText = &detail::labelText();
    Item m_root;
    std::vector<std::unique_ptr<Item>> m_destroyed;
};

/// A view mounted on a `NullHost`.
class NullApp {
public:
    explicit NullApp(const VNode& view)
        : m_host(new NullHost)
        , m_tree(detail::make<detail::Tree>(std::unique_ptr<NullHost>(m_host),
                                            detail::Function<void(const Error&)>()))
    {
        m_tree->render(view);
        flush();
    }
    ~NullApp()
    {
        m_tree->unmount();
        flush();
    }
    Q_DISABLE_COPY_MOVE(NullApp)

    NullHost& host() const { return *m_host; }

private:
    NullHost* m_host;
    detail::Ptr<detail::Tree> m_tree;
};

} // namespace weft::bench
