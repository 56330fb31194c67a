#pragma once

#include <QPointer>
#include <QWidget>

namespace weft::detail {

/// A message from hot reload, laid over the application's window until it is dismissed or replaced.
class Banner {
public:
    enum class Kind { Notice, Error };

    Banner() = default;
    ~Banner() { hide(); }
    Q_DISABLE_COPY_MOVE(Banner)

    void show(Kind kind, const QString& title, const QString& details = {});
    void hide() { delete m_layer; }

private:
    QPointer<QWidget> m_layer;
};

} // namespace weft::detail
