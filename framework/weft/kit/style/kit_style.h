#pragma once

#include <weft/kit/look/look.h>
#include <weft/kit/style/drawing.h>

#include <QCommonStyle>
#include <QHash>

#include <functional>

namespace weft::detail {

/// The kit's style. It chooses among the functions of parts.h, and leaves to `QCommonStyle` only layout and text.
class KitStyle final : public QCommonStyle {
    Q_OBJECT

public:
    /// `onPlatformPalette` hears whether the system's palette is dark.
    explicit KitStyle(std::function<void(bool isDark)> onPlatformPalette);

    // kit_style.cpp
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;
    void drawItemText(QPainter* painter, const QRect& rect, int flags, const QPalette& palette, bool isEnabled,
                      const QString& text, QPalette::ColorRole role) const override;
    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override;
    QPixmap standardPixmap(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override;
    QPixmap generatedIconPixmap(QIcon::Mode mode, const QPixmap& pixmap,
                                const QStyleOption* option) const override;

    // metrics.cpp
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override;
    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override;
    QRect subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const override;
    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override;

    // polish.cpp
    using QCommonStyle::polish;
    using QCommonStyle::unpolish;
    void polish(QPalette& palette) override;
    void polish(QWidget* widget) override;
    void unpolish(QWidget* widget) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    kit::Tokens sizesFor(const QStyleOption* option, const QWidget* widget) const;
    Subject subject(const QStyleOption& option, const QWidget* widget) const;
    Drawing drawing(const QStyleOption& option, QPainter* painter, const QWidget* widget) const;
    void paintPopupFrame(QWidget& popup) const;
    void forget(QObject* widget);

    QHash<const QObject*, int> m_changes; // What `polish` has done to each widget.
    Look& m_look;                         // It is the application's child, and so outlives the style.
    std::function<void(bool)> m_onPlatformPalette;
};

} // namespace weft::detail
