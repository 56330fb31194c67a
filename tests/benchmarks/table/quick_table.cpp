#include "contender.h"

#include <measure.h>

#ifdef WEFT_BENCH_HAS_QUICK
#include <QQmlComponent>
#include <QQmlEngine>
#include <QQuickItem>
#include <QQuickWindow>
#endif

namespace weft::bench {

#ifdef WEFT_BENCH_HAS_QUICK
namespace {

constexpr const char* source = R"(
import QtQuick
import QtQuick.Controls.Fusion

Window {
    id: window
    property int selected: 0
    property var entries: []
    signal removeRequested(int id)
    visible: true

    Flickable {
        anchors.fill: parent
        contentHeight: column.height
        Column {
            id: column
            objectName: "column"
            spacing: 6
            Repeater {
                model: window.entries
                Row {
                    id: row
                    required property var modelData
                    spacing: 6
                    Label { width: 250; text: row.modelData.id; textFormat: Text.PlainText }
                    Button {
                        width: 250
                        text: row.modelData.label
                        checked: window.selected === row.modelData.id
                        onClicked: window.selected = row.modelData.id
                    }
                    Button { width: 250; text: "Remove"; onClicked: window.removeRequested(row.modelData.id) }
                }
            }
        }
    }
})";

class QuickTable final : public Contender {
public:
    QuickTable()
    {
        QQmlComponent component(&m_engine);
        component.setData(source, {});
        m_window.reset(qobject_cast<QQuickWindow*>(component.create()));
        require(m_window != nullptr, "the QML loads: " + component.errorString());
        m_window->resize(windowWidth, windowHeight);
    }

private:
    void replace(const Entries& entries) override
    {
        // An array of the engine's own, which is not converted again for each delegate.
        QJSValue array = m_engine.newArray(entries.size());
        for (quint32 index = 0; const Entry& entry : entries) {
            QJSValue object = m_engine.newObject();
            object.setProperty("id", entry.id);
            object.setProperty("label", entry.label);
            array.setProperty(index++, object);
        }
        m_window->setProperty("entries", QVariant::fromValue(array));
    }
    void append(const Entries& /*entries*/) override { unsupported(); }
    void updateEveryTenth() override { unsupported(); }
    void select(int /*index*/) override { unsupported(); }
    void swap(int /*first*/, int /*second*/) override { unsupported(); }
    void remove(int /*index*/) override { unsupported(); }
    void reorder(const std::vector<int>& /*order*/) override { unsupported(); }
    static void unsupported() { require(false, "the Repeater is only asked to create rows"); }

    void paint() override
    {
        m_window->grabWindow();
        runUntilPainted();
    }
    QStringList shownRows() const override
    {
        QStringList rows;
        for (const QQuickItem* row : m_window->findChild<QQuickItem*>("column")->childItems()) {
            if (const auto cells = row->childItems(); !cells.isEmpty())
                rows += cells[0]->property("text").toString() + ' ' + cells[1]->property("text").toString();
        }
        return rows;
    }

    QQmlEngine m_engine;
    std::unique_ptr<QQuickWindow> m_window;
};

} // namespace
#endif

std::unique_ptr<Contender> makeQuickTable()
{
#ifdef WEFT_BENCH_HAS_QUICK
    return std::make_unique<QuickTable>();
#else
    return nullptr;
#endif
}

} // namespace weft::bench
