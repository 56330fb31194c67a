#pragma once

#include <QProxyStyle>

#include <functional>

namespace weft::detail {

class KitStyle final : public QProxyStyle {
public:
    /// `onPlatformPalette` hears whether the system's palette is dark.
    explicit KitStyle(std::function<void(bool isDark)> onPlatformPalette)
        : QProxyStyle(QStringLiteral("Fusion")), m_onPlatformPalette(std::move(onPlatformPalette))
    {
    }

    using QProxyStyle::polish;
    void polish(QPalette& palette) override { m_onPlatformPalette(palette.window().color().lightness() < 128); }

private:
    std::function<void(bool)> m_onPlatformPalette;
};

} // namespace weft::detail
