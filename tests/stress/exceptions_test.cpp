// Exceptions thrown at random from every place in which the application has code.

#include "random_wired.h"

#include <support/widget_count.h>

#include <QMetaEnum>

namespace weft::test {
namespace {

/// Throws from one trip in `rarity`, and keeps account of what has been reported.
class Saboteur {
public:
    Saboteur(quint32 seed, int rarity) : m_random(seed), m_rarity(rarity) {}

    void trip(Spot spot)
    {
        if (!isArmed || m_random.bounded(m_rarity) != 0)
            return;
        const QString message = QString("Fault %1 in %2").arg(m_thrown.size()).arg(QDebug::toString(spot));
        m_thrown.insert(message, spot);
        // An exception in a computed waits for a reader, and there may be none by then.
        if (!detail::Runtime::current().computedDepth)
            unreported += message;
        throw std::runtime_error(message.toStdString());
    }

    void receive(const Error& error)
    {
        if (m_thrown.contains(error.message())) {
            unreported.removeOne(error.message());
            reportedSpots += m_thrown.value(error.message());
        } else if (!RandomBuiltIns::isExpected(error)) {
            qWarning() << error;
        }
    }

    bool isArmed = false;
    QStringList unreported;
    QList<Spot> reportedSpots;

private:
    QRandomGenerator m_random;
    int m_rarity;
    QHash<QString, Spot> m_thrown;
};

class ExceptionsTest : public Suite {
    Q_OBJECT

private slots:
    void eachIsReportedAndTheNextUpdateEqualsAFreshMount()
    {
        for (quint32 seed = 0; seed < seedCount(10); ++seed) {
            RandomWired trees(seed);
            Wiring& wiring = trees.wiring;
            Saboteur saboteur(seed, 8 << (seed % 4));
            wiring.trip = [&](Spot spot) { saboteur.trip(spot); };
            const MountOptions options{.onError = [&](const Error& error) { saboteur.receive(error); }};

            App app = mount(VNode(), options);
            for (int step = 1; step <= 9; ++step) {
                const QString place = QString("Seed %1, step %2: ").arg(seed).arg(step);
                const VNode view = trees.nextView();
                saboteur.isArmed = true;
                trees.stir();
                app.render(view);
                settle();
                wiring.value.set(wiring.value() + 1);
                wiring.useInputs();
                trees.disturb();
                settle();
                saboteur.isArmed = false;
                settle();
                QCOMPARE(place + saboteur.unreported.join(", "), place);
                if (step % 4 != 0)
                    continue;

                wiring.value.set(wiring.value() + 1);
                const App fresh = mount(view, options);
                trees.comeToRest();
                const QString differs = difference(app, fresh);
                QVERIFY2(differs.isEmpty(), qPrintable(place + differs));
            }
            saboteur.isArmed = true;
            app.unmount();
            settle();
            QCOMPARE(saboteur.unreported, QStringList());
            QCOMPARE(widgetCount(), 0);
            QCOMPARE(wiring.leftovers() + trees.leftovers() + trees.alive(), 0);
        }
    }

    void everySpotIsReportedAndRecovers_data()
    {
        QTest::addColumn<Spot>("spot");
        const QMetaEnum all = QMetaEnum::fromType<Spot>();
        for (int index = 0; index < all.keyCount(); ++index)
            QTest::newRow(all.key(index)) << Spot(index);
    }

    void everySpotIsReportedAndRecovers()
    {
        QFETCH(Spot, spot);
        Wiring wiring;
        Saboteur saboteur(0, 1);
        wiring.trip = [&](Spot at) {
            // An error hook needs an error.
            if (at == spot || (spot == Spot::ErrorCaptured && at == Spot::Click))
                saboteur.trip(at);
        };
        const auto view = [&](int key) { return Window(KeepAlive(wired(wiring).key(key), {.max = 2})); };
        App app = mount(view(0), {.onError = [&](const Error& error) { saboteur.receive(error); }});

        saboteur.isArmed = true;
        wiring.useInputs();
        for (const int key : {0, 1, 2, 1}) {
            wiring.value.set(wiring.value() + 1);
            app.render(view(key));
            settle();
        }
        saboteur.isArmed = false;
        wiring.value.set(wiring.value() + 1);
        const App fresh = mount(view(1));
        settle();

        QVERIFY(saboteur.reportedSpots.contains(spot));
        QCOMPARE(saboteur.unreported, QStringList());
        QVERIFY2(difference(app, fresh).isEmpty(), qPrintable(difference(app, fresh)));
    }
};

const bool registered = registerSuite<ExceptionsTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "exceptions_test.moc"
