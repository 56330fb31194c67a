#include <vdom/random_tree.h>

namespace weft::test {
namespace {

class PatchPropertyTest : public Suite {
    Q_OBJECT

private slots:
    void anySequenceOfTreesEqualsAFreshMountOfTheLast()
    {
        int moves = 0;
        for (quint32 seed = 0; seed < 200; ++seed) {
            RandomTrees trees(seed);
            RecordedApp app;
            for (int step = 0; step < 20; ++step) {
                const VNode view = trees.next();
                trees.stir();
                app.render(view);
                moves += app.host().counts().moved;
                trees.stir();
                const RecordedApp fresh(view);
                const QString place = QString("Seed %1, step %2: ").arg(seed).arg(step);
                QCOMPARE(place + app.dump(), place + fresh.dump());
                QCOMPARE(app.host().livingNodes(), fresh.host().livingNodes());
            }
            app.unmount();
            QCOMPARE(app.host().livingNodes(), 0);
            QVERIFY(!app.host().root().firstChild());
            QCOMPARE(trees.leftovers(), 0);
        }
        QCOMPARE_GT(moves, 100); // Or the trees would be too unlike to test the diff.
    }
};

const bool registered = registerSuite<PatchPropertyTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "property_test.moc"
