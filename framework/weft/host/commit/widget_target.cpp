#include <weft/host/commit/widget_target.h>

#include <weft/host/commit/qt_host.h>

namespace weft::detail {
namespace {

/// A second root of the host, as if the content were mounted into the widget.
class WidgetRoot final : public ExternalTarget::Root {
public:
    WidgetRoot(QtHost& host, QWidget& widget)
        : m_element(std::make_shared<HostElement>(host, &widget))
        , m_destroyed(QObject::connect(&widget, &QObject::destroyed, [this] { evacuate(); }))
    {
    }

    ~WidgetRoot() override
    {
        QObject::disconnect(m_destroyed);
        // The coming commit still needs the element, to take its last children out.
        queueCall(Queue::Post, m_element->host().tree(), Error::Origin::Widget, [element = m_element] {});
    }
    Q_DISABLE_COPY_MOVE(WidgetRoot)

    HostNode* node() override { return m_isGone ? nullptr : m_element.get(); }

private:
    /// The content is not the widget's to delete.
    void evacuate()
    {
        m_isGone = true;
        Tree& tree = m_element->host().tree();
        tree.patch([this] {
            for (HostNode* child = m_element->firstChild(); child; child = child->nextSibling()) {
                if (HostElement* element = HostElement::from(child); element && element->object())
                    element->reparent(nullptr);
            }
        });
        if (Job* teleporter = tree.teleporter())
            teleporter->schedule();
    }

    std::shared_ptr<HostElement> m_element;
    QMetaObject::Connection m_destroyed;
    bool m_isGone = false;
};

class WidgetTarget final : public ExternalTarget {
public:
    explicit WidgetTarget(QWidget& widget) : m_widget(&widget) {}

private:
    bool isSamePlace(const ExternalTarget& other) const override
    {
        return m_widget == static_cast<const WidgetTarget&>(other).m_widget;
    }

    bool isInside(Node& content) const override
    {
        for (HostNode* node = &content.first(); node != &content.last(); node = node->nextSibling()) {
            const HostElement* element = HostElement::from(node);
            for (const QObject* above = element ? m_widget.data() : nullptr; above; above = above->parent()) {
                if (above == element->object())
                    return true;
            }
        }
        return false;
    }

    std::unique_ptr<Root> createRoot(Tree& tree) const override
    {
        auto* host = m_widget ? dynamic_cast<QtHost*>(&tree.ops()) : nullptr;
        return host ? std::make_unique<WidgetRoot>(*host, *m_widget) : nullptr;
    }

    QPointer<QWidget> m_widget;
};

} // namespace

Ptr<const ExternalTarget> targetIn(QWidget& widget)
{
    return make<WidgetTarget>(widget);
}

} // namespace weft::detail
