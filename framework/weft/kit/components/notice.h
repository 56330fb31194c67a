#pragma once

#include <weft/kit/components/region.h>
#include <weft/kit/components/support.h>
#include <weft/kit/tokens.h>

#include <QBasicTimer>

#include <chrono>

namespace weft::detail::components {

/// The frame of a message, which is announced when it comes into sight and when it changes there.
class NoticeFrame : public Region {
    Q_OBJECT

public:
    explicit NoticeFrame(QWidget* parent);

    void setMessage(kit::Status status, const QString& words);

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    kit::Status m_status = kit::Status::Neutral;
};

/// A message that floats. Its time runs only while it is in sight, and the user is not at it.
class ToastFrame final : public NoticeFrame {
    Q_OBJECT

public:
    explicit ToastFrame(QWidget* parent);
    ~ToastFrame() override;

    void setDuration(std::chrono::milliseconds duration);
    void takeFocus();
    void giveFocusBack() { m_focus.giveBack(*this); }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    void updateTimer();

    FocusLoan m_focus;
    QBasicTimer m_timer;
    std::chrono::milliseconds m_duration{0};
    bool m_isInSight = false;
};

} // namespace weft::detail::components
