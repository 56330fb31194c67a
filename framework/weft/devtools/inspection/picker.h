#pragma once

#include <weft/base/function.h>

#include <QPointer>
#include <QWidget>

namespace weft::detail {

/// While this lives, the mouse points at the application's widgets and does not use them.
class Picker final : public QObject {
public:
    /// `picked` is given null if the user presses Escape.
    Picker(Function<void(QWidget*)> hovered, Function<void(QWidget*)> picked);
    ~Picker() override;
    Q_DISABLE_COPY_MOVE(Picker)

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Function<void(QWidget*)> m_hovered;
    Function<void(QWidget*)> m_picked;
    QPointer<QWidget> m_lastHovered;
};

} // namespace weft::detail
