#pragma once

#include <interruptions/trial.h>

class QAccessibleInterface;

// What the activities have in common. To add one, give it a line in the table at the end of one of their files.

namespace weft::test::cross {

QList<Activity> typingActivities();
QList<Activity> cellActivities();
QList<Activity> choosingActivities();
QList<Activity> draggingActivities();
QList<Activity> waitingActivities();
QList<Activity> kitActivities();

/// What one of the kit's editors shows, and what is read out for it. Invalid where it is as in Qt's editors.
QVariant valueInKitEditor(const QWidget& editor);
QVariant valueSpokenOfKitEditor(QAccessibleInterface& editor);

/// Marks the editor of a cell.
VNode named(auto editor, Address at)
{
    return editor.objectName(at.name());
}

using CommandSetup = std::function<Render(Element<QPushButton>, Computed<QString>, Trial&)>;
/// A button that shows the value. It is a component of one cell, since its commands are about that cell.
CellView command(const CommandSetup& setup);

void typeOver(const QString& text);
/// Types `first`, which means `half`, and then `rest`, which makes it `whole`.
Performance typing(const QString& first, const QVariant& half, const QString& rest, const QVariant& whole);
/// The rest of an activity that has opened a menu.
void chooseFromMenu(Trial& trial);
/// Drags a handle from the middle of the editor to -156, and then to 400.
void dragSlider(Trial& trial);
/// Holds the mouse down on `target`, whose click chooses.
void hold(Trial& trial, QWidget& target);

} // namespace weft::test::cross
