#pragma once

#include <weft/widgets/spin_boxes.h>

#include <QCalendarWidget>
#include <QDateTimeEdit>
#include <QTimeZone>

namespace weft {
namespace detail {

template <class Self>
class DateTimeEditMethods : public AbstractSpinBoxMethods<Self> {
public:
    using AbstractSpinBoxMethods<Self>::AbstractSpinBoxMethods;

    /// Both bounds.
    Self& dateRange(Prop<QDate> min, Prop<QDate> max)
    {
        return minimumDate(std::move(min)).maximumDate(std::move(max));
    }
    /// Both bounds.
    Self& timeRange(Prop<QTime> min, Prop<QTime> max)
    {
        return minimumTime(std::move(min)).maximumTime(std::move(max));
    }
    /// Both bounds.
    Self& dateTimeRange(Prop<QDateTime> min, Prop<QDateTime> max)
    {
        return minimumDateTime(std::move(min)).maximumDateTime(std::move(max));
    }
    // clang-format off
    Self& calendarPopup(Prop<bool> v) { return property<"calendarPopup">(this, v); }
    Self& currentSection(Prop<QDateTimeEdit::Section> v) { return property<"currentSection">(this, v); }
    Self& currentSectionIndex(Prop<int> v) { return property<"currentSectionIndex">(this, v); }
    Self& date(Prop<QDate> v) { return property<"date">(this, v); }
    Self& dateTime(Prop<QDateTime> v) { return property<"dateTime">(this, v); }
    Self& displayFormat(Prop<QString> v) { return property<"displayFormat">(this, v); }
    Self& maximumDate(Prop<QDate> v) { return property<"maximumDate">(this, v); }
    Self& maximumDateTime(Prop<QDateTime> v) { return property<"maximumDateTime">(this, v); }
    Self& maximumTime(Prop<QTime> v) { return property<"maximumTime">(this, v); }
    Self& minimumDate(Prop<QDate> v) { return property<"minimumDate">(this, v); }
    Self& minimumDateTime(Prop<QDateTime> v) { return property<"minimumDateTime">(this, v); }
    Self& minimumTime(Prop<QTime> v) { return property<"minimumTime">(this, v); }
    Self& time(Prop<QTime> v) { return property<"time">(this, v); }
    /// Qt 6.10 deprecates it in favour of `timeZone`, which Qt 6.7 added.
    Self& timeSpec(Prop<Qt::TimeSpec> v) { return property<"timeSpec">(this, v); }
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    Self& timeZone(Prop<QTimeZone> v) { return property<"timeZone">(this, v); }
#endif

    Self& onDateChanged(On<QDate> f) { return listen<&QDateTimeEdit::dateChanged>(this, f); }
    Self& onDateTimeChanged(On<QDateTime> f) { return listen<&QDateTimeEdit::dateTimeChanged>(this, f); }
    Self& onTimeChanged(On<QTime> f) { return listen<&QDateTimeEdit::timeChanged>(this, f); }
    // clang-format on
};
template <class Self>
DateTimeEditMethods<Self> methodsFor(QDateTimeEdit*, For<Self>);

template <class Self>
class DateEditMethods : public DateTimeEditMethods<Self> {
public:
    using DateTimeEditMethods<Self>::DateTimeEditMethods;
    // clang-format off
    Self& onUserDateChanged(On<QDate> f) { return listen<&QDateEdit::userDateChanged>(this, f); }
    // clang-format on
};
template <class Self>
DateEditMethods<Self> methodsFor(QDateEdit*, For<Self>);

template <class Self>
class TimeEditMethods : public DateTimeEditMethods<Self> {
public:
    using DateTimeEditMethods<Self>::DateTimeEditMethods;
    // clang-format off
    Self& onUserTimeChanged(On<QTime> f) { return listen<&QTimeEdit::userTimeChanged>(this, f); }
    // clang-format on
};
template <class Self>
TimeEditMethods<Self> methodsFor(QTimeEdit*, For<Self>);

template <class Self>
class CalendarWidgetMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// Both bounds.
    Self& dateRange(Prop<QDate> min, Prop<QDate> max)
    {
        return minimumDate(std::move(min)).maximumDate(std::move(max));
    }
    // clang-format off
    Self& dateEditAcceptDelay(Prop<int> v) { return property<"dateEditAcceptDelay">(this, v); }
    Self& dateEditEnabled(Prop<bool> v) { return property<"dateEditEnabled">(this, v); }
    Self& firstDayOfWeek(Prop<Qt::DayOfWeek> v) { return property<"firstDayOfWeek">(this, v); }
    Self& gridVisible(Prop<bool> v) { return property<"gridVisible">(this, v); }
    Self& horizontalHeaderFormat(Prop<QCalendarWidget::HorizontalHeaderFormat> v) { return property<"horizontalHeaderFormat">(this, v); }
    Self& maximumDate(Prop<QDate> v) { return property<"maximumDate">(this, v); }
    Self& minimumDate(Prop<QDate> v) { return property<"minimumDate">(this, v); }
    Self& navigationBarVisible(Prop<bool> v) { return property<"navigationBarVisible">(this, v); }
    Self& selectedDate(Prop<QDate> v) { return property<"selectedDate">(this, v); }
    Self& selectionMode(Prop<QCalendarWidget::SelectionMode> v) { return property<"selectionMode">(this, v); }
    Self& verticalHeaderFormat(Prop<QCalendarWidget::VerticalHeaderFormat> v) { return property<"verticalHeaderFormat">(this, v); }

    Self& onActivated(On<QDate> f) { return listen<&QCalendarWidget::activated>(this, f); }
    Self& onClicked(On<QDate> f) { return listen<&QCalendarWidget::clicked>(this, f); }
    Self& onCurrentPageChanged(On<int, int> f) { return listen<&QCalendarWidget::currentPageChanged>(this, f); }
    Self& onSelectionChanged(On<> f) { return listen<&QCalendarWidget::selectionChanged>(this, f); }
    // clang-format on
};
template <class Self>
CalendarWidgetMethods<Self> methodsFor(QCalendarWidget*, For<Self>);

} // namespace detail

/// A field for a `QDate`.
inline constexpr ShortName<QDateEdit> DateEdit;
/// A field for a `QTime`.
inline constexpr ShortName<QTimeEdit> TimeEdit;
/// A field for a `QDateTime`.
inline constexpr ShortName<QDateTimeEdit> DateTimeEdit;
/// A month from which to pick a `QDate`.
inline constexpr ShortName<QCalendarWidget> CalendarWidget;

} // namespace weft
