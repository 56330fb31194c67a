#include <support/stage.h>
#include <support/suite.h>
#include <support/widget_count.h>

using namespace weft;
using namespace weft::test;

namespace {

VNode rows(const QString& keys)
{
    const auto row = [](const QString& key) {
        return Row(Label(key), LineEdit("text").objectName(key + "1"), Button("x").objectName(key + "2"));
    };
    return Column(LineEdit().objectName("head"), Column(each(keys.split(' ', Qt::SkipEmptyParts), row)),
                  Button("ok").objectName("foot"));
}

/// Counts the widgets that are shown as windows, and the focus events.
class Witness final : public QObject {
public:
    Witness() { qApp->installEventFilter(this); }
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (const auto* widget = qobject_cast<QWidget*>(watched)) {
            shownWindows += event->type() == QEvent::Show && widget->isWindow() ? 1 : 0;
            focusLosses += event->type() == QEvent::FocusOut ? 1 : 0;
        }
        return false;
    }

    int shownWindows = 0;
    int focusLosses = 0;
};

class FocusTest : public Suite {
    Q_OBJECT

private slots:
    void aMovedRowKeepsFocusAndSelection()
    {
        Stage stage(rows("a b c"));
        auto* edit = stage.find<QLineEdit>("a1");
        edit->setFocus();
        edit->setSelection(1, 2);
        const Witness witness;

        stage.render(rows("b c a"));
        settle();

        QCOMPARE(QApplication::focusWidget(), edit);
        QCOMPARE(edit->selectedText(), "ex");
        QCOMPARE(witness.focusLosses, 0);
    }

    void tabFollowsTheScreen()
    {
        Stage stage(rows(""));
        for (const QString keys : {"a b", "c a b", "b d c a", "a", "e a f", "", "g"}) {
            stage.render(rows(keys));
            QStringList expected;
            for (const QString& key : keys.split(' ', Qt::SkipEmptyParts))
                expected << key + "1" << key + "2";
            expected += "foot";

            stage.find("head")->setFocus();
            QStringList visited;
            while (visited.size() < expected.size()) {
                press(Qt::Key_Tab);
                visited += QApplication::focusWidget()->objectName();
            }
            QCOMPARE(visited, expected);
        }
    }

    void noWidgetIsEverAStrayWindow()
    {
        const Witness witness;
        {
            Stage stage(rows("a b"));
            stage.render(rows("c b a"));
            stage.render(ScrollArea(Label("x").visible(true), rows("a")));
            stage.render({});
            QCOMPARE(stage.texts(), "");
            settle();
            QCOMPARE(QApplication::topLevelWidgets(), QWidgetList{stage.window()});
        }
        QCOMPARE(witness.shownWindows, 1);
        QCOMPARE(widgetCount(), 0);
    }
};

const bool registered = registerSuite<FocusTest>(__FILE__);

} // namespace

#include "focus_test.moc"
