#pragma once

#include <weft/component/instance.h>
#include <weft/export.h>
#include <weft/vdom/node.h>

namespace weft::detail {

/// The place of a component in the retained tree. Until its first render, it holds nothing.
class WEFT_EXPORT ComponentNode final : public Node {
public:
    Instance& instance() const noexcept { return *m_instance; }
    /// Patches the component's subtree to what it has rendered.
    void show(VNode rendered);
    /// Replaces the instance and all below it by a new one, in place.
    void restart();

    void unmount(Removal removal) override;
    HostNode& first() override { return m_root->first(); }
    HostNode& last() override { return m_root->last(); }
    std::vector<Node*> children() const override { return {m_root.get()}; }
    void addContent(NodeContent& content) const override;

private:
    void mount(Place place) override;
    void patch(const VNode& previous) override;
    void presenceChanged() override { m_instance->followPresence(); }
    void patchRoot();

    bool m_hasRendered = false;
    Pin<Instance> m_instance;
    VNode m_rendered; // Without the attributes that fall through.
    std::unique_ptr<Node> m_root;
};

} // namespace weft::detail
