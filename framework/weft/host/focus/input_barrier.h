#pragma once

#include <QPointer>
#include <QWidget>

#include <vector>

namespace weft::detail {

/// While it lives, an object and all in it take no input and no focus. Unlike disabling them, this
/// changes neither their look nor a property that the view may set.
class InputBarrier final : public QObject {
public:
    explicit InputBarrier(QObject& object);
    ~InputBarrier() override;
    Q_DISABLE_COPY_MOVE(InputBarrier)

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::vector<std::pair<QPointer<QWidget>, Qt::FocusPolicy>> m_focusable;
};

} // namespace weft::detail
