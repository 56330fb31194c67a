#pragma once

#include <weft/kit/components/region.h>
#include <weft/kit/components/support.h>

namespace weft::detail::components {

/// Covers the window, and holds the panel of a drawer at one side of it.
class DrawerLayer final : public QWidget {
    Q_OBJECT

public:
    explicit DrawerLayer(QWidget* parent);

    void setEdge(Qt::Edge edge);
    void setBlocksWindow(bool isModal);
    /// How far the panel has come in, from 0 to 1.
    void setProgress(double progress);
    /// Takes the focus, and if it is modal keeps that, or else gives it back.
    void setActive(bool isActive);
    bool isBlocking() const;

Q_SIGNALS:
    void dismissed();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool focusNextPrevChild(bool isForward) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Placer;

    QWidget* panel() const;
    Qt::Edge visualEdge() const;
    bool covers(const QObject* object) const;
    void placePanel();
    void focusPanel();

    FocusLoan m_focus;
    Qt::Edge m_edge = Qt::RightEdge;
    double m_progress = 1;
    bool m_isModal = true;
    bool m_isActive = false;
};

} // namespace weft::detail::components
