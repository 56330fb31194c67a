#include <support/stage.h>
#include <support/suite.h>

#include <QDialog>
#include <QTimer>

using namespace weft;
using namespace weft::test;

namespace {

struct SetupProps {
    std::function<Render()> setUp;
};

/// Lets a test write a component in place.
Render Probe(Props<SetupProps> props)
{
    return props->setUp();
}

/// Runs `action` in a turn of a real event loop, as the application's own loop would.
void inEventLoop(const std::function<void()>& action)
{
    QEventLoop loop;
    QTimer::singleShot(0, &loop, [&] {
        action();
        QTimer::singleShot(20, &loop, &QEventLoop::quit);
    });
    loop.exec();
}

class LifetimeTest : public Suite {
    Q_OBJECT

private slots:
    void aHandlerOutlivesItsOwnRow()
    {
        const Ref names{QStringList{"a", "b"}};
        QString farewell;
        const Stage stage([&] {
            return Column(each(names(), [&](const QString& name) {
                return Row(Button(name).objectName(name).onClicked([&, name, words = QString("bye ") + name] {
                    names.update([&](QStringList& list) { list.removeAll(name); });
                    flush();
                    settle();
                    farewell = words;
                }));
            }));
        });
        const QPointer button = stage.find("a");

        click(button);

        QCOMPARE(farewell, "bye a");
        QCOMPARE(stage.texts(), "b");
        QVERIFY(!button);
    }

    void aWindowClosesUnderAModalDialog()
    {
        const Ref isOpen{true};
        QPointer<QWidget> button;
        bool survived = false;
        const auto ask = [&] {
            QDialog dialog(button->window());
            QTimer::singleShot(0, &dialog, [=] { isOpen.set(false); });
            QTimer::singleShot(30, &dialog, &QDialog::accept);
            dialog.exec();
            survived = button && !button->isVisible();
        };
        const Stage stage([&] { return when(isOpen(), [&] { return Window(Button("Ask").onClicked(ask)); }); });
        button = stage.find<QPushButton>();

        inEventLoop([&] { QTest::mouseClick(button, Qt::LeftButton); });

        QVERIFY(survived);
        QVERIFY(!button);
    }

    void aForeignSlotKeepsItsSenderToo()
    {
        const Ref isShown{true};
        const Stage stage([&] { return when(isShown(), [] { return Button("Ask"); }); });
        const QPointer button = stage.find<QPushButton>();
        bool survived = false;
        connect(button, &QPushButton::clicked, [&] {
            inEventLoop([&] { isShown.set(false); });
            survived = !button.isNull();
        });

        inEventLoop([&] { QTest::mouseClick(button, Qt::LeftButton); });

        QVERIFY(survived);
        QVERIFY(!button);
    }

    void theInterfaceUpdatesUnderADialogOpenedByAHook()
    {
        QStringList seen;
        const auto setUp = [&]() -> Render {
            const Ref ticks{0};
            const WidgetRef<QLabel> label;
            onMounted([=, &seen] {
                QDialog dialog;
                QTimer timer;
                timer.callOnTimeout([&] {
                    seen += label->text();
                    ticks.set(ticks() + 1);
                    if (seen.size() == 3)
                        dialog.accept();
                });
                timer.start(1);
                dialog.exec();
            });
            return [=] { return Label(QString::number(ticks())).ref(label); };
        };

        const Stage stage(h<Probe>({setUp}));

        QCOMPARE(seen, (QStringList{"0", "1", "2"}));
    }

    void anUnmountedComponentLeavesNoSubscriber()
    {
        const Ref global{"a"};
        const auto subscribers = [&] { return detail::HandleAccess::cell(global).observerCount(); };
        Stage stage(h<Probe>({[=]() -> Render {
            watch(global, [] {});
            const Computed loud{[=] { return global().toUpper(); }};
            return [=] { return Column(Label(global()), Label(global), Label(loud), LineEdit().bind(global)); };
        }}));
        QCOMPARE(subscribers(), 5);

        stage.render({});

        QCOMPARE(subscribers(), 0);
    }

    void aThrowingHookStopsNobodyElse()
    {
        const Ref count{0};
        const auto counter = [=](bool throws) {
            return h<Probe>({[=]() -> Render {
                onBeforeUpdate([=] {
                    if (throws && count() == 1)
                        throw std::runtime_error("boom");
                });
                return [=] { return QString::number(count()); };
            }});
        };
        Stage stage(Column(counter(false), counter(true), counter(false)));

        count.set(1);
        settle();
        QCOMPARE(stage.texts(), "1 1 1");
        QCOMPARE(stage.takeErrors(), QStringList{"boom (in a hook of Probe)"});

        count.set(2);
        settle();
        QCOMPARE(stage.texts(), "2 2 2");
    }

    void aRenderThatWritesWhatItReadsIsStopped()
    {
        const Ref count{0};
        Stage stage(h<Probe>({[=]() -> Render {
            return [=] {
                count.set(count() + 1);
                return Label("x");
            };
        }}));
        settle();

        const QStringList errors = stage.takeErrors();
        QCOMPARE(errors.size(), 1);
        QVERIFY2(errors[0].startsWith("The render of Probe ran 100 times"), qPrintable(errors[0]));
        QCOMPARE(count(), limits::runsPerFlush);
    }
};

const bool registered = registerSuite<LifetimeTest>(__FILE__);

} // namespace

#include "lifetime_test.moc"
