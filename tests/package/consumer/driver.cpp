// Stands in for the user, so that main.cpp can be an ordinary program.

#include <QApplication>
#include <QLabel>
#include <QPushButton>

namespace {

void drive()
{
    const QWidget* window = QApplication::topLevelWidgets().value(0);
    window->findChild<QPushButton*>()->click();
    QCoreApplication::processEvents();
    const bool isRight = window->isVisible() && window->windowTitle() == "Counter"
                      && window->findChild<QLabel*>()->text() == "1 doubled is 2";
    QCoreApplication::exit(isRight ? EXIT_SUCCESS : EXIT_FAILURE);
}

void driveOnceRunning()
{
    QMetaObject::invokeMethod(QCoreApplication::instance(), drive, Qt::QueuedConnection);
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(driveOnceRunning)
