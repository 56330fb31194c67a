#pragma once

// What the types alone say about which child may stand in which parent. The host reports the rest.

#include <weft/host/container.h>

#include <QString>

class QAbstractButton;
class QAbstractItemView;
class QAbstractSlider;
class QAbstractSpinBox;
class QAction;
class QActionGroup;
class QButtonGroup;
class QCalendarWidget;
class QComboBox;
class QGraphicsView;
class QGroupBox;
class QKeySequenceEdit;
class QLCDNumber;
class QLabel;
class QLineEdit;
class QMdiArea;
class QPlainTextEdit;
class QProgressBar;
class QScrollArea;
class QSplitter;
class QStackedWidget;
class QSystemTrayIcon;
class QTabBar;
class QTabWidget;
class QTextEdit;
class QToolBox;
class QWizard;

namespace weft::detail {

class Panel;
class SpacerWidget;
class WindowPanel;

template <class W, class... Bases>
inline constexpr bool isAnyOf = (std::is_base_of_v<Bases, W> || ...);

/// A widget that fills its own area, so that it has no room for others.
template <class W>
concept Leaf = isAnyOf<W, QAbstractButton, QAbstractItemView, QAbstractSlider, QAbstractSpinBox, QCalendarWidget,
                       QComboBox, QGraphicsView, QKeySequenceEdit, QLCDNumber, QLabel, QLineEdit, QPlainTextEdit,
                       QProgressBar, QTabBar, QTextEdit>;

/// Whether a child needs room in its parent. A class that is not named here may be a window, which needs none.
template <class View>
inline constexpr bool needsRoom = std::convertible_to<View, QString>;
template <template <class> class Element, std::derived_from<QObject> W>
inline constexpr bool needsRoom<Element<W>> = !std::same_as<W, WindowPanel>
                                           && (Leaf<W>
                                               || isAnyOf<W, Panel, SpacerWidget, QGroupBox, QScrollArea,
                                                          QSplitter, QStackedWidget, QTabWidget, QToolBox>);

/// An MDI area and a wizard hold nothing but their own subwindows and pages.
template <class W>
concept HasNoRoom =
    (Leaf<W> || isAnyOf<W, QAction, QActionGroup, QButtonGroup, QMdiArea, QSystemTrayIcon, QWizard>)
    && !requires { typename ContainerFor<W>::Type; };

template <class W, class... Views>
consteval void checkChildren()
{
    if constexpr (HasNoRoom<W>) {
        static_assert(!(needsRoom<std::decay_t<Views>> || ...),
                      "weft: this parent cannot hold such a child; put widgets in a container, such as a Row");
    }
}

} // namespace weft::detail
