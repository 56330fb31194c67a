// The scenarios of input, in each editor that they apply to.

#include <support/stage.h>
#include <support/suite.h>

using namespace weft;
using namespace weft::test;

namespace {

/// An editor, two states, and what a user does to get from the first to the second.
struct Case {
    std::function<VNode(const Ref<QVariant>& state, const Ref<bool>& refuses, int* handled)> view;
    QByteArray property;
    QVariant first;
    QVariant second;
    std::function<void(QWidget*)> edit;
};

std::function<void(QWidget*)> pressing(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
{
    return [=](QWidget*) { press(key, modifiers); };
}

/// Adds a row with `bind`, and one with the value and a handler of `Signal`.
template <auto Signal, class W, class T>
void addEditor(const char* name, const Element<W>& editor, const char* property, const T& first, const T& second,
               const std::function<void(QWidget*)>& edit)
{
    for (const bool isBound : {true, false}) {
        const auto view = [=](const Ref<QVariant>& state, const Ref<bool>& refuses, int* handled) -> VNode {
            const auto write = [=](const QVariant& value) {
                if (!refuses())
                    state.set(value);
            };
            Element<W> element = editor;
            const WidgetRef<W> widget;
            element.objectName("editor").ref(widget).template on<Signal>([=] {
                ++*handled;
                if (!isBound)
                    write(widget->property(property));
            });
            if (isBound)
                return element.bind(
                    Computed{[=] { return state().value<T>(); }, [=](const T& value) { write(value); }});
            return element.property(property, state);
        };
        QTest::addRow("%s, %s", name, isBound ? "bound" : "handled") << Case{view, property, first, second, edit};
    }
}

/// An editor of text, and its caret.
struct Field {
    VNode (*view)(const Computed<QString>& text, int tick);

    static QString text()
    {
        return QApplication::focusWidget()->inputMethodQuery(Qt::ImSurroundingText).toString();
    }
    static int caret() { return QApplication::focusWidget()->inputMethodQuery(Qt::ImCursorPosition).toInt(); }
    static QRect caretRect()
    {
        return QApplication::focusWidget()->inputMethodQuery(Qt::ImCursorRectangle).toRect();
    }
};

template <const auto& Editor>
void addField(const char* name)
{
    QTest::newRow(name) << Field{[](const Computed<QString>& text, int tick) -> VNode {
        auto element = Editor();
        if constexpr (requires { element.editable(true); })
            element.editable(true).items({QString::number(tick), "other"});
        return element.toolTip(QString::number(tick)).bind(text).use(autofocus());
    }};
}

void addFields()
{
    QTest::addColumn<Field>("field");
    addField<LineEdit>("line edit");
    addField<PlainTextEdit>("plain text edit");
    addField<TextEdit>("text edit");
    addField<ComboBox>("combo box");
}

Computed<QString> through(const Ref<QString>& text, QString (*change)(const QString&) = nullptr)
{
    return Computed{[=] { return text(); },
                    [=](const QString& typed) { text.set(change ? change(typed) : typed); }};
}

struct WrapperProps {
    VNode root;
    bool operator==(const WrapperProps&) const = default;
};

/// Lets a test add to a finished view, since what is set on a component falls through.
Render Wrapper(Props<WrapperProps> props)
{
    return [=] { return props->root; };
}

using Bounded = VNode (*)(const QString& order, int low, int high, int value);

/// The three props, written in `order`.
template <const auto& Editor>
VNode bounded(const QString& order, int low, int high, int value)
{
    auto element = Editor();
    for (const QChar prop : order)
        prop == 'l' ? element.minimum(low) : prop == 'h' ? element.maximum(high) : element.value(value);
    return element.objectName("editor");
}

template <const auto& Editor>
VNode boundedDate(const QString& order, int low, int high, int value)
{
    const auto day = [](int number) { return QDate(2020, 1, 1).addDays(number); };
    auto element = Editor();
    for (const QChar prop : order) {
        prop == 'l'   ? element.minimumDate(day(low))
        : prop == 'h' ? element.maximumDate(day(high))
                      : element.bind(Ref{day(value)});
    }
    return element.objectName("editor");
}

class EveryEditorTest : public Suite {
    Q_OBJECT

private slots:
    void showsTheStateWhateverBecomesOfAnEdit_data()
    {
        QTest::addColumn<Case>("editor");
        const auto up = pressing(Qt::Key_Up);
        const auto down = pressing(Qt::Key_Down);
        const auto right = pressing(Qt::Key_Right);
        const auto space = pressing(Qt::Key_Space);
        const auto typing = [](QWidget*) {
            press(Qt::Key_End);
            type("b");
        };
        const QString a = "a";
        const QString ab = "ab";
        const QStringList items{"x", "y"};
        const QDate day(2020, 5, 5);
        const QTime time(5, 5);
        // clang-format off
        addEditor<&QLineEdit::textChanged>("line edit", LineEdit(), "text", a, ab, typing);
        addEditor<&QPlainTextEdit::textChanged>("plain text edit", PlainTextEdit(), "plainText", a, ab, typing);
        addEditor<&QTextEdit::textChanged>("text edit", TextEdit(), "plainText", a, ab, typing);
        addEditor<&QCheckBox::toggled>("check box", CheckBox("x"), "checked", false, true, space);
        addEditor<&QRadioButton::toggled>("radio button", RadioButton("x"), "checked", false, true, space);
        addEditor<&QPushButton::toggled>("button", Button("x").checkable(true), "checked", true, false, space);
        addEditor<&QGroupBox::toggled>("group box", GroupBox("x").checkable(true), "checked", true, false, space);
        addEditor<&QSpinBox::valueChanged>("spin box", SpinBox(), "value", 1, 2, up);
        addEditor<&QDoubleSpinBox::valueChanged>("double spin box", DoubleSpinBox(), "value", 1.5, 2.5, up);
        addEditor<&QSlider::valueChanged>("slider", Slider(), "value", 1, 2, up);
        addEditor<&QDial::valueChanged>("dial", Dial(), "value", 1, 2, up);
        addEditor<&QScrollBar::valueChanged>("scroll bar", ScrollBar(), "value", 1, 2, down);
        addEditor<&QComboBox::currentIndexChanged>("combo box", ComboBox().items(items), "currentIndex", 0, 1, down);
        addEditor<&QComboBox::currentTextChanged>("combo box text", ComboBox().items(items), "currentText", items[0], items[1], down);
        addEditor<&QListWidget::currentRowChanged>("list widget", ListWidget().items(items), "currentRow", 0, 1, down);
        addEditor<&QTabBar::currentChanged>("tab bar", TabBar().items(items), "currentIndex", 0, 1, right);
        addEditor<&QTabWidget::currentChanged>("tabs", Tabs("x", "y"), "currentIndex", 0, 1, right);
        addEditor<&QToolBox::currentChanged>("tool box", ToolBox("x", "y"), "currentIndex", 0, 1, [](QWidget* box) { click(box->findChildren<QAbstractButton*>().last()); });
        addEditor<&QDateEdit::dateChanged>("date edit", DateEdit().displayFormat("dd.MM.yyyy"), "date", day, day.addDays(1), up);
        addEditor<&QTimeEdit::timeChanged>("time edit", TimeEdit().displayFormat("HH:mm"), "time", time, QTime(6, 5), up);
        addEditor<&QDateTimeEdit::dateTimeChanged>("date and time edit", DateTimeEdit().displayFormat("dd.MM.yyyy HH:mm"), "dateTime", QDateTime(day, time), QDateTime(day.addDays(1), time), up);
        addEditor<&QCalendarWidget::selectionChanged>("calendar", CalendarWidget(), "selectedDate", day, day.addDays(1), right);
        addEditor<&QKeySequenceEdit::keySequenceChanged>("key sequence edit", KeySequenceEdit(), "keySequence", QKeySequence("A"), QKeySequence("B,B,B,B"), [](QWidget*) { type("bbbb"); });
        // clang-format on
    }

    void showsTheStateWhateverBecomesOfAnEdit()
    {
        QFETCH(Case, editor);
        const Ref<QVariant> state{editor.first};
        const Ref refuses{true};
        int handled = 0;
        const Stage stage(editor.view(state, refuses, &handled));
        QWidget* widget = stage.find("editor");
        widget->setFocus();
        QCOMPARE(widget->property(editor.property), editor.first);
        QCOMPARE(handled, 0);

        editor.edit(widget);
        QCOMPARE_GT(handled, 0);
        QCOMPARE(widget->property(editor.property), editor.first);

        refuses.set(false);
        editor.edit(widget);
        QCOMPARE(state(), editor.second);
        QCOMPARE(widget->property(editor.property), editor.second);

        handled = 0;
        state.set(editor.first);
        settle();
        QCOMPARE(widget->property(editor.property), editor.first);
        QCOMPARE(handled, 0);
    }

    void typingKeepsTheCaretAndCanBeUndone_data() { addFields(); }
    void typingKeepsTheCaretAndCanBeUndone()
    {
        QFETCH(Field, field);
        const Ref text{"ad"};
        const Computed bound = through(text);
        const Stage stage([=] { return field.view(bound, static_cast<int>(text().size())); });
        press(Qt::Key_Home);
        press(Qt::Key_Right);
        type("bc");
        QCOMPARE(text(), "abcd");
        QCOMPARE(Field::caret(), 3);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(text(), "ad");
    }

    void upperCaseKeepsTheCaret_data() { addFields(); }
    void upperCaseKeepsTheCaret()
    {
        QFETCH(Field, field);
        const Ref text{"AD"};
        const Stage stage(field.view(through(text, [](const QString& typed) { return typed.toUpper(); }), 0));
        press(Qt::Key_Home);
        press(Qt::Key_Right);
        type("bc");
        QCOMPARE(Field::text(), "ABCD");
        QCOMPARE(Field::caret(), 3);
    }

    void compositionSurvivesRendersAndIsCommittedOnce_data() { addFields(); }
    void compositionSurvivesRendersAndIsCommittedOnce()
    {
        QFETCH(Field, field);
        const Ref text{"Hi "};
        const Ref ticks{0};
        QStringList writes;
        const WatchHandle logging =
            watch(text, [&](const QString& now) { writes += now; }, {.flush = Flush::Sync});
        const Computed bound = through(text);
        const Stage stage([=] { return field.view(bound, ticks()); });
        press(Qt::Key_End);
        const QRect withoutPreedit = Field::caretRect();

        compose("张三");
        const QRect afterPreedit = Field::caretRect();
        QVERIFY(afterPreedit != withoutPreedit);
        ticks.set(1);
        settle();
        QCOMPARE(Field::caretRect(), afterPreedit);

        compose({}, "张三");
        QCOMPARE(Field::text(), "Hi 张三");
        QCOMPARE(writes, QStringList{"Hi 张三"});
        logging.stop();
    }

    void scannedCodesArriveOneByOne_data() { addFields(); }
    void scannedCodesArriveOneByOne()
    {
        QFETCH(Field, field);
        const Ref code{""};
        QStringList scanned;
        const auto scan = [&](const QKeyEvent& event) {
            if (event.key() == Qt::Key_Return) {
                scanned += code();
                code.set({});
            }
            return event.key() == Qt::Key_Return;
        };
        const Stage stage(h<Wrapper>({field.view(through(code), 0)}).onKeyPress(scan));
        for (const char* keys : {"123", "456"}) {
            QTest::keyClicks(QApplication::focusWidget(), keys);
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        }
        settle();
        QCOMPARE(scanned, (QStringList{"123", "456"}));
        QCOMPARE(Field::text(), "");
    }

    void newItemsKeepTheSelectedOne_data()
    {
        QTest::addColumn<int>("widget");
        QTest::addColumn<bool>("isBound");
        for (int widget = 0; const char* name : {"combo box", "editable combo box", "list widget"}) {
            QTest::addRow("%s", name) << widget << false;
            QTest::addRow("%s, bound", name) << widget++ << true;
        }
    }

    void newItemsKeepTheSelectedOne()
    {
        QFETCH(int, widget);
        QFETCH(bool, isBound);
        const Ref items{QStringList{"a", "b", "c"}};
        const Ref chosen{"a"};
        const auto finish = [&](auto element) -> VNode {
            return (isBound ? element.bind(chosen) : element).items(items).objectName("editor").use(autofocus());
        };
        const Stage stage(widget == 2 ? finish(ListWidget()) : finish(ComboBox().editable(widget == 1)));
        const auto shown = [&] {
            const auto* list = stage.find<QListWidget>();
            const QString text = !list               ? stage.find<QComboBox>()->currentText()
                               : list->currentItem() ? list->currentItem()->text()
                                                     : QString();
            return text + " of " + stage.find("editor")->property("count").toString();
        };
        const auto shownWith = [&](const QStringList& texts) {
            items.set(texts);
            settle();
            return shown();
        };
        if (widget == 2)
            stage.find<QListWidget>()->setCurrentRow(0);
        press(Qt::Key_Down);
        QCOMPARE(shown(), "b of 3");
        QCOMPARE(shownWith({"x", "y", "b"}), "b of 3");
        QCOMPARE(shownWith({}), isBound && widget == 1 ? "b of 0" : " of 0");
        QCOMPARE(shownWith({"z", "b"}), isBound ? "b of 2" : widget == 2 ? " of 2" : "z of 2");
        QCOMPARE(chosen(), isBound ? "b" : "a");
    }

    void aRangeMovesWithItsValue_data()
    {
        QTest::addColumn<Bounded>("view");
        QTest::newRow("spin box") << &bounded<SpinBox>;
        QTest::newRow("double spin box") << &bounded<DoubleSpinBox>;
        QTest::newRow("slider") << &bounded<Slider>;
        QTest::newRow("dial") << &bounded<Dial>;
        QTest::newRow("scroll bar") << &bounded<ScrollBar>;
        QTest::newRow("progress bar") << &bounded<ProgressBar>;
        QTest::newRow("date edit") << &boundedDate<DateEdit>;
        QTest::newRow("calendar") << &boundedDate<CalendarWidget>;
    }

    void aRangeMovesWithItsValue()
    {
        QFETCH(Bounded, view);
        Stage stage(VNode{});
        const auto shown = [&] {
            const QWidget& editor = *stage.find("editor");
            const QVariant date = editor.property(editor.inherits("QDateEdit") ? "date" : "selectedDate");
            return date.isValid() ? QDate(2020, 1, 1).daysTo(date.toDate())
                                  : editor.property("value").toLongLong();
        };
        for (const QString order : {"lhv", "lvh", "hlv", "hvl", "vlh", "vhl"}) {
            stage.render(view(order, 0, 10, 5));
            QCOMPARE(shown(), 5);
            stage.render(view(order, 100, 200, 150));
            QCOMPARE(shown(), 150);
        }
        // A value that the old range had no room for comes back when the range has.
        stage.render(view("lhv", 0, 10, 150));
        stage.render(view("lhv", 100, 200, 150));
        QCOMPARE(shown(), 150);
    }
};

const bool registered = registerSuite<EveryEditorTest>(__FILE__);

} // namespace

#include "every_editor_test.moc"
