// The application's own widgets: containers, constructor arguments, and widgets that exist already.

#include <support/stage.h>
#include <support/suite.h>

using namespace weft;
using namespace weft::test;

namespace {

inline constexpr Hint<int> weight{"weight"};

/// Holds labels, and notes what is done to it.
class Shelf : public QWidget {
public:
    using QWidget::QWidget;

    QList<QWidget*> items;
    QStringList log;
};

class ShelfContainer : public Container {
public:
    explicit ShelfContainer(Shelf& shelf) : Container(shelf), m_shelf(shelf) {}

    bool accepts(const Child& child) const override { return child.object().inherits("QLabel"); }
    void insert(int index, const Child& child) override
    {
        m_shelf.items.insert(index, child.widget());
        m_shelf.log += '+' + child.object().objectName();
    }
    void remove(int index, const Child& /*child*/) override
    {
        m_shelf.log += '-' + m_shelf.items.takeAt(index)->objectName();
    }
    void update(int /*index*/, const Child& child) override
    {
        m_shelf.log += QString::number(child.hint(weight).value_or(0));
    }

private:
    Shelf& m_shelf;
};

class Gauge : public QWidget {
public:
    Gauge(QString name, int top, QWidget* parent) : QWidget(parent), unit(std::move(name)), limit(top) {}

    QString unit;
    int limit;
};

} // namespace

template <>
struct weft::ContainerFor<Shelf> {
    using Type = ShelfContainer;
};

namespace {

VNode shelfOf(const QString& keys)
{
    return h<Shelf>(each(keys.split(' '), [](const QString& key) { return Label(key).objectName(key); }))
        .objectName("shelf");
}

class ForeignWidgetsTest : public Suite {
    Q_OBJECT

private slots:
    void aContainerGetsTheFewestCalls()
    {
        Stage stage(shelfOf("a b c"));
        auto& shelf = static_cast<Shelf&>(*stage.find("shelf"));
        QCOMPARE(std::exchange(shelf.log, {}).join(' '), "+a +b +c");
        stage.render(shelfOf("c d a b"));
        QCOMPARE(shelf.log.join(' '), "-c +c +d");

        for (const QString keys : {"b a d c", "e c", "a b c e", "e a c b"}) {
            stage.render(shelfOf(keys));
            QStringList names;
            for (const QWidget* item : std::as_const(shelf.items))
                names += item->isVisible() ? item->objectName() : "hidden";
            QCOMPARE(names.join(' '), keys);
        }
    }

    void aContainerReadsHintsAndRefusesChildren()
    {
        const Ref load{1};
        Stage stage(h<Shelf>(Button("no"), Label("a").objectName("a").hint(weight, load)).objectName("shelf"));
        QVERIFY(stage.takeErrors().value(0).contains("cannot hold QPushButton"));
        load.set(5);
        settle();
        QCOMPARE(static_cast<Shelf*>(stage.find("shelf"))->log.join(' '), "+a 5");
    }

    void newArgumentsMakeANewWidget()
    {
        const auto view = [](int limit) { return h<Gauge>(arguments("bar", limit)).objectName("gauge"); };
        Stage stage(view(5));
        const QPointer first = stage.find("gauge");
        stage.render(view(5));
        QCOMPARE(stage.find("gauge"), first);
        stage.render(view(9));
        const auto& gauge = static_cast<Gauge&>(*stage.find("gauge"));
        QVERIFY(!first);
        QCOMPARE(gauge.unit + QString::number(gauge.limit), "bar9");
    }

    void aWrappedWidgetIsGivenBackAsItWas()
    {
        QWidget owner;
        const QPointer edit = new QLineEdit("kept", &owner);
        int edits = 0;
        {
            Stage stage(Row("before", wrap(edit.data()).toolTip("tip").onTextChanged([&] { ++edits; }), "after"));
            QCOMPARE(stage.texts(), "before kept after");
            stage.render(Tabs(wrap(edit.data()).placeholderText("hint").onTextChanged([&] { ++edits; })));
            QVERIFY(edit->isVisible());
            edit->setText("once");
        }
        settle();
        edit->setText("twice");
        QCOMPARE(edits, 1);
        QCOMPARE(edit->parentWidget(), &owner);
        QCOMPARE(edit->toolTip() + edit->placeholderText(), "");
    }

    void aWrappedContainerKeepsItsOwnChildren()
    {
        QTabWidget tabs;
        tabs.addTab(new QLabel("own"), "own");
        Stage stage(wrap(&tabs, Label("added").label("added")));
        QVERIFY(!tabs.isWindow());
        QCOMPARE(tabs.tabText(1), "added");
        stage.render({});
        settle();
        QCOMPARE(tabs.count(), 1);
        QCOMPARE(tabs.findChildren<QLabel*>().size(), 1);
        QVERIFY(!tabs.parent() && !tabs.isVisible());
    }

    void whatCannotBeBorrowedIsReported()
    {
        QLabel label("once");
        Stage stage(Column(wrap(&label), wrap(&label), wrap<QLabel>(nullptr), "after"));
        const QStringList errors = stage.takeErrors();
        QVERIFY(errors.value(0).startsWith("wrap() was given a QLabel that is mounted already"));
        QVERIFY(errors.value(1).startsWith("wrap() was given a null pointer"));
        QCOMPARE(stage.texts(), "once after");
    }
};

const bool registered = registerSuite<ForeignWidgetsTest>(__FILE__);

} // namespace

#include "foreign_widgets_test.moc"
