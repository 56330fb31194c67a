#include "records.h"

#include <measure.h>

#ifdef WEFT_BENCH_HAS_QUICK
#include <QEventLoop>
#include <QQmlComponent>
#include <QQmlEngine>
#include <QQuickWindow>
#endif

namespace weft::bench {

std::optional<double> quickFirstPaint([[maybe_unused]] PlainModel& model)
{
#ifdef WEFT_BENCH_HAS_QUICK
    constexpr const char* source = R"(
import QtQuick
import QtQuick.Controls.Fusion

Window {
    id: window
    required property var records
    required property int rowHeight
    readonly property int count: list.count
    visible: true

    ListView {
        id: list
        anchors.fill: parent
        model: window.records
        ScrollBar.vertical: ScrollBar {}
        delegate: Row {
            id: row
            required property int number
            required property string label
            height: window.rowHeight
            spacing: 6
            Label { width: 250; text: row.number; textFormat: Text.PlainText }
            Label { width: 250; text: row.label; textFormat: Text.PlainText }
            Button { width: 250; text: "Remove" }
        }
    }
})";
    QQmlEngine engine;
    QQmlComponent component(&engine);
    component.setData(source, {});
    std::unique_ptr<QQuickWindow> window;
    const double time = millisecondsFor([&] {
        window.reset(qobject_cast<QQuickWindow*>(component.createWithInitialProperties({
            {"records", QVariant::fromValue(&model)},
            {"rowHeight", rowHeight},
            {"width", viewSize.width()},
            {"height", viewSize.height()},
        })));
        require(window != nullptr, "the QML loads: " + component.errorString());
        QEventLoop loop;
        QObject::connect(window.get(), &QQuickWindow::frameSwapped, &loop, &QEventLoop::quit,
                         Qt::QueuedConnection);
        loop.exec();
    });
    require(window->property("count") == model.rowCount({}), "the ListView has all rows");
    return time;
#else
    return std::nullopt;
#endif
}

} // namespace weft::bench
