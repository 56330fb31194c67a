#include <weft/host/traits/qt_classes.h>

#include <weft/host/attributes/restyle.h>
#include <weft/host/containers/layout_containers.h>
#include <weft/host/containers/page_containers.h>
#include <weft/host/containers/shell_containers.h>
#include <weft/host/editing/caret_keeper.h>
#include <weft/host/editors/choice_editor.h>
#include <weft/host/editors/qt_editors.h>
#include <weft/host/focus/reveal.h>
#include <weft/host/layout/panels.h>
#include <weft/host/shell/attachment.h>
#include <weft/host/shell/dialog_panels.h>
#include <weft/host/text.h>
#include <weft/host/traits/qt_hooks.h>

namespace weft::detail {
namespace {

template <auto Function, class Pointer = decltype(+Function)>
struct Erased;
template <auto Function, class Result, class W, class... Args>
struct Erased<Function, Result (*)(W&, Args...)> {
    static Result call(std::conditional_t<std::is_const_v<W>, const QObject, QObject>& object, Args... args)
    {
        return Function(static_cast<W&>(object), args...);
    }
};
/// `Function`, whose first parameter is the class of the row, as a function of a `QObject`.
template <auto Function>
constexpr auto hook = &Erased<Function>::call;

template <class W>
QtClass row(ClassTraits traits = {})
{
    return {&W::staticMetaObject, &typeid(W), std::move(traits)};
}

/// The member function `Getter` of `W`, as a hook.
template <class W, auto Getter, class Result, class... Args>
Result member(const QObject& object, Args... args)
{
    return std::invoke(Getter, static_cast<const W&>(object), args...);
}

PropertyTraits mode(const char* name)
{
    return {.name = name, .stage = Stage::Mode};
}
PropertyTraits bound(const char* name, void (*afterWrite)(QObject&) = nullptr)
{
    return {.name = name, .stage = Stage::Range, .afterWrite = afterWrite};
}
PropertyTraits edited(const char* name, const char* changeSignals = "")
{
    return {.name = name, .stage = Stage::Value, .changeSignals = changeSignals};
}
PropertyTraits initial(const char* name)
{
    return {.name = name, .stage = Stage::State};
}
PropertyTraits currentIndex(const char* changeSignals = "")
{
    return {.name = "currentIndex",
            .stage = Stage::Value,
            .changeSignals = changeSignals,
            .save = hook<&hooks::saveCurrentIndex>};
}
template <Name Id, Qt::WidgetAttribute WasSet>
PropertyTraits inherited(void (*afterWrite)(QObject&) = nullptr)
{
    const auto save = [](QObject& widget, bool /*isBorrowed*/) {
        return hooks::saveInherited(static_cast<QWidget&>(widget), Id.c_str(), WasSet);
    };
    return {.name = Id.c_str(), .afterWrite = afterWrite, .save = save};
}
template <class W, auto Getter>
PropertyTraits indexed(const char* name)
{
    const auto readAt = [](const QObject& object, int index) {
        return QVariant::fromValue(std::invoke(Getter, static_cast<const W&>(object), index));
    };
    return {.name = name, .stage = Stage::Setter, .readAt = readAt};
}

template <class W>
std::unique_ptr<Container> containerOf(QObject& object)
{
    return createContainer(static_cast<W&>(object));
}
/// For a widget that fills its own area, which a layout would cover.
std::unique_ptr<Container> noContainer(QObject& /*object*/)
{
    return nullptr;
}
template <class W, auto Setter>
void setContentOf(QObject& object, QWidget* content)
{
    std::invoke(Setter, static_cast<W&>(object), content);
}
bool always(const QObject& /*object*/)
{
    return true;
}
/// For a widget whose caption is also the text of the action that `Getter` gives.
template <class W, auto Getter, TextSyntax Syntax = TextSyntax::Mnemonic>
CaptionTarget captionIn(QObject& object)
{
    return {Syntax, std::invoke(Getter, static_cast<W&>(object))};
}
template <class W>
QVariant plainTextOf(const QObject& edit)
{
    return hooks::exactPlainText(*static_cast<const W&>(edit).document());
}

using enum ClassTraits::Flag;
using OnSections = const Function<void(bool)>&;

// clang-format off

std::vector<QtClass> baseClasses()
{
    return {
        row<QObject>({.attach = &attachPassively}),
        row<QWidget>({
            .properties = {
                mode("windowFlags"), mode("windowModality"),
                initial("geometry"), initial("pos"), initial("size"), initial("windowState"),
                inherited<"cursor", Qt::WA_SetCursor>(), inherited<"font", Qt::WA_SetFont>(hook<&hooks::afterFont>),
                inherited<"layoutDirection", Qt::WA_SetLayoutDirection>(), inherited<"locale", Qt::WA_SetLocale>(),
                inherited<"palette", Qt::WA_SetPalette>(), inherited<"windowIcon", Qt::WA_SetWindowIcon>(),
                {.name = "enabled", .save = hook<&hooks::saveEnabled>},
                {.name = "objectName", .afterWrite = hook<&restyle>}, // Style sheets select by name.
                {.name = "sizePolicy", .isSharedWithParent = true, .save = hook<&hooks::saveSizePolicy>},
                {.name = "spacing", .save = hook<&hooks::saveSpacing>}},
            .overlaps = {
                "minimumHeight minimumSize minimumWidth", "maximumHeight maximumSize maximumWidth",
                "acceptDropEvents acceptDrops dragDropMode dragEnabled movement", "readOnly textInteractionFlags",
                "windowModified windowTitle", "frameShape orientation sizePolicy tabPosition"},
            .createContainer = hook<&createContentContainer>,
            .attach = &attachWindow,
            .windowTitle = [](QObject& /*widget*/) { return CaptionTarget{TextSyntax::WindowTitle}; }}),
        row<QFrame>({
            .hasEdge = [](const QObject& frame) { return static_cast<const QFrame&>(frame).frameShape() != QFrame::NoFrame; }}),
        row<QAbstractScrollArea>({
            .createContainer = &noContainer,
            .viewport = &member<QAbstractScrollArea, &QAbstractScrollArea::viewport>}),
        row<QLayout>({.createContainer = hook<&createFlowContainer>}),
        row<QBoxLayout>({.createContainer = hook<&createBoxContainer>}),
        row<QHBoxLayout>({.flags = IsRow}),
        row<QFormLayout>({.createContainer = hook<&createFormContainer>}),
        row<QGridLayout>({.createContainer = hook<&createGridContainer>}),
        row<QStackedLayout>({.properties = {currentIndex()}, .createContainer = hook<&createStackContainer>}),
    };
}

std::vector<QtClass> buttonsAndActions()
{
    return {
        row<QAbstractButton>({
            .flags = QFlags(TakesNoText) | WritesCanBeUnseen,
            .properties = {
                mode("checkable"),
                edited("shortcut"), // It has to follow the text, which replaces it with the mnemonic.
                {.name = "checked", .stage = Stage::Value, .changeSignals = "clicked stateChanged checkStateChanged",
                 .enabledBy = "checkable", .write = hook<&hooks::writeChecked>, .save = hook<&hooks::saveChecked>}},
            .overlaps = {"shortcut text"},
            .createContainer = &noContainer,
            .suspendShortcuts = hook<&hooks::suspendButtonShortcut>,
            .cancelPress = [](QObject& button) { static_cast<QAbstractButton&>(button).setDown(false); },
            .holdsInput = &member<QAbstractButton, &QAbstractButton::isChecked>}),
        row<QCheckBox>({
            .properties = {mode("tristate"), edited("checkState", "clicked stateChanged checkStateChanged toggled")},
            .editors = {&createCheckStateEditor}}),
        row<QCommandLinkButton>(),
        row<QPushButton>({.attachMenu = hook<&attachButtonMenu>}),
        row<QRadioButton>(),
        row<QToolButton>({.attachMenu = hook<&attachToolButtonMenu>}),
        row<QButtonGroup>({.editors = {&createGroupEditor}}),
        row<QAction>({
            .properties = {
                mode("checkable"),
                {.name = "checked", .stage = Stage::Value, .changeSignals = "triggered", .enabledBy = "checkable"},
                {.name = "enabled", .save = hook<&hooks::saveActionEnabled>}},
            .overlaps = {"iconText shortcut shortcuts text toolTip"},
            .editors = {propertyEditor("checked", "toggled")},
            .attach = &attachAction,
            .caption = [](QObject& action) { return CaptionTarget{TextSyntax::Mnemonic, static_cast<QAction*>(&action)}; },
            .suspendShortcuts = hook<&hooks::suspendActionShortcuts>}),
        row<QActionGroup>({.createContainer = &containerOf<QActionGroup>, .attach = &attachNowhere}),
        row<QShortcut>({.suspendShortcuts = hook<&hooks::suspendShortcut>}),
        row<QMenu>({
            .flags = IsMenu,
            .createContainer = hook<&createActionContainer>,
            .attach = &attachMenu,
            .caption = &captionIn<QMenu, &QMenu::menuAction>}),
        row<QMenuBar>({.flags = IsMenu, .createContainer = hook<&createActionContainer>}),
        row<QToolBar>({
            .flags = QFlags(IsToolBar) | CanFloat,
            .createContainer = hook<&createActionContainer>,
            .windowTitle = &captionIn<QToolBar, &QToolBar::toggleViewAction>}),
        row<QSystemTrayIcon>({.attach = &attachTrayIcon, .attachMenu = hook<&attachTrayMenu>}),
    };
}

std::vector<QtClass> editors()
{
    constexpr auto afterMinimum = hook<&hooks::afterSpinMinimum>;
    constexpr auto saveDocument = hook<&hooks::saveDocument>;
    return {
        row<QLineEdit>({
            .properties = {
                mode("echoMode"), mode("inputMask"), mode("validator"), initial("cursorPosition"),
                {.name = "maxLength", .stage = Stage::Mode, .save = hook<&hooks::saveMaxLength>},
                {.name = "text", .stage = Stage::Value, .changeSignals = "textEdited", .isText = true}},
            .createContainer = &containerOf<QLineEdit>,
            .lineEdit = [](QObject& edit) { return static_cast<QLineEdit*>(&edit); },
            .saveCaret = hook<&saveLineCaret>,
            .holdsInput = &hooks::hasText<QLineEdit, &QLineEdit::text>}),
        row<QPlainTextEdit>({
            .properties = {
                {.name = "maximumBlockCount", .afterWrite = hook<&hooks::afterBlockCount>},
                {.name = "plainText", .stage = Stage::Value, .changeSignals = "textChanged", .isText = true, .read = &plainTextOf<QPlainTextEdit>}},
            .overlaps = {"maximumBlockCount undoRedoEnabled"},
            .editors = {propertyEditor("plainText", "textChanged")},
            .saveCaret = hook<&savePlainTextCaret>,
            .holdsInput = &hooks::hasText<QPlainTextEdit, &QPlainTextEdit::toPlainText>}),
        row<QTextEdit>({
            .properties = {
                {.name = "html", .stage = Stage::Value, .isText = true, .save = saveDocument},
                {.name = "markdown", .stage = Stage::Value, .changeSignals = "textChanged", .isText = true, .save = saveDocument},
                {.name = "plainText", .stage = Stage::Value, .changeSignals = "textChanged", .isText = true, .read = &plainTextOf<QTextEdit>, .save = saveDocument}},
            .editors = {&createRichTextEditor, propertyEditor("plainText", "textChanged")},
            .saveCaret = hook<&saveRichTextCaret>,
            .holdsInput = &hooks::hasText<QTextEdit, &QTextEdit::toPlainText>}),
        row<QTextBrowser>(),
        row<QKeySequenceEdit>({.properties = {edited("keySequence")}, .createContainer = &noContainer}),
        row<QAbstractSpinBox>({
            .createContainer = &noContainer,
            .holdsTypedText = [](const QObject& box) { return !static_cast<const QAbstractSpinBox&>(box).keyboardTracking(); },
            .readTypedText = [](QObject& box) { static_cast<QAbstractSpinBox&>(box).interpretText(); }}),
        row<QSpinBox>({
            .properties = {bound("minimum", afterMinimum), bound("maximum"), bound("range"), edited("value", "textChanged")},
            .holdsInput = &hooks::hasNumber<QSpinBox>}),
        row<QDoubleSpinBox>({
            .properties = {mode("decimals"), bound("minimum", afterMinimum), bound("maximum"), bound("range"), edited("value", "textChanged")},
            .holdsInput = &hooks::hasNumber<QDoubleSpinBox>}),
        row<QDateTimeEdit>({
            .properties = {
                mode("calendarPopup"), mode("displayFormat"), mode("timeSpec"), mode("timeZone"),
                bound("maximumDate"), bound("maximumDateTime"), bound("maximumTime"),
                bound("minimumDate", afterMinimum), bound("minimumDateTime", afterMinimum), bound("minimumTime", afterMinimum),
                bound("dateRange"), bound("dateTimeRange"), bound("timeRange"),
                edited("date", "dateChanged dateTimeChanged userDateChanged"), edited("dateTime", "dateChanged timeChanged"),
                edited("time", "dateTimeChanged timeChanged userTimeChanged")},
            .editors = {propertyEditor("date", "dateChanged"), propertyEditor("dateTime", "dateTimeChanged"), propertyEditor("time", "timeChanged")}}),
        row<QDateEdit>(),
        row<QTimeEdit>(),
        row<QCalendarWidget>({
            .properties = {bound("maximumDate"), bound("minimumDate"), bound("dateRange"), edited("selectedDate", "clicked selectionChanged")},
            .editors = {propertyEditor("selectedDate", "selectionChanged")},
            .createContainer = &noContainer}),
        row<QAbstractSlider>({
            .flags = TakesNoText,
            .properties = {bound("maximum"), bound("minimum"), bound("range"), edited("sliderPosition"), edited("value", "sliderMoved")},
            .createContainer = &noContainer,
            .isDragged = &member<QAbstractSlider, &QAbstractSlider::isSliderDown>,
            .holdsInput = &hooks::hasNumber<QAbstractSlider>}),
        row<QDial>(),
        row<QScrollBar>(),
        row<QSlider>(),
        row<QComboBox>({
            .flags = IgnoresReturn,
            .properties = {
                mode("items"), mode("model"), mode("modelColumn"), mode("validator"),
                {.name = "editable", .stage = Stage::Mode, .afterWrite = hook<&hooks::afterEditable>},
                currentIndex("activated currentTextChanged textActivated"),
                {.name = "currentText", .stage = Stage::Value, .changeSignals = "activated currentIndexChanged editTextChanged textActivated", .isText = true},
                indexed<QComboBox, &QComboBox::itemIcon>("itemIcon"), indexed<QComboBox, &QComboBox::itemText>("itemText")},
            .editors = {&createChoiceEditor},
            .createContainer = &noContainer,
            .lineEdit = [](QObject& combo) { return static_cast<QComboBox&>(combo).lineEdit(); },
            .saveCaret = hook<&saveComboCaret>,
            .forgetSizeHints = hook<&hooks::forgetComboHints>,
            .holdsInput = &hooks::hasChoice<QComboBox>}),
        row<QFontComboBox>({.properties = {edited("currentFont")}, .editors = {propertyEditor("currentFont", "currentFontChanged")}}),
    };
}

std::vector<QtClass> displaysAndViews()
{
    constexpr auto forgetHints = hook<&hooks::forgetLabelHints>;
    constexpr auto saveContent = hook<&hooks::saveLabelContent>;
    return {
        row<QLabel>({
            .flags = WritesCanBeUnseen,
            .properties = {
                {.name = "text", .save = saveContent}, {.name = "pixmap", .save = saveContent},
                // Its size hints include the minimum.
                {.name = "minimumHeight", .afterWrite = forgetHints}, {.name = "minimumSize", .afterWrite = forgetHints},
                {.name = "minimumWidth", .afterWrite = forgetHints}},
            .overlaps = {"buddy movie pixmap text textFormat"},
            .initialize = hook<&hooks::initializeLabel>,
            .createContainer = &noContainer,
            .forgetSizeHints = forgetHints}),
        row<QLCDNumber>({.properties = {edited("intValue"), edited("value")}, .createContainer = &noContainer}),
        row<QProgressBar>({
            .properties = {bound("maximum"), bound("minimum"), bound("range"), {.name = "value", .stage = Stage::Value, .write = hook<&hooks::writeProgress>}},
            .createContainer = &noContainer}),
        row<QGraphicsView>(),
        row<QRubberBand>({.createContainer = &noContainer}),
        row<QSizeGrip>({.createContainer = &noContainer}),
        row<QAbstractItemView>({.properties = {mode("model"), mode("selectionMode"), edited("currentIndex")}}),
        row<QColumnView>(),
        row<QHeaderView>({
            .properties = {indexed<QHeaderView, &QHeaderView::isSectionHidden>("sectionHidden")},
            .watchSections = [](QObject& header, QObject& context, OnSections added) {
                hooks::watchHeader(static_cast<QHeaderView&>(header), true, context, added);
            }}),
        row<QListView>({.properties = {mode("modelColumn"), mode("viewMode"), indexed<QListView, &QListView::isRowHidden>("rowHidden")}}),
        row<QListWidget>({.properties = {mode("items"), edited("currentRow", "currentItemChanged currentTextChanged")}, .editors = {&createChoiceEditor}}),
        row<QTableView>({
            .properties = {
                indexed<QTableView, &QTableView::isColumnHidden>("columnHidden"), indexed<QTableView, &QTableView::columnWidth>("columnWidth"),
                indexed<QTableView, &QTableView::isRowHidden>("rowHidden"), indexed<QTableView, &QTableView::rowHeight>("rowHeight")},
            .watchSections = [](QObject& table, QObject& context, OnSections added) {
                hooks::watchHeader(*static_cast<QTableView&>(table).horizontalHeader(), true, context, added);
                hooks::watchHeader(*static_cast<QTableView&>(table).verticalHeader(), false, context, added);
            }}),
        row<QTableWidget>({.properties = {mode("columnCount"), mode("rowCount")}}),
        row<QTreeView>({
            .properties = {indexed<QTreeView, &QTreeView::isColumnHidden>("columnHidden"), indexed<QTreeView, &QTreeView::columnWidth>("columnWidth")},
            .watchSections = [](QObject& tree, QObject& context, OnSections added) {
                hooks::watchHeader(*static_cast<QTreeView&>(tree).header(), true, context, added);
            }}),
        row<QTreeWidget>({.properties = {mode("columnCount")}}),
        row<QUndoView>(),
    };
}

std::vector<QtClass> containers()
{
    constexpr auto afterFrame = hook<&hooks::afterSplitterFrame>;
    const EditorFactory pageEditor = propertyEditor("currentIndex", "currentChanged");
    return {
        row<QGroupBox>({
            .properties = {
                mode("checkable"),
                {.name = "checked", .stage = Stage::Value, .changeSignals = "clicked", .enabledBy = "checkable", .save = hook<&hooks::saveGroupChecked>}},
            .hasEdge = &always}),
        row<QScrollArea>({
            .createContainer = hook<&createContentContainer>,
            .content = &member<QScrollArea, &QScrollArea::widget>,
            .setContent = hook<&setScrolledContent>,
            .scrollTo = hook<&scrollAreaTo>}),
        row<QSplitter>({
            .flags = PassesEdgeOn,
            .properties = {
                initial("sizes"), {.name = "frameShadow", .afterWrite = afterFrame}, {.name = "frameShape", .afterWrite = afterFrame},
                indexed<QSplitter, &QSplitter::isCollapsible>("collapsible")},
            .createContainer = &containerOf<QSplitter>,
            .showChild = hook<&showPane>}),
        row<QSplitterHandle>({.flags = FollowsChild}),
        row<QStackedWidget>({
            .flags = PassesEdgeOn,
            .properties = {currentIndex()},
            .editors = {pageEditor},
            .withholds = hook<&withholdsPage>,
            .showChild = hook<&showPage>}),
        row<QTabBar>({
            .properties = {
                mode("items"), currentIndex(),
                indexed<QTabBar, &QTabBar::isTabEnabled>("tabEnabled"), indexed<QTabBar, &QTabBar::tabIcon>("tabIcon"),
                indexed<QTabBar, &QTabBar::tabToolTip>("tabToolTip"), indexed<QTabBar, &QTabBar::isTabVisible>("tabVisible")},
            .editors = {pageEditor},
            .createContainer = &noContainer}),
        row<QTabWidget>({
            .properties = {
                currentIndex(),
                indexed<QTabWidget, &QTabWidget::isTabEnabled>("tabEnabled"), indexed<QTabWidget, &QTabWidget::tabIcon>("tabIcon"),
                indexed<QTabWidget, &QTabWidget::tabText>("tabText"), indexed<QTabWidget, &QTabWidget::tabToolTip>("tabToolTip"),
                indexed<QTabWidget, &QTabWidget::isTabVisible>("tabVisible")},
            .editors = {pageEditor},
            .createContainer = &containerOf<QTabWidget>}),
        row<QToolBox>({
            .properties = {currentIndex()},
            .editors = {pageEditor},
            .createContainer = &containerOf<QToolBox>,
            .withholds = [](const QObject& /*box*/, QWidget& /*page*/) { return false; },
            .showChild = hook<&showToolBoxPage>}),
    };
}

std::vector<QtClass> windows()
{
    return {
        row<QMainWindow>({
            .flags = QFlags(IsWindowByNature) | HoldsPanes,
            .createContainer = &containerOf<QMainWindow>,
            .content = &member<QMainWindow, &QMainWindow::centralWidget>,
            .setContent = hook<&setCentralContent>}),
        row<QDockWidget>({
            .flags = QFlags(ChildrenAtEdge) | CanFloat | IsClosedByUser,
            .properties = {edited("floating", "topLevelChanged")},
            .content = &member<QDockWidget, &QDockWidget::widget>,
            .setContent = &setContentOf<QDockWidget, &QDockWidget::setWidget>,
            .showChild = hook<&showDock>,
            .windowTitle = &captionIn<QDockWidget, &QDockWidget::toggleViewAction, TextSyntax::DockTitle>}),
        row<QStatusBar>({.flags = IsRow, .createContainer = &containerOf<QStatusBar>}),
        row<QMdiArea>({.properties = {mode("viewMode")}, .createContainer = &containerOf<QMdiArea>}),
        row<QMdiSubWindow>({
            .flags = ChildrenAtEdge,
            .content = &member<QMdiSubWindow, &QMdiSubWindow::widget>,
            .setContent = &setContentOf<QMdiSubWindow, &QMdiSubWindow::setWidget>,
            .showChild = hook<&showSubWindow>}),
        row<QSplashScreen>(),
        row<QDialog>({.flags = ClosesOnEscape, .properties = {mode("modal")}, .attach = &attachDialog}),
        row<QDialogButtonBox>({.flags = OrdersOwnFocus, .createContainer = &containerOf<QDialogButtonBox>, .setHandled = hook<&setButtonBoxHandled>}),
        row<QColorDialog>({.properties = {edited("currentColor")}, .editors = {propertyEditor("currentColor", "currentColorChanged")}}),
        row<QErrorMessage>(),
        row<QFileDialog>({.properties = {mode("viewMode")}}),
        row<QFontDialog>({.properties = {edited("currentFont")}, .editors = {propertyEditor("currentFont", "currentFontChanged")}}),
        row<QInputDialog>({
            .properties = {
                mode("doubleDecimals"), mode("inputMode"),
                bound("doubleMaximum"), bound("doubleMinimum"), bound("doubleRange"), bound("intMaximum"), bound("intMinimum"), bound("intRange"),
                edited("doubleValue"), edited("intValue"), edited("textValue")}}),
        row<QMessageBox>({.initialize = hook<&hooks::initializeMessageBox>, .createContainer = &containerOf<QMessageBox>}),
        row<QProgressDialog>({
            .properties = {bound("maximum"), bound("minimum"), bound("range"), edited("value")},
            .initialize = hook<&hooks::initializeProgressDialog>}),
        row<QWizard>({.properties = {edited("currentId")}, .createContainer = &containerOf<QWizard>}),
        row<QWizardPage>({.hasEdge = &always}),
    };
}

// clang-format on

} // namespace

std::vector<QtClass> qtClasses()
{
    std::vector<QtClass> all;
    for (const auto family :
         {&baseClasses, &buttonsAndActions, &editors, &displaysAndViews, &containers, &windows})
        std::ranges::move(family(), std::back_inserter(all));
    return all;
}

} // namespace weft::detail
