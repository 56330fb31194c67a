#include <support/suite.h>

#include <weft/devtools/inspector.h>
#include <weft/devtools/trace/recorder.h>
#include <weft/testing/harness.h>
#include <weft/testing/widget_tree.h>
#include <weft/weft.h>

#include <QApplication>
#include <QLoggingCategory>

using namespace weft;
using namespace weft::testing;

namespace {

struct Basket {
    Ref<QString> owner{"Ann"};
};

struct BadgeProps {
    int amount = 0;
    bool operator==(const BadgeProps&) const = default;
};

Render Badge(Props<BadgeProps> props)
{
    return [=] { return Label(QString("Total %1").arg(props->amount)); };
}

constexpr int lineOfCount = __LINE__ + 3;
Render Shop()
{
    const Ref count{1};
    const Computed doubled{[=] {
        return count() * 2; // Several lines, of which compilers name different ones.
    }};
    const RefList<QString> items{"tea"};
    const Basket basket;
    provide(basket);
    return [=] {
        return Column(h<Badge>({.amount = doubled()}), Label(basket.owner),
                      Label([=] { return QString("%1 kinds").arg(items.size()); }),
                      Button("Add").onClicked([=] { count.set(count() + 1); }),
                      Button("Stock").onClicked([=] { items.append("jam"); }));
    };
}

struct Line {
    int id = 0;
    QString product;
};
struct LineProps {
    SubRef<Line> line;
    bool operator==(const LineProps&) const = default;
};

Render LineView(Props<LineProps> props)
{
    return [=] { return Label(props->line[&Line::product]()); };
}

/// The inspector's window, while this lives.
struct Inspecting {
    ~Inspecting()
    {
        if (window)
            window->close();
        settle();
    }
    template <class W = QAbstractItemView>
    W* part(const Query& query) const
    {
        return static_cast<W*>(query.ofType<W>().includingHidden().findIn(*window).value(0));
    }
    QString dump() const { return detail::dumpBelow(*window); }
    QModelIndex cell(const char* view, const QString& row, int column) const
    {
        const QAbstractItemModel& model = *part(byObjectName(view))->model();
        const QModelIndexList found =
            model.match(model.index(0, 0), Qt::DisplayRole, row, 1, Qt::MatchExactly | Qt::MatchRecursive);
        return found.value(0).siblingAtColumn(column);
    }
    QString value(const QString& row) const { return cell("values", row, 1).data().toString(); }
    /// Types into the cell's editor, as the user does.
    void edit(const QString& row, const QString& text) const
    {
        QAbstractItemView* values = part(byObjectName("values"));
        window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window));
        values->setFocus();
        values->setCurrentIndex(cell("values", row, 1));
        press(Qt::Key_F2);
        type(text + '\n');
    }

    QPointer<QWidget> window = openInspector();
};

QStringList traceLines;

class InspectorTest : public test::Suite {
    Q_OBJECT

private slots:
    void showsComponentsThatMountedEarlier()
    {
        Harness ui(h<Shop>());
        ui.click("Add");
        const Inspecting inspector;
        QVERIFY2(inspector.dump().contains(QRegularExpression(R"("Shop" "2" selected\n +"Badge" "2"\n)")),
                 qPrintable(inspector.dump()));
        QCOMPARE(inspector.value("count"), "2");
        QCOMPARE(inspector.cell("values", "count", 3).data(), QString("inspector_test.cpp:%1").arg(lineOfCount));
        QCOMPARE(inspector.value("doubled"), "4");
        QCOMPARE(inspector.value("items"), "1 item");
        QCOMPARE(inspector.value("Basket"), "{owner: \"Ann\"}");

        ui.render(Fragment(h<Badge>({6}).key("b"), h<Badge>().key("a")));
        QTRY_COMPARE(inspector.part(byObjectName("components"))->model()->rowCount(), 2);
        ui.render(Fragment(h<Badge>().key("a"), h<Badge>({7}).key("b")));
        QTRY_COMPARE(inspector.cell("components", "Badge \"b\"", 0).row(), 1);
        choose(inspector.part(byObjectName("components")), "Badge \"b\"");
        QCOMPARE(inspector.value("amount"), "7");
        QVERIFY(!inspector.cell("values", "amount", 1).flags().testFlag(Qt::ItemIsEditable));
    }

    void editsSimpleValues()
    {
        const Harness ui(h<Shop>());
        const Inspecting inspector;
        inspector.edit("count", "21");
        inspector.edit("owner", "Bo");
        QCOMPARE(ui.texts().first(2), (QStringList{"Total 42", "Bo"}));

        inspector.edit("count", "many");
        QVERIFY(qobject_cast<QLineEdit*>(QApplication::focusWidget()));
        press(Qt::Key_Escape);
        QCOMPARE(inspector.value("count"), "21");
        for (const char* row : {"doubled", "items", "0"})
            QVERIFY2(!inspector.cell("values", row, 1).flags().testFlag(Qt::ItemIsEditable), row);
    }

    void showsAndEditsThroughASubRef()
    {
        const RefList<Line> lines{{1, "tea"}};
        const Harness ui(eachRef(lines, &Line::id, [](SubRef<Line> line) { return h<LineView>({line}); }));
        const Inspecting inspector;
        QCOMPARE(inspector.value("product"), "\"tea\"");
        inspector.edit("product", "jam");
        QCOMPARE(lines.at(0).product, "jam");
        QCOMPARE(ui.texts(), QStringList{"jam"});
        const auto& causes = detail::Recorder::instance().components().rbegin()->second.updates.back()->causes;
        QCOMPARE(causes.size(), 1U);
        QVERIFY(causes.front().state.startsWith("lines = "));
        QCOMPARE(causes.front().path, QStringList{"a SubRef"});
    }

    void picksAWidgetWithoutUsingIt()
    {
        const Harness ui(h<Shop>());
        const Inspecting inspector;
        auto* pick = inspector.part<QPushButton>("Pick a widget");
        click(pick);
        ui.click("Total 2");
        QVERIFY(!pick->isChecked());
        QCOMPARE(inspector.value("amount"), "2");

        click(pick);
        ui.click("Add");
        QCOMPARE(inspector.value("count"), "1");
        QVERIFY(ui.has(byObjectName("weftMarks")));

        click(pick);
        press(Qt::Key_Escape);
        ui.click("Add");
        QVERIFY(ui.has("Total 4") && !QGuiApplication::overrideCursor());
    }

    void flashesWhatUpdates()
    {
        const Harness ui(h<Shop>());
        const Inspecting inspector;
        const auto cornerOf = [&](const Query& query) {
            return ui.window()->grab().toImage().pixel(ui.get(query).mapTo(ui.window(), QPoint()));
        };
        const QRgb background = cornerOf("Ann");
        click(inspector.part<QCheckBox>("Flash updates"));
        ui.click("Stock");
        QVERIFY(ui.waitFor(byObjectName("weftMarks")));
        QVERIFY(cornerOf("2 kinds") != background);
        QCOMPARE(cornerOf("Ann"), background);
        QVERIFY(ui.waitUntil([&] { return !ui.has(byObjectName("weftMarks")); }));
    }

    void theTimelineHasOnlyTheApplicationsFlushes()
    {
        const Harness ui(h<Shop>());
        const std::size_t components = detail::Recorder::instance().components().size();
        const Inspecting inspector;
        choose(inspector.part<QTabWidget>({}), "Timeline");
        const QAbstractItemModel& flushes = *inspector.part(byObjectName("flushes"))->model();
        ui.click("Add");
        ui.click("Stock");
        QTRY_COMPARE(flushes.rowCount(), 2);
        const auto counts = [&](int row) {
            return QList{flushes.index(row, 2).data().toInt(), flushes.index(row, 3).data().toInt()};
        };
        QCOMPARE(counts(0), (QList{0, 1}));
        QCOMPARE(counts(1), (QList{2, 0}));

        inspector.part(byObjectName("flushes"))->setCurrentIndex(flushes.index(1, 0));
        settle();
        QCOMPARE(inspector.cell("flushUpdates", "count = 2", 1).data(),
                 QString("inspector_test.cpp:%1").arg(lineOfCount));

        click(inspector.part<QCheckBox>("Pause"));
        ui.click("Add");
        QTRY_COMPARE(inspector.value("count"), "3");
        QCOMPARE(flushes.rowCount(), 2);
        QCOMPARE(detail::Recorder::instance().components().size(), components);
    }

    void theLogSaysWhyEachUpdateHappened()
    {
        const Harness ui(h<Shop>());
        QLoggingCategory::setFilterRules("weft.trace.debug=true");
        const QtMessageHandler handler = qInstallMessageHandler(
            [](QtMsgType, const QMessageLogContext&, const QString& line) { traceLines += line; });
        ui.click("Add");
        ui.click("Stock");
        qInstallMessageHandler(handler);
        QLoggingCategory::setFilterRules({});

        traceLines.replaceInStrings(QRegularExpression(R"(Flush \d+ took [\d.]+ ms. |, [\d.]+ ms)"), "");
        const QString count = QString("count = 2 (inspector_test.cpp:%1), written in Shop").arg(lineOfCount);
        const QStringList expected{
            "Renders: 2. Live props: 0.", "  Shop: " + count + ", through doubled",
            "  Badge: " + count + ", through doubled > props from Shop", "Renders: 0. Live props: 1.",
            QString("  Shop: text of QLabel: items = 2 items (inspector_test.cpp:%1), written in Shop")
                .arg(lineOfCount + 4)};
        QCOMPARE(traceLines, expected);
    }

    void opensByShortcutAndEndsWhenClosed()
    {
        const auto windows = [] { return QApplication::topLevelWidgets().size(); };
        const Harness ui(h<Shop>());
        const qsizetype before = windows();
        setInspectorShortcut();
        press(Qt::Key_F12);
        QCOMPARE(windows(), before + 1);
        QCOMPARE(openInspector()->windowTitle(), "Weft Inspector");
        QCOMPARE(windows(), before + 1);
        openInspector()->close();
        QTRY_COMPARE(windows(), before);
        QVERIFY_THROWS_EXCEPTION(Error, setInspectorShortcut(QKeySequence("Ctrl+K, I")));
    }
};

const bool registered = test::registerSuite<InspectorTest>(__FILE__);

} // namespace

#include "inspector_test.moc"
