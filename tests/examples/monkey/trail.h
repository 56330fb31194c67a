#pragma once

#include <QSet>
#include <QString>

#include <deque>

namespace weft::test {

/// The last events of a run. It is printed at each new warning, and when the program crashes or a sanitizer
/// reports. Only one may live at a time.
class Trail {
public:
    explicit Trail(const QString& title);
    ~Trail();
    Q_DISABLE_COPY_MOVE(Trail)

    void add(const QString& event);
    /// Allocates nothing, since the heap may be what is broken.
    void print() const;

private:
    static void onMessage(QtMsgType type, const QMessageLogContext& context, const QString& message);

    QByteArray m_title;
    std::deque<QByteArray> m_events;
    QSet<QString> m_warnings;
};

} // namespace weft::test
