#include <weft/kit/components/notice.h>

#include <weft/kit/painting.h>

#include <QApplication>
#include <QPainter>
#include <QTimerEvent>

#include <algorithm>
#include <limits>

namespace weft::detail::components {
namespace {

/// What colour and icon tell the eye.
QString withStatus(kit::Status status, const QString& words)
{
    switch (status) {
    case kit::Status::Success: return QCoreApplication::translate("weft", "Success: %1").arg(words);
    case kit::Status::Warning: return QCoreApplication::translate("weft", "Warning: %1").arg(words);
    case kit::Status::Error: return QCoreApplication::translate("weft", "Error: %1").arg(words);
    case kit::Status::Neutral:
    case kit::Status::Info: break;
    }
    return words;
}

} // namespace

NoticeFrame::NoticeFrame(QWidget* parent) : Region(QAccessible::AlertMessage, Qt::Horizontal, parent) {}

void NoticeFrame::setMessage(kit::Status status, const QString& words)
{
    m_status = status;
    const QString name = withStatus(status, words);
    const bool isNews = isVisible() && name != spokenName();
    setName(name);
    if (isNews)
        announce(*this);
    update();
}

void NoticeFrame::paintEvent(QPaintEvent* /*event*/)
{
    const kit::Tokens t = kit::tokens(*this);
    const kit::StatusColors& colors = t.status(isEnabled() ? m_status : kit::Status::Neutral);
    QPainter painter(this);
    kit::drawBox(painter, rect(), {colors.surface, colors.border, 1.0 * t.radius});
}

void NoticeFrame::showEvent(QShowEvent* event)
{
    if (!event->spontaneous())
        announce(*this);
}

ToastFrame::ToastFrame(QWidget* parent) : NoticeFrame(parent)
{
    const int shadow = kit::space(1);
    setContentsMargins(shadow, shadow, shadow, shadow);
    setAttribute(Qt::WA_NoMousePropagation);
    connect(qApp, &QApplication::focusChanged, this, &ToastFrame::updateTimer);
}

ToastFrame::~ToastFrame()
{
    // The base class moves the focus as it ends.
    disconnect(qApp, nullptr, this, nullptr);
}

void ToastFrame::setDuration(std::chrono::milliseconds duration)
{
    m_duration = duration;
    m_timer.stop();
    updateTimer();
}

void ToastFrame::takeFocus()
{
    m_focus.take(*this);
    if (QWidget* first = tabStopsIn(*this).value(0))
        first->setFocus(Qt::ShortcutFocusReason);
}

void ToastFrame::updateTimer()
{
    const qint64 time = std::min<qint64>(m_duration.count(), std::numeric_limits<int>::max());
    if (time <= 0 || !m_isInSight || underMouse() || holdsFocus(this))
        m_timer.stop();
    else if (!m_timer.isActive())
        m_timer.start(static_cast<int>(time), this);
}

bool ToastFrame::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::Show || type == QEvent::Hide)
        m_isInSight = type == QEvent::Show; // Also when the window is minimised.
    if (type == QEvent::Show)
        raiseOverlayOf(*this);
    if (type == QEvent::Show || type == QEvent::Hide || type == QEvent::Enter || type == QEvent::Leave)
        updateTimer();
    return NoticeFrame::event(event);
}

void ToastFrame::paintEvent(QPaintEvent* /*event*/)
{
    const kit::Tokens t = kit::tokens(*this);
    QPainter painter(this);
    kit::drawShadow(painter, contentsRect(), t, t.largeRadius, kit::space(1));
    kit::drawBox(painter, contentsRect(), {t.popup, kit::mix(t.border, t.outline, 0.25), 1.0 * t.largeRadius});
}

void ToastFrame::timerEvent(QTimerEvent* event)
{
    if (event->timerId() != m_timer.timerId())
        return NoticeFrame::timerEvent(event);
    m_timer.stop();
    Q_EMIT dismissed();
}

} // namespace weft::detail::components
