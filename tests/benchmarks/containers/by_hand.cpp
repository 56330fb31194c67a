#include "by_hand.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QDockWidget>
#include <QHash>
#include <QLabel>
#include <QMainWindow>
#include <QMdiArea>
#include <QMdiSubWindow>
#include <QMenuBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolBox>
#include <QWizard>

#include <ranges>

namespace weft::bench {
namespace {

// For each class: how a child is made, added at the end, and taken from there. One with a `place` moves by that.

struct Tabs {
    using Box = QTabWidget;
    static QLabel* make(Box& box, const QString& text) { return new QLabel(text, &box); }
    static void add(Box& box, QLabel* page)
    {
        // Qt measures the visible tabs for each new one.
        if (const int index = box.addTab(page, page->text()); index > 0)
            box.setTabVisible(index, false);
    }
    static void take(Box& box, QLabel* /*page*/) { box.removeTab(box.count() - 1); }
    static void place(Box& box, QLabel* page, int index) { box.tabBar()->moveTab(box.indexOf(page), index); }
    static void beforeTaking(Box& box) { box.setCurrentIndex(0); }
    static void afterAdding(Box& box)
    {
        for (int index = 1; index < box.count(); ++index)
            box.setTabVisible(index, true);
    }
};

struct ToolBox {
    using Box = QToolBox;
    static QLabel* make(Box& box, const QString& text) { return new QLabel(text, &box); }
    static void add(Box& box, QLabel* page) { box.addItem(page, page->text()); }
    static void take(Box& box, QLabel* /*page*/) { box.removeItem(box.count() - 1); }
};

struct Splitter {
    using Box = QSplitter;
    static QLabel* make(Box& /*box*/, const QString& text)
    {
        auto* pane = new QLabel(text);
        pane->setMaximumWidth(paneWidth);
        return pane;
    }
    static void add(Box& box, QLabel* pane) { box.addWidget(pane); }
    static void take(Box& /*box*/, QLabel* /*pane*/) {}
    static void place(Box& box, QLabel* pane, int index) { box.insertWidget(index, pane); }
};

template <class W>
struct Actions {
    using Box = W;
    static QAction* make(Box& box, const QString& text) { return new QAction(text, &box); }
    static void add(Box& box, QAction* action) { box.addAction(action); }
    static void take(Box& box, QAction* action) { box.removeAction(action); }
};

struct ButtonBox {
    using Box = QDialogButtonBox;
    static QPushButton* make(Box& box, const QString& text) { return new QPushButton(text, &box); }
    static void add(Box& box, QPushButton* button) { box.addButton(button, Box::ActionRole); }
    static void take(Box& box, QPushButton* button) { box.removeButton(button); }
};

struct StatusBar {
    using Box = QStatusBar;
    static QLabel* make(Box& box, const QString& text) { return new QLabel(text, &box); }
    static void add(Box& box, QLabel* label)
    {
        box.addWidget(label);
        label->show();
    }
    static void take(Box& box, QLabel* label) { box.removeWidget(label); }
};

struct Docks {
    using Box = QMainWindow;
    static QDockWidget* make(Box& box, const QString& text) { return new QDockWidget(text, &box); }
    static void add(Box& box, QDockWidget* dock) { box.addDockWidget(Qt::LeftDockWidgetArea, dock); }
    static void take(Box& box, QDockWidget* dock) { box.removeDockWidget(dock); }
    static void place(Box& box, QDockWidget* dock, int /*index*/) { add(box, dock); }
};

struct MdiArea {
    using Box = QMdiArea;
    static QMdiSubWindow* make(Box& box, const QString& text)
    {
        auto* window = new QMdiSubWindow(box.viewport());
        window->setWindowTitle(text);
        return window;
    }
    static void add(Box& box, QMdiSubWindow* window) { box.addSubWindow(window)->show(); }
    static void take(Box& box, QMdiSubWindow* window) { box.removeSubWindow(window); }
    static void place(Box& /*box*/, QMdiSubWindow* /*window*/, int /*index*/) {}
};

struct Wizard {
    using Box = QWizard;
    static QWizardPage* make(Box& box, const QString& text)
    {
        auto* page = new QWizardPage(&box);
        page->setTitle(text);
        return page;
    }
    static void add(Box& box, QWizardPage* page) { page->setProperty("id", box.addPage(page)); }
    static void take(Box& box, QWizardPage* page) { box.removePage(page->property("id").toInt()); }
    static void place(Box& /*box*/, QWizardPage* /*page*/, int /*index*/) {}
};

template <class Kind>
class Peer final : public ByHand {
    using Box = typename Kind::Box;
    using Item = decltype(Kind::make(std::declval<Box&>(), {}));

public:
    Peer()
    {
        if constexpr (std::same_as<Box, QWizard> || std::same_as<Box, QMainWindow>) {
            m_window.reset(m_box);
        } else {
            auto* area = new QScrollArea;
            m_window.reset(area);
            area->setWidgetResizable(true);
            area->setWidget(new QWidget);
            auto* column = new QVBoxLayout(area->widget());
            if constexpr (std::same_as<Box, QMenu>) {
                auto* bar = new QMenuBar;
                m_box->setParent(bar, Qt::Popup);
                bar->addMenu(m_box);
                column->addWidget(bar);
            } else {
                column->addWidget(m_box);
            }
            area->resize(800, 600);
        }
        m_window->show();
    }

    void change(const Ids& ids) override
    {
        const bool wasVisible = m_box->isVisible();
        m_box->hide();
        if (!ids.empty() && m_items.contains(ids.front()))
            reorder(ids);
        else
            replace(ids);
        m_ids = ids;
        m_box->setVisible(wasVisible);
    }

private:
    void reorder(const Ids& ids)
    {
        if constexpr (requires { &Kind::place; }) {
            for (int index = 0; const int id : ids)
                Kind::place(*m_box, m_items.value(id), index++);
        } else {
            for (const int id : std::views::reverse(m_ids))
                Kind::take(*m_box, m_items.value(id));
            for (const int id : ids)
                Kind::add(*m_box, m_items.value(id));
        }
    }

    void replace(const Ids& ids)
    {
        if constexpr (requires { &Kind::beforeTaking; })
            Kind::beforeTaking(*m_box);
        for (const int id : std::views::reverse(m_ids)) {
            Kind::take(*m_box, m_items.value(id));
            delete m_items.take(id);
        }
        for (const int id : ids)
            Kind::add(*m_box, m_items[id] = Kind::make(*m_box, QString::number(id)));
        if constexpr (requires { &Kind::afterAdding; })
            Kind::afterAdding(*m_box);
    }

    Box* m_box = new Box;
    std::unique_ptr<QWidget> m_window;
    QHash<int, Item> m_items;
    Ids m_ids;
};

template <class Kind>
std::unique_ptr<ByHand> createPeer()
{
    return std::make_unique<Peer<Kind>>();
}

} // namespace

std::unique_ptr<ByHand> ByHand::create(const QString& name)
{
    const QHash<QString, std::unique_ptr<ByHand> (*)()> peers{
        {"Tabs", &createPeer<Tabs>},           {"ToolBox", &createPeer<ToolBox>},
        {"Splitter", &createPeer<Splitter>},   {"ToolBar", &createPeer<Actions<QToolBar>>},
        {"Menu", &createPeer<Actions<QMenu>>}, {"MenuBar", &createPeer<Actions<QMenuBar>>},
        {"ButtonBox", &createPeer<ButtonBox>}, {"StatusBar", &createPeer<StatusBar>},
        {"Docks", &createPeer<Docks>},         {"MdiArea", &createPeer<MdiArea>},
        {"Wizard", &createPeer<Wizard>}};
    return peers.contains(name) ? peers.value(name)() : nullptr;
}

} // namespace weft::bench
