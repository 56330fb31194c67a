#include <kit/components/fixture.h>

#include <weft/testing/event_spy.h>

#include <QTranslator>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;

namespace {

enum class Place { Inbox, Drafts, Sent, Bin };

/// The texts of the buttons in sight, the current one in brackets.
QString buttonsOf(Harness& ui)
{
    QStringList texts;
    for (QAbstractButton* button : ui.findAll<QAbstractButton>(byType<QAbstractButton>())) {
        if (!button->text().isEmpty())
            texts += button->isChecked() ? '[' + button->text() + ']' : button->text();
    }
    return texts.join(' ');
}

class KitNavigationTest : public Suite {
    Q_OBJECT

private slots:
    void aSidebarIsOneStopWithinWhichArrowsChoose()
    {
        const Ref place{Place::Drafts};
        EventSpy<> commands;
        Harness ui(
            Row(kit::Sidebar(kit::SidebarHeading("Mail"), kit::SidebarItem("Inbox", Place::Inbox).badge("3"),
                             kit::SidebarItem("Drafts", Place::Drafts),
                             kit::SidebarItem("Sent", Place::Sent).enabled(false),
                             kit::SidebarItem("R&D", Place::Bin), kit::SidebarItem("Quit").onClicked(commands))
                    .header(field("search"))
                    .bind(place),
                field("page")));
        ui.type(byObjectName("search"), "\t");
        QCOMPARE(focusedName(), "Drafts");
        press(Qt::Key_Down);
        QCOMPARE(place(), Place::Bin);
        QVERIFY(spoken(ui.get("R&D")).state().selected && !spoken(ui.get("Drafts")).state().selected);
        press(Qt::Key_Down);
        QCOMPARE(commands.count(), 0);
        press(Qt::Key_Return);
        QCOMPARE(commands.count(), 1);
        QCOMPARE(place(), Place::Bin);
        press(Qt::Key_Home);
        QCOMPARE(place(), Place::Inbox);
        QCOMPARE(spoken(ui.get("Inbox")).role(), QAccessible::ListItem);
        QCOMPARE(spoken(ui.get("Inbox")).text(QAccessible::Description), "3");
        press(Qt::Key_Tab);
        QCOMPARE(focusedName(), "page");

        place.set(Place::Bin);
        settle();
        press(Qt::Key_Backtab);
        QCOMPARE(focusedName(), "R&D");
        QCOMPARE(brokenInvariants(), QStringList());
    }

    void aSidebarFollowsItsItemsAndShowsTheCurrentOne()
    {
        const Ref<std::optional<int>> current;
        const Ref<QList<int>> ids;
        ids.update([](QList<int>& all) {
            while (all.size() < 40)
                all += static_cast<int>(all.size());
        });
        Harness ui([=] {
            const auto item = [](int id) { return kit::SidebarItem(QString::number(id), id); };
            return Row(field("before"), kit::Sidebar(each(ids(), item)).bind(current).fixedHeight(200));
        });
        current.set(35);
        ui.waitUntil([&] { return !ui.get("35").visibleRegion().isEmpty(); });

        ids.set({7, 3, 5});
        ui.type(byObjectName("before"), "\t");
        QCOMPARE(focusedName(), "7");
        QCOMPARE(current(), 35);
        press(Qt::Key_Down);
        QCOMPARE(buttonsOf(ui), "7 [3] 5");
    }

    void aSidebarIsControlledAndNamesMisuse()
    {
        const Computed refusing{[] { return QString("a"); }, [](const QString&) {}};
        Harness ui(kit::Sidebar(kit::SidebarItem("A", "a"), kit::SidebarItem("B", "b"),
                                kit::SidebarItem("C", QSize(1, 1)))
                       .bind(refusing));
        ui.click("B");
        QCOMPARE(buttonsOf(ui), "[A] B C");
        ui.click("C");
        QVERIFY(ui.takeErrors().at(0).message().contains("type QString, but its item has a value of type QSize"));
        ui.render(Column(kit::SidebarItem("Alone", 1)));
        QVERIFY(ui.takeErrors().at(0).message().contains("must be inside a kit::Sidebar"));
    }

    void aBreadcrumbCutsItsPathAndKeepsTheFocus()
    {
        const Ref path{QStringList{"Home", "R&D", "R&D", "<b>"}};
        EventSpy<int> chosen;
        Harness ui(Column(kit::Breadcrumb().bind(path).onActivated(chosen)).minimumWidth(500));
        ui.click("<b>");
        ui.focus(byText("R&D").at(0));
        press(Qt::Key_Return);
        QCOMPARE(path(), (QStringList{"Home", "R&D"}));
        QCOMPARE(chosen.calls(), QList{1});
        QCOMPARE(focusedName(), "R&D");
        QCOMPARE(spoken(ui.get("Home")).role(), QAccessible::Link);
    }

    void aNarrowBreadcrumbHasAMenu()
    {
        const Ref width{700};
        EventSpy<int> chosen;
        Harness ui(Column(
            Row(kit::Breadcrumb({"Top", "A long second place", "A long third place", "Here"}).onActivated(chosen),
                Spacer())
                .fixedWidth(width)));
        QCOMPARE(buttonsOf(ui), "Top A long second place A long third place [Here]");
        width.set(190);
        ui.waitUntil([&] { return buttonsOf(ui) == "Top [Here]"; });
        ui.click(byAccessibleName("More places"));
        ui.chooseFromMenu({"A long third place"});
        QCOMPARE(chosen.calls(), QList{2});
        width.set(700);
        ui.waitFor("A long second place");
    }

    void paginationHasSevenPlaces()
    {
        const Ref count{20};
        const Ref<qsizetype> index;
        Harness ui(Column(kit::Pagination(count).bind(index)));
        QCOMPARE(buttonsOf(ui), "[1] 2 3 4 5 20");
        ui.focus("5");
        press(Qt::Key_Space);
        QCOMPARE(buttonsOf(ui), "1 4 [5] 6 20");
        QCOMPARE(focusedName(), "Page 5 of 20");
        index.set(18);
        settle();
        ui.focus(byAccessibleName("Next page"));
        press(Qt::Key_Space);
        QCOMPARE(buttonsOf(ui), "1 16 17 18 19 [20]");
        QCOMPARE(focusedName(), "Page 20 of 20");

        count.set(3);
        settle();
        QCOMPARE(buttonsOf(ui), "1 2 3");
        QCOMPARE(index(), 19);
        ui.click(byAccessibleName("Previous page"));
        QCOMPARE(index(), 2);
        count.set(-1);
        settle();
        QVERIFY(buttonsOf(ui).isEmpty() && !ui.get(byAccessibleName("Previous page")).isEnabled());
        count.set(std::numeric_limits<int>::max());
        index.set(count() - 1);
        settle();
        QCOMPARE(buttonsOf(ui).count(' '), 5);
    }

    void choosingAPageCommitsTheEditOnTheOldOne()
    {
        const Ref index{0};
        const std::array<Ref<QString>, 2> notes;
        Harness ui([=] {
            return Column(field("note").bind(notes.at(index()), {.lazy = true}), kit::Pagination(2).bind(index));
        });
        ui.type(byObjectName("note"), "first");
        spoken(ui.get("2")).actionInterface()->doAction(QAccessibleActionInterface::pressAction());
        settle();
        QCOMPARE(notes[0]() + '|' + notes[1](), "first|");
    }

    void aStepperGoesBackAndNoFurtherThanItMay()
    {
        const Ref step{Place::Drafts};
        const QStringList steps{"Cart", "Address", "Pay"};
        Harness ui(Column(kit::Stepper(steps).bind(step).fixedWidth(500)));
        QCOMPARE(spoken(ui.get("Cart")).text(QAccessible::Description), "Step 1 of 3, done");
        ui.click("Pay");
        QCOMPARE(buttonsOf(ui), "Cart [Address] Pay");
        ui.focus("Address");
        press(Qt::Key_Left);
        press(Qt::Key_Space);
        QCOMPARE(step(), Place::Inbox);
        ui.render(Column(kit::Stepper(steps).bind(step).lastReachable(2).fixedWidth(200)));
        ui.waitUntil([&] { return buttonsOf(ui) == "[Cart]"; });
        ui.click(byAccessibleName("Pay"));
        QCOMPARE(step(), Place::Sent);
    }

    void theyMirrorAndFollowTheLanguage()
    {
        struct Shouting : QTranslator {
            bool isEmpty() const override { return false; }
            QString translate(const char* context, const char* text, const char*, int) const override
            {
                return qstrcmp(context, "weft") == 0 ? QString(text).toUpper() : QString();
            }
        } shouting;
        Harness ui(Column(kit::Pagination(3)));
        const auto restore = qScopeGuard([] { setLanguage(QLocale::c()); });
        QCoreApplication::installTranslator(&shouting);
        setLanguage(QLocale("ar_EG"));
        settle();
        QCOMPARE(buttonsOf(ui), "[١] ٢ ٣");
        QCOMPARE_LT(ui.get(byAccessibleName("NEXT PAGE")).x(), ui.get("١").x());
    }
};

const bool registered = registerSuite<KitNavigationTest>(__FILE__);

} // namespace

#include "navigation_test.moc"
