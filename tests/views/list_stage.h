#pragma once

#include "fixture.h"

#include <QScrollBar>

namespace weft::test {

using ScrollHint = VirtualListView::ScrollHint;
inline constexpr int viewHeight = 300;

inline VNode label(const Person& person)
{
    return Label(person.name).objectName(QString::number(person.id));
}

inline int heightFor(int id)
{
    return 12 + id * 7 % 50;
}

inline VNode unevenLabel(const Person& person)
{
    const int height = heightFor(person.id);
    return Label(person.name).objectName(QString::number(person.id)).minimumHeight(height).maximumHeight(height);
}

/// A stage for one list, whose viewport is 300 pixels high.
class ListStage : public Stage {
public:
    template <class Builder>
    explicit ListStage(Builder list)
        : Stage(VNode(
              list.frameShape(QFrame::NoFrame).minimumSize({400, viewHeight}).maximumSize({400, viewHeight})))
    {
        settle();
    }

    VirtualListView* list() const { return dynamic_cast<VirtualListView*>(find<QAbstractScrollArea>()); }
    QScrollBar* bar() const { return list()->verticalScrollBar(); }
    void scroll(int value) const
    {
        bar()->setValue(value);
        settle();
    }
    QRect rectOf(const QWidget* widget) const
    {
        return {widget->mapTo(list()->viewport(), QPoint()), widget->size()};
    }
    QRect rectOf(int id) const
    {
        flush();
        const QWidget* widget = find(QString::number(id));
        return widget ? rectOf(widget) : QRect();
    }
    /// The labels that can be seen, from the top.
    QList<QLabel*> visible() const
    {
        flush();
        QList<QLabel*> labels = list()->findChildren<QLabel*>();
        labels.removeIf(
            [&](QLabel* one) { return !one->isVisible() || !rectOf(one).intersects(list()->viewport()->rect()); });
        std::ranges::sort(labels, {}, [&](QLabel* one) { return std::pair(rectOf(one).y(), rectOf(one).x()); });
        return labels;
    }
    QString range() const { return visible().first()->text() + ".." + visible().last()->text(); }
    qsizetype widgetCount() const { return list()->viewport()->findChildren<QWidget*>().size(); }
};

} // namespace weft::test
