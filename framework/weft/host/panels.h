#pragma once

#include <QScrollArea>
#include <QWidget>

// The few widgets that Qt does not have. To style sheets and casts they are their Qt base class.

class QMainWindow;

namespace weft::detail {

/// A widget that is nothing but a layout. It has the style's margins at the edge of a window or a
/// page, and none elsewhere.
class Panel : public QWidget {
public:
    /// Margins that leave the choice to the panel.
    static constexpr QMargins automaticMargins{-1, -1, -1, -1};

    void setAtEdge(bool isAtEdge);
    QMargins margins() const noexcept { return m_margins; }
    void setMargins(QMargins margins);

protected:
    Panel(QLayout* layout, QWidget* parent, Qt::WindowFlags flags = {});

private:
    QMargins m_margins = automaticMargins;
    bool m_isAtEdge = false;
};

class RowPanel final : public Panel {
public:
    explicit RowPanel(QWidget* parent = nullptr);
};

class ColumnPanel final : public Panel {
public:
    explicit ColumnPanel(QWidget* parent = nullptr);
};

/// Children side by side, in as many lines as they need.
class FlowPanel final : public Panel {
public:
    explicit FlowPanel(QWidget* parent = nullptr);
};

/// A panel with rows and columns. The spacing of one direction wins over that of both.
class TablePanel : public Panel {
public:
    void setSpacing(int spacing);
    void setHorizontalSpacing(int spacing);
    int horizontalSpacing() const noexcept { return m_horizontalSpacing; }
    void setVerticalSpacing(int spacing);
    int verticalSpacing() const noexcept { return m_verticalSpacing; }

protected:
    using Panel::Panel;

private:
    void applySpacing();

    int m_spacing = -1;
    int m_horizontalSpacing = -1;
    int m_verticalSpacing = -1;
};

class GridPanel final : public TablePanel {
public:
    explicit GridPanel(QWidget* parent = nullptr);
};

class FormPanel final : public TablePanel {
public:
    explicit FormPanel(QWidget* parent = nullptr);
};

/// A column that is a window, wherever it stands.
class WindowPanel final : public Panel {
public:
    explicit WindowPanel(QWidget* parent = nullptr);
};

/// A column that leaves spare height at the bottom, unless a child expands.
class PackedPanel final : public Panel {
public:
    explicit PackedPanel(QWidget* parent = nullptr);
};

/// Empty room that takes what its siblings do not need, along the layout that it is in.
class SpacerWidget final : public QWidget {
public:
    explicit SpacerWidget(QWidget* parent = nullptr);
    void setOrientations(Qt::Orientations orientations);
    QSize sizeHint() const override { return {0, 0}; }
};

/// A scroll area whose preferred size follows its content, where Qt's keeps the first it saw.
class ScrollPane final : public QScrollArea {
public:
    explicit ScrollPane(QWidget* parent = nullptr);
    QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
};

/// The layout that holds the children of `widget`. One that has none gets a column.
QLayout& contentLayout(QWidget& widget);
/// The widget inside `area`. One that has none gets a `PackedPanel`.
QWidget& contentOf(QScrollArea& area);

/// The central widget. A window that has none gets a column.
QWidget& contentOf(QMainWindow& window);

/// Properties of the `contentLayout`.
void setSpacing(QWidget& widget, int spacing);
int spacingOf(const QWidget& widget);
void setMargins(QWidget& widget, QMargins margins);
QMargins marginsOf(const QWidget& widget);

} // namespace weft::detail
