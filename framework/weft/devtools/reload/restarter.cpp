#include <weft/devtools/reload/restarter.h>

#include <weft/component/component_node.h>
#include <weft/devtools/reload/kept_states.h>
#include <weft/devtools/reload/modules.h>
#include <weft/devtools/reload/reload_log.h>
#include <weft/devtools/trace/source_line.h>
#include <weft/reactive/flush.h>

#include <QApplication>
#include <QWidget>
#include <QWindow>

namespace weft::detail {
namespace {

struct WindowPlace {
    QString identity;
    QRect geometry;
    Qt::WindowStates state;
    bool wasActive = false;
};

/// Of windows that a reload has taken away, and that none has brought back yet.
std::vector<WindowPlace>& vacantPlaces()
{
    static auto& places = *new std::vector<WindowPlace>;
    return places;
}

QString identityOf(const QWidget& window)
{
    return QString::fromUtf8(window.metaObject()->className()) + u'#' + window.objectName();
}

/// While this lives, a window that is about to appear takes the place of its forerunner.
class WindowPlacer final : public QObject {
public:
    WindowPlacer() { QCoreApplication::instance()->installEventFilter(this); }

    static void notePlaces(const ComponentRecord& component, const ChildComponents& children)
    {
        for (const QWidget* widget : ownWidgets(component)) {
            if (!widget->isWindow() || !widget->isVisible())
                continue;
            const bool fillsScreen = widget->isMaximized() || widget->isFullScreen();
            vacantPlaces().push_back({identityOf(*widget),
                                      fillsScreen ? widget->normalGeometry() : widget->geometry(),
                                      widget->windowState(), widget->isActiveWindow()});
        }
        if (const auto below = children.find(component.id); below != children.end()) {
            for (const ComponentRecord* child : below->second)
                notePlaces(*child, children);
        }
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        auto* window = event->type() == QEvent::Show ? qobject_cast<QWidget*>(watched) : nullptr;
        if (!window || !window->isWindow())
            return false;
        const auto place = std::ranges::find(vacantPlaces(), identityOf(*window), &WindowPlace::identity);
        if (place == vacantPlaces().end())
            return false;
        window->setGeometry(place->geometry);
        window->setWindowState(place->state);
        // The editor keeps the focus. Qt has read Qt::WA_ShowWithoutActivating into this property by now.
        if (!place->wasActive && window->windowHandle())
            window->windowHandle()->setProperty("_q_showWithoutActivating", true);
        vacantPlaces().erase(place);
        return false;
    }
};

void findOutermost(RecordId parent, ChildComponents& children, std::vector<RecordId>& found)
{
    for (const ComponentRecord* component : children[parent]) {
        if (Modules::instance().newestVersionOf(component->setup))
            found.push_back(component->id);
        else
            findOutermost(component->id, children, found);
    }
}

} // namespace

ReloadResult reloadFrom(const QString& path)
{
    const Recorder& recorder = Recorder::instance();
    KeptStates& kept = KeptStates::instance();
    flush();
    // Loading makes the module's globals, which ask for their kept values at once.
    kept.saveGlobals();
    if (const QString problem = Modules::instance().load(path); !problem.isEmpty())
        return {problem, kept.finish()};
    forgetSourceFiles();

    ChildComponents children = childComponents();
    std::vector<RecordId> outermost;
    findOutermost(0, children, outermost);
    kept.saveBelow(outermost, children);
    std::vector<WindowPlace> older = std::exchange(vacantPlaces(), {});
    for (const RecordId id : outermost)
        WindowPlacer::notePlaces(*recorder.component(id), children);
    if (vacantPlaces().empty()) // The last version failed before it showed a window.
        vacantPlaces() = std::move(older);

    const WindowPlacer placer;
    for (const RecordId id : outermost) {
        if (const ComponentRecord* component = recorder.component(id))
            component->instance->node()->restart();
    }
    flush();

    ReloadResult result{{}, kept.finish()};
    if (outermost.empty()) {
        result.notices += QStringLiteral("The new code is loaded, but no mounted component comes from it.");
        qCWarning(reloadLog, "%s", qUtf8Printable(result.notices.last()));
    }
    return result;
}

} // namespace weft::detail
