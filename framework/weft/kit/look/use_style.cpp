#include <weft/kit/style.h>

#include <weft/builtins/transition.h>
#include <weft/kit/look/colors.h>
#include <weft/kit/look/look.h>
#include <weft/kit/style/kit_style.h>
#include <weft/reactive/effect_scope.h>
#include <weft/reactive/watch.h>

#include <QApplication>
#include <QLayout>
#include <QPointer>
#include <QStyleFactory>
#include <QStyleHints>
#include <QWidget>

#include <optional>

namespace weft {
namespace {

using detail::Look;

Theme adaptTheme(const Theme& asked);

void repaintWindows()
{
    for (QWidget* window : QApplication::topLevelWidgets())
        window->update();
}

/// Lives as long as the application has the kit's style, and keeps the palette in step with it.
class StyleInUse final : public QObject {
public:
    static inline QPointer<StyleInUse> current;

    StyleInUse() : QObject(qApp)
    {
        current = this;
        detail::setThemeAdapter(&adaptTheme);
        auto* style = new detail::KitStyle([self = current](bool isDark) {
            if (self)
                self->notePlatform(isDark);
        });
        QApplication::setStyle(style);
        refresh(); // A new style drops the palette of tool tips.
        m_scope.run([] { watch(animationsEnabled, &repaintWindows); }); // A busy bar sets off when it is painted.

        // Anyone may replace the style. Qt is in the middle of that when it deletes this one.
        connect(style, &QObject::destroyed, this, [this] {
            current.clear();
            if (!QCoreApplication::closingDown())
                QMetaObject::invokeMethod(this, [this] { end(); }, Qt::QueuedConnection);
        });
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
        connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, &StyleInUse::refresh,
                Qt::QueuedConnection);
#endif
    }

    ~StyleInUse() override { m_scope.stop(); }
    Q_DISABLE_COPY_MOVE(StyleInUse)

    /// The first theme is adapted just when any earlier one has been taken off, so that the platform's look shows.
    void noteLookBefore()
    {
        if (m_styleBefore)
            return;
        m_styleBefore = QApplication::style()->name();
        m_isPaletteDark = Theme().isDark();
    }

    bool isSystemDark() const
    {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
        if (const Qt::ColorScheme told = QGuiApplication::styleHints()->colorScheme();
            told != Qt::ColorScheme::Unknown)
            return told == Qt::ColorScheme::Dark;
#endif
        return m_isPaletteDark;
    }

    void refresh() const
    {
        if (current == this)
            detail::setThemeAdapter(&adaptTheme);
    }

    void restore()
    {
        QStyle* before = QStyleFactory::create(m_styleBefore.value_or(QString()));
        QApplication::setStyle(before ? before : QStyleFactory::create(QStringLiteral("Fusion")));
        current.clear();
        end();
    }

private:
    /// Qt shows a style the system's palette at first, and whenever that may have changed.
    void notePlatform(bool isDark)
    {
        if (std::exchange(m_isPlatformDark, isDark) != !isDark)
            return;
        m_isPaletteDark = isDark;
        QMetaObject::invokeMethod(this, &StyleInUse::refresh, Qt::QueuedConnection);
    }

    void end()
    {
        if (!current) {
            detail::setThemeAdapter(nullptr);
            Look::of().isStyleInUse.set(false);
        }
        delete this;
    }

    EffectScope m_scope{EffectScope::Lifetime::Detached};
    std::optional<QString> m_styleBefore;
    std::optional<bool> m_isPlatformDark;
    bool m_isPaletteDark = false;
};

Theme adaptTheme(const Theme& asked)
{
    if (StyleInUse::current)
        StyleInUse::current->noteLookBefore();
    const Look& look = Look::of();
    const ColorScheme scheme = asked.scheme();
    const bool isPlatform = scheme == ColorScheme::Platform;
    const bool isHighContrast = look.isHighContrast();
    const QColor accent = look.accent.peek();
    if (!isPlatform && !isHighContrast && asked != Theme(scheme))
        return accent.isValid() ? detail::withAccent(asked, accent, false) : asked;
    const bool isDark = isPlatform ? StyleInUse::current && StyleInUse::current->isSystemDark() : asked.isDark();
    return detail::kitTheme(scheme, {.isDark = isDark, .isHighContrast = isHighContrast, .accent = accent});
}

/// Widgets and layouts keep their sizes until they hear that the style has changed.
void announceStyleChange()
{
    QList<QPointer<QWidget>> widgets;
    for (QWidget* widget : QApplication::allWidgets())
        widgets.append(widget);
    for (const QPointer<QWidget>& widget : std::as_const(widgets)) {
        if (!widget)
            continue;
        for (QLayout* layout : widget->layout() ? widget->layout()->findChildren<QLayout*>() : QList<QLayout*>())
            layout->invalidate();
        QEvent change(QEvent::StyleChange);
        QCoreApplication::sendEvent(widget, &change);
    }
}

template <class T>
bool change(const Ref<T>& choice, const T& value)
{
    if (choice.peek() == value)
        return false;
    choice.set(value);
    return true;
}

} // namespace

namespace kit {

void useStyle()
{
    Look& look = Look::of("kit::useStyle");
    if (!StyleInUse::current)
        new StyleInUse;
    look.isStyleInUse.set(true);
}

void restoreStyle()
{
    Look::of("kit::restoreStyle");
    if (StyleInUse::current)
        StyleInUse::current->restore();
}

bool isStyleInUse()
{
    return Look::of("kit::isStyleInUse").isStyleInUse() && StyleInUse::current;
}

QColor accent()
{
    return Look::of("kit::accent").accent();
}

void setAccent(const QColor& color)
{
    if (change(Look::of("kit::setAccent").accent, color) && StyleInUse::current)
        StyleInUse::current->refresh();
}

Density density()
{
    return Look::of("kit::density").density();
}

void setDensity(Density density)
{
    if (change(Look::of("kit::setDensity").density, density))
        announceStyleChange();
}

Contrast contrast()
{
    return Look::of("kit::contrast").contrast();
}

void setContrast(Contrast contrast)
{
    if (!change(Look::of("kit::setContrast").contrast, contrast))
        return;
    if (StyleInUse::current)
        StyleInUse::current->refresh();
    announceStyleChange();
}

} // namespace kit
} // namespace weft
