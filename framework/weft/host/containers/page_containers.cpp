#include <weft/host/containers/page_containers.h>

#include <weft/host/containers/indexed_container.h>
#include <weft/host/containers/layout_container.h>
#include <weft/host/focus/reading_order.h>

#include <QPointer>
#include <QSplitter>
#include <QStackedLayout>
#include <QToolBox>

namespace weft::detail {
namespace {

class StackContainer final : public PagedContainer {
public:
    explicit StackContainer(QStackedLayout& stack) : PagedContainer(*stack.parentWidget()), m_stack(&stack) {}

    void insert(int index, const Child& child) override { stack().insertWidget(index, child.widget()); }
    void remove(int index, const Child& /*child*/) override { delete stack().takeAt(index); }
    // The current index alone says which page is seen.
    void updateVisibility(int /*index*/, const Child& /*child*/) override {}

private:
    QStackedLayout& stack() const { return static_cast<QStackedLayout&>(living(m_stack)); }
    int count() const override { return stack().count(); }
    int indexOf(QWidget* widget) const override { return stack().indexOf(widget); }
    int currentIndex() const override { return stack().currentIndex(); }
    void moveHidden(int from, int to) override
    {
        QWidget* page = stack().widget(from);
        delete stack().takeAt(from);
        stack().insertWidget(to, page);
    }

    QPointer<QStackedLayout> m_stack;
};

class ToolBoxContainer final : public PagedContainer {
public:
    explicit ToolBoxContainer(QToolBox& box) : PagedContainer(box), m_box(box) {}

    bool isEdge() const override { return true; }
    void insert(int index, const Child& child) override { insertPage(index, child.widget()); }
    void remove(int index, const Child& /*child*/) override { removePage(index); }

    void updateChildren(std::span<const Child> children) override
    {
        // All of them, since a page that has moved has a new button.
        for (const Child& child : children) {
            if (const int index = indexOf(child.widget()); index >= 0)
                update(index, child);
        }
        setReadingOrder(*m_box.layout());
        if (!m_box.currentWidget() || !m_box.currentWidget()->isHidden())
            return;
        if (const auto shown = std::ranges::find_if(children, &Child::isVisible); shown != children.end())
            m_box.setCurrentWidget(shown->widget());
    }

    void update(int index, const Child& child) override
    {
        m_box.setItemText(index, encode(child.hint(hints::label).value_or(Text()), TextSyntax::Mnemonic));
        m_box.setItemIcon(index, child.hint(hints::tabIcon).value_or(QIcon()));
        m_box.setItemToolTip(index,
                             encode(child.hint(hints::tabToolTip).value_or(Text()), TextSyntax::GuessedHtml));
        m_box.setItemEnabled(index, child.hint(hints::tabEnabled).value_or(true));
        // The layout holds a button and a scroll area for each page.
        m_box.layout()->itemAt(2 * index)->widget()->setVisible(child.isVisible());
        child.widget()->setVisible(child.isVisible());
    }

private:
    int count() const override { return m_box.count(); }
    int indexOf(QWidget* widget) const override { return m_box.indexOf(widget); }
    int currentIndex() const override { return m_box.currentIndex(); }
    void moveHidden(int from, int to) override
    {
        QWidget* page = m_box.widget(from);
        removePage(from);
        insertPage(to, page);
    }

    void removePage(int index)
    {
        // Qt deletes the scroll area later, and until then it would go on resizing the page.
        const QPointer area = m_box.widget(index)->parentWidget()->parentWidget();
        m_box.removeItem(index);
        delete area;
    }
    void insertPage(int index, QWidget* page)
    {
        m_box.insertItem(index, page, QString());
        // The scroll area around the page would be a tab stop far from it, at the end of the window.
        page->parentWidget()->parentWidget()->setFocusPolicy(Qt::NoFocus);
    }

    QToolBox& m_box;
};

class SplitterContainer final : public IndexedContainer {
public:
    explicit SplitterContainer(QSplitter& splitter) : IndexedContainer(splitter), m_splitter(splitter) {}

    void insert(int index, const Child& child) override
    {
        m_splitter.insertWidget(index, child.widget());
        if (child.hint(hints::stretch) || child.hint(hints::collapsible))
            update(indexOf(child.widget()), child);
    }
    // A splitter keeps a place for each of its child widgets.
    void remove(int /*index*/, const Child& child) override { child.widget()->setParent(nullptr); }
    void move(int /*from*/, int to, const Child& child) override { m_splitter.insertWidget(to, child.widget()); }

    void update(int index, const Child& child) override
    {
        m_splitter.setStretchFactor(index, child.hint(hints::stretch).value_or(0));
        const bool wanted = child.hint(hints::collapsible).value_or(m_splitter.childrenCollapsible());
        if (child.hint(hints::collapsible) || wanted != m_splitter.isCollapsible(index))
            m_splitter.setCollapsible(index, wanted);
    }

    void updateChildren(std::span<const Child> children) override
    {
        IndexedContainer::updateChildren(children);
        QWidgetList panes;
        for (int index = 0; index < count(); ++index)
            panes += m_splitter.widget(index);
        setReadingOrder(std::move(panes));
    }

private:
    int count() const override { return m_splitter.count(); }
    int indexOf(QWidget* widget) const override { return m_splitter.indexOf(widget); }

    QSplitter& m_splitter;
};

} // namespace

std::unique_ptr<Container> createContainer(QStackedLayout& stack)
{
    return std::make_unique<StackContainer>(stack);
}

std::unique_ptr<Container> createContainer(QToolBox& box)
{
    return std::make_unique<ToolBoxContainer>(box);
}

std::unique_ptr<Container> createContainer(QSplitter& splitter)
{
    return std::make_unique<SplitterContainer>(splitter);
}

} // namespace weft::detail
