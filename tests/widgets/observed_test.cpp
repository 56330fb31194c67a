#include <support/stage.h>
#include <support/suite.h>

#include <weft/app/clipboard.h>

#include <QMimeData>

using namespace weft;
using namespace weft::test;

namespace {

class ObservedTest : public Suite {
    Q_OBJECT

private slots:
    void eachFactWakesOnlyItsOwnReaders()
    {
        const WidgetRef<> panel;
        const WidgetRef<QLineEdit> field;
        const Ref width{100};
        const Ref isThere{true};
        QStringList log;
        const EffectScope scope;
        scope.run([&] {
            const auto note = [&](const char* name, auto source) {
                watch(source, [&log, name](int now) { log << QString("%1 %2").arg(name).arg(now); });
            };
            note("width", [=] { return panel.size().width(); });
            note("hover", [=] { return panel.isHovered(); });
            note("focus", [=] { return field.hasFocus(); });
            note("within", [=] { return panel.hasFocusWithin(); });
            note("panel", [=] { return panel.hasFocus(); });
        });
        const Stage stage([&] {
            return Column(LineEdit().objectName("other").use(autofocus()), when(isThere, [&] {
                              return Column(LineEdit().ref(field)).fixedWidth(width).ref(panel);
                          }));
        });
        const auto take = [&] {
            settle();
            log.sort();
            return std::exchange(log, {}).join(", ");
        };
        const auto pointAt = [&](const QWidget* widget) {
            QTest::mouseMove(stage.window()->windowHandle(), widget->mapTo(stage.window(), QPoint(5, 5)));
        };
        pointAt(stage.find("other"));
        QVERIFY(take().contains("width 100"));
        width.set(80);
        QCOMPARE(take(), "width 80");
        field->setFocus();
        QCOMPARE(take(), "focus 1, within 1");
        pointAt(field());
        QCOMPARE(take(), "hover 1");
        pointAt(stage.find("other"));
        QCOMPARE(take(), "hover 0");
        pointAt(field());
        QCOMPARE(take(), "hover 1");
        isThere.set(false);
        QCOMPARE(take(), "focus 0, hover 0, width 0, within 0");
        isThere.set(true);
        QVERIFY(take().contains("width 80"));
        delete panel();
        QVERIFY(take().contains("width 0"));
        scope.stop();
    }

    void aRenderFollowsTheSizeOfItsOwnWindow()
    {
        const WidgetRef<> window;
        const Computed isNarrow{[=] { return window.size().width() < 300; }};
        int renders = 0;
        const Stage stage([&] {
            ++renders;
            return Window(Label(isNarrow() ? "narrow" : "wide")).size(400, 100).ref(window);
        });
        QCOMPARE(stage.find<QLabel>()->text(), "wide");
        renders = 0;
        for (const int width : {350, 250, 200}) {
            window->resize(width, 100);
            settle();
        }
        QCOMPARE(stage.find<QLabel>()->text(), "narrow");
        QCOMPARE(renders, 1);
    }

    void theClipboardIsState()
    {
        const Clipboard clipboard;
        QGuiApplication::clipboard()->clear();
        const Stage stage(Column(Label(clipboard), LineEdit().bind(clipboard).use(autofocus()),
                                 Button().enabled([=] { return clipboard.hasUrls(); })));
        QVERIFY(!clipboard.hasText() && clipboard.formats().isEmpty() && clipboard.image().isNull());
        QGuiApplication::clipboard()->setText("one");
        settle();
        type("!");
        QCOMPARE(stage.find<QLabel>()->text(), clipboard.peek());
        QVERIFY(clipboard().contains("one") && clipboard().contains('!')
                && !stage.find<QPushButton>()->isEnabled());

        auto* files = new QMimeData;
        files->setUrls({QUrl("file:///a")});
        files->setImageData(QImage(2, 3, QImage::Format_RGB32));
        files->setData("application/x-own", "bytes");
        QGuiApplication::clipboard()->setMimeData(files);
        settle();
        QVERIFY(stage.find<QPushButton>()->isEnabled() && clipboard.hasImage() && clipboard.urls().size() == 1);
        QCOMPARE(clipboard.image().size(), QSize(2, 3));
        QCOMPARE(clipboard.data("application/x-own"), "bytes");
        QCOMPARE(Clipboard(QClipboard::FindBuffer)(), "");
        QGuiApplication::clipboard()->clear();
    }
};

const bool registered = registerSuite<ObservedTest>(__FILE__);

} // namespace

#include "observed_test.moc"
