#include <support/suite.h>

#include <QApplication>

int main(int argc, char** argv)
{
    // Focus and geometry must not depend on the desktop that the tests happen to run on.
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("WEFT_TEST_PLATFORM", "offscreen").toUtf8());
    const QApplication application(argc, argv);
    QApplication::setStyle("Fusion");
    return weft::test::runSuites(QApplication::arguments());
}
