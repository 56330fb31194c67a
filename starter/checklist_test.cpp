#include "checklist.h"

#include <weft/testing/harness.h>

#include <QTest>

using namespace weft;
using namespace weft::testing;

class ChecklistTest : public QObject {
    Q_OBJECT

private slots:
    void addsAndFinishesTasks()
    {
        const Harness ui(h<Checklist>());
        ui.type(byType<QLineEdit>(), "Buy milk\nWater the plants\n");
        QVERIFY(ui.has("2 left"));

        ui.click(byText("Done").at(0));
        QVERIFY(!ui.has("Buy milk"));
        QVERIFY(ui.has("Water the plants"));
    }
};

QTEST_MAIN(ChecklistTest)
#include "checklist_test.moc"
