#include <support/stage.h>
#include <support/suite.h>

#include <QAccessible>
#include <QRandomGenerator>
#include <QScreen>

#include <algorithm>

using namespace weft;
using namespace weft::test;

namespace {

QStringList numbers(int count)
{
    QStringList texts;
    for (int number = 0; number < count; ++number)
        texts += QString::number(number);
    return texts;
}

QStringList asToldByScreenReader(QWidget* parent)
{
    const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(parent);
    QStringList texts;
    for (int index = 0; index < accessible->childCount(); ++index)
        texts += accessible->child(index)->text(QAccessible::Name);
    return texts;
}

/// A few children are restacked through Qt, and many in one pass over its list.
void addCounts()
{
    QTest::addColumn<int>("count");
    QTest::newRow("few") << 6;
    QTest::newRow("many") << 100;
}

class StackingTest : public Suite {
    Q_OBJECT

private slots:
    void aScreenReaderTellsTheRenderedOrder_data() { addCounts(); }
    void aScreenReaderTellsTheRenderedOrder()
    {
        QFETCH(int, count);
        const auto view = [](const QStringList& texts) {
            return Column(each(texts, std::identity(), [](const QString& text) { return Label(text); }))
                .objectName("list");
        };
        QStringList texts = numbers(count);
        Stage stage(view(texts));
        QRandomGenerator random(1);
        for (int round = 0; round < 3; ++round) {
            texts += QString("new %1").arg(round);
            std::ranges::shuffle(texts, random);
            stage.render(view(texts));
            QCOMPARE(asToldByScreenReader(stage.find("list")), texts);
        }
    }

    void aListOfChildrenThatTheApplicationHoldsStaysAsItWas()
    {
        const auto view = [](const QStringList& texts) {
            return Column(each(texts, std::identity(), [](const QString& text) { return Label(text); }))
                .objectName("list");
        };
        QStringList texts = numbers(100);
        Stage stage(view(texts));
        const QObjectList copy = stage.find("list")->children();
        std::ranges::reverse(texts);
        stage.render(view(texts));
        QCOMPARE(copy.last()->property("text").toString(), "99");
        QCOMPARE(stage.find("list")->children().last()->property("text").toString(), "0");
    }

    void theLastChildOfACellIsPaintedOnTop_data() { addCounts(); }
    void theLastChildOfACellIsPaintedOnTop()
    {
        QFETCH(int, count);
        const auto view = [](const QStringList& blues) {
            return Grid(each(blues, std::identity(), [](const QString& blue) {
                return h<QWidget>()
                    .palette(QPalette(Qt::black, QColor(0, 0, blue.toInt())))
                    .autoFillBackground(true)
                    .minimumSize({40, 40})
                    .cell(0, 0);
            }));
        };
        QStringList blues = numbers(count);
        Stage stage(view(blues));
        // What is on the screen: QWidget::grab would paint afresh.
        const auto shownBlue = [window = stage.window()] {
            return window->screen()
                ->grabWindow(window->winId())
                .toImage()
                .pixelColor(window->rect().center())
                .blue();
        };
        settle(); // A paint that is still due would hide a missing one.
        QTRY_COMPARE(shownBlue(), count - 1);
        std::ranges::reverse(blues);
        stage.render(view(blues));
        QTRY_COMPARE(shownBlue(), 0);
    }
};

const bool registered = registerSuite<StackingTest>(__FILE__);

} // namespace

#include "stacking_test.moc"
