#pragma once

#include <QPointer>
#include <QTimer>
#include <QWidget>

#include <vector>

namespace weft::detail {

/// Draws frames round the application's widgets, on layers that exist only while they show something.
class Marks {
public:
    Marks();
    ~Marks();
    Q_DISABLE_COPY_MOVE(Marks)

    /// Frames `widgets` for a moment.
    void flash(const QList<QWidget*>& widgets);
    /// Tints `widgets` until the next call.
    void highlight(const QList<QWidget*>& widgets, const QString& title = {});

private:
    class Layer;
    struct Mark {
        QPointer<QWidget> widget;
        double strength = 1;
    };

    void fade();
    void updateLayers();

    QHash<const QWidget*, Mark> m_flashes;
    std::vector<Mark> m_highlights;
    QString m_title;
    std::vector<QPointer<QWidget>> m_layers;
    QTimer m_fading;
};

} // namespace weft::detail
