#include <support/stage.h>
#include <support/suite.h>
#include <support/widget_count.h>

#include <QAction>
#include <QBoxLayout>

using namespace weft;
using namespace weft::test;

namespace {

/// A form as `setupUi` makes one.
struct OldForm : QWidget {
    explicit OldForm(QWidget* parent = nullptr) : QWidget(parent)
    {
        setObjectName("form");
        auto* column = new QVBoxLayout(this);
        column->addWidget(title);
        column->addLayout(lines);
        column->addWidget(box);
        column->addWidget(save);
        name->setGeometry(5, 25, 100, 20);
        box->setMinimumHeight(60);
        save->setToolTip("Keeps it");
    }

    template <class W>
    static W* named(W* object, const char* objectName)
    {
        object->setObjectName(objectName);
        return object;
    }

    /// Each object with its parent and its place.
    QString structure() const
    {
        settle();
        QString lines;
        for (const QObject* object : findChildren<QObject*>()) {
            const auto* widget = qobject_cast<const QWidget*>(object);
            if (widget || !object->objectName().isEmpty())
                QDebug(&lines) << object << object->parent() << (widget ? layout()->indexOf(widget) : 0)
                               << (widget && widget->isHidden());
        }
        return lines;
    }

    QLabel* title = named(new QLabel("<b>Order</b>", this), "title");
    QVBoxLayout* lines = named(new QVBoxLayout, "lines");
    QGroupBox* box = named(new QGroupBox(this), "box");
    QLineEdit* name = named(new QLineEdit("old", box), "name");
    QPushButton* save = named(new QPushButton("Save", this), "save");
    QAction* print = named(new QAction(this), "print");
};

class HydrationTest : public Suite {
    Q_OBJECT

private slots:
    void aFormComesAliveAndIsLeftAsItWas()
    {
        OldForm form;
        form.show();
        form.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&form));
        const QString before = form.structure();
        const Ref name{""};
        QStringList log;
        QObject::connect(form.save, &QPushButton::clicked, [&] { log << "old"; });
        App app = mount(Stage::rendered([&] {
            return hydrate(&form, existing<QLabel>("title").text("<" + name()),
                           existing<QLineEdit>("name").bind(name).use(autofocus()),
                           existing<QPushButton>("save").enabled(!name().isEmpty()).toolTip("New").onClicked([&] {
                               log << name();
                           }),
                           existing<QAction>("print").on<&QAction::triggered>([&] { log << "print"; }))
                .windowTitle(name);
        }));
        QCOMPARE(form.structure(), before);
        QCOMPARE(app.widget(), &form);
        click(form.save);
        type("ab");
        click(form.save);
        form.print->trigger();
        QCOMPARE(form.title->text() + form.windowTitle(), "<abab");
        QCOMPARE(form.title->textFormat(), Qt::PlainText);

        name.set("");
        flush();
        app.unmount();
        click(form.save);
        form.print->trigger();
        QCOMPARE(log.join(' '), "old ab print old");
        QCOMPARE(form.structure(), before);
        QVERIFY(form.isVisible());
        QCOMPARE(form.title->text() + form.name->text() + form.save->toolTip(), "<b>Order</b>oldKeeps it");
        QCOMPARE(form.title->textFormat(), Qt::AutoText);
    }

    void childrenComeAndGoInANamedLayout()
    {
        OldForm form;
        form.lines->addWidget(new QLabel("own"));
        form.show();
        const QString before = form.structure();
        const auto view = [](const QStringList& names) {
            return existing<QVBoxLayout>(
                "lines", each(names, [](const QString& name) { return Label(name).objectName(name); }));
        };
        const auto lines = [&] {
            QStringList texts;
            int bottom = form.title->y();
            for (int index = 0; index < form.lines->count(); ++index) {
                const QWidget* line = form.lines->itemAt(index)->widget();
                const bool isInPlace =
                    line->isVisible() && line->y() > std::exchange(bottom, line->y()) && bottom < form.box->y();
                texts << (isInPlace ? line->property("text").toString() : "misplaced");
            }
            return texts.join(' ');
        };
        App app = mount(view({"a", "b"}), {.into = &form});
        QCOMPARE(lines(), "own a b");
        const QPointer kept = form.findChild<QLabel*>("a");
        app.render(view({"c", "a"}));
        flush();
        QCOMPARE(lines(), "own c a");
        QVERIFY(kept);
        app.unmount();
        QCOMPARE(form.structure(), before);
    }

    void visibilityIsTheFormsOwnUnlessItIsDescribed()
    {
        OldForm form;
        form.save->hide();
        const auto shown = [&] { return QList{form.save->isVisibleTo(&form), form.box->isVisibleTo(&form)}; };
        const VNode plain = hydrate(&form, existing("save"), existing("box"));
        const VNode described = hydrate(&form, existing("save").visible(true), existing("box").visible(false));
        App app = mount(plain);
        QVERIFY(!form.isVisible());
        for (const bool isDescribed : {true, false, true}) {
            app.render(isDescribed ? described : plain);
            flush();
            QCOMPARE(shown(), QList({isDescribed, !isDescribed}));
        }
        app.unmount();
        QCOMPARE(shown(), QList({false, true}));
    }

    void aMismatchNamesBothSidesAndTheRestWorks()
    {
        OldForm form;
        OldForm::named(new QLineEdit(&form), "name");
        QStringList errors;
        const App app =
            mount(Fragment(hydrate(&form, existing<QPushButton>("svae"), existing<QSpinBox>("title"),
                                   existing<QLineEdit>("name"),
                                   existing("box", existing<QLineEdit>("name").text("found")), existing("box"),
                                   existing<QSlider>("")),
                           existing("save"), hydrate(static_cast<QWidget*>(nullptr), existing("save"))),
                  {.onError = [&](const Error& error) { errors << error.message(); }});
        const QStringList expected{
            R"(existing<QPushButton>("svae") found no such name in QWidget "form". Of that class it has "save")",
            R"(existing<QSpinBox>("title") found a QLabel of that name in QWidget "form")",
            R"(existing<QLineEdit>("name") found 2 of that name in QWidget "form": put it inside an existing() for the parent of one)",
            R"(The existing QGroupBox "box" is described twice)",
            R"(existing<QSlider>("") found no such name in QWidget "form". It has nothing of that class with a name)",
            R"(existing<QWidget>("save") stands in no widget: put it inside hydrate())",
            "hydrate() was given a null pointer, or an object that has been deleted"};
        QCOMPARE(errors, expected);
        QCOMPARE(form.name->text(), "found");
    }

    void branchesAndComponentsTakeTurnsInAFormThatWeftMade()
    {
        const Ref isEditing{true};
        const Stage stage(h<OldForm>(Stage::rendered([=] {
            return when(
                isEditing, [] { return existing<QPushButton>("save").text("Apply"); },
                [] { return existing<QPushButton>("save", Window().objectName("window")).enabled(false); });
        })));
        const auto* save = stage.find<QPushButton>();
        QCOMPARE(save->text(), "Apply");
        isEditing.set(false);
        flush();
        QVERIFY(save->text() == "Save" && !save->isEnabled() && stage.find("window")->isVisible());
        isEditing.set(true);
        flush();
        QVERIFY(save->isEnabled() && !stage.find("window"));
    }

    void aMainWindowGetsEntriesAndKeepsItsOwn()
    {
        QMainWindow window;
        auto* central = new OldForm;
        window.setCentralWidget(central);
        QMenu* menu = OldForm::named(window.menuBar()->addMenu("File"), "menuFile");
        QAction* quit = OldForm::named(menu->addAction("Quit"), "actionQuit");
        window.show();
        App app = mount(hydrate(&window, existing<QMenu>("menuFile", Action("Recent")),
                                existing<QAction>("actionQuit").visible(false), Dock("Notes", "text"),
                                Dialog().objectName("dialog")));
        QCOMPARE(menu->actions().size(), 2);
        QCOMPARE(menu->actions().first(), quit);
        QVERIFY(!quit->isVisible() && !menu->isVisible());
        QVERIFY(window.findChild<QDockWidget*>()->isVisible() && window.findChild<QDialog*>()->isVisible());
        QCOMPARE(window.centralWidget(), central);

        app.unmount();
        settle();
        QCOMPARE(menu->actions(), QList{quit});
        QVERIFY(quit->isVisible() && central->isVisible());
        QVERIFY(!window.findChild<QDockWidget*>() && !window.findChild<QDialog*>());
    }

    void theFormOrAPartOfItMayGoFirst()
    {
        auto form = std::make_unique<OldForm>();
        const Ref name{"a"};
        const App app = mount(Stage::rendered([name, form = QPointer(form.get())] {
            return when(form, [&] {
                return hydrate(form.data(), existing<QLineEdit>("name").bind(name),
                               existing<QLayout>("lines", name()));
            });
        }));
        delete form->name;
        name.set("b");
        flush();
        QCOMPARE(form->lines->itemAt(0)->widget()->property("text"), "b");
        form.reset();
        name.set("c");
        settle();
        QCOMPARE(widgetCount(), 0);
    }
};

const bool registered = registerSuite<HydrationTest>(__FILE__);

} // namespace

#include "hydration_test.moc"
