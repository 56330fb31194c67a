#include <weft/host/companion.h>

#include <QWidget>

namespace weft::detail {
namespace {

class WindowCompanion final : public Companion {
public:
    WindowCompanion(QWidget& window, QWidget* nearestWidget) : m_window(window)
    {
        QWidget* enclosing = nearestWidget ? nearestWidget->window() : nullptr;
        if (window.parentWidget() != enclosing)
            window.setParent(enclosing, window.windowFlags());
    }

    // Hiding, unlike closing, cannot be refused and never quits the application.
    void setVisible(bool visible) override { m_window.setVisible(visible); }
    void detach() override {}

private:
    QWidget& m_window;
};

/// An object that does its work just by existing, such as a timer.
class PassiveCompanion final : public Companion {
    void setVisible(bool /*visible*/) override {}
    void detach() override {}
};

} // namespace

std::unique_ptr<Companion> attachCompanion(QObject& child, QObject* /*owner*/, QWidget* nearestWidget)
{
    auto* widget = qobject_cast<QWidget*>(&child);
    if (!widget)
        return std::make_unique<PassiveCompanion>();
    if (widget->isWindow())
        return std::make_unique<WindowCompanion>(*widget, nearestWidget);
    return nullptr;
}

} // namespace weft::detail
