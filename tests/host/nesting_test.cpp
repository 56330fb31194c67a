#include "step_counter.h"

#include <support/stage.h>
#include <support/suite.h>

#include <functional>

using namespace weft;
using namespace weft::test;
using namespace weft::test::counting;

namespace {

using Level = std::function<VNode(const VNode&)>;

/// How far layout requests travel through containers that are inside one another.
class NestingTest : public Suite {
    Q_OBJECT

    static std::vector<std::pair<const char*, Level>> levels()
    {
        using In = const VNode&;
        return {{"Column", [](In in) { return Column(in); }},
                {"Grid", [](In in) { return Grid(in); }},
                {"Flow", [](In in) { return Flow(in); }},
                {"Form", [](In in) { return Form(Row(in).label("a")); }},
                {"GroupBox", [](In in) { return GroupBox("a", in); }},
                {"Tabs", [](In in) { return Tabs(in); }},
                {"Stack", [](In in) { return Stack(in); }},
                {"ToolBox", [](In in) { return ToolBox(in); }},
                {"Splitter", [](In in) { return Splitter(in); }},
                {"ScrollArea", [](In in) { return ScrollArea(in); }},
                {"Dock", [](In in) { return MainWindow(Dock("a", in)).windowFlags(Qt::Widget); }}};
    }

    static VNode nested(const Level& level, int depth, VNode view)
    {
        while (depth-- > 0)
            view = level(view);
        return scrolled(view);
    }

private slots:
    void layoutRequestsGrowWithTheDepthAndNoFaster()
    {
        for (const auto& [name, level] : levels()) {
            const auto requestsFor = [&](int depth) {
                Stage stage(scrolled({}));
                const StepCounter requests({QEvent::LayoutRequest});
                stage.render(nested(level, depth, Label("a")));
                settle();
                return steps;
            };
            const int few = requestsFor(8);
            const int many = requestsFor(32);
            QVERIFY2(many <= 5 * few, qPrintable(QString("%1: %2, then %3").arg(name).arg(few).arg(many)));
        }
    }

    void aChangeAtTheBottomClimbsOnce()
    {
        const Level level = [](const VNode& in) { return Column(in); };
        for (const int depth : {8, 32}) {
            Stage stage(nested(level, depth, Fragment(Label("a"))));
            settle();
            const StepCounter requests({QEvent::LayoutRequest});
            stage.render(nested(level, depth, Fragment(Label("a"), Button("b"))));
            settle();
            QVERIFY(steps >= depth);
            QVERIFY2(steps <= depth + 8, qPrintable(QString::number(steps)));
        }
    }

    void aChildMayHideItsParentAsItIsLaidOut()
    {
        struct Shy final : QLabel {
            using QLabel::QLabel;
            void resizeEvent(QResizeEvent* event) override
            {
                if (event->oldSize().isValid() && parentWidget()->layout()->count() > 1)
                    parentWidget()->hide();
            }
        };
        const auto view = [](const VNode& more) { return Row(h<Shy>(), more).fixedWidth(200).objectName("row"); };
        Stage stage(view({}));
        stage.render(view(Button("a")));
        QVERIFY(stage.find("row")->isHidden());
        QVERIFY(!stage.find("row")->isVisible());
    }

    void aFullScrollAreaKeepsChangesToItself()
    {
        const auto view = [](int count) {
            return Column(ScrollArea(fields(idsFrom(0, count)))).objectName("above");
        };
        Stage stage(view(1));
        const int low = stage.find("above")->sizeHint().height();
        stage.render(view(100));
        settle();
        QVERIFY(stage.find("above")->sizeHint().height() > low);

        const StepCounter requests({QEvent::LayoutRequest}, stage.find("above"));
        stage.render(view(101));
        settle();
        QCOMPARE(steps, 0);

        stage.render(view(1));
        QCOMPARE(stage.find("above")->sizeHint().height(), low);
    }
};

const bool registered = registerSuite<NestingTest>(__FILE__);

} // namespace

#include "nesting_test.moc"
