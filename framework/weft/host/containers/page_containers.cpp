#include <weft/host/containers/page_containers.h>

#include <weft/host/containers/indexed_container.h>
#include <weft/host/containers/layout_container.h>
#include <weft/host/focus/reading_order.h>
#include <weft/host/layout/bulk_change.h>
#include <weft/host/traits/class_traits.h>

#include <QPointer>
#include <QSplitter>
#include <QStackedLayout>
#include <QToolBox>

#include <algorithm>
#include <optional>
#include <vector>

namespace weft::detail {
namespace {

void changeUnseen(QWidget& widget, CallRef change)
{
    std::optional<SeemingHidden> hidden;
    if (isPlainQtObject(widget))
        hidden.emplace(std::initializer_list<QWidget*>{&widget});
    change();
}

/// A paged container in which a page moves by being taken out and put back.
class RefilledContainer : public PagedContainer {
public:
    using PagedContainer::PagedContainer;

    void placeChildren(std::span<const Child> children) final
    {
        if (areManyChanged(children))
            inBulk([&] { refill(planOrder(children)); });
        else
            PagedContainer::placeChildren(children);
    }
    void remove(int index, const Child& /*child*/) final { takeOut(index); }

protected:
    virtual void takeOut(int index) = 0;
    virtual void putBack(int index, QWidget& page) = 0;

private:
    void moveHidden(int from, int to) final
    {
        QWidget& page = *widgetAt(from);
        takeOut(from);
        putBack(to, page);
    }

    /// Takes out the pages that move and those that the current one passes, and puts them back from the front.
    void refill(const std::vector<Occupant>& order)
    {
        const int current = currentIndex();
        const auto shown = std::ranges::find(order, current, &Occupant::from);
        QWidgetList taken(count());
        for (auto page = order.begin(); page != order.end(); ++page) {
            if (page->from >= 0 && page != shown && (page->isMoved || (page < shown) != (page->from < current)))
                taken[page->from] = widgetAt(page->from);
        }
        for (int index = count(); index-- > 0;) {
            if (taken[index])
                takeOut(index);
        }
        for (int index = 0; const Occupant& page : order) {
            if (page.from < 0)
                insert(index, *page.child);
            else if (taken[page.from])
                putBack(index, *taken[page.from]);
            ++index;
        }
    }
};

class StackContainer final : public RefilledContainer {
public:
    explicit StackContainer(QStackedLayout& stack) : RefilledContainer(*stack.parentWidget()), m_stack(&stack) {}

    void insert(int index, const Child& child) override { stack().insertWidget(index, child.widget()); }
    // The current index alone says which page is seen.
    void updateVisibility(int /*index*/, const Child& /*child*/) override {}

private:
    QStackedLayout& stack() const { return static_cast<QStackedLayout&>(living(m_stack)); }
    int count() const override { return stack().count(); }
    QWidget* widgetAt(int index) const override { return stack().widget(index); }
    int currentIndex() const override { return stack().currentIndex(); }
    void takeOut(int index) override { delete stack().takeAt(index); }
    void putBack(int index, QWidget& page) override
    {
        page.setAttribute(Qt::WA_LaidOut, false); // Spares Qt a search for its old item.
        stack().insertWidget(index, &page);
    }

    QPointer<QStackedLayout> m_stack;
};

class ToolBoxContainer final : public RefilledContainer {
public:
    explicit ToolBoxContainer(QToolBox& box) : RefilledContainer(box), m_box(box) {}

    bool isEdge() const override { return true; }
    void insert(int index, const Child& child) override { putBack(index, *child.widget()); }

    void updateChildren(std::span<const Child> children) override
    {
        // All of them, since a page that has moved has a new button.
        for (int index = 0; const Child& child : children) {
            index = indexOf(child.widget(), index);
            if (index >= 0)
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
    QWidget* widgetAt(int index) const override { return m_box.widget(index); }
    void inBulk(CallRef change) override { changeUnseen(m_box, change); }
    int currentIndex() const override { return m_box.currentIndex(); }

    void takeOut(int index) override
    {
        // Qt deletes the scroll area later, and until then it would go on resizing the page.
        const QPointer area = m_box.widget(index)->parentWidget()->parentWidget();
        m_box.removeItem(index);
        delete area;
    }
    void putBack(int index, QWidget& page) override
    {
        // Anywhere but at the end, Qt fills a new layout, and would search it for each widget that it adds.
        for (int item = index < count() ? m_box.layout()->count() : 0; item-- > 0;) {
            if (QWidget* part = m_box.layout()->itemAt(item)->widget())
                part->setAttribute(Qt::WA_LaidOut, false);
        }
        m_box.insertItem(index, &page, QString());
        // The scroll area around the page would be a tab stop far from it, at the end of the window.
        page.parentWidget()->parentWidget()->setFocusPolicy(Qt::NoFocus);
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
            update(indexOf(child.widget(), index), child);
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
    QWidget* widgetAt(int index) const override { return m_splitter.widget(index); }
    void inBulk(CallRef change) override { changeUnseen(m_splitter, change); }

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
