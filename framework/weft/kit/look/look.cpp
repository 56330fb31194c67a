#include <weft/kit/look/look.h>

#include <weft/builtins/transition.h>
#include <weft/host/application_state.h>
#include <weft/kit/look/colors.h>

#include <QAbstractScrollArea>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QStyleHints>
#include <QWidget>
#if QT_VERSION >= QT_VERSION_CHECK(6, 10, 0)
#include <QAccessibilityHints>
#endif

#include <algorithm>

namespace weft {
namespace detail {
namespace {

/// Qt sets this attribute at the first Tab, and never clears it.
void showFocusRing(QWidget* focused, bool isShown)
{
    if (!focused || focused->window()->testAttribute(Qt::WA_KeyboardFocusChange) == isShown)
        return;
    focused->window()->setAttribute(Qt::WA_KeyboardFocusChange, isShown);
    focused->update();
    if (auto* area = qobject_cast<QAbstractScrollArea*>(focused))
        area->viewport()->update();
    QWidget* parent = focused->parentWidget();
    if (parent && parent->focusProxy() == focused)
        parent->update();
}

/// These go with the mouse as well. Alt does not count, since alone it leads to the menu bar.
bool isModifierKey(int key)
{
    return key == Qt::Key_Shift || key == Qt::Key_Control || key == Qt::Key_Meta || key == Qt::Key_AltGr;
}

} // namespace

Look::Look(QObject* application) : QObject(application)
{
    application->installEventFilter(this);
}

Look& Look::of(const char* function)
{
    return applicationState<Look>(function);
}

bool Look::isHighContrast() const
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 10, 0)
    if (contrast.peek() == kit::Contrast::Platform)
        return QGuiApplication::styleHints()->accessibility()->contrastPreference()
            == Qt::ContrastPreference::HighContrast;
#endif
    return contrast.peek() == kit::Contrast::High;
}

kit::Tokens Look::tokensFor(const QPalette& palette, int lineHeight)
{
    const Theme shown = untracked(theme);
    const auto rgb = [&](QPalette::ColorRole role) { return palette.color(QPalette::Active, role).rgba(); };
    const ColorKey key{rgb(QPalette::Window),    rgb(QPalette::Base),
                       rgb(QPalette::Button),    rgb(QPalette::WindowText),
                       rgb(QPalette::Highlight), palette.color(QPalette::Disabled, QPalette::WindowText).rgba(),
                       shown.muted().rgba(),     shown.success().rgba(),
                       shown.warning().rgba(),   shown.error().rgba(),
                       isHighContrast()};
    const auto found = std::ranges::find(m_derived, key, &decltype(m_derived)::value_type::first);
    const bool isKnown = found != m_derived.end();
    kit::Tokens tokens =
        isKnown ? found->second
                : deriveColors(palette, {shown.muted(), shown.success(), shown.warning(), shown.error()},
                               isHighContrast());
    if (!isKnown) {
        if (m_derived.size() == 64)
            m_derived.pop_back();
        m_derived.emplace(m_derived.begin(), key, tokens);
    }
    measure(tokens, lineHeight);
    if (!untracked(animationsEnabled))
        tokens.quick = tokens.slow = {};
    return tokens;
}

void Look::measure(kit::Tokens& tokens, int lineHeight) const
{
    const bool isTight = isCompact();
    const int line = lineHeight + lineHeight % 2;
    tokens.controlHeight = isTight ? std::max(24, line + 8) : std::max(32, line + 12);
    tokens.rowHeight = isTight ? std::max(22, line + 4) : std::max(28, line + 8);
    tokens.controlPadding = isTight ? 8 : 12;
    tokens.fieldPadding = isTight ? 6 : 8;
    tokens.iconSize = std::max(16, line / 4 * 4 - 4);
    tokens.gap = isTight ? 4 : 8;
    tokens.sectionGap = isTight ? 16 : 24;
    tokens.padding = isTight ? 12 : 16;
    tokens.radius = isTight ? 4 : 6;
}

void Look::noteInput(bool isKeyboard)
{
    m_isKeyboardInUse = isKeyboard;
    showFocusRing(QApplication::focusWidget(), isKeyboard);
}

void Look::noteAlt(bool isDown)
{
    if (std::exchange(m_isAltDown, isDown) == isDown || !isStyleInUse.peek())
        return;
    for (QWidget* window : QApplication::topLevelWidgets())
        window->update(); // For the lines under accelerators.
}

bool Look::eventFilter(QObject* watched, QEvent* event)
{
    switch (event->type()) {
    case QEvent::ApplicationFontChange:
    case QEvent::ApplicationPaletteChange:
        if (watched == parent())
            revision.set(revision.peek() + 1);
        break;
    case QEvent::KeyPress:
        if (!isModifierKey(static_cast<QKeyEvent*>(event)->key()))
            noteInput(true);
        [[fallthrough]];
    case QEvent::KeyRelease:
        if (static_cast<QKeyEvent*>(event)->key() == Qt::Key_Alt)
            noteAlt(event->type() == QEvent::KeyPress);
        break;
    case QEvent::WindowDeactivate: noteAlt(false); break;
    case QEvent::Shortcut: noteInput(true); break;
    case QEvent::MouseButtonPress:
    case QEvent::TouchBegin: noteInput(false); break;
    case QEvent::FocusIn: {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason
            || reason == Qt::ShortcutFocusReason) {
            // Qt gives a window its first focus with one of these reasons too, but without the attribute.
            const auto* widget = qobject_cast<QWidget*>(watched);
            m_isKeyboardInUse |= widget && widget->window()->testAttribute(Qt::WA_KeyboardFocusChange);
        }
        showFocusRing(qobject_cast<QWidget*>(watched), m_isKeyboardInUse);
        break;
    }
    case QEvent::DynamicPropertyChange: {
        const QByteArray name = static_cast<QDynamicPropertyChangeEvent*>(event)->propertyName();
        if (watched->isWidgetType() && (name == "invalid" || name == "variant")) {
            static_cast<QWidget*>(watched)->update();
            if (name == "variant")
                static_cast<QWidget*>(watched)->updateGeometry();
        }
        break;
    }
    default: break;
    }
    return false;
}

} // namespace detail

kit::Tokens kit::tokens()
{
    detail::Look& look = detail::Look::of();
    // Read to subscribe.
    static_cast<void>(theme());
    static_cast<void>(animationsEnabled());
    static_cast<void>(look.revision());
    static_cast<void>(look.density());
    static_cast<void>(look.contrast());
    return look.tokensFor(QApplication::palette(), QFontMetrics(QApplication::font()).height());
}

kit::Tokens kit::tokens(const QWidget& widget)
{
    return detail::Look::of().tokensFor(widget.palette(), widget.fontMetrics().height());
}

QFont kit::font(TextRole role)
{
    static_cast<void>(detail::Look::of("kit::font").revision());
    return font(role, QFont());
}

QFont kit::font(TextRole role, const QFont& body)
{
    QFont result = body;
    const auto scale = [&](double factor) {
        if (body.pointSizeF() > 0)
            result.setPointSizeF(body.pointSizeF() * factor);
        else
            result.setPixelSize(std::max(1, qRound(body.pixelSize() * factor)));
    };
    switch (role) {
    case TextRole::Display: scale(2.5); break;
    case TextRole::Title: scale(1.67); break;
    case TextRole::Heading: scale(1.25); break;
    case TextRole::Subheading: scale(1.08); break;
    case TextRole::Strong: break;
    case TextRole::Body: return result;
    case TextRole::Caption: scale(0.9); return result;
    case TextRole::Code:
        result.setFamilies(QFontDatabase::systemFont(QFontDatabase::FixedFont).families()
                           << QStringLiteral("monospace"));
        result.setStyleHint(QFont::Monospace);
        return result;
    }
    result.setWeight(QFont::DemiBold);
    return result;
}

} // namespace weft
