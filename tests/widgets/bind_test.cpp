#include <support/stage.h>
#include <support/suite.h>

#include <QStringListModel>

using namespace weft;
using namespace weft::test;

namespace {

enum class Size { Small, Medium, Large };

struct User {
    int id = 0;
    QString name;
};

/// A third party's editor, which Weft has never seen.
class Stars : public QWidget {
    Q_OBJECT
    Q_PROPERTY(int count MEMBER m_count NOTIFY countChanged USER true)

public:
    using QWidget::QWidget;

signals:
    void countChanged();

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { setProperty("count", m_count + 1); }

private:
    int m_count = 0;
};

class BindTest : public Suite {
    Q_OBJECT

private slots:
    void aLazyFieldWritesWhenEditingEnds()
    {
        const Ref text{"a"};
        const Ref ticks{0};
        QString seenByReturn;
        const Stage stage([&] {
            return Column(
                LineEdit().bind(text, {.lazy = true}).toolTip(QString::number(ticks())).onReturnPressed([&] {
                    seenByReturn = text();
                }),
                Button("other"));
        });
        press(Qt::Key_End);
        type("b");
        ticks.set(1);
        settle();
        QCOMPARE(text(), "a");
        QCOMPARE(stage.texts(), "ab other");
        press(Qt::Key_Return);
        QCOMPARE(seenByReturn, "ab");
        type("c");
        press(Qt::Key_Tab);
        QCOMPARE(text(), "abc");
    }

    void aLazySliderWritesWhenItIsLetGo()
    {
        const Ref value{0};
        const Stage stage(Slider(Qt::Horizontal).fixedWidth(200).bind(value, {.lazy = true}));
        auto* slider = stage.find<QSlider>();
        const int y = slider->height() / 2;
        QTest::mousePress(slider, Qt::LeftButton, {}, {5, y});
        QTest::mouseMove(slider, {100, y});
        settle();
        QCOMPARE(value(), 0);
        QTest::mouseRelease(slider, Qt::LeftButton, {}, {100, y});
        settle();
        QCOMPARE_GT(value(), 40);
        QCOMPARE(value(), slider->value());
    }

    void trimmingLetsSpacesBeTyped()
    {
        const Ref name{""};
        const Stage stage(LineEdit().bind(name, {.trim = true}));
        type(" Ada ");
        QCOMPARE(name(), "Ada");
        type("L ");
        QCOMPARE(stage.texts(), " Ada L ");
        press(Qt::Key_Return);
        QCOMPARE(stage.texts(), "Ada L");
    }

    void aHalfTypedNumberIsLeftAlone()
    {
        const Ref number{7.0};
        const Stage stage(
            [=] { return LineEdit().locale(QLocale::c()).bind(number).toolTip(QString::number(number())); });
        press(Qt::Key_A, Qt::ControlModifier);
        QString typed;
        for (const auto& [key, meant] :
             {std::pair{"-", 7.0}, {"1", -1.0}, {".", -1.0}, {"5", -1.5}, {"0", -1.5}, {"x", -1.5}}) {
            type(key);
            typed += key;
            QCOMPARE(stage.texts(), typed);
            QCOMPARE(number(), meant);
        }
        press(Qt::Key_Return);
        QCOMPARE(stage.texts(), "7");
    }

    void aNumberFollowsTheLocaleAndMayBeEmpty()
    {
        const Ref<std::optional<double>> number{2.5};
        const Ref<quint8> small{25};
        const Stage stage(
            Column(LineEdit().locale(QLocale(QLocale::German)).bind(number), LineEdit().bind(small)));
        QCOMPARE(stage.texts(), "2,5 25");
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_Delete);
        QVERIFY(!number());
        press(Qt::Key_Tab);
        press(Qt::Key_End);
        type("6");
        QCOMPARE(small(), 25);
    }

    void aSpinBoxKeepsWhatIsBeingTyped()
    {
        const Ref number{0.0};
        const Stage stage(
            [=] { return DoubleSpinBox().locale(QLocale::c()).bind(number).toolTip(QString::number(number())); });
        stage.find<QDoubleSpinBox>()->selectAll();
        type("1.05");
        QCOMPARE(number(), 1.05);
        QCOMPARE(stage.texts(), "1.05");
    }

    void aChoiceBindsToTheUsersType()
    {
        const Ref size{Size::Medium};
        const Ref<std::optional<int>> id;
        const Ref<QList<User>> users{{{7, "Ann"}, {9, "Bo"}}};
        const Stage stage(Column(
            ComboBox().items<Size>({{Size::Large, "L"}, {Size::Medium, "M"}, {Size::Small, "S"}}).bind(size),
            ComboBox().objectName("user").items(users, &User::id, &User::name).bind(id)));
        QCOMPARE(stage.find<QComboBox>()->currentText(), "M");
        press(Qt::Key_Up);
        QCOMPARE(size(), Size::Large);

        auto* combo = stage.find<QComboBox>("user");
        QCOMPARE(combo->currentIndex(), -1);
        combo->setFocus();
        press(Qt::Key_End);
        QCOMPARE(id(), 9);
        users.set({{9, "Robert"}, {3, "Cy"}});
        settle();
        QCOMPARE(combo->currentText(), "Robert");
        QCOMPARE(id(), 9);
    }

    void aChoiceFollowsAModelThatFillsLater()
    {
        QStringListModel model;
        const Ref name{"Bo"};
        const Stage stage(ComboBox().model(&model).bind(name));
        model.setStringList({"Ann", "Bo"});
        settle();
        QCOMPARE(name(), "Bo");
        QCOMPARE(stage.find<QComboBox>()->currentText(), "Bo");
        model.insertRows(0, 1);
        settle();
        QCOMPARE(stage.find<QComboBox>()->currentText(), "Bo");
        model.removeRows(2, 1);
        settle();
        QCOMPARE(name(), "Bo");
        QCOMPARE(stage.find<QComboBox>()->currentIndex(), -1);
    }

    void radioButtonsAreGroupedByTheirState()
    {
        const Ref size{Size::Small};
        const Ref drink{"tea"};
        const auto radio = [](const char* name) { return RadioButton(name).objectName(name); };
        const Stage stage(Column(radio("small").bind(size, Size::Small), radio("large").bind(size, Size::Large),
                                 Row(radio("medium").bind(size, Size::Medium)), radio("tea").bind(drink, "tea"),
                                 radio("milk").bind(drink, "milk")));
        const auto checked = [&] {
            QStringList names;
            for (const QRadioButton* button : stage.window()->findChildren<QRadioButton*>()) {
                if (button->isChecked())
                    names += button->text();
            }
            names.sort();
            return names.join(' ');
        };
        QCOMPARE(checked(), "small tea");
        click(stage.find("milk"));
        click(stage.find("medium"));
        QCOMPARE(checked(), "medium milk");
        click(stage.find("large"));
        QCOMPARE(size(), Size::Large);
        QCOMPARE(checked(), "large milk");
        drink.set("none");
        settle();
        QCOMPARE(checked(), "large");
    }

    void checkBoxesShareAListOrFlags()
    {
        const Ref extras{QStringList{"ham"}};
        const Ref<Qt::Edges> edges;
        const Stage stage(Column(CheckBox("ham").objectName("ham").bind(extras, "ham"),
                                 CheckBox("egg").objectName("egg").bind(extras, "egg"),
                                 CheckBox("top").objectName("top").bind(edges, Qt::TopEdge)));
        for (const char* name : {"egg", "ham", "top"})
            click(stage.find(name));
        QCOMPARE(extras(), QStringList{"egg"});
        QCOMPARE(edges(), Qt::TopEdge);
    }

    void aButtonGroupBindsToItsCheckedId()
    {
        const Ref size{Size::Large};
        const WidgetRef<QButtonGroup> group;
        const Stage stage(Column(Button("S").objectName("small").checkable(true).group(group, Size::Small),
                                 Button("L").objectName("large").checkable(true).group(group, Size::Large),
                                 ButtonGroup().ref(group).bind(size)));
        QVERIFY(stage.find<QPushButton>("large")->isChecked());
        click(stage.find("small"));
        QCOMPARE(size(), Size::Small);
        QVERIFY(!stage.find<QPushButton>("large")->isChecked());
    }

    void aPartialCheckIsShownButNotClickedTo()
    {
        const Ref state{Qt::PartiallyChecked};
        const Stage stage(CheckBox("all").bind(state));
        auto* box = stage.find<QCheckBox>();
        QCOMPARE(box->checkState(), Qt::PartiallyChecked);
        for (const Qt::CheckState expected : {Qt::Checked, Qt::Unchecked, Qt::Checked}) {
            click(box);
            QCOMPARE(state(), expected);
        }
    }

    void richTextKeepsItsFormat()
    {
        const Ref text{markdown("**bold**")};
        const Stage stage(TextEdit().bind(text));
        press(Qt::Key_End);
        type("er");
        QCOMPARE(stage.find<QTextEdit>()->toPlainText(), "bolder");
        QCOMPARE(text().string().trimmed(), "**bolder**");
    }

    void anyUserPropertyCanBeBound()
    {
        const Ref count{2};
        Stage stage(h<Stars>().minimumSize({20, 20}).bind(count));
        click(stage.find<Stars>());
        QCOMPARE(count(), 3);
        stage.render(h<Stars>());
        QCOMPARE(stage.find<Stars>()->property("count"), 0);
    }

    void anotherStateTakesOver()
    {
        const Ref first{"one"};
        const Ref second{"two"};
        Stage stage(LineEdit().bind(first));
        stage.render(LineEdit().bind(second));
        press(Qt::Key_End);
        type("!");
        QCOMPARE(first() + ' ' + second(), "one two!");
    }

    void aStateThatDoesNotFitIsReported()
    {
        Stage stage(Column(SpinBox().objectName("age").bind(Ref{"ten"}), Label("x").bind(Ref{1})));
        QCOMPARE(stage.takeErrors().join('\n').remove(QRegularExpression(" \\(in .*")),
                 "bind() was given state of type QString, but QSpinBox \"age\" edits int\n"
                 "bind() needs a USER property with a notify signal, and QLabel has none for int");
    }
};

const bool registered = registerSuite<BindTest>(__FILE__);

} // namespace

#include "bind_test.moc"
