#pragma once

#include <weft/export.h>

#include <QAction>
#include <QFrame>
#include <QMenu>

namespace weft::detail {

class WidgetAttribute;

/// An action that may be described twice in a window, in a menu and in a tool bar, with one shortcut.
/// Qt would find that ambiguous, and trigger neither.
class WEFT_EXPORT ActionItem final : public QAction {
public:
    explicit ActionItem(QObject* parent = nullptr) : QAction(parent) {}

protected:
    bool event(QEvent* event) override;
};

/// The handler of a menu's `aboutToShow`. What it changes reaches the menu before that is measured.
WEFT_EXPORT const WidgetAttribute& aboutToShowHandler();

/// Gives `action` the round mark of one choice among several, or takes that away.
WEFT_EXPORT void setIsOption(QAction& action, bool isOption);

/// A menu that opens where its parent is right-clicked.
class ContextMenuPanel final : public QMenu {
public:
    explicit ContextMenuPanel(QWidget* parent = nullptr) : QMenu(parent) {}
};

/// A line across the row or column that it is in. Menus and tool bars show their own kind in its place.
class WEFT_EXPORT SeparatorLine final : public QFrame {
public:
    explicit SeparatorLine(QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void turnAcrossParent();
};

} // namespace weft::detail
