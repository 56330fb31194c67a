#include <weft/kit/style/kit_style.h>

#include <weft/kit/look/boxes.h>
#include <weft/kit/look/colors.h>
#include <weft/kit/style/parts.h>

#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QCalendarWidget>
#include <QMdiArea>
#include <QScrollBar>
#include <QTextCharFormat>
#include <QToolButton>

#include <algorithm>
#include <array>
#include <cmath>

// What the style must change in a widget, because the widget does not ask it. Each change is undone.

namespace weft::detail {
namespace {

enum Change {
    Hover = 1,
    NotOpaque = 2,
    Translucent = 4,
    Masked = 8,
    Weekends = 16,
    Backdrop = 32,
    Taller = 64,
    FlatBar = 128,
    ClearIcon = 256,
    FlatBox = 512,
    TextGround = 1024,
    TextEditor = 2048,
    PopupFrame = 4096
};

bool isAnyOf(const QWidget& widget, std::initializer_list<const char*> classes)
{
    return std::ranges::any_of(classes, [&](const char* name) { return widget.inherits(name); });
}

bool answersToHover(const QWidget& widget)
{
    const auto* view = qobject_cast<const QAbstractItemView*>(widget.parentWidget());
    return (view && view->viewport() == &widget)
        || isAnyOf(widget,
                   {"QAbstractButton", "QAbstractSlider", "QAbstractSpinBox", "QComboBox", "QGroupBox",
                    "QLineEdit", "QMdiSubWindow", "QPlainTextEdit", "QSplitterHandle", "QTabBar", "QTextEdit"});
}

bool isTextEditor(const QWidget* widget)
{
    return widget && isAnyOf(*widget, {"QPlainTextEdit", "QTextEdit"});
}

/// The viewport has been filled with the palette's colour, and the text is still to come.
void paintTextGround(QWidget& viewport)
{
    const auto* area = qobject_cast<const QAbstractScrollArea*>(viewport.parentWidget());
    if (const QColor ground = area ? parts::readOnlyGround(*area, kit::tokens(*area)) : QColor(); ground.isValid())
        QPainter(&viewport).fillRect(viewport.rect(), ground);
}

bool isPopup(const QWidget& widget)
{
    return (widget.windowType() == Qt::Popup || widget.windowType() == Qt::ToolTip)
        && isAnyOf(widget, {"QMenu", "QComboBoxPrivateContainer", "QTipLabel", "QCalendarPopup", "QListView",
                            "weft::detail::Finder"});
}

/// X11 may have no compositor, and there is no asking. A mask works there, and on Windows keeps the shadow.
int roundingChange(const QWidget& popup)
{
    const QString platform = QGuiApplication::platformName();
    if (platform == u"xcb" || platform == u"windows")
        return Masked;
    const bool isComposited = platform.startsWith(u"wayland") || platform == u"cocoa" || platform == u"offscreen";
    const bool isTooLate = popup.testAttribute(Qt::WA_WState_Created);
    return isComposited && !isTooLate && !popup.testAttribute(Qt::WA_TranslucentBackground) ? Translucent : 0;
}

constexpr std::array weekend{Qt::Saturday, Qt::Sunday};

/// Qt's pure red can be read on neither a light ground nor a dark one.
bool hasRedWeekends(const QCalendarWidget& calendar)
{
    return std::ranges::all_of(
        weekend, [&](Qt::DayOfWeek day) { return calendar.weekdayTextFormat(day).foreground() == Qt::red; });
}

void colorWeekends(QCalendarWidget& calendar, bool isRed)
{
    for (const Qt::DayOfWeek day : weekend) {
        QTextCharFormat format = calendar.weekdayTextFormat(day);
        if (!isRed)
            format.clearForeground();
        else if (!format.hasProperty(QTextFormat::ForegroundBrush))
            format.setForeground(Qt::red);
        calendar.setWeekdayTextFormat(day, format);
    }
}

/// A line edit keeps the icon of the style that it was made under.
void swapClearIcon(QWidget& button, bool isOurs)
{
    static constexpr const char* before = "weft_iconBefore";
    QAction* action = static_cast<QToolButton&>(button).defaultAction();
    if (isOurs)
        action->setProperty(before, action->icon());
    action->setIcon(isOurs ? parts::standardIcon(QStyle::SP_LineEditClearButton)
                           : action->property(before).value<QIcon>());
}

bool isClearButton(const QWidget& widget)
{
    const auto* button = qobject_cast<const QToolButton*>(&widget);
    return button && button->defaultAction()
        && button->defaultAction()->objectName() == u"_q_qlineeditclearaction";
}

/// Applies the changes that depend on the palette or the size.
void keepUp(QWidget& widget, int changes)
{
    if (changes & Backdrop)
        static_cast<QMdiArea&>(widget).setBackground(kit::tokens(widget).sunken);
    if (changes & Taller)
        widget.setMinimumHeight(kit::tokens(widget).controlHeight);
    if (changes & Masked)
        cutCorners(widget);
}

int changesFor(const QWidget& widget)
{
    int changes = answersToHover(widget) && !widget.testAttribute(Qt::WA_Hover) ? Hover : 0;
    if (qobject_cast<const QScrollBar*>(&widget) && widget.testAttribute(Qt::WA_OpaquePaintEvent))
        changes |= NotOpaque;
    else if (isPopup(widget))
        changes |= roundingChange(widget) | (widget.inherits("QCalendarPopup") ? PopupFrame : 0);
    else if (const auto* calendar = qobject_cast<const QCalendarWidget*>(&widget))
        changes |= hasRedWeekends(*calendar) ? Weekends : 0;
    else if (const auto* area = qobject_cast<const QMdiArea*>(&widget))
        changes |= area->background() == area->palette().dark() ? Backdrop : 0;
    else if (widget.inherits("QToolBoxButton"))
        changes |= Taller;
    else if (widget.backgroundRole() == QPalette::Highlight && widget.objectName() == u"qt_calendar_navigationbar")
        changes |= FlatBar;
    else if (isClearButton(widget))
        changes |= ClearIcon;
    else if (widget.backgroundRole() == QPalette::Button && widget.inherits("QToolBox"))
        changes |= FlatBox;
    else if (isTextEditor(&widget))
        changes |= TextEditor;
    else if (isTextEditor(widget.parentWidget())
             && static_cast<QAbstractScrollArea*>(widget.parentWidget())->viewport() == &widget)
        changes |= TextGround;
    return changes;
}

void setChanges(QWidget& widget, int changes, bool isOn)
{
    if (changes & Hover)
        widget.setAttribute(Qt::WA_Hover, isOn);
    if (changes & NotOpaque)
        widget.setAttribute(Qt::WA_OpaquePaintEvent, !isOn);
    if (changes & Translucent) {
        widget.setAttribute(Qt::WA_TranslucentBackground, isOn);
        widget.setAttribute(Qt::WA_NoSystemBackground, isOn);
    }
    if (changes & Weekends)
        colorWeekends(static_cast<QCalendarWidget&>(widget), !isOn);
    if (changes & FlatBar)
        widget.setBackgroundRole(isOn ? QPalette::Base : QPalette::Highlight);
    if (changes & PopupFrame)
        widget.setContentsMargins(QMargins() + (isOn ? 5 : 0));
    if (changes & FlatBox)
        widget.setBackgroundRole(isOn ? QPalette::Window : QPalette::Button);
    if ((changes & ClearIcon) && isClearButton(widget))
        swapClearIcon(widget, isOn);
    if (isOn) {
        keepUp(widget, changes & ~Masked);
        return;
    }
    if (changes & Masked)
        widget.clearMask();
    if (changes & Backdrop)
        static_cast<QMdiArea&>(widget).setBackground(widget.palette().dark());
    if (changes & Taller)
        widget.setMinimumHeight(0);
}

} // namespace

void KitStyle::polish(QPalette& palette)
{
    m_onPlatformPalette(isDarkColor(palette.color(QPalette::Window)));
}

void KitStyle::polish(QWidget* widget)
{
    QCommonStyle::polish(widget);
    const int before = m_changes.value(widget); // A style sheet may polish a widget twice.
    const int changes = changesFor(*widget) & ~before;
    if (changes == 0)
        return;
    if (!m_changes.contains(widget))
        connect(widget, &QObject::destroyed, this, &KitStyle::forget);
    m_changes.insert(widget, before | changes);
    setChanges(*widget, changes, true);
    if (changes & (Masked | Backdrop | Taller | TextGround | TextEditor | PopupFrame))
        widget->installEventFilter(this);
}

void KitStyle::unpolish(QWidget* widget)
{
    if (const int changes = m_changes.take(widget)) {
        disconnect(widget, &QObject::destroyed, this, &KitStyle::forget);
        widget->removeEventFilter(this);
        setChanges(*widget, changes, false);
    }
    QCommonStyle::unpolish(widget);
}

void KitStyle::paintPopupFrame(QWidget& popup) const
{
    QStyleOption option;
    option.initFrom(&popup);
    QPainter painter(&popup);
    const Drawing d = drawing(option, &painter, &popup);
    parts::drawPopupPanel(d, d.tokens.field);
}

void KitStyle::forget(QObject* widget)
{
    m_changes.remove(widget);
}

bool KitStyle::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::Show || type == QEvent::Resize)
        keepUp(*static_cast<QWidget*>(watched), m_changes.value(watched) & Masked);
    else if (type == QEvent::PaletteChange || type == QEvent::StyleChange || type == QEvent::FontChange)
        keepUp(*static_cast<QWidget*>(watched), m_changes.value(watched) & ~Masked);
    else if (type == QEvent::Paint && (m_changes.value(watched) & TextGround))
        paintTextGround(*static_cast<QWidget*>(watched));
    else if (type == QEvent::Paint && (m_changes.value(watched) & PopupFrame))
        paintPopupFrame(*static_cast<QWidget*>(watched));
    else if (type == QEvent::ReadOnlyChange)
        static_cast<QWidget*>(watched)->update();
    return QCommonStyle::eventFilter(watched, event);
}

} // namespace weft::detail
