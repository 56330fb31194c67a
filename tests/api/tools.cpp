#include "api.h"

#include <weft/devtools/inspector.h>
#include <weft/testing/event_spy.h>
#include <weft/testing/harness.h>
#include <weft/testing/input.h>
#include <weft/testing/query.h>

namespace api {

void harness()
{
    using namespace testing;
    Harness ui(Label(), HarnessOptions{.setup = [] {}, .timeout = 1s});
    const Harness following([] { return Label(); }, providing(1, Person()));
    ui.render(Label());
    is<App>(ui.app());
    is<QWidget*>(ui.window());
    is<QList<QLabel*>>(ui.findAll<QLabel>());
    is<QLabel>(ui.get<QLabel>("text"));
    ui.click("text");
    ui.doubleClick("text");
    ui.rightClick("text");
    ui.choose("text", "item");
    ui.chooseFromMenu({"File", "Quit"});
    ui.focus("text");
    ui.type("text", "more");
    ui.fill("text", "other");
    is<bool>(ui.has("text") && ui.waitUntil([] { return true; }) && ui.waitFor("text") && ui.waitForLoads());
    is<bool>(ui.expectDump(ui.dump()));
    is<QStringList>(ui.texts());
    is<QList<Error>>(ui.takeErrors());
}

void queries(QWidget* widget)
{
    using namespace testing;
    const Pattern pattern = QRegularExpression();
    is<bool>(pattern.matches(pattern.toString()));
    for (const Query& query :
         {byText(pattern), byLabel(""), byPlaceholder(""), byAccessibleName(""), byObjectName(""),
          byType<QLabel>(), Query("that is wide", [](const QWidget&) { return true; })})
        is<QList<QWidget*>>(
            query.ofType<QLabel>().within(query.toString()).at(0).includingHidden().findIn(*widget));

    click(widget);
    doubleClick(widget);
    rightClick(widget);
    choose(widget, "item");
    type("text");
    press(Qt::Key_A, Qt::ControlModifier);
    compose("ni", "");
    settle();

    const EventSpy<int> spy;
    spy(1);
    is<QList<EventSpy<int>::Call>>(spy.calls());
    is<QList<int>>(spy.take());
    is<qsizetype>(spy.count());
}

void inspector()
{
    is<QWidget*>(openInspector());
    setInspectorShortcut(Qt::Key_F11);
}

} // namespace api
