// Qt Charts: a widget whose content is other objects, and classes that start with a Q and are not in Weft's table.

#include <support/stage.h>
#include <support/suite.h>

#include <QSignalSpy>
#include <QtCharts/QChartView>
#include <QtCharts/QLineSeries>
#include <QtCharts/QValueAxis>

using namespace weft;
using namespace weft::test;

namespace {

class Plot : public QChartView {
public:
    explicit Plot(QWidget* parent = nullptr) : QChartView(parent)
    {
        chart()->addSeries(series);
        chart()->createDefaultAxes();
    }

    QValueAxis* axis() const { return qobject_cast<QValueAxis*>(chart()->axes(Qt::Horizontal).front()); }

    QLineSeries* series = new QLineSeries;
};

class ChartsTest : public Suite {
    Q_OBJECT

private slots:
    void aSeriesFollowsTheStateAndTheZoomStays()
    {
        const Ref<QList<QPointF>> points{{{0, 0}, {1, 1}}};
        const Ref<QString> title{"Before"};
        const WidgetRef<Plot> plot;
        const Stage stage([=] {
            return h<Plot>()
                .ref(plot)
                .set<&QChartView::setRenderHint>(QPainter::Antialiasing, true)
                .set([](Plot& view, const QString& text) { view.chart()->setTitle(text); }, title())
                .set([](Plot& view, const QList<QPointF>& all) { view.series->replace(all); }, points);
        });
        QVERIFY(plot->renderHints().testFlag(QPainter::Antialiasing));
        const QSignalSpy replaced(plot->series, &QXYSeries::pointsReplaced);
        plot->axis()->setRange(0.25, 0.5);

        title.set("After");
        settle();
        QCOMPARE(plot->chart()->title(), "After");
        QCOMPARE(replaced.count(), 0);
        points.update([](QList<QPointF>& all) { all += QPointF(2, 4); });
        settle();
        QCOMPARE(replaced.count(), 1);
        QCOMPARE(plot->series->points(), points());
        QCOMPARE(plot->axis()->max(), 0.5);
    }

    void anAxisIsBoundBothWays()
    {
        WidgetTraits<QValueAxis>().value(&QValueAxis::max, qOverload<qreal>(&QValueAxis::setMax),
                                         &QValueAxis::maxChanged);
        Plot plot;
        plot.axis()->setRange(0, 3);
        const Ref top{10.0};
        Stage stage(Column(wrap(plot.axis()).bind(top)));
        QCOMPARE(plot.axis()->max(), 10.0);
        plot.axis()->setMax(5);
        settle();
        QCOMPARE(top(), 5.0);
        stage.render(Column());
        QCOMPARE(plot.axis()->max(), 3.0);
    }
};

const bool registered = registerSuite<ChartsTest>(__FILE__);

} // namespace

#include "charts_test.moc"
