// Widgets and actions that are deleted from outside, at random.

#include "random_wired.h"

#include <host/random_widgets.h>
#include <support/widget_count.h>

#include <weft/testing/widget_tree.h>

namespace weft::test {
namespace {

/// The names of the objects that stand for sketches.
QStringList namesIn(const App& app)
{
    QStringList names;
    for (const QObject* object : app.widget()->findChildren<QObject*>(QRegularExpression("^w-?\\d+$")))
        names += object->objectName();
    names.sort();
    return names;
}

/// The objects that elements show, in the order of the tree. Qt's own parts of a widget are not among them.
QList<QWidget*> elementsIn(const QWidget& window)
{
    QList<QWidget*> widgets = window.findChildren<QWidget*>();
    widgets.removeIf([](const QWidget* widget) {
        const QWidget* parent = widget->parentWidget();
        return !parent->layout() || parent->layout()->indexOf(widget) < 0
            || parent->objectName().startsWith("qt_");
    });
    return widgets;
}

class DeletionTest : public Suite {
    Q_OBJECT

private slots:
    void fromAnyContainer_data()
    {
        QTest::addColumn<int>("kind");
        for (int index = 0; const Kind& kind : kinds()) {
            // Those that are left out stand only in one of the others.
            if (!kind.holds.isEmpty()
                && !QStringList{"Dock", "Menu", "SubWindow", "WizardPage"}.contains(kind.name))
                QTest::newRow(kind.name) << index;
            ++index;
        }
    }

    void fromAnyContainer()
    {
        QFETCH(int, kind);
        int deletions = 0;
        for (quint32 seed = 0; seed < seedCount(3); ++seed) {
            RandomWidgets tree(kind, seed * 100 + static_cast<quint32>(kind));
            QRandomGenerator random(seed);
            int generation = 0;
            const auto view = [&] {
                return Window(Fragment(viewOf(tree.root())).key(generation)).updatesEnabled(false);
            };
            App app = mount(view());
            const auto maybeDelete = [&] {
                const QStringList names = namesIn(app);
                if (names.isEmpty() || random.bounded(3) != 0)
                    return;
                delete app.widget()->findChild<QObject*>(names[random.bounded(names.size())]);
                ++deletions;
            };
            for (int step = 1; step <= 12; ++step) {
                const QString place = QString("Seed %1, step %2: ").arg(seed).arg(step);
                maybeDelete();
                tree.change();
                const bool startsAfresh = step % 6 == 0;
                generation += startsAfresh ? 1 : 0;
                app.render(view());
                maybeDelete(); // Between the patch and its commit.
                settle();
                if (step % 3 != 0)
                    continue;

                const App fresh = mount(view());
                settle();
                QVERIFY2(std::ranges::includes(namesIn(fresh), namesIn(app)), qPrintable(place));
                if (startsAfresh)
                    QCOMPARE(place + namesIn(app).join(' '), place + namesIn(fresh).join(' '));
            }
            app.unmount();
            settle();
            QCOMPARE(widgetCount(), 0);
        }
        QCOMPARE_GT(deletions, 3);
    }

    void fromAPanelThatIsCollapsing()
    {
        Animations animations;
        const Ref isOpen{false};
        const TransitionOptions options{
            .effect = animations.of(TransitionEffect::collapse(Qt::Vertical, Animations::slow))};
        const Stage stage([&] {
            return Transition(when(isOpen(), [] { return Column(Label("gone").objectName("gone"), "stays"); }),
                              options);
        });
        isOpen.set(true);
        settle();
        QCOMPARE(animations.running().size(), 1);
        const QLayout* layout = stage.find("gone")->parentWidget()->layout();
        delete stage.find("gone");
        QCOMPARE(layout->count(), 1);
        animations.advance();
        QCOMPARE(stage.texts(), "stays");
    }

    void byASiblingThatIsBeingShown()
    {
        struct Usurper : QLabel {
            void showEvent(QShowEvent* /*event*/) override { delete parentWidget()->findChild<QLabel*>("gone"); }
        };
        const Ref isThere{false};
        const Stage stage([=] {
            return Column(Label("gone").objectName("gone"),
                          when(isThere(), [] { return h<Usurper>().text("new"); }));
        });
        const QLayout* layout = stage.find("gone")->parentWidget()->layout();
        isThere.set(true);
        settle();
        QCOMPARE(layout->count(), 1);
        QCOMPARE(stage.texts(), "new");
    }

    void waitsForALoopThatQtDoesNotCount()
    {
        // As a drag or a native dialog runs on Windows and macOS.
        struct Looper : QLabel {
            void customEvent(QEvent* /*event*/) override { std::exchange(run, {})(); }
            std::function<void()> run;
        };
        const Ref isThere{true};
        const Stage stage([=] { return Column(when(isThere(), [] { return h<Looper>(); })); });
        const QPointer looper = dynamic_cast<Looper*>(stage.find<QLabel>());
        QEventLoop main;
        bool hasLived = false;
        looper->run = [&] {
            isThere.set(false);
            for (int turn = 0; turn < 20; ++turn)
                QCoreApplication::processEvents();
            hasLived = looper && !looper->isVisible();
            main.quit();
        };
        QCoreApplication::postEvent(looper, new QEvent(QEvent::User));
        main.exec();
        QVERIFY(hasLived);
        QTRY_VERIFY(!looper);
    }

    void fromAmongBuiltInsAndViews()
    {
        const MountOptions options{.onError = [](const Error& error) {
            if (!RandomBuiltIns::isExpected(error))
                qWarning() << error;
        }};
        int deletions = 0;
        for (quint32 seed = 0; seed < seedCount(10); ++seed) {
            RandomWired trees(seed);
            App app = mount(trees.nextView(), options);
            const auto maybeDelete = [&] {
                const QList<QWidget*> widgets = elementsIn(*app.widget());
                if (widgets.isEmpty() || trees.pick(2) == 0)
                    return;
                delete widgets[trees.pick(static_cast<int>(widgets.size()))];
                ++deletions;
            };
            for (int step = 0; step < 10; ++step) {
                maybeDelete();
                trees.stir();
                trees.wiring.value.set(step);
                app.render(trees.nextView());
                maybeDelete();
                settle();
                maybeDelete();
                trees.wiring.useInputs();
                trees.disturb();
            }
            {
                const VNode last = trees.nextView().key("anew");
                app.render(last);
                const App fresh = mount(last, options);
                trees.comeToRest();
                const QString differs = difference(app, fresh);
                QVERIFY2(differs.isEmpty(), qPrintable(QString("Seed %1").arg(seed) + differs));
            }
            app.unmount();
            settle();
            QCOMPARE(widgetCount(), 0);
            QCOMPARE(trees.wiring.leftovers() + trees.leftovers() + trees.alive(), 0);
        }
        QCOMPARE_GT(deletions, 30);
    }
};

const bool registered = registerSuite<DeletionTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "deletion_test.moc"
