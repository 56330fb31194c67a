// Where an edit lands, and what a typed number means.

#include <support/stage.h>
#include <support/suite.h>

#include <weft/host/editing/numbers.h>

#include <QShortcut>
#include <QToolTip>

using namespace weft;
using namespace weft::test;
using namespace weft::testing;
using namespace std::chrono_literals;

namespace {

using EditorOf = std::function<VNode(const Computed<QString>&)>;

/// State that stands for one of `texts`.
Computed<QString> itemOf(const Ref<QStringList>& texts, int index)
{
    return {[=] { return texts().value(index); },
            [=](const QString& text) { texts.update([&](QStringList& all) { all[index] = text; }); }};
}

/// Commits a text when the focus is about to leave, as an input method does.
class InputMethod final : public QObject {
protected:
    bool eventFilter(QObject* editor, QEvent* event) override
    {
        if (event->type() == QEvent::FocusAboutToChange && !std::exchange(m_hasCommitted, true)) {
            QInputMethodEvent commit;
            commit.setCommitString("張");
            QCoreApplication::sendEvent(editor, &commit);
        }
        return false;
    }

private:
    bool m_hasCommitted = false;
};

template <class T>
void checkLimits(const QLocale& locale)
{
    using Limits = std::numeric_limits<T>;
    for (const T number : {Limits::lowest(), Limits::min(), T(0), T(1.0 / 3), T(101), Limits::max()}) {
        const QString text = detail::formatNumber(QVariant::fromValue(number), locale);
        const QVariant read = detail::parseNumber(text, locale, QMetaType::fromType<T>());
        QVERIFY2(read.isValid() && read.value<T>() == number, qPrintable(locale.name() + ' ' + text));
    }
}

class EditingTest : public Suite {
    Q_OBJECT

    static void addLazyEditors()
    {
        QTest::addColumn<EditorOf>("editor");
        const auto lazy = [](auto element) -> EditorOf {
            return [=](const Computed<QString>& text) -> VNode {
                return decltype(element)(element).objectName("editor").bind(text, {.lazy = true});
            };
        };
        QTest::newRow("line") << lazy(LineEdit());
        QTest::newRow("plain text") << lazy(PlainTextEdit());
        QTest::newRow("rich text") << lazy(TextEdit());
        QTest::newRow("combo box") << lazy(ComboBox().editable(true));
    }

private slots:
    void aCommandSeesALazyEdit_data() { addLazyEditors(); }
    void aCommandSeesALazyEdit()
    {
        QFETCH(EditorOf, editor);
        const Ref<QStringList> texts{{""}};
        QStringList seen;
        const auto look = [&] { seen += texts(); };
        const Router<int> router(0);
        const Stage stage(Window(Action("Save").shortcut("F2").onTriggered(look), editor(itemOf(texts, 0)),
                                 Button("Look").focusPolicy(Qt::NoFocus).onClicked(look),
                                 CheckBox("Next")
                                     .focusPolicy(Qt::NoFocus)
                                     .bind(Computed{[] { return false; }, [&](bool /*isOn*/) { look(); }}))
                              .onKeyPress([&](QKeyEvent& key) {
                                  if (key.key() == Qt::Key_F6)
                                      look();
                              })
                              .onClose(look));
        connect(new QShortcut(Qt::Key_F3, stage.find("editor")), &QShortcut::activated, look);
        stage.focus(byObjectName("editor"));
        const QList<std::function<void()>> commands{[] { press(Qt::Key_F2); },
                                                    [] { press(Qt::Key_F3); },
                                                    [] { press(Qt::Key_F6); },
                                                    [&] { stage.click("Look"); },
                                                    [&] { stage.click("Next"); },
                                                    [&] {
                                                        router.push(1);
                                                        look();
                                                    },
                                                    [&] { stage.find("editor")->window()->close(); }};
        QString typed;
        for (const auto& command : commands) {
            type("x");
            press(Qt::Key_Shift);
            QCOMPARE(texts().first(), typed);
            command();
            typed += 'x';
            QCOMPARE(std::exchange(seen, {}).join('|'), typed);
        }
    }

    void aLazyEditOutlivesItsEditor_data() { addLazyEditors(); }
    void aLazyEditOutlivesItsEditor()
    {
        QFETCH(EditorOf, editor);
        using Frame = std::function<VNode(const VNode&, bool)>;
        const QList<Frame> frames{
            [](const VNode& field, bool isGone) { return Tabs(field, Button("b")).currentIndex(isGone ? 1 : 0); },
            [](const VNode& field, bool isGone) { return Column(field).visible(!isGone); },
            [](const VNode& field, bool isGone) { return Column(field).enabled(!isGone); },
            [](const VNode& field, bool isGone) { return Column(isGone ? VNode() : field); },
            [](const VNode& field, bool isGone) {
                return KeepAlive(isGone ? Stage::rendered([] { return Label("away"); }).key(1)
                                        : Stage::rendered([=] { return field; }).key(2));
            }};
        for (const Frame& frame : frames) {
            const Ref<QStringList> texts{{"old"}};
            const Ref isGone{false};
            const VNode field = editor(itemOf(texts, 0));
            const Stage stage([=] { return Column(frame(field, isGone()), Button("other")); });
            stage.fill(byObjectName("editor"), "new");
            isGone.set(true);
            settle();
            QCOMPARE(texts().first(), "new");
            isGone.set(false);
            settle();
            stage.fill(byObjectName("editor"), "");
            press(Qt::Key_Escape);
            stage.focus("other");
            QCOMPARE(texts().first(), "new");
        }
    }

    void aLazyEditStaysWithItsRecord_data() { addLazyEditors(); }
    void aLazyEditStaysWithItsRecord()
    {
        QFETCH(EditorOf, editor);
        const Ref<QStringList> texts{{"", ""}};
        const Ref shown{0};
        const Ref ticks{0};
        const Stage stage(
            [=] { return Column(editor(itemOf(texts, shown())), Button(QString::number(ticks()))); });
        stage.type(byObjectName("editor"), "ac");
        press(Qt::Key_Left);
        ticks.set(1); // A render makes the same state anew.
        settle();
        type("b");
        shown.set(1);
        settle();
        QCOMPARE(texts().join('|'), "abc|");

        type("d");
        texts.set({"", "", ""}); // A record comes in above.
        shown.set(2);
        settle();
        stage.focus("1");
        QCOMPARE(texts().join('|'), "||d");
    }

    void anEditIsNotWrittenThroughStateThatHasMovedOn()
    {
        const Ref<QStringList> texts{{"", ""}};
        const Ref shown{0};
        const Computed<QString> text{[=] { return texts().at(shown()); },
                                     [=](const QString& typed) { itemOf(texts, shown()).set(typed); }};
        const Stage stage([=] { return Column(LineEdit().bind(text, {.lazy = true}).key(shown())); });
        stage.type(byType<QLineEdit>(), "a");
        shown.set(1);
        settle();
        QCOMPARE(texts().join('|'), "|");

        stage.type(byType<QLineEdit>(), "b");
        text.set("loaded");
        QVERIFY(commitPendingEdits());
        QCOMPARE(texts().join('|'), "|loaded");
    }

    void aFieldThatMovesKeepsItsEdit()
    {
        const Ref name{"a"};
        const auto rows = [=](bool isFirst) {
            const VNode field = LineEdit().bind(name, {.lazy = true}).key(0).label("Name");
            return isFirst ? Form(field, Button("1").key(1), Button("2").key(2))
                           : Form(Button("1").key(1), Button("2").key(2), field);
        };
        Stage stage(rows(true));
        stage.fill(byType<QLineEdit>(), "b");
        stage.render(rows(false));
        settle();
        QCOMPARE(name(), "a");
        type("c\n");
        QCOMPARE(name(), "bc");
    }

    void aSpinBoxWithoutTrackingIsCommitted()
    {
        const Ref count{1};
        Stage stage(Column(SpinBox().keyboardTracking(false).bind(count)));
        stage.fill(byType<QSpinBox>(), "12");
        QCOMPARE(count(), 1);
        commitPendingEdits();
        QCOMPARE(count(), 12);
        stage.fill(byType<QSpinBox>(), "34");
        stage.render(Column());
        QCOMPARE(count(), 34);
    }

    void whatAnInputMethodCommitsInAPatchReachesTheState_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<bool>("unmounts");
        for (const char* kind : {"bound", "lazy", "handled"})
            QTest::addRow("%s, hidden", kind) << kind << false;
        for (const char* kind : {"bound", "lazy"})
            QTest::addRow("%s, unmounted", kind) << kind << true;
    }
    void whatAnInputMethodCommitsInAPatchReachesTheState()
    {
        QFETCH(QString, kind);
        QFETCH(bool, unmounts);
        const Ref name{""};
        const VNode field = kind == "handled"
                              ? LineEdit().text(name).onTextChanged([=](const QString& text) { name.set(text); })
                              : LineEdit().bind(name, {.lazy = kind == "lazy"});
        Stage stage(Column(Column(field), Button("other")));
        stage.focus(byType<QLineEdit>());
        InputMethod method;
        stage.find<QLineEdit>()->installEventFilter(&method);
        compose("zhang");
        stage.render(Column(unmounts ? Column() : Column(field).visible(false), Button("other")));
        settle();
        QCOMPARE(name(), "張");
    }

    void aCompositionEndsInTheRecordThatItBeganIn()
    {
        const Ref first{"a"};
        const Ref second{"b"};
        Stage stage(LineEdit().bind(first));
        stage.focus(byType<QLineEdit>());
        press(Qt::Key_End);
        compose("zhang");
        stage.render(LineEdit().bind(second));
        compose({}, "張");
        QCOMPARE(first() + second(), "a張b");
        QCOMPARE(stage.texts(), "b");
    }

    void whatWasNotEditedIsNotWrittenBack()
    {
        const Ref ratio{3.14159};
        const Ref count{250};
        const Ref moment{QDateTime({2030, 1, 2}, {3, 4, 5, 6})};
        const Ref name{" Ada "};
        const Ref third{1.0L / 3};
        const Stage stage(Column(DoubleSpinBox().bind(ratio), SpinBox().bind(count, {.lazy = true}),
                                 DateTimeEdit().bind(moment), LineEdit().bind(name, {.trim = true}),
                                 LineEdit().bind(third)));
        stage.focus(byType<QDoubleSpinBox>());
        type("\n\t\n\t\n");
        stage.type(byText(" Ada "), "\n\t\n\t");
        QCOMPARE(ratio(), 3.14159);
        QCOMPARE(count(), 250);
        QCOMPARE(moment().time(), QTime(3, 4, 5, 6));
        QCOMPARE(name(), " Ada ");
        QVERIFY(third() == 1.0L / 3);
    }

    void connectedEditorsAgreeWithTheirStates()
    {
        const Ref coarse{0};
        const Ref fine{0};
        const Stage stage(Column(Slider().bind(coarse), SpinBox().bind(fine)));
        auto* slider = stage.find<QSlider>();
        auto* box = stage.find<QSpinBox>();
        connect(slider, &QSlider::valueChanged, box, &QSpinBox::setValue);
        coarse.set(7);
        settle();
        QCOMPARE((QList{slider->value(), coarse(), box->value(), fine()}), (QList{7, 7, 0, 0}));
        connect(box, &QSpinBox::valueChanged, slider, &QSlider::setValue);
        coarse.set(9);
        settle();
        QCOMPARE((QList{slider->value(), coarse(), box->value(), fine()}), (QList{9, 9, 9, 9}));
    }

    void eachDragIsOneStep()
    {
        const UndoStack history;
        const Ref level{0};
        const Stage stage(
            Column(Slider().bind(history.recorded(level, "Level", 1h)),
                   Dial().value(level).onValueChanged([=](int value) { history.set(level, value); })));
        for (QAbstractSlider* slider : stage.findAll<QAbstractSlider>()) {
            history.clear();
            const int start = level();
            for (int drag = 0; drag < 2; ++drag) {
                slider->setSliderDown(true);
                for (int move = 0; move < 3; ++move) {
                    slider->setSliderPosition(level() + 5);
                    settle();
                }
                slider->setSliderDown(false);
            }
            history.undo();
            QCOMPARE(level(), start + 15);
            history.undo();
            QCOMPARE(level(), start);
            settle();
        }
    }

    void undoTakesBackALazyEdit()
    {
        const UndoStack history;
        const Ref name{"a"};
        history.set(name, "b");
        const Stage stage(LineEdit().bind(history.recorded(name), {.lazy = true}).use(undoKeys(history)));
        stage.fill(byType<QLineEdit>(), "c");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(name() + stage.texts(), "bb");
    }

    void aNumberIsReadWholeOrNotAtAll_data()
    {
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<double>("expected");
        const auto add = [](const char* locale, std::initializer_list<std::pair<const char*, double>> read,
                            std::initializer_list<const char*> refused) {
            for (const auto& [typed, number] : read)
                QTest::addRow("%s %s", locale, typed) << locale << typed << number;
            for (const char* typed : refused)
                QTest::addRow("%s %s", locale, typed) << locale << typed << 42.0;
        };
        add("en_US", {{"1,234.5", 1234.5}, {" +.5 ", 0.5}, {"−2E3", -2000}, {"1 000", 1000}, {"１２．５", 12.5}},
            {"", "4o", "2,5", "0,500", "1,00,000", "1,000 000", "1.2.3", "1e999", "1e-999", "inf", "2²", "5-"});
        add("de_DE", {{"2,5", 2.5}, {"1.234,5", 1234.5}, {"1.000", 1000}}, {"1.5", "1,234.5"});
        add("fr_FR", {{"1 000,5", 1000.5}, {"1\u202F000", 1000}, {"1.5", 1.5}, {"0.125", 0.125}},
            {"1.500", "10 00"});
        add("de_CH", {{"1'000.5", 1000.5}, {"2,5", 2.5}}, {"2,500"});
        add("en_IN", {{"12,34,567", 1234567}, {"100,000", 100000}}, {"1,00"});
        add("ar_EG", {{"-1.5", -1.5}, {"؜-١٬٠٠٠٫٥", -1000.5}}, {"1,000"});
    }
    void aNumberIsReadWholeOrNotAtAll()
    {
        QFETCH(QString, locale);
        QFETCH(QString, typed);
        QFETCH(double, expected);
        for (const bool isLazy : {false, true}) {
            const Ref amount{42.0};
            int returns = 0;
            const Stage stage(
                LineEdit().locale(QLocale(locale)).bind(amount, {.lazy = isLazy}).onReturnPressed([&] {
                    ++returns;
                }));
            stage.fill(byType<QLineEdit>(), typed);
            press(Qt::Key_Return);
            QCOMPARE(amount(), expected);
            QCOMPARE(stage.texts(), detail::formatNumber(expected, QLocale(locale)));
            QCOMPARE(returns, expected == 42 ? 0 : 1);
        }
    }

    void everyLocaleReadsWhatItShows()
    {
        for (const QLocale& locale :
             QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
            checkLimits<qint8>(locale);
            checkLimits<qint64>(locale);
            checkLimits<quint64>(locale);
            checkLimits<float>(locale);
            checkLimits<double>(locale);
            const QString grouped = detail::formatNumber(-123456789.25, locale, detail::NumberForm::Display);
            QVERIFY2(detail::parseNumber(grouped, locale, QMetaType::fromType<double>()) == -123456789.25,
                     qPrintable(locale.name() + ' ' + grouped));
        }
        QCOMPARE(detail::formatNumber(0.1 + 0.2, QLocale::c(), detail::NumberForm::Display), "0.3");
        QCOMPARE(detail::formatNumber(0.1F, QLocale::c()), "0.1");
        QVERIFY(!detail::parseNumber("1e39", QLocale::c(), QMetaType::fromType<float>()).isValid());
        QVERIFY(!detail::convertNumber(0x1p63, QMetaType::fromType<qint64>()).isValid());
    }

    void aRefusalIsExplained()
    {
        const Ref<quint8> level{7};
        const Stage stage(Column(LineEdit().locale(QLocale::c()).bind(level), Button("other")));
        stage.fill(byType<QLineEdit>(), "256");
        QVERIFY(!commitPendingEdits());
        QCOMPARE(level(), 7);
        settle();
        QCOMPARE(stage.texts(), "256 other");
        type("\t");
        QCOMPARE(stage.texts(), "7 other");
        QCOMPARE(QToolTip::text(), "Enter a number from 0 to 255.");
    }

    void aValidatorDoesNotJoinDigits()
    {
        const Ref dose{1.0};
        const Ref count{1};
        const Stage stage(Column(LineEdit().objectName("dose").doubleValidator(0, 100, 2).bind(dose),
                                 LineEdit().objectName("count").intValidator(10, 99999).bind(count))
                              .locale(QLocale("en_US")));
        stage.fill(byObjectName("dose"), "2,5\n");
        stage.fill(byObjectName("count"), "4.5\n");
        stage.fill(byObjectName("count"), "9\n");
        QCOMPARE(stage.texts(), "1 1");
        QCOMPARE(QToolTip::text(), "Enter a number from 10 to 99,999.");
        stage.find("dose")->parentWidget()->setLocale(QLocale("de_DE"));
        stage.fill(byObjectName("dose"), "2,5\n");
        stage.fill(byObjectName("count"), "1.000\n");
        QCOMPARE(dose() + count(), 1002.5);
    }

    void aNumberFollowsTheLanguageInTheMiddleOfAnEdit()
    {
        const auto restore = qScopeGuard([before = QLocale()] { setLanguage(before, {}); });
        setLanguage(QLocale("en_US"), {});
        const Ref idle{1.5};
        const Ref edited{0.0};
        const Stage stage(
            Column(LineEdit().bind(idle), LineEdit().objectName("lazy").bind(edited, {.lazy = true})));
        stage.fill(byObjectName("lazy"), "1.234");
        setLanguage(QLocale("de_DE"), {});
        settle();
        QCOMPARE(stage.texts(), "1,5 1,234");
        type("5\n");
        QCOMPARE(edited(), 1.2345);
        stage.fill(byObjectName("lazy"), "2.5");
        setLanguage(QLocale("en_US"), {});
        settle();
        type("\n");
        QCOMPARE(edited(), 2.5);
    }
};

const bool registered = registerSuite<EditingTest>(__FILE__);

} // namespace

#include "editing_test.moc"
