#include "specimens.h"

#include <QApplication>
#include <QCalendarWidget>
#include <QCommandLinkButton>
#include <QDialogButtonBox>
#include <QDockWidget>
#include <QFormLayout>
#include <QGroupBox>
#include <QHeaderView>
#include <QLabel>
#include <QMainWindow>
#include <QMdiArea>
#include <QMdiSubWindow>
#include <QMenuBar>
#include <QProgressBar>
#include <QRubberBand>
#include <QSlider>
#include <QSplitter>
#include <QStatusBar>
#include <QStyle>
#include <QTabWidget>
#include <QTableWidget>
#include <QTextEdit>
#include <QToolBar>
#include <QToolBox>
#include <QTreeWidget>

namespace weft::test {
namespace {

QIcon standard(QStyle::StandardPixmap which)
{
    return QApplication::style()->standardIcon(which);
}

void addBars(QMainWindow& window)
{
    QMenu* file = window.menuBar()->addMenu("&File");
    file->addAction(standard(QStyle::SP_FileIcon), "&New", QKeySequence::New);
    file->addAction(standard(QStyle::SP_DialogOpenButton), "&Open…", QKeySequence::Open);
    file->addMenu("Open &recent")->addAction("Notes");
    file->addAction(standard(QStyle::SP_DialogSaveButton), "&Save", QKeySequence::Save)->setEnabled(false);
    file->addSection("View");
    QAction* wrap = file->addAction(standard(QStyle::SP_FileDialogDetailedView), "&Details");
    wrap->setCheckable(true);
    wrap->setChecked(true);
    file->addSeparator();
    file->addAction("&Quit");
    for (const char* title : {"&Edit", "&View", "&Help"})
        window.menuBar()->addMenu(title);

    QToolBar* bar = window.addToolBar("Main");
    for (QAction* action : file->actions()) {
        if (action->isSeparator() && !action->text().isEmpty())
            bar->addSeparator();
        else if (!action->icon().isNull())
            bar->addAction(action);
    }
    QToolBar* second = window.addToolBar("History");
    second->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    second->addAction(standard(QStyle::SP_ArrowBack), "Back");
    second->addAction(standard(QStyle::SP_BrowserReload), "Reload")->setMenu(new QMenu(second));
    window.statusBar()->showMessage("Ready");
    window.statusBar()->addPermanentWidget(new QLabel("40 rows"));
}

QWidget* makeTree()
{
    auto* tree = new QTreeWidget;
    tree->setHeaderLabels({"Name", "Size"});
    for (const char* folder : {"Archive", "Letters", "Pictures", "Projects"}) {
        auto* parent = new QTreeWidgetItem(tree, {folder});
        parent->setIcon(0, standard(QStyle::SP_DirIcon));
        for (const char* name : {"Draft", "Final", "Notes"})
            (new QTreeWidgetItem(parent, {name, "12 kB"}))->setIcon(0, standard(QStyle::SP_FileIcon));
    }
    tree->topLevelItem(1)->setExpanded(true);
    tree->topLevelItem(2)->setExpanded(true);
    tree->setCurrentItem(tree->topLevelItem(1));
    tree->setColumnWidth(0, 140);
    tree->setColumnWidth(1, 60);
    return tree;
}

QWidget* makeTable()
{
    auto* table = new QTableWidget(40, 4);
    table->setHorizontalHeaderLabels({"Order", "Customer", "Paid", "Total"});
    for (int row = 0; row < table->rowCount(); ++row) {
        table->setItem(row, 0, new QTableWidgetItem(QString::number(1040 + row)));
        table->setItem(row, 1, new QTableWidgetItem(row % 3 == 0 ? "Lovelace" : "Hopper"));
        table->setItem(row, 2, new QTableWidgetItem);
        table->item(row, 2)->setCheckState(row % 2 == 0 ? Qt::Checked : Qt::Unchecked);
        table->setItem(row, 3, new QTableWidgetItem(QString::number(17.5 * row, 'f', 2)));
        table->item(row, 3)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }
    table->setAlternatingRowColors(true);
    table->setSortingEnabled(true);
    table->sortByColumn(0, Qt::AscendingOrder);
    table->selectRow(2);
    return table;
}

QWidget* makeForm()
{
    auto* group = new QGroupBox("Details");
    auto* form = new QFormLayout(group);
    for (const char* name : {"Line edit", "Placeholder", "Spin box", "Date edit", "Combo box", "Editable combo",
                             "Checked box", "Check box", "Chosen radio", "Slider", "Progress bar"})
        form->addRow(name, specimenNamed(name).make());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Save)->setDefault(true);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->addWidget(group, 1);
    column->addWidget(buttons);
    return page;
}

QTabWidget* makeTabs(QTabWidget::TabPosition position)
{
    auto* tabs = new QTabWidget;
    tabs->setTabPosition(position);
    for (const char* title : {"General", "Network", "Privacy", "Advanced"})
        tabs->addTab(new QWidget, title);
    return tabs;
}

QWidget* makeDesktop()
{
    auto* area = new QMdiArea;
    for (const int offset : {8, 56}) {
        QMdiSubWindow* window = area->addSubWindow(new QLabel(" A document"));
        window->setWindowTitle(offset == 8 ? "Behind" : "In front");
        window->setGeometry(offset, offset, 220, 110);
    }
    return area;
}

QWidget* makeUprights()
{
    auto* panel = new QFrame;
    panel->setFrameShape(QFrame::StyledPanel);
    auto* row = new QHBoxLayout(panel);
    auto* slider = new QSlider(Qt::Vertical);
    slider->setValue(30);
    slider->setTickPosition(QSlider::TicksBothSides);
    auto* progress = new QProgressBar;
    progress->setOrientation(Qt::Vertical);
    progress->setValue(60);
    auto* line = new QFrame;
    line->setFrameStyle(int(QFrame::VLine) | int(QFrame::Sunken));
    auto* link = new QCommandLinkButton("Continue", "With the defaults");
    for (QWidget* widget : std::initializer_list<QWidget*>{slider, progress, line, link})
        row->addWidget(widget);
    auto* band = new QRubberBand(QRubberBand::Rectangle, panel);
    band->setGeometry(110, 12, 80, 36);
    band->show();
    return panel;
}

} // namespace

std::unique_ptr<QWidget> makeMainWindow()
{
    auto window = std::make_unique<QMainWindow>();
    addBars(*window);
    auto* dock = new QDockWidget("Folders");
    dock->setWidget(makeTree());
    window->addDockWidget(Qt::LeftDockWidgetArea, dock);
    auto* tabs = new QTabWidget;
    auto* page = new QWidget;
    (new QVBoxLayout(page))->addWidget(makeTable());
    tabs->addTab(page, standard(QStyle::SP_FileDialogDetailedView), "Orders");
    tabs->addTab(new QTextEdit, "Notes");
    tabs->setTabsClosable(true);
    auto* splitter = new QSplitter;
    splitter->setContentsMargins(0, 8, 8, 8);
    splitter->addWidget(tabs);
    splitter->addWidget(makeForm());
    splitter->setStretchFactor(0, 1);
    window->setCentralWidget(splitter);
    window->resize(1100, 680);
    return window;
}

std::unique_ptr<QWidget> makeContainers()
{
    auto window = std::make_unique<QWidget>();
    auto* grid = new QGridLayout(window.get());
    auto* calendar = new QCalendarWidget;
    calendar->setSelectedDate({2024, 3, 12});
    auto* toolBox = new QToolBox;
    for (const char* title : {"Shapes", "Lines", "Text"})
        toolBox->addItem(new QLabel("Tools"), standard(QStyle::SP_DirIcon), title);
    auto* flat = new QGroupBox("Flat group");
    flat->setFlat(true);
    QTabWidget* documents = makeTabs(QTabWidget::North);
    documents->setDocumentMode(true);
    (new QVBoxLayout(flat))->addWidget(documents);
    int place = 0;
    for (QWidget* widget :
         std::initializer_list<QWidget*>{calendar, makeDesktop(), toolBox, makeTabs(QTabWidget::West),
                                         makeTabs(QTabWidget::South), flat, makeUprights()}) {
        grid->addWidget(widget, place / 4, place % 4);
        grid->setColumnStretch(place % 4, 1);
        grid->setRowStretch(place++ / 4, 1);
    }
    window->resize(1280, 520);
    return window;
}

} // namespace weft::test
