#include <weft/kit/style/kit_style.h>

#include <weft/builtins/transition.h>
#include <weft/kit/style/parts.h>

#include <QApplication>
#include <QFormLayout>

#include <algorithm>
#include <optional>

namespace weft::detail {
namespace {

/// The metrics that follow neither the font nor the density.
std::optional<int> fixedMetric(QStyle::PixelMetric metric)
{
    switch (metric) {
    case QStyle::PM_ButtonDefaultIndicator:
    case QStyle::PM_ButtonShiftHorizontal:
    case QStyle::PM_ButtonShiftVertical:
    case QStyle::PM_TabBarTabShiftHorizontal:
    case QStyle::PM_TabBarTabShiftVertical:
    case QStyle::PM_TabBarTabOverlap:
    case QStyle::PM_TabBar_ScrollButtonOverlap:
    case QStyle::PM_MenuBarPanelWidth:
    case QStyle::PM_MenuBarItemSpacing:
    case QStyle::PM_ScrollView_ScrollBarSpacing:
    case QStyle::PM_ToolBarFrameWidth: return 0;
    case QStyle::PM_MenuPanelWidth:
    case QStyle::PM_TabBarBaseHeight:
    case QStyle::PM_TabBarBaseOverlap:
    case QStyle::PM_DockWidgetFrameWidth: return 1;
    case QStyle::PM_MenuBarVMargin:
    case QStyle::PM_ToolBarItemSpacing:
    case QStyle::PM_ComboBoxFrameWidth:
    case QStyle::PM_FocusFrameVMargin: return 2;
    case QStyle::PM_MenuHMargin:
    case QStyle::PM_MenuVMargin:
    case QStyle::PM_MenuBarHMargin:
    case QStyle::PM_HeaderMargin:
    case QStyle::PM_MdiSubWindowFrameWidth:
    case QStyle::PM_DockWidgetTitleMargin: return 4;
    case QStyle::PM_DockWidgetTitleBarButtonMargin: return 3;
    case QStyle::PM_SubMenuOverlap: return 2;
    case QStyle::PM_FocusFrameHMargin: return itemPadding - 1; // Views add one, and pad their items with that.
    case QStyle::PM_ToolTipLabelFrameWidth: return 5;
    case QStyle::PM_CheckBoxLabelSpacing: return iconGap;
    case QStyle::PM_RadioButtonLabelSpacing: return iconGap - 1; // Qt measures it from a pixel further on.
    case QStyle::PM_SplitterWidth:
    case QStyle::PM_DockWidgetSeparatorExtent:
    case QStyle::PM_ToolBarHandleExtent: return 8;
    case QStyle::PM_ToolBarSeparatorExtent: return 9;
    case QStyle::PM_ScrollBarExtent: return 12;
    case QStyle::PM_MenuScrollerHeight:
    case QStyle::PM_HeaderMarkSize: return 16;
    case QStyle::PM_MenuButtonIndicator: return parts::menuArrowWidth;
    case QStyle::PM_IndicatorWidth:
    case QStyle::PM_IndicatorHeight:
    case QStyle::PM_ExclusiveIndicatorWidth:
    case QStyle::PM_ExclusiveIndicatorHeight: return parts::indicatorSize;
    case QStyle::PM_TabCloseIndicatorWidth:
    case QStyle::PM_TabCloseIndicatorHeight:
    case QStyle::PM_TreeViewIndentation:
    case QStyle::PM_ToolBarExtensionExtent: return 20;
    case QStyle::PM_TabBarScrollButtonWidth: return 24;
    case QStyle::PM_ScrollBarSliderMin:
    case QStyle::PM_MessageBoxIconSize: return 32;
    case QStyle::PM_MaximumDragDistance: return -1;
    default: return {};
    }
}

std::optional<int> fixedHint(QStyle::StyleHint hint)
{
    switch (hint) {
    case QStyle::SH_ComboBox_ListMouseTracking:
    case QStyle::SH_ItemView_ShowDecorationSelected:
    case QStyle::SH_ItemView_ArrowKeysNavigateIntoChildren:
    case QStyle::SH_MenuBar_AltKeyNavigation:
    case QStyle::SH_MenuBar_MouseTracking:
    case QStyle::SH_Menu_MouseTracking:
    case QStyle::SH_Menu_Scrollable:
    case QStyle::SH_Menu_SupportsSections:
    case QStyle::SH_ScrollBar_MiddleClickAbsolutePosition:
    case QStyle::SH_Slider_SnapToValue:
    case QStyle::SH_TitleBar_AutoRaise:
    case QStyle::SH_TitleBar_NoBorder:
    case QStyle::SH_DockWidget_ButtonsHaveFrame: return 1;
    case QStyle::SH_ComboBox_Popup:
    case QStyle::SH_DialogButtonBox_ButtonsHaveIcons:
    case QStyle::SH_DitherDisabledText:
    case QStyle::SH_EtchDisabledText:
    case QStyle::SH_Menu_AllowActiveAndDisabled:
    case QStyle::SH_MessageBox_CenterButtons:
    case QStyle::SH_RubberBand_Mask:
    case QStyle::SH_ToolBox_SelectedPageTitleBold: return 0;
    case QStyle::SH_ComboBox_PopupFrameStyle: return int(QFrame::StyledPanel) | int(QFrame::Plain);
    case QStyle::SH_FormLayoutFieldGrowthPolicy: return QFormLayout::AllNonFixedFieldsGrow;
    case QStyle::SH_Header_ArrowAlignment: return Qt::AlignRight | Qt::AlignVCenter;
    case QStyle::SH_Menu_SubMenuPopupDelay: return 150;
    case QStyle::SH_MessageBox_TextInteractionFlags: return Qt::TextSelectableByMouse | Qt::LinksAccessibleByMouse;
    case QStyle::SH_Slider_AbsoluteSetButtons: return Qt::LeftButton;
    case QStyle::SH_Slider_PageSetButtons: return Qt::MiddleButton;
    default: return {};
    }
}

template <class Result, class Option, class... Rest>
std::optional<Result> ask(Result (*function)(const Subject&, const Option&, Rest...), const Subject& s,
                          Rest... rest)
{
    const auto* option = qstyleoption_cast<const Option*>(&s.option);
    return option ? std::optional(function(s, *option, rest...)) : std::nullopt;
}

} // namespace

kit::Tokens KitStyle::sizesFor(const QStyleOption* option, const QWidget* widget) const
{
    kit::Tokens tokens;
    m_look.measure(tokens, option   ? option->fontMetrics.height()
                           : widget ? widget->fontMetrics().height()
                                    : QFontMetrics(QApplication::font()).height());
    return tokens;
}

Subject KitStyle::subject(const QStyleOption& option, const QWidget* widget) const
{
    return {*proxy(), option, widget, sizesFor(&option, widget)};
}

int KitStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    if (const std::optional<int> fixed = fixedMetric(metric))
        return *fixed;
    const auto sizes = [&] { return sizesFor(option, widget); };
    switch (metric) {
    case PM_DefaultFrameWidth: return widget && widget->inherits("QTabWidget") ? 2 : parts::frameWidthOf(widget);
    case PM_SpinBoxFrameWidth: {
        // Under any style sheet, Qt sizes a spin box as its editor and this, without asking for the whole.
        const int editor = std::max(widget ? widget->fontMetrics().height() : 0, 14) + 2;
        return widget && widget->style()->inherits("QStyleSheetStyle") ? (sizes().controlHeight - editor) / 2 : 2;
    }
    case PM_ButtonMargin: return sizes().fieldPadding;
    case PM_SmallIconSize:
    case PM_ButtonIconSize:
    case PM_ToolBarIconSize:
    case PM_TabBarIconSize:
    case PM_ListViewIconSize: return sizesFor(nullptr, nullptr).iconSize;
    case PM_SliderLength:
    case PM_SliderThickness:
    case PM_SliderControlThickness: return m_look.isCompact() ? 16 : 20;
    case PM_TabBarTabHSpace: return 2 * sizes().controlPadding + 4;
    case PM_TabBarTabVSpace: return m_look.isCompact() ? 8 : 16;
    case PM_ToolBarItemMargin: return m_look.isCompact() ? 2 : 4;
    case PM_TitleBarHeight: return sizes().rowHeight;
    case PM_HeaderDefaultSectionSizeVertical: return sizes().rowHeight + 1; // With the line of the grid.
    case PM_LayoutHorizontalSpacing:
    case PM_LayoutVerticalSpacing: return sizes().gap;
    case PM_LayoutLeftMargin:
    case PM_LayoutTopMargin:
    case PM_LayoutRightMargin:
    case PM_LayoutBottomMargin: {
        const bool isWindow = option ? option->state.testFlag(State_Window) : widget && widget->isWindow();
        return sizes().padding - (isWindow ? 0 : kit::space(1));
    }
    default: return QCommonStyle::pixelMetric(metric, option, widget);
    }
}

int KitStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                        QStyleHintReturn* data) const
{
    if (const std::optional<int> fixed = fixedHint(hint))
        return *fixed;
    switch (hint) {
    case SH_UnderlineShortcut: {
        const bool isInMenus =
            widget && (widget->inherits("QMenu") || (widget->inherits("QMenuBar") && widget->hasFocus()));
        return m_look.isAltDown() || (isInMenus && m_look.isKeyboardInUse());
    }
    case SH_Widget_Animation_Duration:
        return untracked(animationsEnabled) ? static_cast<int>(kit::Tokens().slow.count()) : 0;
    case SH_Table_GridLineColor:
        return static_cast<int>(
            m_look.tokensFor(option ? option->palette : QApplication::palette(), 0).border.rgba());
    default: return QCommonStyle::styleHint(hint, option, widget, data);
    }
}

QSize KitStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                 const QWidget* widget) const
{
    const auto common = [&] { return QCommonStyle::sizeFromContents(type, option, contents, widget); };
    if (!option)
        return common();
    const Subject s = subject(*option, widget);
    const kit::Tokens& t = s.tokens;
    const auto atLeast = [](QSize size, int height) { return size.expandedTo({0, height}); };
    std::optional<QSize> size;
    switch (type) {
    case CT_PushButton: size = ask(&parts::pushButtonSize, s, contents); break;
    case CT_ToolButton: size = ask(&parts::toolButtonSize, s, contents); break;
    case CT_LineEdit: size = ask(&parts::lineEditSize, s, contents); break;
    case CT_SpinBox: size = ask(&parts::spinBoxSize, s, contents); break;
    case CT_ComboBox: size = ask(&parts::comboBoxSize, s, contents); break;
    case CT_GroupBox: size = ask(&parts::groupBoxSize, s, contents); break;
    case CT_MenuItem: size = ask(&parts::menuItemSize, s, contents); break;
    case CT_CheckBox:
    case CT_RadioButton:
        return {common().width(), std::max({contents.height(), parts::indicatorSize, t.rowHeight - 4})};
    case CT_MenuBarItem:
        return contents.isEmpty() ? contents : atLeast(contents + QSize(2 * t.fieldPadding + 4, 0), t.rowHeight);
    case CT_ItemViewItem: return atLeast(common(), t.rowHeight);
    case CT_HeaderSection: return atLeast(common() + QSize(4, 0), t.rowHeight);
    case CT_ProgressBar:
        return s.is(State_Horizontal) ? QSize(contents.width(), option->fontMetrics.height() + 4) : contents;
    case CT_TabBarTab: {
        const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
        const bool isUpright = tab && (tab->shape & 2) != 0; // West and east, of either kind.
        return contents.expandedTo(isUpright ? QSize(t.controlHeight + 4, 0) : QSize(0, t.controlHeight + 4));
    }
    default: break;
    }
    return size ? *size : common();
}

QRect KitStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const
{
    const auto common = [&] { return QCommonStyle::subElementRect(element, option, widget); };
    std::optional<QRect> rect;
    switch (element) {
    case SE_PushButtonContents: return option->rect.adjusted(2, 1, -2, -1);
    case SE_PushButtonFocusRect: return option->rect;
    case SE_LineEditContents: rect = ask(&parts::lineEditContents, subject(*option, widget)); break;
    case SE_ProgressBarGroove:
    case SE_ProgressBarContents: rect = ask(&parts::progressGroove, subject(*option, widget)); break;
    case SE_ProgressBarLabel: rect = ask(&parts::progressLabel, subject(*option, widget)); break;
    case SE_HeaderLabel:
    case SE_HeaderArrow: rect = ask(&parts::headerPart, subject(*option, widget), element); break;
    case SE_ItemViewItemCheckIndicator:
    case SE_ItemViewItemDecoration:
    case SE_ItemViewItemText:
    case SE_ItemViewItemFocusRect:
        if (const auto* item = qstyleoption_cast<const QStyleOptionViewItem*>(option))
            return parts::itemPart(*item, element, common());
        break;
    default: break;
    }
    return rect ? *rect : common();
}

QRect KitStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                               const QWidget* widget) const
{
    const Subject s = subject(*option, widget);
    std::optional<QRect> rect;
    switch (control) {
    case CC_SpinBox: rect = ask(&parts::spinBoxPart, s, part); break;
    case CC_ComboBox: rect = ask(&parts::comboBoxPart, s, part); break;
    case CC_Slider: rect = ask(&parts::sliderPart, s, part); break;
    case CC_ScrollBar: rect = ask(&parts::scrollBarPart, s, part); break;
    case CC_GroupBox: rect = ask(&parts::groupBoxPart, s, part); break;
    default: break;
    }
    return rect ? *rect : QCommonStyle::subControlRect(control, option, part, widget);
}

} // namespace weft::detail
