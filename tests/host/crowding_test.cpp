#include "step_counter.h"

#include <support/invariants.h>
#include <support/stage.h>
#include <support/suite.h>

#include <QFormLayout>
#include <QGridLayout>
#include <QProxyStyle>
#include <QStackedLayout>

#include <functional>
#include <random>

using namespace weft;
using namespace weft::test;
using namespace weft::test::counting;

namespace {

using ViewOfList = std::function<VNode(const Ids&)>;

Ids shuffled(Ids ids, unsigned seed = 1)
{
    std::ranges::shuffle(ids, std::mt19937(seed));
    return ids;
}

/// Each search of a layout goes through `itemAt`.
template <class Layout>
class Searched final : public QWidget {
public:
    explicit Searched(QWidget* parent) : QWidget(parent) { setLayout(new Counting); }

private:
    struct Counting final : Layout {
        QLayoutItem* itemAt(int index) const override
        {
            ++steps;
            return Layout::itemAt(index);
        }
    };
};

/// A layout of the application's own, which puts nothing anywhere.
class Pile : public QLayout {
public:
    Pile() = default;
    ~Pile() override { qDeleteAll(m_items); }
    Q_DISABLE_COPY_MOVE(Pile)

    void addItem(QLayoutItem* item) override { m_items += item; }
    int count() const override { return static_cast<int>(m_items.size()); }
    QLayoutItem* itemAt(int index) const override { return m_items.value(index); }
    QLayoutItem* takeAt(int index) override { return m_items.takeAt(index); }
    QSize sizeHint() const override { return {10, 10}; }

private:
    QList<QLayoutItem*> m_items;
};

class MeasuringStyle final : public QProxyStyle {
public:
    MeasuringStyle() : QProxyStyle("Fusion") {}
    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                           const QWidget* widget) const override
    {
        ++steps;
        return QProxyStyle::sizeFromContents(type, option, size, widget);
    }
};

/// The operations in which four times the children take more than six times the steps.
QStringList overgrown(const ViewOfList& view, QStyle* style = nullptr)
{
    const QStringList operations{"create", "shuffle", "reverse", "add one", "replace", "clear"};
    const auto stepsFor = [&](int count) {
        Stage stage(view({}));
        for (QWidget* widget : style ? stage.window()->findChildren<QWidget*>() : QWidgetList())
            widget->setStyle(style);
        const Ids mixed = shuffled(idsFrom(0, count));
        const Ids reversed(mixed.rbegin(), mixed.rend());
        Ids longer = reversed;
        longer.push_back(-1);
        QList<int> taken;
        for (const Ids& ids : {idsFrom(0, count), mixed, reversed, longer, idsFrom(count, count), Ids()}) {
            steps = 0;
            stage.render(view(ids));
            settle();
            Stage::deleteUnmounted();
            taken += steps;
        }
        return taken;
    };
    const QList<int> few = stepsFor(60);
    const QList<int> many = stepsFor(240);
    QStringList found;
    if (many.first() == 0)
        found += "nothing was counted";
    for (int index = 0; index < operations.size(); ++index) {
        if (many[index] > 6 * few[index] + 240)
            found += QString("%1: %2, then %3").arg(operations[index]).arg(few[index]).arg(many[index]);
    }
    return found;
}

/// What the user sees of each widget, and what its container says of it.
QStringList appearance(const Stage& stage)
{
    Stage::deleteUnmounted();
    QStringList lines;
    for (const QWidget* widget : stage.window()->findChildren<QWidget*>()) {
        if (widget->isVisible()) {
            const QRect place(widget->mapTo(stage.window(), QPoint()), widget->size());
            lines += widget->metaObject()->className() + widget->property("text").toString() + widget->objectName()
                   + QDebug::toString(place);
        }
    }
    lines.sort();
    return lines;
}

template <class Pages>
Ids pagesOf(const Stage& stage)
{
    const auto* pages = stage.find<Pages>("pages");
    Ids ids;
    for (int index = 0; index < pages->count(); ++index)
        ids.push_back(pages->widget(index)->objectName().toInt());
    return ids;
}

/// Lists that all hold 0, and differ in few places or in many.
std::vector<Ids> randomLists()
{
    std::vector<Ids> lists;
    for (unsigned seed = 0; seed < 6; ++seed) {
        Ids ids = shuffled(idsFrom(1, 110), seed);
        ids.resize(seed == 3 ? 1 : 70);
        ids.push_back(0);
        lists.push_back(shuffled(ids, seed));
        lists.push_back(lists.back());
        std::swap(lists.back().front(), lists.back().back());
    }
    return lists;
}

/// Crowded containers: their work as counts at two sizes, and that the short cuts change nothing.
class CrowdingTest : public Suite {
    Q_OBJECT

    template <class Pages>
    static void checkPages(const ViewOfList& view)
    {
        Stage stage(view({0}));
        auto* field = stage.find<QLineEdit>("0");
        field->setFocus();
        type("typed");
        const StepCounter disturbances({QEvent::FocusOut, QEvent::Hide, QEvent::ParentChange}, field);
        for (const Ids& ids : randomLists()) {
            stage.render(view(ids));
            QCOMPARE(pagesOf<Pages>(stage), ids);
            QVERIFY(field->hasFocus());
            QCOMPARE(steps, 0);
            if constexpr (requires { &Pages::currentWidget; }) {
                QCOMPARE(stage.find<Pages>("pages")->currentWidget(), field);
                QCOMPARE(stage.findAll<QLineEdit>(), QList{field});
            }
            QCOMPARE(brokenInvariants(), QStringList());
        }
    }

private slots:
    void layoutsAreNotSearchedForEachChild()
    {
        using In = const Ids&;
        QCOMPARE(overgrown([](In ids) { return scrolled(h<Searched<QVBoxLayout>>(fields(ids))); }), QStringList());
        QCOMPARE(overgrown([](In ids) { return scrolled(h<Searched<QFormLayout>>(fields(ids))); }), QStringList());
        QCOMPARE(overgrown([](In ids) { return scrolled(h<Searched<QGridLayout>>(fields(ids))); }), QStringList());
        QCOMPARE(overgrown([](In ids) { return scrolled(h<Searched<QStackedLayout>>(fields(ids))); }),
                 QStringList());
    }

    void aLayoutThatOnlyAppendsIsNotSearchedEither()
    {
        QCOMPARE(overgrown([](const Ids& ids) { return scrolled(h<Searched<Pile>>(fields(ids))); }),
                 QStringList());
    }

    void aWizardGoesOnAfterManyPagesHaveGone()
    {
        const auto view = [](int count) {
            return Wizard(each(idsFrom(0, count), [](int id) { return WizardPage(nameOf(id), fields({id})); }));
        };
        App app = mount(view(100));
        auto* wizard = static_cast<QWizard*>(app.widget());
        wizard->next();
        const QWidget* field = wizard->findChild<QLineEdit*>("1");
        const StepCounter shows({QEvent::Show}, field);
        app.render(view(3));
        settle();
        QVERIFY(steps <= 2);
        QVERIFY(field->isVisible());
        QCOMPARE(wizard->focusWidget(), field);
        click(wizard->button(QWizard::NextButton));
        QVERIFY(wizard->button(QWizard::FinishButton)->isVisible());
    }

    void barsAreNotMeasuredForEachChild()
    {
        using In = const Ids&;
        MeasuringStyle style;
        const auto actions = [](In ids) { return each(ids, [](int id) { return Action(nameOf(id)); }); };
        QCOMPARE(overgrown([](In ids) { return scrolled(Tabs(fields(ids))); }, &style), QStringList());
        QCOMPARE(overgrown([&](In ids) { return scrolled(MenuBar(actions(ids))); }, &style), QStringList());
    }

    void childrenAreNotPlacedForEachSibling()
    {
        using In = const Ids&;
        const StepCounter moves({QEvent::Move, QEvent::Resize, QEvent::MetaCall});
        const auto docks = [](In ids) { return each(ids, [](int id) { return Dock(nameOf(id)); }); };
        const auto panes = [](In ids) { return each(ids, [](int) { return Label("a").maximumWidth(20); }); };
        QCOMPARE(overgrown([](In ids) { return scrolled(ToolBox(fields(ids))); }), QStringList());
        QCOMPARE(overgrown([&](In ids) { return scrolled(Splitter(panes(ids))); }), QStringList());
        QCOMPARE(overgrown([&](In ids) { return scrolled(MainWindow(docks(ids)).windowFlags(Qt::Widget)); }),
                 QStringList());
    }

    void cellsThatDoNotOverlapAreRestackedAtOnce()
    {
        const auto view = [](const Ids& ids, int columns) {
            return scrolled(Grid(each(ids, [=](int id) { return Label("a").cell(id / 2, id % columns); })));
        };
        Stage stage(view(idsFrom(0, 100), 2));
        const StepCounter restacks({QEvent::ZOrderChange});
        stage.render(view(shuffled(idsFrom(0, 100)), 2));
        QCOMPARE(steps, 0);
        stage.render(view(idsFrom(0, 100), 1));
        QVERIFY(steps > 0);
    }

    void pagesKeepTheirOrderAndTheUsersPlace()
    {
        using In = const Ids&;
        checkPages<QStackedWidget>([](In ids) { return Stack(fields(ids)).objectName("pages"); });
        checkPages<QTabWidget>([](In ids) { return Tabs(fields(ids)).objectName("pages"); });
        checkPages<QTabWidget>(
            [](In ids) { return Tabs(fields(ids)).tabsClosable(true).tabBarAutoHide(true).objectName("pages"); });
        checkPages<QToolBox>([](In ids) { return scrolled(ToolBox(fields(ids)).objectName("pages")); });
        checkPages<QSplitter>([](In ids) { return scrolled(Splitter(fields(ids)).objectName("pages")); });
    }

    void manyChangesGiveWhatAFreshMountDoes()
    {
        using In = const Ids&;
        const auto buttons = [](In ids) { return each(ids, [](int id) { return Button(nameOf(id)); }); };
        const auto actions = [](In ids) { return each(ids, [](int id) { return Action(nameOf(id)); }); };
        const auto rows = [](In ids) {
            return each(ids, [](int id) {
                auto field = Button(nameOf(id)).visible(id % 5 != 1);
                return id % 3 == 0 ? field : field.label(nameOf(id)).align(Qt::AlignRight);
            });
        };
        const Ref first{0};
        const std::vector<ViewOfList> views{
            [&](In ids) { return Form(rows(ids)); },
            [&](In ids) { return Grid(rows(ids)).columns(3); },
            [&](In ids) { return Tabs(rows(ids)).bindCurrent(first).tabsClosable(true).usesScrollButtons(false); },
            [&](In ids) { return ToolBox(rows(ids)).bindCurrent(first).fixedHeight(3000); },
            [&](In ids) { return ButtonBox(buttons(ids)); },
            [&](In ids) { return StatusBar(rows(ids)); },
            [&](In ids) { return ToolBar(actions(ids)).fixedWidth(4000); }};
        for (const ViewOfList& view : views) {
            Stage stage(scrolled(view({0})));
            for (const Ids& ids : randomLists()) {
                stage.render(scrolled(view(ids)));
                settle();
                const QStringList patched = appearance(stage);
                const Stage fresh(scrolled(view(ids)));
                settle();
                QCOMPARE(patched, appearance(fresh));
            }
        }
    }

    void aMenuBarIsMeasuredAfterManyChanges()
    {
        const auto view = [](const Ids& ids) {
            return scrolled(MenuBar(each(ids, [](int id) { return Action(nameOf(id)); })).fixedWidth(4000));
        };
        Stage stage(view({}));
        for (const Ids& ids : randomLists()) {
            stage.render(view(ids));
            const auto* bar = stage.find<QMenuBar>();
            Ids shown;
            for (int right = -1; QAction* action : bar->actions()) {
                QVERIFY(std::exchange(right, bar->actionGeometry(action).right())
                        < bar->actionGeometry(action).left());
                shown.push_back(action->text().toInt());
            }
            QCOMPARE(shown, ids);
        }
    }

    void theApplicationsRowsStayInAForm()
    {
        const auto view = [](const Ids& ids) { return scrolled(Form(fields(ids)).objectName("form")); };
        Stage stage(view({0}));
        auto* form = static_cast<QFormLayout*>(stage.find("form")->layout());
        auto* above = new QLabel("above");
        auto* below = new QHBoxLayout;
        below->addWidget(new QLabel("below"));
        form->insertRow(0, above);
        form->addRow("label", below);
        form->setRowVisible(0, false);
        stage.find("0")->setFocus();

        for (const Ids& ids : randomLists()) {
            stage.render(view(ids));
            QCOMPARE(form->rowCount(), std::ssize(ids) + 2);
            QCOMPARE(form->itemAt(0, QFormLayout::SpanningRole)->widget(), above);
            QVERIFY(!form->isRowVisible(0));
            QCOMPARE(form->itemAt(form->rowCount() - 1, QFormLayout::FieldRole), below);
            QCOMPARE(below->parent(), form);
            for (int row = 1; const int id : ids)
                QCOMPARE(form->itemAt(row++, QFormLayout::FieldRole)->widget()->objectName(), nameOf(id));
            QVERIFY(stage.find("0")->hasFocus());
        }
    }

    void onlyTheSuccessorOfARemovedPageIsShown()
    {
        Stage stage(Tabs(fields(idsFrom(0, 100))));
        stage.find<QTabWidget>()->setCurrentIndex(90);
        const StepCounter shows({QEvent::Show}, stage.find("50"));
        stage.render(Tabs(fields(idsFrom(0, 10))));
        QCOMPARE(steps, 0);
        QCOMPARE(stage.find<QTabWidget>()->currentIndex(), 9);
    }

    void theFirstTabThatCanBeChosenIsCurrentAmongFewOrMany()
    {
        const auto page = [](int id) { return Label("a").visible(id != 0).tabEnabled(id != 1); };
        for (const int count : {5, 50}) {
            const Stage stage(Tabs(each(idsFrom(0, count), page)));
            QCOMPARE(stage.find<QTabWidget>()->currentIndex(), 2);
        }
    }

    void aChildThatGoesWithAnotherLeavesItsLayout()
    {
        const auto view = [](int first) {
            return scrolled(Column(fields(idsFrom(first, 50))).objectName("list"));
        };
        Stage stage(view(0));
        const QWidget* list = stage.find("list");
        connect(stage.find("10"), &QObject::destroyed, list, [list] { delete list->findChild<QWidget*>("60"); });
        stage.render(view(50));
        Stage::deleteUnmounted();
        QCOMPARE(list->layout()->count(), 49);
        QVERIFY(list->layout()->isEnabled());
    }
};

const bool registered = registerSuite<CrowdingTest>(__FILE__);

} // namespace

#include "crowding_test.moc"
