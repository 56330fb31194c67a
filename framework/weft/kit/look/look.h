#pragma once

#include <weft/kit/style.h>
#include <weft/kit/tokens.h>
#include <weft/reactive/ref.h>

#include <QObject>
#include <QPalette>

#include <vector>

namespace weft::detail {

/// What the application has chosen of the kit's look, and the tokens that come of it.
class Look final : public QObject {
public:
    explicit Look(QObject* application);
    /// Throws an `Error` that names `function` if there is no application, or on another thread.
    static Look& of(const char* function = "kit::tokens");

    /// The colours for `palette`, and the sizes for a line of text that is `lineHeight` high.
    kit::Tokens tokensFor(const QPalette& palette, int lineHeight);
    /// The sizes alone.
    void measure(kit::Tokens& tokens, int lineHeight) const;
    bool isHighContrast() const;
    bool isKeyboardInUse() const { return m_isKeyboardInUse; }
    bool isAltDown() const { return m_isAltDown; }
    bool isCompact() const { return density.peek() == kit::Density::Compact; }

    Ref<QColor> accent;
    Ref<kit::Density> density{kit::Density::Comfortable};
    Ref<kit::Contrast> contrast{kit::Contrast::Platform};
    Ref<bool> isStyleInUse{false};
    Ref<int> revision{0}; ///< Counts the changes of the application's font and palette.

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void noteInput(bool isKeyboard);
    void noteAlt(bool isDown);

    using ColorKey = std::array<QRgb, 11>;
    std::vector<std::pair<ColorKey, kit::Tokens>> m_derived; // The latest first.
    bool m_isKeyboardInUse = false;
    bool m_isAltDown = false;
};

} // namespace weft::detail
