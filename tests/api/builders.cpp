#include "api.h"

#include <QtWidgets>

// clang-format off
namespace api {

void shortNames()
{
    is<Element<QPushButton>>(Button()); is<Element<QCheckBox>>(CheckBox());
    is<Element<QRadioButton>>(RadioButton()); is<Element<QToolButton>>(ToolButton());
    is<Element<QCommandLinkButton>>(CommandLinkButton()); is<Element<QButtonGroup>>(ButtonGroup());
    is<Element<QComboBox>>(ComboBox()); is<Element<QFontComboBox>>(FontComboBox());
    is<Element<QDateEdit>>(DateEdit()); is<Element<QTimeEdit>>(TimeEdit());
    is<Element<QDateTimeEdit>>(DateTimeEdit()); is<Element<QCalendarWidget>>(CalendarWidget());
    is<Element<QDialog>>(Dialog()); ButtonBox(); Wizard(); WizardPage(); is<Element<QProgressBar>>(ProgressBar());
    is<Element<QLCDNumber>>(LCDNumber()); is<Element<QGraphicsView>>(GraphicsView());
    is<Element<QFrame>>(Frame()); Image(); is<Element<QListView>>(ListView());
    is<Element<QTableView>>(TableView()); is<Element<QTreeView>>(TreeView());
    is<Element<QColumnView>>(ColumnView()); is<Element<QUndoView>>(UndoView());
    is<Element<QListWidget>>(ListWidget()); is<Element<QTableWidget>>(TableWidget());
    is<Element<QTreeWidget>>(TreeWidget()); is<Element<QLabel>>(Label()); Row(); Column(); Flow(); Grid(); Form();
    is<Element<QGroupBox>>(GroupBox()); Spacer(); Window(); is<Element<QMainWindow>>(MainWindow());
    is<Element<QToolBar>>(ToolBar()); is<Element<QDockWidget>>(Dock()); is<Element<QStatusBar>>(StatusBar());
    is<Element<QMdiArea>>(MdiArea()); is<Element<QMdiSubWindow>>(SubWindow()); Action();
    is<Element<QActionGroup>>(ActionGroup()); Separator(); is<Element<QMenu>>(Menu()); ContextMenu();
    is<Element<QMenuBar>>(MenuBar()); is<Element<QSystemTrayIcon>>(TrayIcon());
    is<Element<QStackedWidget>>(Stack()); is<Element<QTabWidget>>(Tabs()); is<Element<QToolBox>>(ToolBox());
    is<Element<QSplitter>>(Splitter()); is<Element<QTabBar>>(TabBar()); is<Element<QSizeGrip>>(SizeGrip());
    ScrollArea(); is<Element<QSlider>>(Slider()); is<Element<QDial>>(Dial());
    is<Element<QScrollBar>>(ScrollBar()); is<Element<QSpinBox>>(SpinBox());
    is<Element<QDoubleSpinBox>>(DoubleSpinBox()); is<Element<QMessageBox>>(MessageDialog());
    is<Element<QFileDialog>>(FileDialog()); is<Element<QColorDialog>>(ColorDialog());
    is<Element<QFontDialog>>(FontDialog()); is<Element<QInputDialog>>(InputDialog());
    is<Element<QProgressDialog>>(ProgressDialog()); is<Element<QSplashScreen>>(SplashScreen()); Overlay();
    is<Element<QLineEdit>>(LineEdit()); is<Element<QPlainTextEdit>>(PlainTextEdit());
    is<Element<QTextEdit>>(TextEdit()); is<Element<QTextBrowser>>(TextBrowser());
    is<Element<QKeySequenceEdit>>(KeySequenceEdit());
    Label("Text"); Button("Text"); GroupBox("Title"); LineEdit("Text"); TextEdit("Text"); PlainTextEdit("Text");
    Slider(Qt::Horizontal); ButtonBox(QDialogButtonBox::Ok); WizardPage("Title"); ToolBar("Title"); Dock("Title");
    SubWindow("Title"); Action("Text"); Menu("Title"); MessageDialog("Text"); InputDialog("Text");
    ProgressDialog("Text"); ComboBox().items({"One"}).objectName("name");
}

void methods()
{
    some<Element<QAbstractButton>>().role(some<QDialogButtonBox::ButtonRole>()).autoExclusive(true)
        .autoRepeat(true).autoRepeatDelay(1).autoRepeatInterval(1).checkable(true).checked(true).down(true)
        .icon(some<QIcon>()).iconSize(some<QSize>()).shortcut(some<QKeySequence>()).text(html(""))
        .onClicked(takes<bool>).onPressed(takes<>).onReleased(takes<>).onToggled(takes<bool>);
    some<Element<QPushButton>>().isDefault(true).autoDefault(true).flat(true);
    some<Element<QCheckBox>>().checkState(some<Qt::CheckState>()).tristate(true)
        .onCheckStateChanged(takes<Qt::CheckState>).onStateChanged(takes<int>);
    some<Element<QCommandLinkButton>>().description("");
    some<Element<QToolButton>>().arrowType(some<Qt::ArrowType>()).autoRaise(true)
        .popupMode(some<QToolButton::ToolButtonPopupMode>()).toolButtonStyle(some<Qt::ToolButtonStyle>())
        .onTriggered(takes<QAction*>);
    some<Element<QButtonGroup>>().exclusive(true).onButtonClicked(takes<QAbstractButton*>)
        .onButtonPressed(takes<QAbstractButton*>).onButtonReleased(takes<QAbstractButton*>)
        .onButtonToggled(takes<QAbstractButton*, bool>).onIdClicked(takes<int>).onIdPressed(takes<int>)
        .onIdReleased(takes<int>).onIdToggled(takes<int, bool>);
    some<Element<QComboBox>>().validator(some<QValidator*>()).completer(some<QCompleter*>())
        .itemDelegate(some<QAbstractItemDelegate*>()).model(some<QAbstractItemModel*>()).currentIndex(1)
        .currentText("").duplicatesEnabled(true).editable(true).frame(true).iconSize(some<QSize>())
        .insertPolicy(some<QComboBox::InsertPolicy>()).maxCount(1).maxVisibleItems(1).minimumContentsLength(1)
        .modelColumn(1).placeholderText("").sizeAdjustPolicy(some<QComboBox::SizeAdjustPolicy>())
        .onActivated(takes<int>).onCurrentIndexChanged(takes<int>).onCurrentTextChanged(takes<QString>)
        .onEditTextChanged(takes<QString>).onHighlighted(takes<int>).onTextActivated(takes<QString>)
        .onTextHighlighted(takes<QString>);
    some<Element<QFontComboBox>>().currentFont(some<QFont>()).fontFilters(some<QFontComboBox::FontFilters>())
        .writingSystem(some<QFontDatabase::WritingSystem>()).onCurrentFontChanged(takes<QFont>);
    some<Element<QDateTimeEdit>>().dateRange(some<QDate>(), some<QDate>()).timeRange(some<QTime>(), some<QTime>())
        .dateTimeRange(some<QDateTime>(), some<QDateTime>()).calendarPopup(true)
        .currentSection(some<QDateTimeEdit::Section>()).currentSectionIndex(1).date(some<QDate>())
        .dateTime(some<QDateTime>()).displayFormat("").maximumDate(some<QDate>())
        .maximumDateTime(some<QDateTime>()).maximumTime(some<QTime>()).minimumDate(some<QDate>())
        .minimumDateTime(some<QDateTime>()).minimumTime(some<QTime>()).time(some<QTime>())
        .timeSpec(some<Qt::TimeSpec>()).onDateChanged(takes<QDate>).onDateTimeChanged(takes<QDateTime>)
        .onTimeChanged(takes<QTime>);
    some<Element<QDateEdit>>().onUserDateChanged(takes<QDate>);
    some<Element<QTimeEdit>>().onUserTimeChanged(takes<QTime>);
    some<Element<QCalendarWidget>>().dateRange(some<QDate>(), some<QDate>()).dateEditAcceptDelay(1)
        .dateEditEnabled(true).firstDayOfWeek(some<Qt::DayOfWeek>()).gridVisible(true)
        .horizontalHeaderFormat(some<QCalendarWidget::HorizontalHeaderFormat>()).maximumDate(some<QDate>())
        .minimumDate(some<QDate>()).navigationBarVisible(true).selectedDate(some<QDate>())
        .selectionMode(some<QCalendarWidget::SelectionMode>())
        .verticalHeaderFormat(some<QCalendarWidget::VerticalHeaderFormat>()).onActivated(takes<QDate>)
        .onClicked(takes<QDate>).onCurrentPageChanged(takes<int, int>).onSelectionChanged(takes<>);
    some<Element<QDialog>>().modal(true).sizeGripEnabled(true).onAccepted(takes<>).onFinished(takes<int>)
        .onRejected(takes<>);
    some<Element<QDialogButtonBox>>().acceptEnabled(true).centerButtons(true).orientation(some<Qt::Orientation>())
        .standardButtons(some<QDialogButtonBox::StandardButtons>()).onAccepted(takes<>)
        .onClicked(takes<QAbstractButton*>).onHelpRequested(takes<>).onRejected(takes<>);
    some<Element<QWizard>>().currentId(1).options(some<QWizard::WizardOptions>()).startId(1)
        .subTitleFormat(some<Qt::TextFormat>()).titleFormat(some<Qt::TextFormat>())
        .wizardStyle(some<QWizard::WizardStyle>()).onCurrentIdChanged(takes<int>)
        .onCustomButtonClicked(takes<int>).onHelpRequested(takes<>).onPageAdded(takes<int>)
        .onPageRemoved(takes<int>);
    WizardPage().complete(true).commitPage(true).finalPage(true).subTitle(html("")).title(html(""))
        .onCompleteChanged(takes<>);
    some<Element<QProgressBar>>().range(1, 1).alignment(some<Qt::Alignment>()).format("").invertedAppearance(true)
        .maximum(1).minimum(1).orientation(some<Qt::Orientation>()).textDirection(some<QProgressBar::Direction>())
        .textVisible(true).value(1).onValueChanged(takes<int>);
    some<Element<QLCDNumber>>().display("").digitCount(1).intValue(1).mode(some<QLCDNumber::Mode>())
        .segmentStyle(some<QLCDNumber::SegmentStyle>()).smallDecimalPoint(true).value(1.0).onOverflow(takes<>);
    some<Element<QGraphicsView>>().scene(some<QGraphicsScene*>()).alignment(some<Qt::Alignment>())
        .backgroundBrush(some<QBrush>()).cacheMode(some<QGraphicsView::CacheMode>())
        .dragMode(some<QGraphicsView::DragMode>()).foregroundBrush(some<QBrush>()).interactive(true)
        .optimizationFlags(some<QGraphicsView::OptimizationFlags>()).renderHints(some<QPainter::RenderHints>())
        .resizeAnchor(some<QGraphicsView::ViewportAnchor>())
        .rubberBandSelectionMode(some<Qt::ItemSelectionMode>()).sceneRect(some<QRectF>())
        .transformationAnchor(some<QGraphicsView::ViewportAnchor>())
        .viewportUpdateMode(some<QGraphicsView::ViewportUpdateMode>())
        .onRubberBandChanged(takes<QRect, QPointF, QPointF>);
    some<Element<QWidget>>().onDragStart(takes<DragStartEvent&>).onDragEnd(takes<Qt::DropAction>)
        .onClose(takes<QCloseEvent&>).onContextMenu(takes<QContextMenuEvent&>)
        .onDragEnter(takes<QDragEnterEvent&>).onDragLeave(takes<QDragLeaveEvent&>)
        .onDragMove(takes<QDragMoveEvent&>).onDrop(takes<QDropEvent&>).onEnter(takes<QEnterEvent&>)
        .onFocusIn(takes<QFocusEvent&>).onFocusOut(takes<QFocusEvent&>).onHide(takes<QHideEvent&>)
        .onHoverMove(takes<QHoverEvent&>).onKeyPress(takes<QKeyEvent&>).onKeyRelease(takes<QKeyEvent&>)
        .onLeave(takes<QEvent&>).onMouseDoubleClick(takes<QMouseEvent&>).onMouseMove(takes<QMouseEvent&>)
        .onMousePress(takes<QMouseEvent&>).onMouseRelease(takes<QMouseEvent&>).onMove(takes<QMoveEvent&>)
        .onResize(takes<QResizeEvent&>).onShow(takes<QShowEvent&>).onWheel(takes<QWheelEvent&>);
    some<Element<QFrame>>().frameShadow(some<QFrame::Shadow>()).frameShape(some<QFrame::Shape>()).lineWidth(1)
        .midLineWidth(1);
    Image().source("").aspectRatioMode(some<Qt::AspectRatioMode>()).alignment(some<Qt::Alignment>());
    some<Element<QAbstractItemView>>().currentIndex(some<QPersistentModelIndex>())
        .itemDelegate(some<QAbstractItemDelegate*>()).model(some<QAbstractItemModel*>())
        .rootIndex(some<QPersistentModelIndex>()).onCurrentChanged(takes<QModelIndex, QModelIndex>)
        .onSelectionChanged(takes<QItemSelection, QItemSelection>).alternatingRowColors(true).autoScroll(true)
        .autoScrollMargin(1).defaultDropAction(some<Qt::DropAction>())
        .dragDropMode(some<QAbstractItemView::DragDropMode>()).dragDropOverwriteMode(true).dragEnabled(true)
        .editTriggers(some<QAbstractItemView::EditTriggers>())
        .horizontalScrollMode(some<QAbstractItemView::ScrollMode>()).iconSize(some<QSize>())
        .selectionBehavior(some<QAbstractItemView::SelectionBehavior>())
        .selectionMode(some<QAbstractItemView::SelectionMode>()).showDropIndicator(true).tabKeyNavigation(true)
        .textElideMode(some<Qt::TextElideMode>()).verticalScrollMode(some<QAbstractItemView::ScrollMode>())
        .onActivated(takes<QModelIndex>).onClicked(takes<QModelIndex>).onDoubleClicked(takes<QModelIndex>)
        .onEntered(takes<QModelIndex>).onIconSizeChanged(takes<QSize>).onPressed(takes<QModelIndex>)
        .onViewportEntered(takes<>);
    some<Element<QListView>>().batchSize(1).flow(some<QListView::Flow>()).gridSize(some<QSize>()).isWrapping(true)
        .itemAlignment(some<Qt::Alignment>()).layoutMode(some<QListView::LayoutMode>()).modelColumn(1)
        .movement(some<QListView::Movement>()).resizeMode(some<QListView::ResizeMode>())
        .selectionRectVisible(true).spacing(1).uniformItemSizes(true).viewMode(some<QListView::ViewMode>())
        .wordWrap(true).onIndexesMoved(takes<QModelIndexList>);
    some<Element<QTableView>>().horizontalHeaderVisible(true).verticalHeaderVisible(true).stretchLastSection(true)
        .cornerButtonEnabled(true).gridStyle(some<Qt::PenStyle>()).showGrid(true).sortingEnabled(true)
        .wordWrap(true);
    some<Element<QTreeView>>().stretchLastSection(true).allColumnsShowFocus(true).animated(true)
        .autoExpandDelay(1).expandsOnDoubleClick(true).headerHidden(true).indentation(1).itemsExpandable(true)
        .rootIsDecorated(true).sortingEnabled(true).uniformRowHeights(true).wordWrap(true)
        .onCollapsed(takes<QModelIndex>).onExpanded(takes<QModelIndex>);
    some<Element<QColumnView>>().resizeGripsVisible(true).onUpdatePreviewWidget(takes<QModelIndex>);
    some<Element<QHeaderView>>().cascadingSectionResizes(true).defaultAlignment(some<Qt::Alignment>())
        .defaultSectionSize(1).firstSectionMovable(true).highlightSections(true).maximumSectionSize(1)
        .sectionsClickable(true).sectionsMovable(true)
        .minimumSectionSize(1).showSortIndicator(true).sortIndicatorClearable(true).stretchLastSection(true)
        .onGeometriesChanged(takes<>).onSectionClicked(takes<int>).onSectionCountChanged(takes<int, int>)
        .onSectionDoubleClicked(takes<int>).onSectionEntered(takes<int>).onSectionHandleDoubleClicked(takes<int>)
        .onSectionMoved(takes<int, int, int>).onSectionPressed(takes<int>).onSectionResized(takes<int, int, int>)
        .onSortIndicatorChanged(takes<int, Qt::SortOrder>).onSortIndicatorClearableChanged(takes<bool>);
    some<Element<QUndoView>>().stack(some<QUndoStack*>()).cleanIcon(some<QIcon>()).emptyLabel("");
    some<Element<QListWidget>>().currentRow(1).sortingEnabled(true)
        .onCurrentItemChanged(takes<QListWidgetItem*, QListWidgetItem*>).onCurrentRowChanged(takes<int>)
        .onCurrentTextChanged(takes<QString>).onItemActivated(takes<QListWidgetItem*>)
        .onItemChanged(takes<QListWidgetItem*>).onItemClicked(takes<QListWidgetItem*>)
        .onItemDoubleClicked(takes<QListWidgetItem*>).onItemEntered(takes<QListWidgetItem*>)
        .onItemPressed(takes<QListWidgetItem*>).onItemSelectionChanged(takes<>);
    some<Element<QTableWidget>>().horizontalHeaderLabels(some<QStringList>())
        .verticalHeaderLabels(some<QStringList>()).columnCount(1).rowCount(1).onCellActivated(takes<int, int>)
        .onCellChanged(takes<int, int>).onCellClicked(takes<int, int>).onCellDoubleClicked(takes<int, int>)
        .onCellEntered(takes<int, int>).onCellPressed(takes<int, int>)
        .onCurrentCellChanged(takes<int, int, int, int>)
        .onCurrentItemChanged(takes<QTableWidgetItem*, QTableWidgetItem*>)
        .onItemActivated(takes<QTableWidgetItem*>).onItemChanged(takes<QTableWidgetItem*>)
        .onItemClicked(takes<QTableWidgetItem*>).onItemDoubleClicked(takes<QTableWidgetItem*>)
        .onItemEntered(takes<QTableWidgetItem*>).onItemPressed(takes<QTableWidgetItem*>)
        .onItemSelectionChanged(takes<>);
    some<Element<QTreeWidget>>().headerLabels(some<QStringList>()).columnCount(1)
        .onCurrentItemChanged(takes<QTreeWidgetItem*, QTreeWidgetItem*>)
        .onItemActivated(takes<QTreeWidgetItem*, int>).onItemChanged(takes<QTreeWidgetItem*, int>)
        .onItemClicked(takes<QTreeWidgetItem*, int>).onItemCollapsed(takes<QTreeWidgetItem*>)
        .onItemDoubleClicked(takes<QTreeWidgetItem*, int>).onItemEntered(takes<QTreeWidgetItem*, int>)
        .onItemExpanded(takes<QTreeWidgetItem*>).onItemPressed(takes<QTreeWidgetItem*, int>)
        .onItemSelectionChanged(takes<>);
    some<Element<QLabel>>().text(html("")).buddy(some<QWidget*>()).movie(some<QMovie*>())
        .alignment(some<Qt::Alignment>()).indent(1).margin(1).openExternalLinks(true).pixmap(some<QPixmap>())
        .scaledContents(true).textFormat(some<Qt::TextFormat>())
        .textInteractionFlags(some<Qt::TextInteractionFlags>()).wordWrap(true).onLinkActivated(takes<QString>)
        .onLinkHovered(takes<QString>);
    Grid().horizontalSpacing(1).verticalSpacing(1);
    Grid().columns(1).columnStretch(some<QList<int>>()).rowStretch(some<QList<int>>());
    Form().fieldGrowthPolicy(some<QFormLayout::FieldGrowthPolicy>()).formAlignment(some<Qt::Alignment>())
        .labelAlignment(some<Qt::Alignment>()).rowWrapPolicy(some<QFormLayout::RowWrapPolicy>());
    some<Element<QGroupBox>>().alignment(some<Qt::Alignment>()).checkable(true).checked(true).flat(true)
        .title(html("")).onClicked(takes<bool>).onToggled(takes<bool>);
    some<Element<QMainWindow>>().animated(true).dockNestingEnabled(true)
        .dockOptions(some<QMainWindow::DockOptions>()).documentMode(true).iconSize(some<QSize>())
        .tabShape(some<QTabWidget::TabShape>()).toolButtonStyle(some<Qt::ToolButtonStyle>())
        .unifiedTitleAndToolBarOnMac(true).onIconSizeChanged(takes<QSize>)
        .onTabifiedDockWidgetActivated(takes<QDockWidget*>).onToolButtonStyleChanged(takes<Qt::ToolButtonStyle>);
    some<Element<QToolBar>>().area(some<Qt::ToolBarArea>()).breakBefore(true)
        .allowedAreas(some<Qt::ToolBarAreas>()).floatable(true).iconSize(some<QSize>()).movable(true)
        .orientation(some<Qt::Orientation>()).toolButtonStyle(some<Qt::ToolButtonStyle>()).windowTitle(html(""))
        .onActionTriggered(takes<QAction*>).onAllowedAreasChanged(takes<Qt::ToolBarAreas>)
        .onIconSizeChanged(takes<QSize>).onMovableChanged(takes<bool>)
        .onOrientationChanged(takes<Qt::Orientation>).onToolButtonStyleChanged(takes<Qt::ToolButtonStyle>)
        .onTopLevelChanged(takes<bool>).onVisibilityChanged(takes<bool>);
    some<Element<QDockWidget>>().area(some<Qt::DockWidgetArea>()).tabified(true)
        .allowedAreas(some<Qt::DockWidgetAreas>()).features(some<QDockWidget::DockWidgetFeatures>())
        .floating(true).windowTitle(html("")).onAllowedAreasChanged(takes<Qt::DockWidgetAreas>)
        .onDockLocationChanged(takes<Qt::DockWidgetArea>)
        .onFeaturesChanged(takes<QDockWidget::DockWidgetFeatures>).onTopLevelChanged(takes<bool>)
        .onVisibilityChanged(takes<bool>);
    some<Element<QStatusBar>>().message("").sizeGripEnabled(true).onMessageChanged(takes<QString>);
    some<Element<QMdiArea>>().activationOrder(some<QMdiArea::WindowOrder>()).background(some<QBrush>())
        .documentMode(true).tabPosition(some<QTabWidget::TabPosition>()).tabsClosable(true)
        .tabShape(some<QTabWidget::TabShape>()).tabsMovable(true).viewMode(some<QMdiArea::ViewMode>())
        .onSubWindowActivated(takes<QMdiSubWindow*>);
    some<Element<QMdiSubWindow>>().keyboardPageStep(1).keyboardSingleStep(1).onAboutToActivate(takes<>)
        .onWindowStateChanged(takes<Qt::WindowStates, Qt::WindowStates>);
    some<Element<QAction>>().text(html("")).visible(true).position(some<QLineEdit::ActionPosition>()).shortcut("")
        .shortcut(some<QKeySequence::StandardKey>()).autoRepeat(true).checkable(true).checked(true).enabled(true)
        .font(some<QFont>()).icon(some<QIcon>()).iconText(html("")).iconVisibleInMenu(true)
        .menuRole(some<QAction::MenuRole>()).priority(some<QAction::Priority>()).separator(true)
        .shortcut(some<QKeySequence>()).shortcutContext(some<Qt::ShortcutContext>())
        .shortcuts(some<QList<QKeySequence>>()).shortcutVisibleInContextMenu(true).statusTip("").toolTip(html(""))
        .whatsThis(html("")).onChanged(takes<>).onCheckableChanged(takes<bool>).onEnabledChanged(takes<bool>)
        .onHovered(takes<>).onToggled(takes<bool>).onTriggered(takes<bool>).onVisibleChanged(takes<>);
    some<Element<QActionGroup>>().enabled(true).exclusionPolicy(some<QActionGroup::ExclusionPolicy>())
        .visible(true).onHovered(takes<QAction*>).onTriggered(takes<QAction*>);
    some<Element<QMenu>>().icon(some<QIcon>()).separatorsCollapsible(true).tearOffEnabled(true).title(html(""))
        .toolTipsVisible(true).onAboutToHide(takes<>).onAboutToShow(takes<>).onHovered(takes<QAction*>)
        .onTriggered(takes<QAction*>);
    some<Element<QMenuBar>>().defaultUp(true).nativeMenuBar(true).onHovered(takes<QAction*>)
        .onTriggered(takes<QAction*>);
    some<Element<QSystemTrayIcon>>().icon(some<QIcon>()).toolTip(html("")).visible(true)
        .onActivated(takes<QSystemTrayIcon::ActivationReason>).onMessageClicked(takes<>);
    some<Element<QStackedWidget>>().currentIndex(1).onCurrentChanged(takes<int>).onWidgetRemoved(takes<int>);
    some<Element<QTabWidget>>().tabsClosable(true).onTabMoved(takes<int, int>).currentIndex(1).documentMode(true)
        .elideMode(some<Qt::TextElideMode>()).iconSize(some<QSize>()).movable(true).tabBarAutoHide(true)
        .tabPosition(some<QTabWidget::TabPosition>()).tabShape(some<QTabWidget::TabShape>())
        .usesScrollButtons(true).onCurrentChanged(takes<int>).onTabBarClicked(takes<int>)
        .onTabBarDoubleClicked(takes<int>).onTabCloseRequested(takes<int>);
    some<Element<QToolBox>>().currentIndex(1).onCurrentChanged(takes<int>);
    some<Element<QSplitter>>().sizes(some<QList<int>>()).childrenCollapsible(true).handleWidth(1)
        .opaqueResize(true).orientation(some<Qt::Orientation>()).onSplitterMoved(takes<int, int>);
    some<Element<QTabBar>>().items(some<QStringList>()).autoHide(true).changeCurrentOnDrag(true).currentIndex(1)
        .documentMode(true).drawBase(true).elideMode(some<Qt::TextElideMode>()).expanding(true)
        .iconSize(some<QSize>()).movable(true).selectionBehaviorOnRemove(some<QTabBar::SelectionBehavior>())
        .shape(some<QTabBar::Shape>()).tabsClosable(true).usesScrollButtons(true).onCurrentChanged(takes<int>)
        .onTabBarClicked(takes<int>).onTabBarDoubleClicked(takes<int>).onTabCloseRequested(takes<int>)
        .onTabMoved(takes<int, int>);
    some<Element<QWidget>>().cell(1, 1).rowSpan(1).columnSpan(1).label(html("")).tabIcon(some<QIcon>())
        .tabToolTip(html("")).tabEnabled(true).tabClosable(true).onTabClose(takes<>).collapsible(true)
        .permanent(true);
    some<Element<QAbstractScrollArea>>().horizontalScrollBarPolicy(some<Qt::ScrollBarPolicy>())
        .sizeAdjustPolicy(some<QAbstractScrollArea::SizeAdjustPolicy>())
        .verticalScrollBarPolicy(some<Qt::ScrollBarPolicy>());
    some<Element<QScrollArea>>().alignment(some<Qt::Alignment>()).widgetResizable(true);
    some<Element<QAbstractSlider>>().range(1, 1).invertedAppearance(true).invertedControls(true).maximum(1)
        .minimum(1).orientation(some<Qt::Orientation>()).pageStep(1).singleStep(1).sliderDown(true)
        .sliderPosition(1).tracking(true).value(1).onActionTriggered(takes<int>).onRangeChanged(takes<int, int>)
        .onSliderMoved(takes<int>).onSliderPressed(takes<>).onSliderReleased(takes<>).onValueChanged(takes<int>);
    some<Element<QSlider>>().tickInterval(1).tickPosition(some<QSlider::TickPosition>());
    some<Element<QDial>>().notchTarget(1.0).notchesVisible(true).wrapping(true);
    some<Element<QAbstractSpinBox>>().accelerated(true).alignment(some<Qt::Alignment>())
        .buttonSymbols(some<QAbstractSpinBox::ButtonSymbols>())
        .correctionMode(some<QAbstractSpinBox::CorrectionMode>()).frame(true).keyboardTracking(true)
        .readOnly(true).showGroupSeparator(true).specialValueText("").wrapping(true).onEditingFinished(takes<>);
    some<Element<QSpinBox>>().range(1, 1).displayIntegerBase(1).maximum(1).minimum(1).prefix("").singleStep(1)
        .stepType(some<QAbstractSpinBox::StepType>()).suffix("").value(1).onTextChanged(takes<QString>)
        .onValueChanged(takes<int>);
    some<Element<QDoubleSpinBox>>().range(1.0, 1.0).decimals(1).maximum(1.0).minimum(1.0).prefix("")
        .singleStep(1.0).stepType(some<QAbstractSpinBox::StepType>()).suffix("").value(1.0)
        .onTextChanged(takes<QString>).onValueChanged(takes<double>);
    some<Element<QMessageBox>>().detailedText("").icon(some<QMessageBox::Icon>()).iconPixmap(some<QPixmap>())
        .informativeText(html("")).standardButtons(some<QMessageBox::StandardButtons>()).text(html(""))
        .textFormat(some<Qt::TextFormat>()).textInteractionFlags(some<Qt::TextInteractionFlags>())
        .onButtonClicked(takes<QAbstractButton*>);
    some<Element<QFileDialog>>().acceptMode(some<QFileDialog::AcceptMode>()).defaultSuffix("").directory("")
        .fileMode(some<QFileDialog::FileMode>()).nameFilters(some<QStringList>())
        .options(some<QFileDialog::Options>()).supportedSchemes(some<QStringList>())
        .viewMode(some<QFileDialog::ViewMode>()).onCurrentChanged(takes<QString>).onCurrentUrlChanged(takes<QUrl>)
        .onDirectoryEntered(takes<QString>).onDirectoryUrlEntered(takes<QUrl>).onFileSelected(takes<QString>)
        .onFilesSelected(takes<QStringList>).onFilterSelected(takes<QString>).onUrlSelected(takes<QUrl>)
        .onUrlsSelected(takes<QList<QUrl>>);
    some<Element<QColorDialog>>().currentColor(some<QColor>()).options(some<QColorDialog::ColorDialogOptions>())
        .onColorSelected(takes<QColor>).onCurrentColorChanged(takes<QColor>);
    some<Element<QFontDialog>>().currentFont(some<QFont>()).options(some<QFontDialog::FontDialogOptions>())
        .onCurrentFontChanged(takes<QFont>).onFontSelected(takes<QFont>);
    some<Element<QInputDialog>>().comboBoxItems(some<QStringList>()).doubleValue(1.0).intValue(1)
        .cancelButtonText(mnemonic("")).comboBoxEditable(true).doubleDecimals(1).doubleMaximum(1.0)
        .doubleMinimum(1.0).doubleStep(1.0).inputMode(QInputDialog::IntInput).intMaximum(1).intMinimum(1)
        .intStep(1).okButtonText(mnemonic("")).options(some<QInputDialog::InputDialogOptions>())
        .textEchoMode(QLineEdit::Password)
        .labelText(html("")).textValue("").onDoubleValueChanged(takes<double>)
        .onDoubleValueSelected(takes<double>).onIntValueChanged(takes<int>).onIntValueSelected(takes<int>)
        .onTextValueChanged(takes<QString>).onTextValueSelected(takes<QString>);
    some<Element<QProgressDialog>>().labelText(html("")).maximum(1).minimum(1).value(1).onCanceled(takes<>);
    some<Element<QSplashScreen>>().pixmap(some<QPixmap>()).onMessageChanged(takes<QString>);
    Overlay().alignment(some<Qt::Alignment>());
    some<Element<QLineEdit>>().validator(some<QValidator*>()).intValidator(1, 1).doubleValidator(1.0, 1.0, 1)
        .completions(some<QStringList>()).completer(some<QCompleter*>()).alignment(some<Qt::Alignment>())
        .clearButtonEnabled(true).cursorMoveStyle(some<Qt::CursorMoveStyle>()).cursorPosition(1).dragEnabled(true)
        .echoMode(some<QLineEdit::EchoMode>()).frame(true).inputMask("").maxLength(1).modified(true)
        .placeholderText("").readOnly(true).text("").onCursorPositionChanged(takes<int, int>)
        .onEditingFinished(takes<>).onInputRejected(takes<>).onReturnPressed(takes<>).onSelectionChanged(takes<>)
        .onTextChanged(takes<QString>).onTextEdited(takes<QString>);
    some<Element<QTextEdit>>().document(some<QTextDocument*>()).wordWrapMode(some<QTextOption::WrapMode>())
        .acceptRichText(true).autoFormatting(some<QTextEdit::AutoFormatting>()).cursorWidth(1).documentTitle("")
        .html("").lineWrapColumnOrWidth(1).lineWrapMode(some<QTextEdit::LineWrapMode>()).markdown("")
        .overwriteMode(true).placeholderText("").plainText("").readOnly(true).tabChangesFocus(true)
        .tabStopDistance(1.0).textInteractionFlags(some<Qt::TextInteractionFlags>()).undoRedoEnabled(true)
        .onCopyAvailable(takes<bool>).onCurrentCharFormatChanged(takes<QTextCharFormat>)
        .onCursorPositionChanged(takes<>).onRedoAvailable(takes<bool>).onSelectionChanged(takes<>)
        .onTextChanged(takes<>).onUndoAvailable(takes<bool>);
    some<Element<QTextBrowser>>().openExternalLinks(true).openLinks(true).searchPaths(some<QStringList>())
        .source(some<QUrl>()).onAnchorClicked(takes<QUrl>).onBackwardAvailable(takes<bool>)
        .onForwardAvailable(takes<bool>).onHighlighted(takes<QUrl>).onHistoryChanged(takes<>)
        .onSourceChanged(takes<QUrl>);
    some<Element<QPlainTextEdit>>().document(some<QTextDocument*>()).wordWrapMode(some<QTextOption::WrapMode>())
        .backgroundVisible(true).centerOnScroll(true).cursorWidth(1).documentTitle("")
        .lineWrapMode(some<QPlainTextEdit::LineWrapMode>()).maximumBlockCount(1).overwriteMode(true)
        .placeholderText("").plainText("").readOnly(true).tabChangesFocus(true).tabStopDistance(1.0)
        .textInteractionFlags(some<Qt::TextInteractionFlags>()).undoRedoEnabled(true)
        .onBlockCountChanged(takes<int>).onCopyAvailable(takes<bool>).onCursorPositionChanged(takes<>)
        .onModificationChanged(takes<bool>).onRedoAvailable(takes<bool>).onSelectionChanged(takes<>)
        .onTextChanged(takes<>).onUndoAvailable(takes<bool>).onUpdateRequest(takes<QRect, int>);
    some<Element<QKeySequenceEdit>>().clearButtonEnabled(true).keySequence(some<QKeySequence>())
        .onEditingFinished(takes<>).onKeySequenceChanged(takes<QKeySequence>);
    some<Element<QWidget>>().visible(true).stretch(1).align(some<Qt::Alignment>()).spacing(1)
        .margins(some<QMargins>()).margins(1).size(1, 1).minimumSize(1, 1).maximumSize(1, 1)
        .fixedSize(some<QSize>()).fixedSize(1, 1).fixedWidth(1).fixedHeight(1)
        .sizePolicy(some<QSizePolicy::Policy>(), some<QSizePolicy::Policy>())
        .attribute(some<Qt::WidgetAttribute>(), true).acceptDrops(true).accessibleDescription("")
        .accessibleName("").autoFillBackground(true).baseSize(some<QSize>())
        .contextMenuPolicy(some<Qt::ContextMenuPolicy>()).cursor(some<QCursor>()).enabled(true)
        .focusPolicy(some<Qt::FocusPolicy>()).font(some<QFont>()).geometry(some<QRect>())
        .inputMethodHints(some<Qt::InputMethodHints>()).layoutDirection(some<Qt::LayoutDirection>())
        .locale(some<QLocale>()).maximumHeight(1).maximumSize(some<QSize>()).maximumWidth(1).minimumHeight(1)
        .minimumSize(some<QSize>()).minimumWidth(1).mouseTracking(true).palette(some<QPalette>())
        .pos(some<QPoint>()).size(some<QSize>()).sizeIncrement(some<QSize>()).sizePolicy(some<QSizePolicy>())
        .statusTip("").styleSheet("").tabletTracking(true).toolTip(html("")).toolTipDuration(1)
        .updatesEnabled(true).whatsThis(html("")).windowFilePath("").windowFlags(some<Qt::WindowFlags>())
        .windowIcon(some<QIcon>()).windowModality(some<Qt::WindowModality>()).windowModified(true)
        .windowOpacity(1.0).windowState(some<Qt::WindowStates>()).windowTitle(html(""))
        .onCustomContextMenuRequested(takes<QPoint>).onWindowIconChanged(takes<QIcon>)
        .onWindowTitleChanged(takes<QString>);
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    KeySequenceEdit().finishingKeyCombinations(some<QList<QKeyCombination>>()).maximumSequenceLength(1);
#endif
}

void laterQt()
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
    MessageDialog().options(some<QMessageBox::Options>());
#endif
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    DateTimeEdit().timeZone(some<QTimeZone>());
#endif
}

} // namespace api
