// A widget is known by its class: what holds for Qt's says nothing of a namesake, and any library's setters work.

#include <support/stage.h>
#include <support/suite.h>

#include <QSignalSpy>
#include <QtWidgets>

using namespace weft;
using namespace weft::test;

// Outside the namespace, which moc would put in front of the Q.
class QGradePicker : public QComboBox {
    Q_OBJECT
    Q_PROPERTY(QString grade READ grade WRITE setGrade NOTIFY gradeChanged USER true)

public:
    explicit QGradePicker(QWidget* parent = nullptr) : QComboBox(parent)
    {
        addItem("Good", "A");
        addItem("Fair", "B");
        connect(this, &QComboBox::currentIndexChanged, this, &QGradePicker::gradeChanged);
    }
    QString grade() const { return currentData().toString(); }
    void setGrade(const QString& grade) { setCurrentIndex(findData(grade)); }

signals:
    void gradeChanged();
};

namespace {

/// An editor with no property, whose setter rewinds the caret.
class CodeEdit : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    QString code() const { return m_code; }
    void setCode(const QString& code)
    {
        ++writes;
        m_code = code;
        m_caret = 0;
        Q_EMIT codeChanged();
    }
    int caret() const { return m_caret; }
    void setCaret(int caret) { m_caret = std::min(caret, int(m_code.size())); }
    void setMargin(int side, int width) { margins[side] = width; }
    int margin(int side) const { return margins.value(side); }
    void setRuler(int column, bool isDashed = true) { ruler = {column, isDashed}; }
    Q_SLOT void setZoom(int percent, bool isAnimated = true) { zoom = {percent, isAnimated}; }

    int writes = 0;
    QMap<int, int> margins;
    std::pair<int, bool> ruler;
    std::pair<int, bool> zoom;

signals:
    void codeChanged();
    void aboutToPaste(const QString&, bool&);

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        m_code.insert(m_caret++, event->text());
        Q_EMIT codeChanged();
    }

private:
    QString m_code;
    int m_caret = 0;
};

class TaughtEdit : public CodeEdit {
    Q_OBJECT

public:
    using CodeEdit::CodeEdit;
};

/// Its properties are named like some for which Qt's classes have rules.
class Namesakes : public QWidget {
    Q_OBJECT
    Q_PROPERTY(QString sizes MEMBER sizes)
    Q_PROPERTY(int currentIndex MEMBER currentIndex)
    Q_PROPERTY(int cursorPosition MEMBER cursorPosition)
    Q_PROPERTY(QString background MEMBER picture WRITE setBackground)

public:
    using QWidget::QWidget;
    void setBackground(const QString& name) { picture = name; }
    void setBackground(const QColor& color) { fill = color; }

    QString sizes = "all";
    int currentIndex = -1;
    int cursorPosition = 7;
    QString picture = "none";
    QColor fill;
};

class LineJumper : public QPlainTextEdit {
public:
    explicit LineJumper(QWidget* parent = nullptr) : QPlainTextEdit("0\n1\n2", parent) {}
    void setLine(int line) { setTextCursor(QTextCursor(document()->findBlockByNumber(line))); }
};

class Price : public QLabel {
public:
    using QLabel::QLabel;
    void setAmount(int amount) { setText(QStringLiteral("<b>%1</b>").arg(amount)); }
};

class BadgedButton : public QPushButton {
public:
    using QPushButton::QPushButton;
    void setBadge(bool hasBadge)
    {
        if (!hasBadge)
            return;
        auto* badge = new QLabel("!", this);
        badge->installEventFilter(this);
        badge->show();
    }
    int badgePaints = 0;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        badgePaints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

class TraitsTest : public Suite {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        WidgetTraits<TaughtEdit>()
            .keep(&CodeEdit::caret, &CodeEdit::setCaret)
            .value(&CodeEdit::code, &CodeEdit::setCode, &CodeEdit::codeChanged);
    }

    void bindWorksOnceItIsTaught()
    {
        const Ref<QString> code{"x"};
        const Stage stage(h<TaughtEdit>().bind(code));
        auto* edit = stage.find<TaughtEdit>();
        for (const char key : {'a', 'b'}) {
            QTest::keyClick(edit, key);
            settle();
        }
        QCOMPARE(code(), "abx");
        QCOMPARE(edit->writes, 1);
        code.set("ABX");
        settle();
        QCOMPARE(edit->code(), "ABX");
        QCOMPARE(edit->caret(), 2);
    }

    void aTaughtTextHoldsANumber()
    {
        const Ref count{2};
        const Stage stage(h<TaughtEdit>().bind(count));
        QTest::keyClick(stage.find<TaughtEdit>(), '4');
        settle();
        QCOMPARE(count(), 42);
    }

    void whatIsTaughtSaysNothingOfTheBaseClass()
    {
        Stage stage(h<CodeEdit>().bind(Ref<QString>()));
        const QStringList errors = stage.takeErrors();
        QCOMPARE(errors.size(), 1);
        QVERIFY2(errors[0].contains("CodeEdit") && errors[0].contains("WidgetTraits"), qPrintable(errors[0]));
    }

    void aLeadingQSaysNothing()
    {
        const Ref<QString> grade{"B"};
        const Stage stage(h<QGradePicker>().bind(grade));
        QCOMPARE(stage.find<QComboBox>()->currentText(), "Fair");
        stage.choose(testing::byType<QComboBox>(), "Good");
        QCOMPARE(grade(), "A");
    }

    void aNamesakeIsResetLikeAnyProperty()
    {
        constexpr auto setFill = qOverload<const QColor&>(&Namesakes::setBackground);
        Stage stage(h<Namesakes>()
                        .property("sizes", QVariant("few"))
                        .property("currentIndex", 2)
                        .property("cursorPosition", 1)
                        .set<setFill>(QColor(Qt::red)));
        const auto* widget = stage.find<Namesakes>();
        QCOMPARE(widget->fill, QColor(Qt::red));
        QCOMPARE(widget->picture, "none");
        stage.render(h<Namesakes>().set<setFill>(QColor(Qt::red)));
        QCOMPARE(widget->sizes, "all");
        QCOMPARE(widget->currentIndex, -1);
        QCOMPARE(widget->cursorPosition, 7);
    }

    void aSubclassIsLeftToItsOwnCode()
    {
        const Ref line{0};
        const Stage stage([=] {
            return ScrollArea(h<LineJumper>().set<&LineJumper::setLine>(line()).fixedHeight(2000),
                              h<Price>().set<&Price::setAmount>(5),
                              h<BadgedButton>().set<&BadgedButton::setBadge>(line() > 0))
                .fixedSize(200, 200);
        });
        line.set(2);
        settle();
        QCOMPARE(stage.find<QPlainTextEdit>()->textCursor().blockNumber(), 2);
        QCOMPARE(stage.find<QLabel>()->textFormat(), Qt::AutoText);
        auto* button = dynamic_cast<BadgedButton*>(stage.find<QPushButton>());
        stage.find<QScrollArea>()->ensureWidgetVisible(button);
        QTRY_VERIFY(button->badgePaints > 0);
    }

    void aSetterIsNotGivenWhatItsGetterGives()
    {
        const Ref<QString> code;
        const WidgetRef<CodeEdit> edit;
        const Stage stage(
            h<CodeEdit>().ref(edit).set<&CodeEdit::setCode, &CodeEdit::code>(code).on<&CodeEdit::codeChanged>(
                [=] { code.set(edit->code()); }));
        for (const char key : {'a', 'b', 'c'}) {
            QTest::keyClick(edit(), key);
            settle();
        }
        QCOMPARE(edit->code(), "abc");
        QCOMPARE(edit->writes, 0);
    }

    void settersAreCalledInTheOrderWritten()
    {
        const Ref<QString> code{"abc"};
        const Ref column{1};
        QStringList calls;
        const auto ruler = [&calls](CodeEdit& edit, int /*at*/) { calls += "ruler after " + edit.code(); };
        const Stage stage([&] {
            return h<CodeEdit>()
                .set(ruler, column())
                .set<&CodeEdit::setCode, &CodeEdit::code>(code())
                .set<&CodeEdit::setCaret, &CodeEdit::caret>(2);
        });
        QCOMPARE(stage.find<CodeEdit>()->caret(), 2);
        code.set("defg");
        column.set(2);
        settle();
        QCOMPARE(stage.find<CodeEdit>()->caret(), 2);
        QCOMPARE(calls, (QStringList{"ruler after ", "ruler after abc"}));
    }

    void aSetterServesEachIndexAndGivesItBack()
    {
        const Ref side{1};
        const Ref width{10};
        const Stage stage(h<CodeEdit>()
                              .set<&CodeEdit::setMargin, &CodeEdit::margin>(0, 5)
                              .set<&CodeEdit::setMargin, &CodeEdit::margin>(side, width));
        const auto& margins = stage.find<CodeEdit>()->margins;
        QCOMPARE(margins, (QMap<int, int>{{0, 5}, {1, 10}}));
        side.set(2);
        width.set(20);
        settle();
        QCOMPARE(margins, (QMap<int, int>{{0, 5}, {1, 0}, {2, 20}}));
    }

    void aColumnSettingWaitsForItsColumn()
    {
        QStandardItemModel model(1, 1);
        const auto table = [](QAbstractItemModel* shown, int other) {
            return TableView()
                .model(shown)
                .set<&QTableView::setColumnHidden>(0, true)
                .set<&QTableView::setColumnHidden>(other, true);
        };
        Stage stage(table(nullptr, 2));
        const auto hidden = [&] {
            const auto* view = stage.find<QTableView>();
            return QList{view->isColumnHidden(0), view->isColumnHidden(1), view->isColumnHidden(2)};
        };
        stage.render(table(&model, 2));
        model.setColumnCount(3);
        settle();
        QCOMPARE(hidden(), (QList{true, false, true}));
        stage.render(table(&model, 1));
        QCOMPARE(hidden(), (QList{true, true, false}));
    }

    void defaultArgumentsAreUsedAndNeverGuessed()
    {
        Stage stage(h<CodeEdit>().set<&CodeEdit::setZoom>(150));
        QCOMPARE(stage.find<CodeEdit>()->zoom, std::pair(150, true));

        stage.render(h<CodeEdit>().key(2).set<&CodeEdit::setRuler>(80));
        const QStringList errors = stage.takeErrors();
        QCOMPARE(errors.size(), 1);
        QVERIFY2(errors[0].contains("setRuler") && errors[0].contains("lambda"), qPrintable(errors[0]));
    }

    void aLambdaIsCalledWhenItsValuesChange()
    {
        const Ref column{80};
        const Ref renders{0};
        int calls = 0;
        const Stage stage([&] {
            const auto setRuler = [&calls](CodeEdit& edit, int at) {
                ++calls;
                edit.setRuler(at);
            };
            return h<CodeEdit>().toolTip(QString::number(renders())).set(setRuler, column);
        });
        renders.set(1);
        settle();
        QCOMPARE(calls, 1);
        column.set(100);
        settle();
        QCOMPARE(calls, 2);
        QCOMPARE(stage.find<CodeEdit>()->ruler, std::pair(100, true));
    }

    void aHandlerAnswersThroughAReference()
    {
        const Stage stage(h<CodeEdit>().on<&CodeEdit::aboutToPaste>(
            [](const QString& text, bool& isAllowed) { isAllowed = text != "secret"; }));
        bool isAllowed = true;
        Q_EMIT stage.find<CodeEdit>()->aboutToPaste("secret", isAllowed);
        QVERIFY(!isAllowed);
    }

    void aButtonBoxEndsItsDialogUnlessTheViewDoes()
    {
        const auto dialog = [](bool isHandled) {
            auto box = ButtonBox(QDialogButtonBox::Ok);
            if (isHandled)
                box.onAccepted([] {});
            return Dialog(box);
        };
        Stage stage(dialog(true));
        const QSignalSpy spy(stage.find<QDialogButtonBox>(), &QDialogButtonBox::accepted);
        stage.click("OK");
        QVERIFY(stage.find<QDialog>()->isVisible());
        stage.render(dialog(false));
        stage.click("OK");
        QCOMPARE(spy.count(), 2);
        QCOMPARE(stage.find<QDialog>()->result(), int(QDialog::Accepted));
    }

    void anOpenComboBoxKeepsItsHighlight()
    {
        const Ref<QStringList> ports{{"a", "b", "c"}};
        const Ref<QString> port{"a"};
        const Stage stage(ComboBox().items(ports).bind(port));
        auto* box = stage.find<QComboBox>();
        box->showPopup();
        QTest::keyClick(box->view(), Qt::Key_End);
        const auto highlightAmong = [&](const QString& items) {
            ports.set(items.split(' '));
            settle();
            return box->view()->currentIndex().data().toString();
        };
        QCOMPARE(highlightAmong("new a b c"), "c");
        QCOMPARE(highlightAmong("c b a"), "c");
        QCOMPARE(highlightAmong("d b a"), "a");
        QTest::keyClick(box->view(), Qt::Key_Return);
        settle();
        QCOMPARE(port(), "a");
    }

    void aHiddenProgressDialogHasNoTimerToOpenIt()
    {
        const Stage stage(Window(Label("Main"), ProgressDialog("Working").visible(false)));
        const QList<QTimer*> timers = stage.find<QProgressDialog>()->findChildren<QTimer*>();
        QVERIFY(!timers.isEmpty());
        QVERIFY(std::ranges::none_of(timers, &QTimer::isActive));
    }

    void aLabelThatIsMovedIntoSightIsPainted()
    {
        class Board : public QWidget {
        public:
            explicit Board(QWidget* parent = nullptr) : QWidget(parent)
            {
                (new QVBoxLayout(this))->setEnabled(false);
            }
        };
        const Ref place{QPoint(500, 0)};
        const Stage stage([=] {
            return h<Board>(Label("").styleSheet("background: red").fixedSize(40, 40).pos(place()))
                .fixedSize(200, 200);
        });
        place.set({100, 100});
        settle();
        const QWidget* window = stage.window();
        const QPoint middle = stage.find<QLabel>()->mapTo(window, QPoint(20, 20));
        QTRY_COMPARE(window->screen()->grabWindow(window->winId()).toImage().pixelColor(middle), QColor(Qt::red));
    }
};

const bool registered = registerSuite<TraitsTest>(__FILE__);

} // namespace

#include "traits_test.moc"
