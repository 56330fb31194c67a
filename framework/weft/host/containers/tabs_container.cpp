#include <weft/host/containers/page_containers.h>

#include <weft/host/attributes/listener.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/containers/container_options.h>
#include <weft/host/containers/indexed_container.h>
#include <weft/host/layout/bulk_change.h>
#include <weft/host/traits/class_traits.h>

#include <QScopedValueRollback>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>
#include <utility>

namespace weft::detail {
namespace {

class TabMovedHandler final : public SignalAttribute {
    QMetaMethod signal() const override { return QMetaMethod::fromSignal(&QTabBar::tabMoved); }
    QMetaObject::Connection connect(QObject& sender, Ptr<Listener> listener) const override
    {
        const auto* tabs = qobject_cast<QTabWidget*>(&sender);
        if (!tabs)
            return {};
        return QObject::connect(tabs->tabBar(), &QTabBar::tabMoved, tabs, [listener](int from, int to) {
            // The order is controlled: the tab goes back unless the handler moves its page too.
            if (HostElement* element = listener->element; element && element->callsHandlers())
                element->host().rearrange(*element);
            SignalShape<QTabBar, int, int>::forwardTo(listener)(from, to);
        });
    }
};

/// The container calls it, so there is nothing to connect.
class TabCloseHandler final : public HandlerAttribute {
    QByteArray name() const override { return QByteArrayLiteral("tabClose"); }
    void apply(HostElement& /*element*/, AttributeRecord& /*record*/) const override {}
};

class TabsContainer final : public PagedContainer {
public:
    explicit TabsContainer(QTabWidget& tabs) : PagedContainer(tabs), m_tabs(tabs)
    {
        m_closeRequested = QObject::connect(&tabs, &QTabWidget::tabCloseRequested, &tabs,
                                            [this](int index) { requestClose(index); });
    }
    ~TabsContainer() override { QObject::disconnect(m_closeRequested); }
    Q_DISABLE_COPY_MOVE(TabsContainer)

    bool isEdge() const override { return true; }
    QWidget* parentForChildren() const override
    {
        return m_tabs.findChild<QStackedWidget*>(QString(), Qt::FindDirectChildrenOnly);
    }

    void insert(int index, const Child& child) override
    {
        m_parent = &ChildAccess::parent(child);
        m_tabs.insertTab(index, child.widget(), QString());
        // Qt measures all visible tabs for each new one.
        if (m_isInBulk && index != currentIndex() && m_tabs.isTabVisible(currentIndex())) {
            m_tabs.tabBar()->setTabVisible(index, false);
            m_heldBack += child.widget();
        }
        update(index, child);
    }
    void remove(int index, const Child& /*child*/) override
    {
        // To take out a tab ahead of the current one measures all of them, and to move it does not.
        if (m_isInBulk && index < currentIndex()) {
            moveHidden(index, count() - 1);
            index = count() - 1;
        }
        m_tabs.removeTab(index);
    }

    void update(int index, const Child& child) override
    {
        QTabBar& bar = *m_tabs.tabBar();
        bar.setTabText(index, encode(child.hint(hints::label).value_or(Text()), TextSyntax::Mnemonic));
        bar.setTabToolTip(index, encode(child.hint(hints::tabToolTip).value_or(Text()), TextSyntax::GuessedHtml));
        bar.setTabEnabled(index, child.hint(hints::tabEnabled).value_or(true));
        m_tabs.setTabIcon(index, child.hint(hints::tabIcon).value_or(QIcon()));
    }

    void updateVisibility(int index, const Child& child) override
    {
        if (m_tabs.isTabVisible(index) != child.isVisible())
            m_tabs.setTabVisible(index, child.isVisible());
        if (child.isVisible() && !m_tabs.isTabVisible(m_tabs.currentIndex()))
            m_tabs.setCurrentIndex(index);
    }

    void updateChildren(std::span<const Child> children) override
    {
        PagedContainer::updateChildren(children);
        // Qt shifts the tabs that one passes, and puts it in the wrong place if some of those are hidden.
        if (std::exchange(m_hasMoved, false) && !std::ranges::all_of(children, &Child::isVisible))
            measureTabs();
        if (!m_tabs.tabsClosable())
            return;
        for (int index = 0; const Child& child : children) {
            index = indexOf(child.widget(), index);
            for (const QTabBar::ButtonPosition side : {QTabBar::LeftSide, QTabBar::RightSide}) {
                if (QWidget* button = m_tabs.tabBar()->tabButton(index, side))
                    button->setVisible(child.isVisible() && child.hint(hints::tabClosable).value_or(true));
            }
        }
    }

private:
    int count() const override { return m_tabs.count(); }
    QWidget* widgetAt(int index) const override { return m_tabs.widget(index); }
    int currentIndex() const override { return m_tabs.currentIndex(); }
    void moveHidden(int from, int to) override
    {
        m_tabs.tabBar()->moveTab(from, to);
        m_hasMoved = true;
    }
    void measureTabs()
    {
        if (count() > 0)
            m_tabs.setTabText(0, m_tabs.tabText(0));
    }

    void inBulk(CallRef change) override
    {
        if (!isPlainQtObject(m_tabs) || !isPlainQtObject(*m_tabs.tabBar())) {
            change();
            return;
        }
        {
            const QScopedValueRollback bulk(m_isInBulk, true);
            const SeemingHidden hidden({&m_tabs, m_tabs.tabBar()});
            change();
            for (int index = 0; const QWidget* page : std::exchange(m_heldBack, {})) {
                index = indexOf(page, index);
                m_tabs.tabBar()->setTabVisible(index, true);
            }
        }
        measureTabs();
    }

    /// Without a handler, the order that the user drags stands until the described one changes.
    bool keepsOrder(std::span<const Child> children) const override
    {
        return !ChildAccess::parent(children.front()).find(tabMovedHandler())
            && std::ranges::find(children, Child::Change::Moved, &Child::change) == children.end();
    }

    void requestClose(int index) const
    {
        for (HostNode* node = m_parent ? m_parent->firstChild() : nullptr; node; node = node->nextSibling()) {
            HostElement* page = HostElement::from(node);
            if (!page || page->widget() != m_tabs.widget(index))
                continue;
            if (const Value* value =
                    page->callsHandlers() && page->acceptsInput() ? page->find(tabCloseHandler()) : nullptr) {
                const PackedHandler handler = value->as<PackedHandler>();
                callGuarded(page->scope(), Error::Origin::Handler, [&] { handler(nullptr); });
            }
            return;
        }
    }

    QTabWidget& m_tabs;
    HostElement* m_parent = nullptr; // Owns this.
    QMetaObject::Connection m_closeRequested;
    QList<const QWidget*> m_heldBack; // New pages whose tabs are hidden until all have come. Compared only.
    bool m_isInBulk = false;
    bool m_hasMoved = false;
};

} // namespace

const WidgetAttribute& tabMovedHandler()
{
    static constexpr TabMovedHandler attribute;
    return attribute;
}

const WidgetAttribute& tabCloseHandler()
{
    static constexpr TabCloseHandler attribute;
    return attribute;
}

std::unique_ptr<Container> createContainer(QTabWidget& tabs)
{
    return std::make_unique<TabsContainer>(tabs);
}

} // namespace weft::detail
