#pragma once

#include <support/stage.h>
#include <support/suite.h>

#include <QAccessible>
#include <QSettings>
#include <QTemporaryDir>

namespace weft::test {

inline void bringForward(QWidget* window)
{
    window->activateWindow();
    if (!QTest::qWaitForWindowActive(window))
        qWarning("The window did not become active");
}

/// Types over what `field` holds.
inline void retype(QWidget* field, const QString& text)
{
    click(field);
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_Backspace);
    type(text);
}

/// Goes through the window, as the platform does, so that Qt makes its own enter, leave and focus events.
inline void clickAt(QWidget* widget, QPoint point)
{
    QTest::mouseClick(widget->window()->windowHandle(), Qt::LeftButton, {},
                      widget->mapTo(widget->window(), point));
    settle();
}

inline void openMenuAt(QWidget* widget, QPoint point)
{
    // Qt Test turns the event loop after each event, and the platform does not.
    QMouseEvent press(QEvent::MouseButtonPress, point, widget->mapToGlobal(point), Qt::RightButton,
                      Qt::RightButton, {});
    QCoreApplication::sendEvent(widget, &press);
    QContextMenuEvent menu(QContextMenuEvent::Mouse, point, widget->mapToGlobal(point));
    QCoreApplication::sendEvent(widget, &menu);
    settle();
}

inline void doubleClickAt(QWidget* widget, QPoint point)
{
    QTest::mouseDClick(widget->window()->windowHandle(), Qt::LeftButton, {},
                       widget->mapTo(widget->window(), point));
    settle();
}

inline void clickCell(QAbstractItemView* view, const QModelIndex& index)
{
    clickAt(view->viewport(), view->visualRect(index).center());
}

/// The texts of one column of the rows below `parent`.
inline QStringList rowsOf(const QAbstractItemView* view, int column = 0, const QModelIndex& parent = {})
{
    QStringList texts;
    for (int row = 0; row < view->model()->rowCount(parent); ++row)
        texts += view->model()->index(row, column, parent).data().toString();
    return texts;
}

inline QString spokenName(QWidget* widget)
{
    return widget ? QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name) : QString();
}

inline void writeFile(const QString& path, const QByteArray& content)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qWarning("Cannot write %s", qUtf8Printable(path));
}

/// While it lives, the application's settings are in a folder of their own.
class PrivateSettings {
public:
    PrivateSettings()
    {
        QCoreApplication::setOrganizationName("weft-tests");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.path());
    }

private:
    QTemporaryDir m_folder;
};

} // namespace weft::test
