#pragma once

#include <weft/kit/style/drawing.h>

class QAbstractScrollArea;

// The families of controls. Each file knows how its own are laid out and drawn, and `KitStyle` only chooses.

namespace weft::detail::parts {

// buttons.cpp
inline constexpr int indicatorSize = 20; ///< Of a check box, with room for the focus ring.
inline constexpr int menuArrowWidth = 18;
void drawPushButton(const Drawing& d, const QStyleOptionButton& button);
void drawButtonBevel(const Drawing& d, const QStyleOptionButton& button);
void drawButtonPanel(const Drawing& d);
void drawButtonLabel(const Drawing& d, const QStyleOptionButton& button);
QSize pushButtonSize(const Subject& s, const QStyleOptionButton& button, QSize contents);
void drawToolButton(const Drawing& d, const QStyleOptionToolButton& button);
void drawToolLabel(const Drawing& d, const QStyleOptionToolButton& button);
QSize toolButtonSize(const Subject& s, const QStyleOptionToolButton& button, QSize contents);
void drawCheckIndicator(const Drawing& d);
void drawRadioIndicator(const Drawing& d);
void drawFocusRect(const Drawing& d);

// fields.cpp
void drawLineEdit(const Drawing& d, const QStyleOptionFrame& frame);
void drawLineEditFrame(const Drawing& d);
QRect lineEditContents(const Subject& s, const QStyleOptionFrame& frame);
QSize lineEditSize(const Subject& s, const QStyleOptionFrame& frame, QSize contents);
void drawSpinBox(const Drawing& d, const QStyleOptionSpinBox& spin);
QRect spinBoxPart(const Subject& s, const QStyleOptionSpinBox& spin, QStyle::SubControl part);
QSize spinBoxSize(const Subject& s, const QStyleOptionSpinBox& spin, QSize contents);
void drawComboBox(const Drawing& d, const QStyleOptionComboBox& combo);
void drawComboLabel(const Drawing& d, const QStyleOptionComboBox& combo);
QRect comboBoxPart(const Subject& s, const QStyleOptionComboBox& combo, QStyle::SubControl part);
QSize comboBoxSize(const Subject& s, const QStyleOptionComboBox& combo, QSize contents);

// ranges.cpp
void drawSlider(const Drawing& d, const QStyleOptionSlider& slider);
QRect sliderPart(const Subject& s, const QStyleOptionSlider& slider, QStyle::SubControl part);
void drawScrollBar(const Drawing& d, const QStyleOptionSlider& bar);
QRect scrollBarPart(const Subject& s, const QStyleOptionSlider& bar, QStyle::SubControl part);
void drawScrollGround(const Drawing& d);
void drawDial(const Drawing& d, const QStyleOptionSlider& dial);

// progress.cpp
QRect progressGroove(const Subject& s, const QStyleOptionProgressBar& bar);
QRect progressLabel(const Subject& s, const QStyleOptionProgressBar& bar);
void drawProgressGroove(const Drawing& d);
void drawProgressContents(const Drawing& d, const QStyleOptionProgressBar& bar);
void drawProgressLabel(const Drawing& d, const QStyleOptionProgressBar& bar);

// frames.cpp
int frameWidthOf(const QWidget* widget);
void drawFrame(const Drawing& d);
/// The ground of a text editor that is read-only. It is invalid for any other, and for one with its own colour.
QColor readOnlyGround(const QAbstractScrollArea& area, const kit::Tokens& tokens);
void drawShapedFrame(const Drawing& d, const QStyleOptionFrame& frame);
void drawGroupBox(const Drawing& d, const QStyleOptionGroupBox& group);
void drawGroupFrame(const Drawing& d, const QStyleOptionFrame& frame);
QRect groupBoxPart(const Subject& s, const QStyleOptionGroupBox& group, QStyle::SubControl part);
QSize groupBoxSize(const Subject& s, const QStyleOptionGroupBox& group, QSize contents);
void drawSplitter(const Drawing& d);
void drawDockSeparator(const Drawing& d);
void drawRubberBand(const Drawing& d);
/// How far down the text of a label must go to be level with the text of its field.
int formLabelDrop(const QWidget& label, int controlHeight);

// tabs.cpp
void drawTabShape(const Drawing& d, const QStyleOptionTab& tab);
void drawTabLabel(const Drawing& d, const QStyleOptionTab& tab);
void drawTabPane(const Drawing& d);
void drawTabBase(const Drawing& d, const QStyleOptionTabBarBase& base);
void drawTabClose(const Drawing& d);
void drawToolBoxShape(const Drawing& d, const QStyleOptionToolBox& tab);
void drawToolBoxLabel(const Drawing& d, const QStyleOptionToolBox& tab);

// menus.cpp
void drawPopupPanel(const Drawing& d, const QColor& fill);
void drawToolTip(const Drawing& d);
void drawMenuItem(const Drawing& d, const QStyleOptionMenuItem& item);
QSize menuItemSize(const Subject& s, const QStyleOptionMenuItem& item, QSize contents);
void drawMenuScroller(const Drawing& d);
void drawMenuTearOff(const Drawing& d);
void drawMenuBarItem(const Drawing& d, const QStyleOptionMenuItem& item);

// items.cpp
void drawItemPanel(const Drawing& d, const QStyleOptionViewItem& item);
void drawItemRow(const Drawing& d, const QStyleOptionViewItem& item);
void drawItemFocus(const Drawing& d);
/// `rect`, as `QCommonStyle` has it, with the parts of an item moved closer together.
QRect itemPart(const QStyleOptionViewItem& item, QStyle::SubElement part, QRect rect);
void drawBranch(const Drawing& d);
void drawDropIndicator(const Drawing& d);
void drawHeaderSection(const Drawing& d, const QStyleOptionHeader& header);
void drawHeaderGround(const Drawing& d);
/// What `QCommonStyle` must be given to draw the label.
QStyleOptionHeaderV2 headerLabel(const Subject& s, const QStyleOptionHeader& header);
void drawSortArrow(const Drawing& d, const QStyleOptionHeader& header);
QRect headerPart(const Subject& s, const QStyleOptionHeader& header, QStyle::SubElement part);

// windows.cpp
void drawToolBar(const Drawing& d, const QStyleOptionToolBar& bar);
void drawToolBarHandle(const Drawing& d);
void drawToolBarSeparator(const Drawing& d);
void drawDockTitle(const Drawing& d, const QStyleOptionDockWidget& dock);
void drawSizeGrip(const Drawing& d, const QStyleOptionSizeGrip& grip);
void drawTitleBar(const Drawing& d, const QStyleOptionTitleBar& bar);
void drawWindowFrame(const Drawing& d);
void drawMdiControls(const Drawing& d, const QStyleOptionComplex& controls);

// standard_icons.cpp
/// Null for one that the kit has no picture of.
QIcon standardIcon(QStyle::StandardPixmap which);

} // namespace weft::detail::parts
