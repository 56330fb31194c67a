// An adopted form and a wrapped widget come back as they were found.

#include <support/stage.h>
#include <support/suite.h>

#include <QSignalSpy>
#include <QtWidgets>

using namespace weft;
using namespace weft::test;

namespace {

template <class W>
W* add(QWidget& form, const char* name)
{
    if (!form.layout())
        new QVBoxLayout(&form);
    auto* widget = new W(&form);
    widget->setObjectName(name);
    form.layout()->addWidget(widget);
    return widget;
}

/// The stored properties of each named widget in `form`, a line for each.
QStringList propertiesIn(const QWidget& form)
{
    QStringList lines;
    for (const QWidget* widget : form.findChildren<QWidget*>(QRegularExpression("^(?!qt_)\\w+$"))) {
        const QMetaObject& type = *widget->metaObject();
        for (int index = 0; index < type.propertyCount(); ++index) {
            const QMetaProperty property = type.property(index);
            if (property.isWritable() && property.isStored())
                lines +=
                    widget->objectName() + '.' + property.name() + ' ' + QDebug::toString(property.read(widget));
        }
    }
    lines.sort();
    return lines;
}

class BorrowingTest : public Suite {
    Q_OBJECT

private slots:
    void boundEditorsGetTheirValuesBack()
    {
        QWidget form;
        auto* group = add<QGroupBox>(form, "group");
        group->setCheckable(true);
        group->setChecked(false);
        auto* combo = add<QComboBox>(form, "combo");
        combo->addItems({"a", "b", "c"});
        combo->setCurrentIndex(2);
        auto* list = add<QListWidget>(form, "list");
        list->addItems({"a", "b"});
        list->setCurrentRow(1);
        add<QCheckBox>(form, "state")->setChecked(true);
        add<QPushButton>(form, "toggle");
        add<QTextEdit>(form, "rich")->setHtml("<b>kept</b>");
        add<QPlainTextEdit>(form, "plain")->setPlainText("kept");
        add<QProgressBar>(form, "bar")->setValue(24);
        add<QSpinBox>(form, "spin")->setValue(80);
        add<QDateEdit>(form, "date")->setDate({2020, 2, 29});
        add<QLabel>(form, "label")->setText("<i>kept</i>");
        const QStringList before = propertiesIn(form);

        App app = mount(hydrate(
            &form, existing<QGroupBox>("group").bind(Ref{true}), existing<QComboBox>("combo").bind(Ref{0}),
            existing<QListWidget>("list").bind(Ref{0}),
            existing<QCheckBox>("state").bind(Ref{Qt::PartiallyChecked}),
            existing<QPushButton>("toggle").bind(Ref{true}),
            existing<QTextEdit>("rich").bind(Ref<QString>{"other"}),
            existing<QPlainTextEdit>("plain").bind(Ref<QString>{"other"}), existing<QProgressBar>("bar").value(50),
            existing<QSpinBox>("spin").range(0, 10).bind(Ref{5}),
            existing<QDateEdit>("date").bind(Ref{QDate(2001, 1, 1)}), existing<QLabel>("label").text("a < b")));
        QVERIFY(propertiesIn(form) != before);
        app.unmount();
        QCOMPARE(propertiesIn(form), before);
    }

    void radioButtonsStayInTheOwnersGroup()
    {
        QWidget form;
        QButtonGroup group;
        auto* milk = add<QRadioButton>(form, "milk");
        group.addButton(add<QRadioButton>(form, "tea"), 10);
        group.addButton(milk, 20);
        const QSignalSpy clicks(&group, &QButtonGroup::idClicked);
        const Ref drink{0};
        App app = mount(hydrate(&form, existing<QRadioButton>("tea").bind(drink, 0),
                                existing<QRadioButton>("milk").bind(drink, 1)));
        QCOMPARE(group.checkedId(), 10);
        milk->click();
        flush();
        QCOMPARE(drink(), 1);
        QCOMPARE(clicks.count(), 1);
        app.unmount();
        QCOMPARE(group.id(milk), 20);
        QCOMPARE(group.checkedId(), -1);
    }

    void theOwnersCompleterAndTitleComeBack()
    {
        QWidget form;
        form.setWindowTitle("Letter");
        auto* edit = add<QLineEdit>(form, "edit");
        const QPointer completer = new QCompleter(QStringList{"own"}, edit);
        edit->setCompleter(completer);
        App app = mount(
            hydrate(&form, existing<QLineEdit>("edit").completions(QStringList{"other"})).windowModified(true));
        QVERIFY(edit->completer() != completer);
        QCOMPARE(form.windowTitle(), "Letter[*]");
        app.unmount();
        QVERIFY(completer);
        QCOMPARE(edit->completer(), completer);
        QCOMPARE(form.windowTitle(), "Letter");
    }

    void anEditorThatTheOwnerMovesAgreesWithItsState()
    {
        QWidget form;
        auto* spin = add<QSpinBox>(form, "spin");
        connect(add<QSlider>(form, "slider"), &QSlider::valueChanged, spin, &QSpinBox::setValue);
        const Ref coarse{0};
        const Ref fine{0};
        const App app =
            mount(hydrate(&form, existing<QSlider>("slider").bind(coarse), existing<QSpinBox>("spin").bind(fine)));
        coarse.set(7);
        settle();
        QCOMPARE(spin->value(), fine());
    }

    void addedContentFollowsAnExplicitTabOrder()
    {
        QWidget form;
        auto* one = add<QLineEdit>(*add<QGroupBox>(form, "box"), "one");
        auto* two = add<QLineEdit>(form, "two");
        QWidget::setTabOrder(two, one);
        QWidget::setTabOrder(one, add<QLineEdit>(form, "three"));
        form.show();
        const QStringList before = tabOrder(form);
        App app = mount(hydrate(&form, existing<QGroupBox>("box", LineEdit().objectName("added"))));
        settle();
        QCOMPARE(tabOrder(form), before + QStringList{"added"});
        app.unmount();
        QCOMPARE(tabOrder(form), before);
    }

    void aScrollAreaKeepsItsContent()
    {
        QWidget form;
        auto* area = add<QScrollArea>(form, "area");
        const QPointer content = new QWidget;
        add<QLabel>(*content, "own");
        area->setWidget(content);
        add<QScrollArea>(form, "empty");
        const QStringList before = propertiesIn(form);

        mount(hydrate(&form, existing<QScrollArea>("area", Label("more")),
                      existing<QScrollArea>("empty", Label("new"))))
            .unmount();
        Stage::deleteUnmounted();
        QVERIFY(content);
        QCOMPARE(area->widget(), content);
        QCOMPARE(content->layout()->count(), 1);
        QCOMPARE(form.findChild<QScrollArea*>("empty")->widget(), nullptr);
        QCOMPARE(propertiesIn(form), before);
    }

    void aWrappedWidgetReturnsToItsPlace()
    {
        QWidget owner;
        add<QLineEdit>(owner, "first");
        auto* inLayout = add<QLineEdit>(owner, "second");
        auto* splitter = add<QSplitter>(owner, "splitter");
        auto* inSplitter = new QLabel("<b>pane</b>", splitter);
        new QLabel(splitter);
        auto* scrolled = new QLabel;
        add<QScrollArea>(owner, "area")->setWidget(scrolled);
        owner.show();
        const QStringList order = tabOrder(owner);

        Stage stage(Column(wrap(inLayout), wrap(inSplitter), wrap(scrolled)));
        QCOMPARE(inLayout->window(), stage.window());
        stage.render(Column());
        QCOMPARE(owner.layout()->indexOf(inLayout), 1);
        QCOMPARE(splitter->widget(0), inSplitter);
        QCOMPARE(splitter->count(), 2);
        QCOMPARE(inSplitter->textFormat(), Qt::AutoText);
        QCOMPARE(owner.findChild<QScrollArea*>()->widget(), scrolled);
        QVERIFY(inLayout->isVisible() && inSplitter->isVisible() && scrolled->isVisible());
        QCOMPARE(tabOrder(owner), order);
    }
};

const bool registered = registerSuite<BorrowingTest>(__FILE__);

} // namespace

#include "borrowing_test.moc"
