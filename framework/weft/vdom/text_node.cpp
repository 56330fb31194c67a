#include <weft/vdom/node.h>

namespace weft {
namespace detail {
namespace {

class TextDescription final : public Description {
public:
    explicit TextDescription(QString string) : Description(typeId<TextDescription>), text(std::move(string)) {}
    std::unique_ptr<Node> createNode() const override;

    QString text;
};

class TextNode final : public Node {
    void mount(Place place) override
    {
        m_host = &ops().createText(textOf(vnode()), *site().scope);
        ops().insert(*m_host, place);
    }
    void patch(const VNode& previous) override
    {
        if (textOf(vnode()) != textOf(previous))
            ops().setText(*m_host, textOf(vnode()));
    }
    void unmount(Removal removal) override
    {
        if (removal == Removal::Alone)
            ops().remove(*m_host);
        ops().destroy(*m_host);
    }
    HostNode& first() override { return *m_host; }
    HostNode& last() override { return *m_host; }
    void addContent(NodeContent& content) const override { content.marks.push_back(Value::of(textOf(vnode()))); }

    static const QString& textOf(const VNode& vnode) { return descriptionOf<TextDescription>(vnode).text; }

    HostNode* m_host = nullptr;
};

std::unique_ptr<Node> TextDescription::createNode() const
{
    return std::make_unique<TextNode>();
}

} // namespace
} // namespace detail

VNode::VNode(QString text) : m_description(detail::make<detail::TextDescription>(std::move(text))) {}

} // namespace weft
