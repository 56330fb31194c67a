#include "random_widgets.h"
#include "snapshot.h"

#include <support/stage.h>
#include <support/suite.h>
#include <support/widget_count.h>

using namespace weft;
using namespace weft::test;

namespace {

/// Nothing is painted, which would be most of the time.
VNode windowOf(const Sketch& sketch)
{
    return Window(Button("Head").objectName("head"), viewOf(sketch), Button("Foot").objectName("foot"))
        .fixedSize(1400, 1400)
        .updatesEnabled(false);
}

bool isDescribed(const QWidget& widget)
{
    return widget.objectName().startsWith('w');
}

/// Gives `fresh` what the user owns in `patched`: the open pages and the sizes in splitters.
void copyUsersState(const Sketch& sketch, const QWidget& patched, const QWidget& fresh)
{
    const QString name = QString("w%1").arg(sketch.id);
    auto* from = patched.findChild<QWidget*>(name);
    auto* to = fresh.findChild<QWidget*>(name);
    if (!from || !to)
        return;
    if (auto* splitter = qobject_cast<QSplitter*>(from)) {
        for (QSplitter* each : {splitter, static_cast<QSplitter*>(to)})
            each->setSizes(QList<int>(each->count(), 2000));
    } else if (auto* wizard = qobject_cast<QWizard*>(from)) {
        wizard->restart();
    } else if (from->property("currentIndex").isValid() && !from->inherits("QComboBox")) {
        // An index that names no page that can be open leaves the choice to the user too.
        const int wanted = sketch.own(0) - 1;
        if (wanted < 0 || to->property("currentIndex") != wanted)
            to->setProperty("currentIndex", from->property("currentIndex"));
    }
    settle();
    for (const Sketch& child : sketch.children)
        copyUsersState(child, patched, fresh);
}

QStringList pagesOf(const QWidget& widget)
{
    QStringList pages;
    if (const auto* tabs = qobject_cast<const QTabWidget*>(&widget)) {
        for (int i = 0; i < tabs->count(); ++i) {
            pages << tabs->widget(i)->objectName() << tabs->tabText(i) << tabs->tabToolTip(i)
                  << QString::number(tabs->isTabEnabled(i)) + QString::number(tabs->isTabVisible(i))
                         + QString::number(tabs->tabIcon(i).isNull());
        }
    } else if (const auto* box = qobject_cast<const QToolBox*>(&widget)) {
        for (int i = 0; i < box->count(); ++i)
            pages << box->widget(i)->objectName() << box->itemToolTip(i) << QString::number(box->isItemEnabled(i));
    } else if (const auto* stack = qobject_cast<const QStackedWidget*>(&widget)) {
        for (int i = 0; i < stack->count(); ++i)
            pages << stack->widget(i)->objectName();
    } else if (const auto* splitter = qobject_cast<const QSplitter*>(&widget)) {
        for (int i = 0; i < splitter->count(); ++i)
            pages << splitter->widget(i)->objectName();
    } else if (const auto* window = qobject_cast<const QMainWindow*>(&widget)) {
        QList<QDockWidget*> docks = window->findChildren<QDockWidget*>();
        docks.removeIf([](const QDockWidget* dock) { return !dock->isVisible(); });
        std::ranges::sort(docks, {}, [=](QDockWidget* dock) {
            return std::tuple(window->dockWidgetArea(dock), dock->x(), dock->y());
        });
        for (QDockWidget* dock : std::as_const(docks))
            pages << dock->objectName() << QString::number(window->dockWidgetArea(dock));
    }
    for (const QAction* action : widget.actions())
        pages << action->objectName() << action->text()
              << QString::number(action->isVisible()) + QString::number(action->isEnabled())
                     + QString::number(action->isChecked());
    return pages;
}

/// The properties of what is described, the geometry of all that is seen, and the tab order.
QStringList snapshotOf(const QWidget& window)
{
    // The user sizes docks and places subwindows.
    const bool hasOwnGeometry = !window.findChild<QDockWidget*>() && !window.findChild<QMdiArea*>();
    QStringList lines;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        const QString name = isDescribed(*widget) ? widget->objectName() : widget->metaObject()->className();
        if (isDescribed(*widget)) {
            // Qt puts off working these out until a widget is shown.
            static const QByteArrayList lazy = QByteArray("acceptableInput cleanText maximumHeight maximumSize "
                                                          "maximumWidth minimumSizeHint sizeHint text")
                                                   .split(' ');
            // A wizard numbers its pages in the order in which they came. A dialog's default button follows the
            // focus.
            static const QByteArrayList historical{"currentId", "default", "startId"};
            lines += propertiesOf(*widget, widget->isVisible() ? historical : lazy + historical);
            lines += name + " holds " + pagesOf(*widget).join(',');
        }
        if (widget->isWindow() && widget->isVisible())
            lines += "tab order " + tabOrder(*widget).join(',');
        if (hasOwnGeometry && widget->isVisible() && !widget->size().isEmpty()) {
            lines += name + " \"" + widget->property("text").toString() + "\" at "
                   + QDebug::toString(QRect(widget->mapTo(widget->window(), QPoint()), widget->size()));
        }
    }
    lines.sort();
    return lines << "tab order " + tabOrder(window).join(',');
}

class PatchedTreeTest : public Suite {
    Q_OBJECT

private slots:
    void equalsAFreshMount_data()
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

    /// `WEFT_SEEDS` asks for a longer search.
    void equalsAFreshMount()
    {
        QFETCH(int, kind);
        const int seeds = std::max(qEnvironmentVariableIntValue("WEFT_SEEDS"), 3);
        for (int seed = 0; seed < seeds; ++seed) {
            RandomWidgets tree(kind, static_cast<quint32>(seed * 100 + kind));
            App app = mount(windowOf(tree.root()));
            for (int step = 0; step < 15; ++step) {
                const QString before = describe(tree.root());
                tree.change();
                app.render(windowOf(tree.root()));
                const App fresh = mount(windowOf(tree.root()));
                settle();
                copyUsersState(tree.root(), *app.widget(), *fresh.widget());

                const QString differs = difference(snapshotOf(*app.widget()), snapshotOf(*fresh.widget()));
                if (!differs.isEmpty()) {
                    qInfo("From %s\n  to %s%s", qPrintable(before), qPrintable(describe(tree.root())),
                          qPrintable(differs));
                    QTest::qFail(qPrintable(QString("Seed %1, step %2").arg(seed).arg(step)), __FILE__, __LINE__);
                    break;
                }
            }
        }
        QCOMPARE(widgetCount(), 0);
    }
};

const bool registered = registerSuite<PatchedTreeTest>(__FILE__);

} // namespace

#include "patched_tree_test.moc"
