#include <weft/devtools/trace/component_tree.h>

#include <weft/component/component_node.h>
#include <weft/host/commit/host_element.h>
#include <weft/vdom/tree.h>

#include <algorithm>

namespace weft::detail {
namespace {

constexpr const char* toolProperty = "weftTool";

/// `top` and the nodes below it in document order, down to and including the next components.
std::vector<Node*> nodesFrom(Node* top)
{
    std::vector<Node*> nodes;
    std::vector<Node*> waiting{top};
    while (!waiting.empty()) {
        Node* node = waiting.back();
        waiting.pop_back();
        if (!node)
            continue;
        nodes.push_back(node);
        if (!dynamic_cast<ComponentNode*>(node)) {
            const std::vector<Node*> children = node->children();
            waiting.insert(waiting.end(), children.rbegin(), children.rend());
        }
    }
    return nodes;
}

std::vector<Node*> ownNodes(const ComponentRecord& component)
{
    return nodesFrom(component.instance ? component.instance->node()->children().front() : nullptr);
}

} // namespace

ChildComponents childComponents()
{
    const Recorder& recorder = Recorder::instance();
    ChildComponents children;
    QHash<const Node*, qsizetype> places;
    const auto number = [&](const std::vector<Node*>& nodes) {
        for (const Node* node : nodes)
            places.insert(node, places.size());
    };
    for (const auto& [id, component] : recorder.components()) {
        if (id == 0)
            continue;
        children[component.parent].push_back(&component);
        if (Node* root = component.instance->node()->site().tree->rootNode(); !places.contains(root))
            number(nodesFrom(root));
        number(ownNodes(component));
    }
    for (auto& [parent, siblings] : children) {
        std::ranges::stable_sort(siblings, {}, [&](const ComponentRecord* child) {
            return places.value(child->instance->node(), places.size());
        });
    }
    return children;
}

QList<QWidget*> ownWidgets(const ComponentRecord& component)
{
    QList<QWidget*> widgets;
    for (Node* node : ownNodes(component)) {
        // A wrapper or a fragment begins with the same element as the next node does.
        const HostElement* element = HostElement::from(&node->first());
        if (element && element->widget() && element->scope() == component.instance
            && !widgets.endsWith(element->widget()))
            widgets += element->widget();
    }
    return widgets;
}

QList<QWidget*> topWidgets(const ComponentRecord& component)
{
    QList<QWidget*> widgets;
    if (!component.instance)
        return widgets;
    ComponentNode& node = *component.instance->node();
    const HostNode* end = node.last().nextSibling();
    for (HostNode* host = &node.first(); host && host != end; host = host->nextSibling()) {
        if (const HostElement* element = HostElement::from(host); element && element->widget())
            widgets += element->widget();
    }
    return widgets;
}

RecordId componentShowing(const QWidget* widget)
{
    QHash<const QWidget*, RecordId> owners;
    for (const auto& [id, component] : Recorder::instance().components()) {
        for (const QWidget* own : ownWidgets(component))
            owners.insert(own, id);
    }
    while (widget && !owners.contains(widget))
        widget = widget->parentWidget();
    return owners.value(widget);
}

App mountTool(const VNode& component, QWidget* into)
{
    Recorder::instance().ignoreNextRoot();
    App app = mount(component, {.into = into});
    if (QWidget* top = into ? into : app.widget())
        top->setProperty(toolProperty, true);
    return app;
}

bool belongsToTool(const QWidget* widget)
{
    while (widget && !widget->property(toolProperty).toBool())
        widget = widget->parentWidget();
    return widget != nullptr;
}

void layOver(QWidget& window, QWidget& layer)
{
    layer.setAttribute(Qt::WA_NoChildEventsForParent); // A splitter would make it a pane.
    layer.setParent(&window);
    layer.show();
}

} // namespace weft::detail
