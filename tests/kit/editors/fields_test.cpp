// The search, colour, file and tag fields.

#include <kit/editors/fixture.h>

#include <QAbstractItemView>
#include <QClipboard>
#include <QMimeData>
#include <QTemporaryDir>
#include <QToolTip>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;

namespace {

template <class D>
D* openDialog()
{
    return qobject_cast<D*>(QApplication::activeModalWidget());
}

class KitFieldsTest : public Suite {
    Q_OBJECT

private slots:
    void searchIsEmptiedByEscapeAndItsButton()
    {
        const Ref<QString> query;
        int escapes = 0;
        const Harness ui(Column(kit::SearchField().bind(query, {.lazy = true}),
                                Action("Close").shortcut("Esc").onTriggered([&] { ++escapes; })));
        QVERIFY(!ui.has("Clear"));
        ui.type(byPlaceholder("Search"), "abc\n");
        QCOMPARE(query(), "abc");
        press(Qt::Key_Escape);
        QCOMPARE(query(), "");
        QCOMPARE(escapes, 0);
        press(Qt::Key_Escape);
        QCOMPARE(escapes, 1);
        type("x\n");
        ui.click("Clear");
        QCOMPARE(query(), "");
    }

    void ownTextsAreTranslatedAndYieldToTheProgram()
    {
        const Harness ui(Form(kit::SearchField().objectName("bare"),
                              kit::SearchField().label("Name").placeholderText("Who"), kit::FileField(),
                              kit::ColorField()));
        settle();
        QCOMPARE(spoken(ui.get(byObjectName("bare"))).text(QAccessible::Name), "Search");
        const Capitals capitals;
        settle();
        settle();
        QCOMPARE(spoken(ui.get(byPlaceholder("SEARCH"))).text(QAccessible::Name), "SEARCH");
        QCOMPARE(spoken(ui.get(byPlaceholder("Who"))).text(QAccessible::Name), "Name");
        QVERIFY(ui.has("CHOOSE A FILE") && ui.has("CHOOSE A COLOR"));
    }

    void colorIsRead_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("shown");
        QTest::newRow("short") << "#f80" << "#FF8800";
        QTest::newRow("bare") << " 3366cc " << "#3366CC";
        QTest::newRow("alpha last") << "#11223380" << "#11223380";
        QTest::newRow("name") << "Tomato" << "#FF6347";
        QTest::newRow("function") << "rgba(1, 2, 3, 0.5)" << "#01020380";
        QTest::newRow("full width") << "＃ｆ００" << "#FF0000";
        QTest::newRow("five digits") << "#12345" << "#000080";
        QTest::newRow("too bright") << "rgb(256, 0, 0)" << "#000080";
        QTest::newRow("nothing") << "" << "#000080";
    }
    void colorIsRead()
    {
        QFETCH(QString, typed);
        QFETCH(QString, shown);
        const Ref color{QColor("navy")};
        const Harness ui(kit::ColorField().alphaEnabled(true).bind(color));
        ui.fill(byType<QLineEdit>(), typed);
        QCOMPARE(ui.get<QLineEdit>().text(), typed);
        press(Qt::Key_Return);
        QCOMPARE(ui.get<QLineEdit>().text(), shown);
        QCOMPARE(color().name(), shown.first(7).toLower());
        QCOMPARE(color().alpha(), shown.size() > 7 ? 128 : 255);
        QToolTip::hideText();
    }

    void colorThatWasNotEditedIsNotWritten()
    {
        const QColor exact = QColor::fromHsvF(0.123F, 0.456F, 0.789F);
        const Ref color{exact};
        const Ref<std::optional<QString>> name{"red"};
        const Harness ui(
            Form(kit::ColorField().bind(color).label("Exact"), kit::ColorField().bind(name).label("Name")));
        ui.type(byLabel("Exact"), "\n");
        ui.type(byLabel("Name"), "\n");
        QCOMPARE(color(), exact);
        QCOMPARE(*name(), "red");
        ui.fill(byLabel("Name"), "blue");
        QCOMPARE(*name(), "#0000ff");
        ui.fill(byLabel("Name"), "");
        QVERIFY(!name());
    }

    void colorWithAHandlerIsControlled()
    {
        const Ref color{QColor("navy")};
        const Harness ui(kit::ColorField().color(color).onColorChanged([=](const QColor& next) {
            if (next != QColor("red"))
                color.set(next);
        }));
        ui.fill(byType<QLineEdit>(), "#123456");
        QCOMPARE(color(), QColor("#123456"));
        ui.fill(byType<QLineEdit>(), "red");
        QCOMPARE(ui.get<QLineEdit>().text(), "#123456");
        type("zz\n");
        QCOMPARE(ui.get<QLineEdit>().text(), "#123456");
    }

    void colorDialogAnswersItsOwnerOnly()
    {
        const std::array<Ref<QColor>, 2> colors{Ref(QColor("red")), Ref(QColor("blue"))};
        const Ref<std::size_t> record{0};
        const Harness ui([=] { return kit::ColorField().bind(colors[record()], {.lazy = true}); });
        ui.type(byType<kit::ColorEdit>(), "\t ");
        QCOMPARE(openDialog<QColorDialog>()->currentColor(), QColor("red"));
        openDialog<QColorDialog>()->setCurrentColor(Qt::green);
        openDialog<QColorDialog>()->accept();
        settle();
        QCOMPARE(colors[0](), QColor(Qt::green));

        ui.focus(byType<kit::ColorEdit>());
        press(Qt::Key_F4);
        QVERIFY(openDialog<QColorDialog>());
        record.set(1);
        QTRY_VERIFY(!openDialog<QColorDialog>());
        QCOMPARE(colors[1](), QColor("blue"));
    }

    void pathIsTypedPastedAndChosen()
    {
        const QTemporaryDir folder;
        const Ref<QString> path;
        const Ref<QUrl> url;
        const Ref isThere{true};
        const Harness ui([=] {
            return Form(when(isThere(),
                             [&] {
                                 return kit::FileField()
                                     .kind(kit::FileKind::Save)
                                     .defaultSuffix("txt")
                                     .bind(path)
                                     .label("Path");
                             }),
                        kit::FileField().bind(url).label("URL").readOnly(false));
        });
        ui.fill(byLabel("Path"), "~/a b");
        QCOMPARE(path(), QDir::homePath() + "/a b");
        QCOMPARE(ui.get<QLineEdit>(byLabel("Path")).text(), "~/a b");
        ui.fill(byLabel("URL"), "/x/#1.png");
        QCOMPARE(url().toLocalFile(), "/x/#1.png");
        ui.fill(byLabel("Path"), QUrl::fromLocalFile(folder.filePath("é")).toString(QUrl::FullyEncoded));
        QCOMPARE(path(), folder.filePath("é"));

        press(Qt::Key_Down, Qt::AltModifier);
        static_cast<QDialog*>(openDialog<QFileDialog>())->accept();
        settle();
        QCOMPARE(path(), folder.filePath("é.txt"));

        ui.click(byText("Choose a file").at(0));
        QVERIFY(openDialog<QFileDialog>());
        isThere.set(false);
        QTRY_VERIFY(!openDialog<QFileDialog>());
    }

    void droppedFolderIsCopiedAndNeverMoved()
    {
        const QTemporaryDir folder;
        const Ref<QString> path;
        const Harness ui(Column(kit::FileField().bind(path),
                                kit::FileField().kind(kit::FileKind::Folder).bind(path, {.lazy = true})));
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder.path())});
        for (auto* field : ui.findAll<kit::FileEdit>()) {
            QDragEnterEvent enter({5, 5}, Qt::MoveAction | Qt::CopyAction, &data, Qt::LeftButton,
                                  Qt::ShiftModifier);
            QCoreApplication::sendEvent(field, &enter);
            QCOMPARE(enter.isAccepted(), field->kind() == kit::FileKind::Folder);
            if (!enter.isAccepted())
                continue;
            QDropEvent drop({5, 5}, Qt::MoveAction | Qt::CopyAction, &data, Qt::LeftButton, Qt::ShiftModifier);
            QCoreApplication::sendEvent(field, &drop);
            QCOMPARE(drop.dropAction(), Qt::CopyAction);
        }
        QCOMPARE(path(), folder.path());
    }

    void tagsAreWrittenWhenWhole()
    {
        const Ref<QStringList> tags;
        int writes = 0;
        int returns = 0;
        const Computed<QStringList> counted{[=] { return tags(); },
                                            [&](const QStringList& next) {
                                                ++writes;
                                                tags.set(next);
                                            }};
        const Harness ui(kit::TagField().bind(counted).onReturnPressed([&] { ++returns; }));
        ui.type(byType<QLineEdit>(), " R&D ,<b>x</b>\n,ne");
        QCOMPARE(tags(), QStringList({"R&D", "<b>x</b>"}));
        QCOMPARE(writes, 2);
        QCOMPARE(ui.texts(), QStringList({"ne", "R&D", "<b>x</b>"}));
        press(Qt::Key_Escape);
        QCOMPARE(ui.texts(), tags());
        QCOMPARE(writes, 2);
        QCOMPARE(returns, 0);
        type("r&d\n\n");
        QCOMPARE(returns, 1);

        QGuiApplication::clipboard()->setText("a\nb， c d");
        press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(tags(), QStringList({"R&D", "<b>x</b>", "a", "b", "c d"}));
    }

    void tagsAreRemovedByKeyboardMouseAndScreenReader()
    {
        const Ref<QStringList> tags{{"a", "b", "c", "d", "e"}};
        const Harness ui(kit::TagField().bind(tags));
        ui.focus(byType<QLineEdit>());
        press(Qt::Key_Backspace);
        QCOMPARE(tags().size(), 5);
        press(Qt::Key_Backspace);
        QCOMPARE(tags().join(""), "abcd");
        press(Qt::Key_Left);
        press(Qt::Key_Left);
        press(Qt::Key_Delete);
        QCOMPARE(tags().join(""), "abd");
        QWidget& chip = ui.get("a");
        QTest::mouseClick(&chip, Qt::LeftButton, {}, {chip.width() - 8, chip.height() / 2});
        QCOMPARE(tags().join(""), "bd");
        spoken(ui.get("d")).actionInterface()->doAction("Remove");
        QCOMPARE(tags().join(""), "b");
        ui.click("b");
        press(Qt::Key_Delete);
        QCOMPARE(tags(), QStringList());
        QCOMPARE(brokenInvariants(), QStringList());
    }

    void halfTypedTagReachesItsOwner()
    {
        const std::array<Ref<QStringList>, 2> lists;
        const Ref<std::size_t> record{0};
        const Ref isThere{true};
        QStringList saved;
        const Harness ui([=, &saved] {
            return Column(when(isThere(), [&] { return kit::TagField().bind(lists[record()]); }),
                          Action("Save").shortcut("Ctrl+S").onTriggered([=, &saved] { saved = lists[0](); }));
        });
        ui.type(byType<QLineEdit>(), "a,b");
        press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(saved, QStringList({"a", "b"}));
        type("c");
        record.set(1);
        settle();
        QCOMPARE(lists[0](), QStringList({"a", "bc"}));
        QCOMPARE(ui.texts(), QStringList());
        compose("zhang");
        QCOMPARE(lists[1](), QStringList());
        compose("", "张，");
        compose("", "王");
        isThere.set(false);
        settle();
        QCOMPARE(lists[1](), QStringList({"张", "王"}));
    }

    void tagsWithAHandlerAreCommittedToo()
    {
        const Ref<QStringList> tags;
        const Harness ui(
            kit::TagField().tags(tags).onTagsChanged([=](const QStringList& next) { tags.set(next.mid(0, 2)); }));
        ui.type(byType<QLineEdit>(), "a,b");
        QVERIFY(commitPendingEdits());
        QCOMPARE(tags(), QStringList({"a", "b"}));
        type("c,");
        QCOMPARE(ui.texts(), tags());
    }

    void tagsObeyAValidatorAndTakeCompletions()
    {
        const Ref<QStringList> tags;
        const Harness ui(
            kit::TagField().bind(tags).validator(QRegularExpression("[a-z]{3,}")).completions({"alpha", "beta"}));
        ui.type(byType<QLineEdit>(), "one,tw,");
        QCOMPARE(ui.texts(), QStringList({"tw", "one"}));
        QVERIFY(!commitPendingEdits());
        type("o,be");
        press(Qt::Key_Down);
        press(Qt::Key_Return);
        QCOMPARE(tags(), QStringList({"one", "two", "beta"}));
        type("al");
        choose(ui.get<QLineEdit>().completer()->popup(), "alpha");
        QCOMPARE(ui.texts(), QStringList({"one", "two", "beta", "alpha"}));
        QCOMPARE(tags(), ui.texts());
        QGuiApplication::clipboard()->setText("six, 7, ten");
        press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(ui.get<QLineEdit>().text(), "7, ten");
        QVERIFY(ui.has("six"));
        press(Qt::Key_Escape);
        QToolTip::hideText();
    }

    void tagsWrapAndStayInside()
    {
        const Ref<QStringList> tags;
        const Harness ui(Form(kit::TagField().bind(tags).label("Tags").fixedWidth(220)));
        auto& field = ui.get<kit::TagEdit>();
        const int line = field.height();
        tags.set({"first tag", "second tag", "third tag", QString(200, 'x'), "last"});
        QTRY_VERIFY(field.height() > 2 * line);
        for (const QWidget* chip : ui.findAll<QAbstractButton>())
            QVERIFY(field.rect().contains(chip->geometry()));
        tags.set({});
        QTRY_COMPARE(field.height(), line);
    }
};

const bool registered = registerSuite<KitFieldsTest>(__FILE__);

} // namespace

#include "fields_test.moc"
