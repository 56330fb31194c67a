#pragma once

#include <weft/export.h>

#include <QScrollArea>
#include <QWidget>

// The few widgets that Qt does not have. To style sheets and casts they are their Qt base class.

class QMainWindow;

namespace weft::detail {

/// A widget that is nothing but a layout. It has the style's margins at the edge of a window or a
/// page, and none elsewhere.
class WEFT_EXPORT Panel : public QWidget {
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

class WEFT_EXPORT RowPanel final : public Panel {
public:
    explicit RowPanel(QWidget* parent = nullptr);
};

class WEFT_EXPORT ColumnPanel final : public Panel {
public:
    explicit ColumnPanel(QWidget* parent = nullptr);
};

/// Children side by side, in as many lines as they need.
class WEFT_EXPORT FlowPanel final : public Panel {
public:
    explicit FlowPanel(QWidget* parent = nullptr);
};

/// A panel with rows and columns. The spacing of one direction wins over that of both.
class WEFT_EXPORT TablePanel : public Panel {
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

class WEFT_EXPORT GridPanel final : public TablePanel {
public:
    explicit GridPanel(QWidget* parent = nullptr);
};

class WEFT_EXPORT FormPanel final : public TablePanel {
public:
    explicit FormPanel(QWidget* parent = nullptr);
};

/// A column that is a window, wherever it stands.
class WEFT_EXPORT WindowPanel final : public Panel {
public:
    explicit WindowPanel(QWidget* parent = nullptr);
};

/// The column that a scroll area, a main window or a pane gets if it has no content of its own.
class WEFT_EXPORT ImplicitContent final : public Panel {
public:
    ImplicitContent(QWidget& parent, bool isScrolled);

    bool isScrolled() const noexcept { return m_isScrolled; }

    bool wasResizable = false; ///< What the scroll area was without it.

private:
    bool m_isScrolled;
};

/// Empty room that takes what its siblings do not need, along the layout that it is in.
class WEFT_EXPORT SpacerWidget final : public QWidget {
public:
    explicit SpacerWidget(QWidget* parent = nullptr);
    void setOrientations(Qt::Orientations orientations);
    QSize sizeHint() const override { return {0, 0}; }
};

/// A scroll area whose preferred size follows its content, where Qt's keeps the first it saw.
class WEFT_EXPORT ScrollPane final : public QScrollArea {
public:
    explicit ScrollPane(QWidget* parent = nullptr);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;

private:
    QSize preferredSize() const;
    /// Returns `hint`, and notes whether it differs from the `last` of its kind.
    QSize noted(QSize hint, QSize& last) const;

    mutable QSize m_lastHint;
    mutable QSize m_lastMinimum;
    mutable bool m_hasNewHints = false;
};

/// The layout that holds the children of `widget`. One that has none gets a column.
WEFT_EXPORT QLayout& contentLayout(QWidget& widget);
/// The widget that holds the children of `widget`: its content if it is a scroll area, a main window or a pane,
/// and otherwise itself. One that has no content gets a column.
WEFT_EXPORT QWidget& holderOfChildren(QWidget& widget);
/// Takes away the column or the layout that those two have given `widget`, if nothing is left in it.
void dropImplicitParts(QWidget& widget);

/// The `setContent` of two classes whose own setters would delete the old one.
void setScrolledContent(QScrollArea& area, QWidget* content);
void setCentralContent(QMainWindow& window, QWidget* content);

/// Properties of the `contentLayout`.
WEFT_EXPORT void setSpacing(QWidget& widget, int spacing);
WEFT_EXPORT int spacingOf(const QWidget& widget);
WEFT_EXPORT void setMargins(QWidget& widget, QMargins margins);
WEFT_EXPORT QMargins marginsOf(const QWidget& widget);

} // namespace weft::detail
