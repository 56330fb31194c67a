#include "specimens.h"

#include <weft/kit/icons.h>

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDial>
#include <QGroupBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMouseEvent>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QRadioButton>
#include <QScrollBar>
#include <QSpinBox>
#include <QStyle>
#include <QTabBar>
#include <QToolButton>

#include <algorithm>
#include <array>

namespace weft::test {
namespace {

using enum State;
using Properties = std::vector<std::pair<const char*, QVariant>>;
constexpr int specimenWidth = 132;

/// A `W` with `properties`, which `finish` may add to.
template <class W>
std::function<QWidget*()> maker(Properties properties, std::function<void(W&)> finish = {})
{
    return [=] {
        auto* widget = new W;
        if (finish)
            finish(*widget);
        for (const auto& [name, value] : properties)
            widget->setProperty(name, value);
        return widget;
    };
}

void addButtons(std::vector<Specimen>& all)
{
    const std::vector states{Normal, Hovered, Pressed, Focused, Disabled};
    const std::vector checkStates{Normal, Hovered, Pressed, Focused, Disabled, Invalid};
    const auto withMenu = [](auto& button) { button.setMenu(new QMenu(&button)); };
    const auto withIcon = [](auto& button) { button.setIcon(kit::icon("folder")); };
    const auto withBoth = [=](auto& button) {
        withMenu(button);
        withIcon(button);
    };
    all.push_back({"Button", maker<QPushButton>({{"text", "&Cancel"}}), states});
    all.push_back({"Default button", maker<QPushButton>({{"text", "Open"}, {"default", true}}, withIcon), states});
    all.push_back({"Quiet button", maker<QPushButton>({{"text", "Skip"}, {"variant", "quiet"}}), states});
    all.push_back(
        {"Destructive button", maker<QPushButton>({{"text", "Delete"}, {"variant", "destructive"}}), states});
    all.push_back({"Checked button",
                   maker<QPushButton>({{"text", "Bold"}, {"checkable", true}, {"checked", true}}), states});
    all.push_back(
        {"Menu button", maker<QPushButton>({{"text", "Export"}}, withMenu), {Normal, Hovered, Focused, Disabled}});
    all.push_back({"Tool button", maker<QToolButton>({{"autoRaise", true}}, withIcon), states});
    all.push_back({"Split button",
                   maker<QToolButton>({{"text", "Open"},
                                       {"popupMode", QToolButton::MenuButtonPopup},
                                       {"toolButtonStyle", Qt::ToolButtonTextBesideIcon}},
                                      withBoth),
                   states});
    all.push_back({"Check box", maker<QCheckBox>({{"text", "Remember"}}), checkStates});
    all.push_back({"Checked box", maker<QCheckBox>({{"text", "Remember"}, {"checked", true}}), checkStates});
    all.push_back(
        {"Partly checked",
         maker<QCheckBox>({{"text", "Remember"}}, [](QCheckBox& box) { box.setCheckState(Qt::PartiallyChecked); }),
         checkStates});
    all.push_back({"Radio button", maker<QRadioButton>({{"text", "Weekly"}}), checkStates});
    all.push_back({"Chosen radio", maker<QRadioButton>({{"text", "Weekly"}, {"checked", true}}), checkStates});
}

void addFields(std::vector<Specimen>& all)
{
    const std::vector states{Normal, Hovered, Focused, Disabled, ReadOnly, Invalid};
    const std::vector choiceStates{Normal, Hovered, Pressed, Focused, Disabled, Invalid};
    const auto withItems = [](QComboBox& combo) { combo.addItems({"Oslo", "Lima", "Kyoto"}); };
    const std::pair<const char*, QVariant> wide{"minimumWidth", specimenWidth};
    all.push_back(
        {"Line edit", maker<QLineEdit>({{"text", "Ada Lovelace"}, {"clearButtonEnabled", true}, wide}), states});
    all.push_back({"Placeholder", maker<QLineEdit>({{"placeholderText", "Search"}, wide}), states});
    all.push_back({"Spin box",
                   maker<QSpinBox>({{"value", 42}, wide}),
                   {Normal, Hovered, Pressed, Focused, Disabled, ReadOnly, Invalid},
                   {-10, 8}});
    all.push_back(
        {"Date edit", maker<QDateEdit>({{"calendarPopup", true}, {"date", QDate(2024, 3, 9)}, wide}), states});
    all.push_back({"Combo box", maker<QComboBox>({wide}, withItems), choiceStates});
    all.push_back(
        {"Editable combo", maker<QComboBox>({{"editable", true}, wide}, withItems), choiceStates, {-10, 10}});
    all.push_back({"Text edit",
                   maker<QPlainTextEdit>({{"plainText", "Two lines\nof text"}, {"maximumHeight", 52}}), states});
}

void addOthers(std::vector<Specimen>& all)
{
    const std::vector states{Normal, Hovered, Pressed, Focused, Disabled};
    const std::pair<const char*, QVariant> wide{"minimumWidth", specimenWidth};
    const std::pair<const char*, QVariant> level{"orientation", Qt::Horizontal};
    all.push_back({"Slider",
                   maker<QSlider>({level, {"value", 50}, {"tickPosition", QSlider::TicksBelow}, wide}),
                   states,
                   {specimenWidth / 2, 10}});
    all.push_back({"Scroll bar",
                   maker<QScrollBar>({level, {"pageStep", 60}, wide}),
                   {Normal, Hovered, Pressed, Disabled},
                   {20, 6}});
    all.push_back({"Dial",
                   maker<QDial>({{"value", 50}, {"notchesVisible", true}, {"maximumSize", QSize(56, 56)}}),
                   states,
                   {28, 8}});
    all.push_back({"Progress bar", maker<QProgressBar>({{"value", 40}, wide}), {Normal, Disabled}});
    all.push_back({"Text on a bar",
                   maker<QProgressBar>({{"value", 50}, {"alignment", Qt::AlignCenter}, wide}),
                   {Normal, Disabled}});
    const auto withTabs = [](QTabBar& bar) {
        bar.addTab("Files");
        bar.addTab("Tags");
    };
    all.push_back({"Tabs", maker<QTabBar>({}, withTabs), {Normal, Hovered, Focused, Disabled}, {-20, 14}});
    all.push_back(
        {"Group box",
         maker<QGroupBox>({{"title", "Proxy"}, {"checkable", true}, {"minimumSize", QSize(specimenWidth, 44)}}),
         states});
    const auto withRows = [](QListWidget& list) {
        list.addItems({"Inbox", "Drafts"});
        for (int row = 0; row < list.count(); ++row) {
            list.item(row)->setIcon(kit::icon("folder"));
            list.item(row)->setCheckState(Qt::Checked);
        }
        list.setCurrentRow(0);
    };
    all.push_back({"List",
                   maker<QListWidget>({{"maximumHeight", 66}}, withRows),
                   {Normal, Hovered, Focused, Disabled, Invalid},
                   {80, 40}});
}

void hover(QWidget& control, QWidget& target, const QPoint& at)
{
    control.setAttribute(Qt::WA_UnderMouse);
    target.setAttribute(Qt::WA_UnderMouse);
    QHoverEvent move(QEvent::HoverMove, at, target.mapToGlobal(at), QPointF(-1, -1));
    QApplication::sendEvent(&target, &move);
}

void sendMouse(QWidget& target, QEvent::Type type, const QPoint& at)
{
    QMouseEvent event(type, at, target.mapToGlobal(at), Qt::LeftButton, Qt::LeftButton, {});
    QApplication::sendEvent(&target, &event);
}

} // namespace

const char* nameOf(State state)
{
    static constexpr std::array names{"Normal",   "Hovered",   "Pressed", "Focused",
                                      "Disabled", "Read-only", "Invalid"};
    return names.at(static_cast<std::size_t>(state));
}

const std::vector<Specimen>& specimens()
{
    static const std::vector<Specimen> all = [] {
        std::vector<Specimen> made;
        addButtons(made);
        addFields(made);
        addOthers(made);
        return made;
    }();
    return all;
}

const Specimen& specimenNamed(const QString& name)
{
    const auto found = std::ranges::find(specimens(), name, &Specimen::name);
    if (found == specimens().end())
        qFatal("There is no specimen called %s", qPrintable(name));
    return *found;
}

Showcase::Showcase(const Specimen& specimen, State state) : m_control(specimen.make())
{
    m_window.setFocusPolicy(Qt::StrongFocus);
    m_control->setParent(&m_window);
    m_control->ensurePolished();
    m_control->setEnabled(state != Disabled);
    if (state == ReadOnly || state == Invalid)
        m_control->setProperty(state == ReadOnly ? "readOnly" : "invalid", true);
    m_control->setGeometry(
        {QPoint(margin, margin), m_control->sizeHint().expandedTo({1, 1}).boundedTo({specimenWidth, 100})});
    m_window.resize(m_control->size() + QSize(2 * margin, 2 * margin));
    m_window.move(200, 200); // Away from the real pointer.
    m_window.setFocus();
    m_window.show();
    m_window.activateWindow();
    QApplication::processEvents();
    sendMouse(m_window, QEvent::MouseButtonPress, {}); // Whatever came before, the mouse was used last.

    QPoint spot = specimen.spot;
    if (spot.x() < 0)
        spot.rx() += m_control->width();
    spot = QStyle::visualPos(m_control->layoutDirection(), m_control->rect(), spot);
    auto* area = qobject_cast<QAbstractScrollArea*>(m_control);
    QWidget& target = area ? *area->viewport() : *m_control;
    if (state == Hovered || state == Pressed)
        hover(*m_control, target, spot);
    if (state == Pressed)
        sendMouse(target, QEvent::MouseButtonPress, spot);
    if (state == Focused) {
        m_control->setFocus();
        QKeyEvent key(QEvent::KeyPress, Qt::Key_F35, {});
        QApplication::sendEvent(m_control, &key);
    }
}

void Appearance::apply() const
{
    kit::useStyle();
    setTheme(scheme);
    kit::setContrast(contrast);
}

const std::vector<Appearance>& appearances()
{
    static const std::vector<Appearance> all{{"light", ColorScheme::Light, kit::Contrast::Normal},
                                             {"dark", ColorScheme::Dark, kit::Contrast::Normal},
                                             {"light-contrast", ColorScheme::Light, kit::Contrast::High},
                                             {"dark-contrast", ColorScheme::Dark, kit::Contrast::High}};
    return all;
}

} // namespace weft::test
