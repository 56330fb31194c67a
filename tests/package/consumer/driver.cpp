// Stands in for the user, so that main.cpp can be an ordinary program.

#include <QCoreApplication>

namespace {

void drive()
{
    QCoreApplication::exit(EXIT_SUCCESS);
}

void driveOnceRunning()
{
    QMetaObject::invokeMethod(QCoreApplication::instance(), drive, Qt::QueuedConnection);
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(driveOnceRunning)
