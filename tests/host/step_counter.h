#pragma once

#include <weft/weft.h>

#include <QApplication>

#include <numeric>
#include <vector>

// For the tests that count the work of containers.

namespace weft::test::counting {

using Ids = std::vector<int>;

inline int steps = 0; ///< Of whichever kind the test counts.

inline Ids idsFrom(int first, int count)
{
    Ids ids(count);
    std::iota(ids.begin(), ids.end(), first);
    return ids;
}

inline QString nameOf(int id)
{
    return QString::number(id);
}

inline VNode fields(const Ids& ids)
{
    return each(ids, [](int id) { return LineEdit().objectName(nameOf(id)).label(nameOf(id)); });
}

inline VNode scrolled(const VNode& view)
{
    return ScrollArea(view).fixedSize(300, 300);
}

/// Counts events of some types as `steps`.
class StepCounter final : public QObject {
public:
    explicit StepCounter(QList<QEvent::Type> types, const QObject* receiver = nullptr)
        : m_types(std::move(types)), m_receiver(receiver)
    {
        steps = 0;
        qApp->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        steps += m_types.contains(event->type()) && (!m_receiver || watched == m_receiver) ? 1 : 0;
        return false;
    }

private:
    QList<QEvent::Type> m_types;
    const QObject* m_receiver;
};

} // namespace weft::test::counting
