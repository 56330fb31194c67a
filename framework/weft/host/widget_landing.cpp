#include <weft/host/widget_landing.h>

#include <weft/host/qt_host.h>

namespace weft::detail {
namespace {

/// A second root of the host, as if the content were mounted into the widget.
class WidgetPad final : public Landing::Pad {
public:
    WidgetPad(QtHost& host, QWidget& widget)
        : m_element(std::make_shared<HostElement>(host, &widget))
        , m_destroyed(QObject::connect(&widget, &QObject::destroyed, [this] { evacuate(); }))
    {
    }

    ~WidgetPad() override
    {
        QObject::disconnect(m_destroyed);
        // The coming commit still needs the element, to take its last children out.
        queueCall(Queue::Post, m_element->host().tree(), Error::Origin::Widget, [element = m_element] {});
    }
    Q_DISABLE_COPY_MOVE(WidgetPad)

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

class WidgetLanding final : public Landing {
public:
    explicit WidgetLanding(QWidget& widget) : m_widget(&widget) {}

private:
    bool isSamePlace(const Landing& other) const override
    {
        return m_widget == static_cast<const WidgetLanding&>(other).m_widget;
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

    std::unique_ptr<Pad> createPad(Tree& tree) const override
    {
        auto* host = m_widget ? dynamic_cast<QtHost*>(&tree.ops()) : nullptr;
        return host ? std::make_unique<WidgetPad>(*host, *m_widget) : nullptr;
    }

    QPointer<QWidget> m_widget;
};

} // namespace

Ptr<const Landing> landingIn(QWidget& widget)
{
    return make<WidgetLanding>(widget);
}

} // namespace weft::detail
