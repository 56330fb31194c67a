#include <weft/app/theme.h>

#include <weft/app/theme_adapter.h>
#include <weft/host/application_state.h>
#include <weft/reactive/ref.h>

#include <QScopedValueRollback>
#include <QStyle>
#include <QToolTip>

namespace weft {
namespace {

/// A style sheet reads the palette once, and keeps a new one from the widgets below it.
void reapplyStyleSheets()
{
    if (const QString sheet = qApp->styleSheet(); !sheet.isEmpty())
        qApp->setStyleSheet(sheet);
    QList<QPointer<QWidget>> styled;
    for (QWidget* widget : QApplication::allWidgets()) {
        if (!widget->styleSheet().isEmpty())
            styled.append(widget);
    }
    for (const QPointer<QWidget>& widget : std::as_const(styled)) {
        if (widget)
            widget->setStyleSheet(widget->styleSheet());
    }
}

class ThemeSwitch final : public QObject {
public:
    explicit ThemeSwitch(QObject* application) : QObject(application) { application->installEventFilter(this); }

    void apply(const Theme& theme)
    {
        m_asked = theme;
        if (m_adapter) {
            show(m_adapter(theme));
            return;
        }
        if (theme.scheme() == ColorScheme::Platform) {
            restorePlatform();
            return;
        }
        if (m_platform && theme == current.peek())
            return;
        if (!m_platform) {
            m_platform = {QApplication::palette(), QToolTip::palette(), QApplication::style()->name()};
            // The native styles of Windows and macOS draw many controls without asking the palette.
            if (m_platform->hasOtherStyle())
                QApplication::setStyle(QStringLiteral("Fusion"));
        }
        show(theme);
    }

    void setAdapter(detail::ThemeAdapter adapter)
    {
        if (!m_adapter || !adapter)
            restorePlatform();
        m_adapter = adapter;
        if (adapter && !m_platform)
            m_platform = {QApplication::palette(), QToolTip::palette(), {}};
        apply(Theme(m_asked));
    }

    Ref<Theme> current;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::ApplicationPaletteChange || watched != parent())
            return false;
        const bool followsPalette = m_adapter && m_asked.scheme() == ColorScheme::Platform && !m_isShowing;
        if (!m_platform || (followsPalette && QApplication::palette() != current.peek().palette()))
            current.set(Theme());
        // Queued twice, to come after the events that Qt is about to post to the windows.
        if (!std::exchange(m_isRestyleQueued, true))
            later([this] { later([this] { restyle(); }); });
        return false;
    }

private:
    struct Look {
        QPalette palette;
        QPalette toolTipPalette;
        QString style; ///< Empty under an application's style sheet, which hides it.

        bool hasOtherStyle() const
        {
            return !style.isEmpty() && style.compare(u"fusion", Qt::CaseInsensitive) != 0;
        }
    };

    template <class F>
    void later(F function)
    {
        QMetaObject::invokeMethod(this, std::move(function), Qt::QueuedConnection);
    }

    void show(const Theme& theme)
    {
        const QScopedValueRollback showing(m_isShowing, true);
        QApplication::setPalette(theme.palette());
        QToolTip::setPalette(theme.palette());
        current.set(theme);
    }

    void restyle()
    {
        m_isRestyleQueued = false;
        reapplyStyleSheets();
    }

    void restorePlatform()
    {
        if (!m_platform)
            return;
        if (m_platform->hasOtherStyle())
            QApplication::setStyle(m_platform->style);
        // A palette knows which of its colours were set, so the others follow the platform again.
        QApplication::setPalette(m_platform->palette);
        QToolTip::setPalette(m_platform->toolTipPalette);
        m_platform.reset();
        current.set(Theme());
    }

    std::optional<Look> m_platform; // What to go back to, while another theme is in effect.
    Theme m_asked;
    detail::ThemeAdapter m_adapter = nullptr;
    bool m_isShowing = false;
    bool m_isRestyleQueued = false;
};

} // namespace

Theme theme()
{
    return detail::applicationState<ThemeSwitch>("theme").current();
}

void setTheme(const Theme& theme)
{
    detail::applicationState<ThemeSwitch>("setTheme").apply(theme);
}

void detail::setThemeAdapter(ThemeAdapter adapter)
{
    if (auto* themes = applicationState<ThemeSwitch>())
        themes->setAdapter(adapter);
}

} // namespace weft
