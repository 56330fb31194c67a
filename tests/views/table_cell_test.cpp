#include "table_stage.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QClipboard>
#include <QRandomGenerator>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QToolTip>

using namespace weft;
using namespace weft::test;

namespace {

template <class V>
struct Holder {
    int id = 0;
    V value{};
    bool operator==(const Holder&) const = default;
};

template <class V>
RefList<Holder<V>> holders(const std::vector<V>& values)
{
    RefList<Holder<V>> all;
    for (int id = 0; const V& value : values)
        all.append({id++, value});
    return all;
}

template <class V>
auto tableOf(const RefList<Holder<V>>& all)
{
    return Table(all, &Holder<V>::id, TableColumn(&Holder<V>::value).editable());
}

/// The value after `text` has been typed over `initial` and confirmed. A refused edit is then cancelled.
template <class V>
V afterTyping(const V& initial, const QString& text)
{
    const auto all = holders<V>({initial});
    const Stage stage(tableOf(all));
    beginEdit(stage.template find<QTableView>(), 0, 0, {});
    press(Qt::Key_Backspace);
    type(text + '\n');
    press(Qt::Key_Escape);
    return all.at(0).value;
}

QString copiedFrom(QTableView* view)
{
    settle();
    view->selectAll();
    QTest::keyClick(view, Qt::Key_C, Qt::ControlModifier);
    return QApplication::clipboard()->text();
}

/// The values of all contacts that differ from what they were made with.
QString changesIn(const std::vector<Contact>& all)
{
    QStringList changes;
    for (const Contact& one : all) {
        for (const auto member : {&Contact::name, &Contact::mail, &Contact::phone}) {
            if (one.*member != contact(one.id).*member)
                changes += contact(one.id).*member + '=' + one.*member;
        }
        changes += changesIn(one.staff);
    }
    changes.removeAll({});
    return changes.join(' ');
}

class TableCellTest : public Suite {
    Q_OBJECT

private slots:
    void whatIsShownIsCopiedAndSpoken()
    {
        const auto all = holders<QVariant>({1999990.25, 0.1 + 0.2, 0.1F, -1234, QVariant::fromValue<short>(1000),
                                            QVariant::fromValue(2.5L), QVariant(QMetaType::fromType<int>()),
                                            QDate(2024, 3, 1)});
        const Stage stage(tableOf(all));
        auto* view = stage.find<QTableView>();
        const auto german = speaking("de_DE");
        QCOMPARE(copiedFrom(view), "1.999.990,25\n0,3\n0,1\n-1.234\n1.000\n2,5\n\n01.03.24");
        const QModelIndex balance = view->model()->index(0, 0);
        QCOMPARE(balance.data(), 1999990.25);
        QCOMPARE(
            qobject_cast<QStyledItemDelegate*>(view->itemDelegate())->displayText(balance.data(), view->locale()),
            "1.999.990,25");
        QCOMPARE(
            QAccessible::queryAccessibleInterface(view)->tableInterface()->cellAt(0, 0)->text(QAccessible::Name),
            "1.999.990,25");
        view->setLocale(QLocale("fr_FR"));
        QCOMPARE(copiedFrom(view).section('\n', 3, 3), view->locale().toString(-1234));
    }

    void aCopyHasTheOrderThatIsShown()
    {
        const Stage stage(Table(contacts(2), &Contact::id, contactColumns("nmp")).sortBy(0, Qt::DescendingOrder));
        auto* view = stage.find<QTableView>();
        view->horizontalHeader()->moveSection(2, 0);
        view->hideColumn(1);
        QCOMPARE(copiedFrom(view), "p1\tn001\np0\tn000");
    }

    void textSortsByTheLanguage()
    {
        const auto german = speaking("de_DE");
        const auto all = holders<QString>({"Zimt", "Éclair", "Äpfel", "birne"});
        ItemModel model(all, &Holder<QString>::id, &Holder<QString>::value);
        model.sort(0);
        const Stage stage(tableOf(all).sortBy(0));
        auto* view = stage.find<QTableView>();
        QCOMPARE(shown(model), "Äpfel birne Éclair Zimt");
        const auto swedish = speaking("sv_SE");
        settle();
        QCOMPARE(shown(model), "birne Éclair Zimt Äpfel");
        QCOMPARE(shown(*view->model()), shown(model));
        view->setLocale(QLocale("de_DE"));
        settle();
        QCOMPARE(shown(*view->model()), "Äpfel birne Éclair Zimt");
    }

    void manyTextsSortAsFewDo()
    {
        const QStringList parts{"", "a", "A", "ä", "z", "É", "1", " ", "-"};
        std::vector<std::optional<QString>> texts{std::nullopt};
        for (const QString& first : parts) {
            for (const QString& second : parts)
                texts.emplace_back(second + first);
        }
        using Row = Holder<std::optional<QString>>;
        for (const Qt::SortOrder order : {Qt::AscendingOrder, Qt::DescendingOrder}) {
            const auto all = holders(texts);
            int reads = 0;
            ItemModel atOnce(all, &Row::id, &Row::id, [&](const Row& row) { return ++reads, row.value; });
            atOnce.sort(1, order);
            QCOMPARE_LT(reads, 6 * all.size()); // Twice for each comparison would be 12 times.

            const RefList<Row> growing;
            ItemModel oneByOne(growing, &Row::id, &Row::id, &Row::value);
            oneByOne.sort(1, order);
            for (const Row& row : all()) {
                growing.append(row);
                flush();
            }
            QCOMPARE(shown(atOnce), shown(oneByOne));
        }
    }

    void mixedValuesHaveOneOrder()
    {
        std::vector<QVariant> values{-1,     9,  9.5, 100U, (1ULL << 63) + 1, (1ULL << 63) + 2, QDate(2024, 1, 1),
                                     "5 kg", "a"};
        ItemModel expected(holders(values), &Holder<QVariant>::id, &Holder<QVariant>::value);
        values.emplace_back(QMetaType::fromType<QString>());
        for (std::size_t turn = 0; turn < values.size(); ++turn) {
            std::ranges::rotate(values, values.begin() + 3);
            std::swap(values.front(), values[turn]);
            ItemModel model(holders(values), &Holder<QVariant>::id, &Holder<QVariant>::value);
            model.sort(0);
            QCOMPARE(shown(model), shown(expected) + ' ');
        }
    }

    void aNumberIsReadWholeOrNotAtAll()
    {
        const auto english = speaking("en_US");
        QCOMPARE(afterTyping(7, "1,000"), 1000);
        for (const char* text : {"4o", "2.5", "", "3000000000"})
            QCOMPARE(afterTyping(7, text), 7);
        QCOMPARE(afterTyping(1.5, "0.123456789012345"), 0.123456789012345);
        QCOMPARE(afterTyping<quint64>(7, "18446744073709551615"), std::numeric_limits<quint64>::max());
        QCOMPARE(afterTyping<quint64>(7, "-1"), 7);
        QCOMPARE(afterTyping(1.5F, "1e39"), 1.5F);

        const auto german = speaking("de_DE");
        QCOMPARE(afterTyping(1.5F, "2,5"), 2.5F);
        QCOMPARE(afterTyping<std::optional<double>>({}, "2,5"), 2.5);
        QCOMPARE(afterTyping<std::optional<double>>(1, ""), std::nullopt);
        QCOMPARE(afterTyping<QVariant>(1.5, "1.002,5"), 1002.5);
        QCOMPARE(afterTyping<QVariant>(1.5, "x"), 1.5);
    }

    void aRefusedNumberSaysWhyAndStopsASubmit()
    {
        const auto all = holders<int>({7});
        const Stage stage(tableOf(all));
        beginEdit(stage.find<QTableView>(), 0, 0, "4o\n");
        QCOMPARE(editorText(), "4o");
        QVERIFY(QToolTip::text().contains("whole number"));
        QVERIFY(!commitPendingEdits());
        press(Qt::Key_Backspace);
        QVERIFY(commitPendingEdits());
        QCOMPARE(all.at(0).value, 4);
        QCOMPARE(QApplication::focusWidget()->accessibleDescription(), "");
    }

    void aHalfTypedNumberKeepsItsMeaningInAnotherLanguage()
    {
        const auto english = speaking("en_US");
        const auto all = holders<double>({7});
        const Stage stage(tableOf(all));
        beginEdit(stage.find<QTableView>(), 0, 0, "1.234");
        const auto german = speaking("de_DE");
        QCOMPARE(editorText(), "1,234");
        type("5\n");
        QCOMPARE(all.at(0).value, 1.2345);
    }

    void anUntouchedEditorWritesNothing()
    {
        const auto all = holders<double>({1.0 / 3});
        int writes = 0;
        const Stage stage(
            Table(all, &Holder<double>::id,
                  TableColumn(&Holder<double>::value).onEdited([&](const Holder<double>&, double) { ++writes; })));
        beginEdit(stage.find<QTableView>(), 0, 0, {});
        const auto german = speaking("de_DE");
        QVERIFY(commitPendingEdits());
        all.replace(0, {0, 2.5});
        QCOMPARE(editorText(), "2,5");
        press(Qt::Key_Return);
        QCOMPARE(editorText(), "closed");
        QCOMPARE(writes, 0);
    }

    void aLongTextIsNotCutShort()
    {
        const auto all = holders<QString>({QString(40'000, 'x')});
        const Stage stage(tableOf(all));
        beginEdit(stage.find<QTableView>(), 0, 0, {});
        press(Qt::Key_End);
        type("y\n");
        QCOMPARE(all.at(0).value.size(), 40'001);
    }

    void savingIncludesTheOpenEditor_data()
    {
        QTest::addColumn<bool>("hasOwnDelegate");
        QTest::newRow("Weft's delegate") << false;
        QTest::newRow("another") << true;
    }
    void savingIncludesTheOpenEditor()
    {
        QFETCH(const bool, hasOwnDelegate);
        const RefList all = contacts(3);
        QStringList saved;
        const auto save = [&] { saved += all.at(0).name; };
        const Stage stage(Column(Action("Save").shortcut("Ctrl+S").onTriggered(save),
                                 Button("Save").focusPolicy(Qt::NoFocus).onClicked(save),
                                 Table(all, &Contact::id, contactColumns("n"))));
        auto* view = stage.find<QTableView>();
        if (hasOwnDelegate)
            view->setItemDelegate(new QStyledItemDelegate(view));
        beginEdit(view, 0, 0, "a");
        press(Qt::Key_S, Qt::ControlModifier);
        press(Qt::Key_End);
        type("b");
        click(stage.find<QPushButton>());
        QCOMPARE(saved, (QStringList{"a", "ab"}));
        QCOMPARE(editorText(), "ab");
    }

    void anEditReachesItsOwnerWhateverHappens_data()
    {
        QTest::addColumn<QString>("event");
        QTest::addColumn<bool>("staysOpen");
        for (const char* event : {"columns move", "other row goes", "sorted", "language"})
            QTest::newRow(event) << event << true;
        for (const char* event : {"column goes", "filtered out", "other source", "hidden", "parked", "unmounted"})
            QTest::newRow(event) << event << false;
    }
    void anEditReachesItsOwnerWhateverHappens()
    {
        QFETCH(const QString, event);
        QFETCH(const bool, staysOpen);
        const RefList first = contacts(4);
        const RefList second = contacts(4);
        const Ref<QString> now;
        int activations = 0;
        const auto table = [&]() -> VNode {
            const char* letters = now() == "columns move" ? "mp" : now() == "column goes" ? "np" : "nm";
            return Table(now() == "other source" ? second : first, &Contact::id, contactColumns(letters))
                .filter([=](const Contact& one) { return one.id != 1 || now() != "filtered out"; })
                .sortBy(0, now() == "sorted" ? Qt::DescendingOrder : Qt::AscendingOrder)
                .visible(now() != "hidden")
                .onItemActivated([&] { ++activations; });
        };
        const Stage stage([&] {
            return Column(Button("Other"), when(now() != "unmounted", [&] {
                              return KeepAlive(now() == "parked" ? VNode(Label("Away").key(1)) : table());
                          }));
        });
        beginEdit(stage.find<QTableView>(), 1, 1, "half");
        now.set(event);
        const auto language = speaking(event == "language" ? "de_DE" : qPrintable(QLocale().name()));
        if (event == "other row goes")
            first.remove(0);
        QCOMPARE(editorText() == "half", staysOpen);
        if (!qobject_cast<QPushButton*>(QApplication::focusWidget()))
            type("n\n");
        QCOMPARE(changesIn(first()), staysOpen ? "m1=halfn" : "m1=half");
        QCOMPARE(changesIn(second()), "");
        QCOMPARE(activations, 0);
    }

    void anEditBelowARowThatIsFilteredOutIsCommitted()
    {
        const Ref roots{std::vector{contact(1, {contact(2), contact(3)}), contact(4)}};
        const Ref hidden{0};
        const Stage stage(Tree(roots, &Contact::id, contactColumns("n"))
                              .children(&Contact::staff)
                              .filter([=](const Contact& one) { return one.id != hidden(); }));
        auto* view = stage.find<QTreeView>();
        view->expandAll();
        beginEdit(view, view->model()->index(1, 0, view->model()->index(0, 0)), "half");
        hidden.set(1);
        roots.update([](std::vector<Contact>& top) { std::ranges::reverse(top); });
        QCOMPARE(editorText(), "closed");
        QCOMPARE(changesIn(roots()), "n003=half");
    }

    void anEditSurvivesRandomChanges_data()
    {
        QTest::addColumn<bool>("isTree");
        QTest::newRow("table") << false;
        QTest::newRow("tree") << true;
    }
    void anEditSurvivesRandomChanges()
    {
        QFETCH(const bool, isTree);
        QRandomGenerator random(5);
        for (int round = 0; round < 60; ++round) {
            const Ref roots{
                std::vector{contact(1, {contact(2), contact(3)}), contact(4, {contact(5)}), contact(6)}};
            const Ref letters{"nmp"};
            const Ref hidden{0};
            const Ref<std::optional<int>> selected;
            const Stage stage([=]() -> VNode {
                const auto finish = [&](auto view) -> VNode {
                    if (round % 2 == 0)
                        view.bindSelection(selected);
                    return view.filter([id = hidden()](const Contact& one) { return one.id != id; });
                };
                const auto columns = contactColumns(letters());
                return isTree ? finish(Tree(roots, &Contact::id, columns).children(&Contact::staff))
                              : finish(Table(roots, &Contact::id, columns));
            });
            auto* view = stage.find<QAbstractItemView>();
            QAbstractItemModel& model = *view->model();
            const QAbstractItemModelTester tester(&model);
            if (isTree)
                static_cast<QTreeView*>(view)->expandAll();
            const QModelIndex parent = isTree ? model.index(random.bounded(-1, 1), 0) : QModelIndex();
            const QModelIndex cell = model.index(random.bounded(2), random.bounded(3), parent);
            const QString before = cell.data().toString();
            beginEdit(view, cell, "x");

            for (int step = 0; step < 4; ++step) {
                QString next = "nmp";
                std::shuffle(next.begin(), next.end(), random);
                switch (random.bounded(4)) {
                case 0: letters.set(next.left(random.bounded(4))); break;
                case 1: hidden.set(random.bounded(7)); break;
                case 2: roots.update([&](auto& top) { std::ranges::shuffle(top, random); }); break;
                default: model.sort(random.bounded(-1, 3), Qt::DescendingOrder);
                }
                if (random.bounded(2) == 0)
                    settle();
            }
            const bool isOpen = editorText() == "x";
            type("y\n");
            QCOMPARE(changesIn(roots()), before + (isOpen ? "=xy" : "=x"));
        }
    }

    void anEditOfAnItemThatHasGoneLandsNowhere()
    {
        const RefList all = contacts(3);
        const Ref letters{"nm"};
        const Stage stage([=] { return Table(all, &Contact::id, contactColumns(letters())); });
        beginEdit(stage.find<QTableView>(), 1, 0, "half");
        all.remove(1);
        settle();
        type("n\n");
        QCOMPARE(changesIn(all()), "");

        // Another result has the same keys, and other columns.
        beginEdit(stage.find<QTableView>(), 0, 0, "half");
        all.set({{.id = 0, .phone = "other"}});
        letters.set("p");
        QCOMPARE(editorText(), "closed");
        QCOMPARE(all.at(0).name, "");
    }

    void tabStaysWithAnItemThatMoves()
    {
        const RefList all = contacts(200);
        const Stage stage(Table(all, &Contact::id, contactColumns("nm")).sortBy(0).fixedSize({300, 200}));
        auto* view = stage.find<QTableView>();
        for (const int top : {0, 20}) {
            view->verticalScrollBar()->setValue(top);
            beginEdit(view, top + 2, 0, "z\t");
            QCOMPARE(editorText(), top == 0 ? "m2" : "m23");
            QVERIFY(!QApplication::focusWidget()->visibleRegion().isEmpty());
            press(Qt::Key_Escape);
        }
    }

    void tabEditsNoOtherItemWhenItsRowIsFilteredOut()
    {
        const RefList all = contacts(5);
        const Stage stage(Table(all, &Contact::id, contactColumns("nm")).filter([](const Contact& one) {
            return one.name.startsWith('n');
        }));
        auto* view = stage.find<QTableView>();
        beginEdit(view, 2, 0, "z\tnext\n");
        QCOMPARE(changesIn(all()), "n002=z");
        // Return ends the edit, so what is typed after it is meant for the row that is current then.
        beginEdit(view, 0, 0, "y\n");
        const QString current = view->currentIndex().data().toString();
        type("x\n");
        QCOMPARE(changesIn(all()), "n000=y " + current + "=x n002=z");
    }
};

const bool registered = registerSuite<TableCellTest>(__FILE__);

} // namespace

#include "table_cell_test.moc"
