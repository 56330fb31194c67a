#include <host/random_builtins.h>
#include <support/widget_count.h>

namespace weft::test {
namespace {

class RandomBuiltInsTest : public Suite {
    Q_OBJECT

private slots:
    void atRestAnyHistoryEqualsAFreshMountAndNothingIsLeft()
    {
        const MountOptions options{.onError = [](const Error& error) {
            if (!RandomBuiltIns::isExpected(error))
                qWarning() << error;
        }};
        const auto seeds = static_cast<quint32>(std::max(qEnvironmentVariableIntValue("WEFT_TEST_SEEDS"), 40));
        int interruptedLoads = 0;
        int interruptedAnimations = 0;
        for (quint32 seed = 0; seed < seeds; ++seed) {
            RandomBuiltIns trees(seed);
            App app = mount(trees.nextView(), options);
            for (int step = 1; step <= 23; ++step) {
                trees.stir();
                const VNode view = trees.nextView();
                app.render(view);
                settle();
                const auto [loads, animations] = trees.disturb();
                interruptedLoads += loads;
                interruptedAnimations += animations;
                if (step % 6 != 0)
                    continue;

                const App fresh = mount(view, options);
                trees.comeToRest();
                const QString shown = dump(app);
                const QString expected = dump(fresh);
                QVERIFY2(
                    shown == expected,
                    qPrintable(QString("Seed %1, step %2:\n%3\n%4").arg(seed).arg(step).arg(shown, expected)));
                const auto isStray = [&](const QWidget* window) {
                    return window->isVisible() && !window->parent() && window != app.widget()
                        && window != fresh.widget();
                };
                QVERIFY(std::ranges::none_of(QApplication::topLevelWidgets(), isStray));
            }
            app.unmount();
            settle();
            QCOMPARE(trees.disturb(), std::pair(0, 0));
            QCOMPARE(widgetCount(), 0);
            QCOMPARE(trees.leftovers(), 0);
            QCOMPARE(trees.alive(), 0);
        }
        QCOMPARE_GT(interruptedLoads, 100);
        QCOMPARE_GT(interruptedAnimations, 100);
    }
};

const bool registered = registerSuite<RandomBuiltInsTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "random_builtins_test.moc"
