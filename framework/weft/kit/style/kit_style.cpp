#include <weft/kit/style/kit_style.h>

#include <weft/kit/style/parts.h>

#include <QApplication>
#include <QLabel>

#include <algorithm>
#include <span>

namespace weft::detail {
namespace {

using Draw = void (*)(const Drawing&);

template <class Option>
const Option* optionFor(void (* /*draw*/)(const Drawing&, const Option&), const QStyleOption& option)
{
    return qstyleoption_cast<const Option*>(&option);
}

/// Calls `Function` with the kind of option that it takes. As in Qt's styles, another kind draws nothing.
template <auto Function>
void typed(const Drawing& d)
{
    if (const auto* option = optionFor(Function, d.option))
        Function(d, *option);
}

void drawNothing(const Drawing& /*d*/) {}

void drawSign(const Drawing& d, const char* name)
{
    const int size = std::clamp(std::min(d.option.rect.width(), d.option.rect.height()) + 4, 10, 16);
    d.glyph(name, d.option.rect,
            d.color(d.is(QStyle::State_Selected) ? QPalette::HighlightedText : QPalette::ButtonText), size);
}

Draw drawerOf(QStyle::PrimitiveElement element)
{
    using namespace parts;
    switch (element) {
    case QStyle::PE_PanelButtonCommand:
    case QStyle::PE_PanelButtonBevel:
    case QStyle::PE_PanelButtonTool:
    case QStyle::PE_IndicatorButtonDropDown: return &drawButtonPanel;
    case QStyle::PE_IndicatorCheckBox:
    case QStyle::PE_IndicatorItemViewItemCheck: return &drawCheckIndicator;
    case QStyle::PE_IndicatorRadioButton: return &drawRadioIndicator;
    case QStyle::PE_FrameFocusRect: return &drawFocusRect;
    case QStyle::PE_PanelLineEdit: return &typed<&drawLineEdit>;
    case QStyle::PE_FrameLineEdit: return &drawLineEditFrame;
    case QStyle::PE_Frame: return &drawFrame;
    case QStyle::PE_FrameGroupBox: return &typed<&drawGroupFrame>;
    case QStyle::PE_FrameTabWidget: return &drawTabPane;
    case QStyle::PE_FrameTabBarBase: return &typed<&drawTabBase>;
    case QStyle::PE_IndicatorTabClose: return &drawTabClose;
    case QStyle::PE_FrameWindow:
    case QStyle::PE_FrameDockWidget: return &drawWindowFrame;
    case QStyle::PE_PanelMenu: return [](const Drawing& d) { drawPopupPanel(d, d.tokens.popup); };
    case QStyle::PE_FrameMenu: // A menu has had its panel. A tool bar that floats or is spread out has not.
        return [](const Drawing& d) { d.inherits("QToolBar") ? drawWindowFrame(d) : drawNothing(d); };
    case QStyle::PE_PanelTipLabel: return &drawToolTip;
    case QStyle::PE_PanelStatusBar:
        return [](const Drawing& d) { d.edge(d.option.rect, Qt::TopEdge, d.tokens.border); };
    case QStyle::PE_PanelScrollAreaCorner: return &drawScrollGround;
    case QStyle::PE_PanelItemViewItem: return &typed<&drawItemPanel>;
    case QStyle::PE_PanelItemViewRow: return &typed<&drawItemRow>;
    case QStyle::PE_IndicatorBranch: return &drawBranch;
    case QStyle::PE_IndicatorItemViewItemDrop: return &drawDropIndicator;
    case QStyle::PE_IndicatorHeaderArrow: return &typed<&drawSortArrow>;
    case QStyle::PE_IndicatorToolBarHandle: return &drawToolBarHandle;
    case QStyle::PE_IndicatorToolBarSeparator: return &drawToolBarSeparator;
    case QStyle::PE_IndicatorDockWidgetResizeHandle: return &drawDockSeparator;
    case QStyle::PE_IndicatorSpinUp:
    case QStyle::PE_IndicatorArrowUp: return [](const Drawing& d) { drawSign(d, "chevron-up"); };
    case QStyle::PE_IndicatorSpinDown:
    case QStyle::PE_IndicatorArrowDown: return [](const Drawing& d) { drawSign(d, "chevron-down"); };
    case QStyle::PE_IndicatorArrowLeft: return [](const Drawing& d) { drawSign(d, "chevron-left"); };
    case QStyle::PE_IndicatorArrowRight: return [](const Drawing& d) { drawSign(d, "chevron-right"); };
    case QStyle::PE_IndicatorColumnViewArrow: return [](const Drawing& d) { drawSign(d, "chevron-forward"); };
    case QStyle::PE_IndicatorSpinPlus: return [](const Drawing& d) { drawSign(d, "plus"); };
    case QStyle::PE_IndicatorSpinMinus: return [](const Drawing& d) { drawSign(d, "minus"); };
    case QStyle::PE_IndicatorMenuCheckMark: return [](const Drawing& d) { drawSign(d, "check"); };
    case QStyle::PE_FrameButtonBevel:
    case QStyle::PE_FrameButtonTool:
    case QStyle::PE_FrameDefaultButton:
    case QStyle::PE_FrameStatusBarItem:
    case QStyle::PE_IndicatorTabTearLeft:
    case QStyle::PE_IndicatorTabTearRight:
    case QStyle::PE_PanelMenuBar:
    case QStyle::PE_PanelToolBar: return &drawNothing;
    default: return nullptr;
    }
}

Draw drawerOf(QStyle::ControlElement element)
{
    using namespace parts;
    switch (element) {
    case QStyle::CE_PushButton: return &typed<&drawPushButton>;
    case QStyle::CE_PushButtonBevel: return &typed<&drawButtonBevel>;
    case QStyle::CE_PushButtonLabel: return &typed<&drawButtonLabel>;
    case QStyle::CE_ToolButtonLabel: return &typed<&drawToolLabel>;
    case QStyle::CE_ComboBoxLabel: return &typed<&drawComboLabel>;
    case QStyle::CE_ProgressBarGroove: return &drawProgressGroove;
    case QStyle::CE_ProgressBarContents: return &typed<&drawProgressContents>;
    case QStyle::CE_ProgressBarLabel: return &typed<&drawProgressLabel>;
    case QStyle::CE_ShapedFrame: return &typed<&drawShapedFrame>;
    case QStyle::CE_Splitter: return &drawSplitter;
    case QStyle::CE_RubberBand: return &drawRubberBand;
    case QStyle::CE_TabBarTabShape: return &typed<&drawTabShape>;
    case QStyle::CE_TabBarTabLabel: return &typed<&drawTabLabel>;
    case QStyle::CE_ToolBoxTabShape: return &typed<&drawToolBoxShape>;
    case QStyle::CE_ToolBoxTabLabel: return &typed<&drawToolBoxLabel>;
    case QStyle::CE_MenuItem: return &typed<&drawMenuItem>;
    case QStyle::CE_MenuScroller: return &drawMenuScroller;
    case QStyle::CE_MenuTearoff: return &drawMenuTearOff;
    case QStyle::CE_MenuBarItem: return &typed<&drawMenuBarItem>;
    case QStyle::CE_HeaderSection: return &typed<&drawHeaderSection>;
    case QStyle::CE_HeaderEmptyArea: return &drawHeaderGround;
    case QStyle::CE_ToolBar: return &typed<&drawToolBar>;
    case QStyle::CE_DockWidgetTitle: return &typed<&drawDockTitle>;
    case QStyle::CE_SizeGrip: return &typed<&drawSizeGrip>;
    case QStyle::CE_ColumnViewGrip:
        return [](const Drawing& d) { d.glyph("more-vertical", d.option.rect, d.tokens.muted, 12); };
    case QStyle::CE_FocusFrame: return [](const Drawing& d) { d.focusRing(d.option.rect, d.tokens.largeRadius); };
    case QStyle::CE_MenuEmptyArea:
    case QStyle::CE_MenuBarEmptyArea: return &drawNothing;
    default: return nullptr;
    }
}

Draw drawerOf(QStyle::ComplexControl control)
{
    using namespace parts;
    switch (control) {
    case QStyle::CC_ToolButton: return &typed<&drawToolButton>;
    case QStyle::CC_SpinBox: return &typed<&drawSpinBox>;
    case QStyle::CC_ComboBox: return &typed<&drawComboBox>;
    case QStyle::CC_Slider: return &typed<&drawSlider>;
    case QStyle::CC_ScrollBar: return &typed<&drawScrollBar>;
    case QStyle::CC_Dial: return &typed<&drawDial>;
    case QStyle::CC_GroupBox: return &typed<&drawGroupBox>;
    case QStyle::CC_TitleBar: return &typed<&drawTitleBar>;
    case QStyle::CC_MdiControls: return &typed<&drawMdiControls>;
    default: return nullptr;
    }
}

/// Most cells are none of these, and need no colours worked out.
bool isPlainItem(QStyle::PrimitiveElement element, const QStyleOption& option)
{
    if (element != QStyle::PE_PanelItemViewItem && element != QStyle::PE_PanelItemViewRow)
        return false;
    const auto* item = qstyleoption_cast<const QStyleOptionViewItem*>(&option);
    return item && !(item->state & (QStyle::State_Selected | QStyle::State_MouseOver))
        && (element == QStyle::PE_PanelItemViewRow ? !item->features.testFlag(QStyleOptionViewItem::Alternate)
                                                   : item->backgroundBrush.style() == Qt::NoBrush);
}

} // namespace

KitStyle::KitStyle(std::function<void(bool)> onPlatformPalette)
    : m_look(Look::of()), m_onPlatformPalette(std::move(onPlatformPalette))
{
}

Drawing KitStyle::drawing(const QStyleOption& option, QPainter* painter, const QWidget* widget) const
{
    // A subwindow makes up a palette for its title bar.
    const QPalette& palette =
        widget && option.type == QStyleOption::SO_TitleBar ? widget->palette() : option.palette;
    return {{*proxy(), option, widget, m_look.tokensFor(palette, option.fontMetrics.height())}, *painter};
}

void KitStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                             const QWidget* widget) const
{
    const Draw draw = drawerOf(element);
    if (!draw)
        QCommonStyle::drawPrimitive(element, option, painter, widget);
    else if (option && !isPlainItem(element, *option))
        draw(drawing(*option, painter, widget));
}

void KitStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                           const QWidget* widget) const
{
    if (!option)
        return;
    if (const Draw draw = drawerOf(element)) {
        draw(drawing(*option, painter, widget));
    } else if (const auto* header =
                   element == CE_HeaderLabel ? qstyleoption_cast<const QStyleOptionHeader*>(option) : nullptr) {
        const QStyleOptionHeaderV2 label = parts::headerLabel(drawing(*option, painter, widget), *header);
        QCommonStyle::drawControl(element, &label, painter, widget);
    } else {
        QCommonStyle::drawControl(element, option, painter, widget);
    }
}

void KitStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                  const QWidget* widget) const
{
    const Draw draw = drawerOf(control);
    if (!draw)
        QCommonStyle::drawComplexControl(control, option, painter, widget);
    else if (option)
        draw(drawing(*option, painter, widget));
}

void KitStyle::drawItemText(QPainter* painter, const QRect& rect, int flags, const QPalette& palette,
                            bool isEnabled, const QString& text, QPalette::ColorRole role) const
{
    int drop = 0;
    if (const auto* label = flags & Qt::AlignVCenter ? dynamic_cast<const QLabel*>(painter->device()) : nullptr)
        drop = parts::formLabelDrop(*label, sizesFor(nullptr, label).controlHeight);
    QCommonStyle::drawItemText(painter, rect.translated(0, drop), flags, palette, isEnabled, text, role);
}

QIcon KitStyle::standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const
{
    const QIcon icon = parts::standardIcon(which);
    return icon.isNull() ? QCommonStyle::standardIcon(which, option, widget) : icon;
}

QPixmap KitStyle::standardPixmap(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const
{
    const QIcon icon = parts::standardIcon(which);
    if (icon.isNull())
        return QCommonStyle::standardPixmap(which, option, widget);
    const bool isLarge = which >= SP_MessageBoxInformation && which <= SP_MessageBoxQuestion;
    const int size = pixelMetric(isLarge ? PM_MessageBoxIconSize : PM_SmallIconSize, option, widget);
    return icon.pixmap(QSize(size, size), widget ? widget->devicePixelRatio() : qApp->devicePixelRatio());
}

QPixmap KitStyle::generatedIconPixmap(QIcon::Mode mode, const QPixmap& pixmap,
                                      const QStyleOption* /*option*/) const
{
    if (mode != QIcon::Disabled)
        return pixmap;
    QImage image = pixmap.toImage().convertToFormat(QImage::Format_ARGB32);
    for (int y = 0; y < image.height(); ++y) {
        for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(image.scanLine(y)), image.width())) {
            const int gray = 64 + qGray(pixel) / 2; // To be seen on dark and on light.
            pixel = qRgba(gray, gray, gray, qAlpha(pixel) / 2);
        }
    }
    return QPixmap::fromImage(image);
}

} // namespace weft::detail
