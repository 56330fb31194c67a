#include <support/stage.h>
#include <support/suite.h>

#include <QTimer>

using namespace weft;
using namespace weft::test;

namespace {

/// Collects the warnings of mistakes while it lives.
class Warnings {
public:
    Warnings()
    {
        all.clear();
        outer = qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (QByteArrayView(context.category) == "weft.mistakes")
                all << text;
            else
                outer(type, context, text);
        });
    }
    ~Warnings() { qInstallMessageHandler(outer); }
    Q_DISABLE_COPY_MOVE(Warnings)

    /// Whether there has been exactly one since the last call, and it matches.
    bool areJust(const char* pattern) const
    {
        const QStringList given = take();
        return given.size() == 1 && given.first().contains(QRegularExpression(pattern));
    }
    QStringList take() const
    {
        settle();
        return std::exchange(all, {});
    }

private:
    static inline QStringList all;
    static inline QtMessageHandler outer = nullptr;
};

struct TickProps {
    int tick = 0;
};

Render Forgetful(Props<TickProps> props)
{
    return [=] {
        const Ref<QString> text;
        return Column(LineEdit().bind(text).use(autofocus()), QString::number(props->tick));
    };
}

Render Scribbler()
{
    const Ref count{0};
    const RefList<int> seen;
    const Computed doubled{[=] {
        seen.append(count());
        return count() * 2;
    }};
    onMounted([=] { count.set(1); });
    return [=] { return QString::number(doubled()); };
}

struct RowProps {
    QString name;
    Event<> onRemove;
    bool operator==(const RowProps&) const = default;
};

/// Shows nothing but its state.
Render Draft(Props<RowProps> props)
{
    const Ref text{props->name};
    return [=] { return LineEdit().bind(text); };
}

Render Caption(Props<RowProps> props)
{
    return [=] { return Label(props->name); };
}

struct NumberedProps {
    int number = 0;
    QString name;
};

Render Numbered(Props<NumberedProps> props)
{
    const Ref isDone{false};
    return [=] { return Row(QString::number(props->number), CheckBox([=] { return props->name; }).bind(isDone)); };
}

VNode rowOf(const QString& kind, const QString& name, int index)
{
    if (kind == "draft")
        return h<Draft>({.name = name, .onRemove = [] {}});
    if (kind == "keyed")
        return h<Draft>({.name = name}).key(index);
    if (kind == "numbered")
        return h<Numbered>({.number = index, .name = name});
    if (kind == "input")
        return Row(name, LineEdit().onMounted([](QLineEdit& edit) { edit.insert("typed"); }));
    if (kind == "empty")
        return Row(name, LineEdit());
    if (kind == "controlled")
        return Row(name, LineEdit().text(name), Button("Remove"));
    return h<Caption>({.name = name});
}

struct ListProps {
    QString kind;
    QString names;
};

Render Shelf(Props<ListProps> props)
{
    return [=] {
        std::vector<VNode> rows;
        for (const QChar name : props->names)
            rows.push_back(rowOf(props->kind, name, static_cast<int>(rows.size())));
        return Column(rows);
    };
}

Render Greeting()
{
    return [] { return Window("Hello"); };
}

void runEventLoop()
{
    QEventLoop loop;
    QTimer::singleShot(0, &loop, &QEventLoop::quit);
    loop.exec();
}

class MistakesTest : public Suite {
    Q_OBJECT

private slots:
    void aBoundRefThatARenderMakesWarnsOnce()
    {
        const Warnings warnings;
        Stage stage(h<Forgetful>({0}));
        stage.render(h<Forgetful>({1}));
        QCOMPARE(warnings.take(), QStringList());
        for (const int tick : {2, 3}) {
            type("lost");
            stage.render(h<Forgetful>({tick}));
        }
        QVERIFY(warnings.areJust("Forgetful: .*belongs in the setup"));
    }

    void aWriteInAGetterWarnsOnceAndStillHappens()
    {
        const Warnings warnings;
        const Stage stage(Row(h<Scribbler>(), h<Scribbler>()));
        QCOMPARE(stage.texts(), "2 2");
        QVERIFY(warnings.areJust("Scribbler: The getter of a Computed has written"));
    }

    void aGetterMayWriteWhatItMakesOrSayThatItMeansTo()
    {
        const Warnings warnings;
        const Ref runs{0};
        const Ref target{0};
        const Computed sum{[=] {
                               const RefMap<int, int> scratch;
                               scratch.insert(1, 2);
                               untracked([&] { runs.set(runs() + 1); });
                               return scratch().at(1);
                           },
                           [=](int value) { target.set(value); }};
        sum.set(sum());
        QCOMPARE(target() + runs(), 3);
        QCOMPARE(warnings.take(), QStringList());
    }

    void itemsThatLeaveTheirStateBehindWarnOnce_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("steps");
        QTest::addColumn<bool>("warns");
        for (const QString kind : {"draft", "numbered", "input", "empty", "keyed", "controlled", "stateless"}) {
            const bool isAtRisk = kind == "draft" || kind == "numbered" || kind == "input";
            for (const QString steps : {"abc bc c", "ab b", "ab cab", "abcd abd"})
                QTest::newRow(qPrintable(kind + ' ' + steps)) << kind << steps << isAtRisk;
            for (const QString steps : {"a ab abc ab  a", "abc axc xyz", "abc bcd", "aab aba aaba"})
                QTest::newRow(qPrintable(kind + ' ' + steps)) << kind << steps << false;
        }
        QTest::newRow("sorted components") << "draft" << "cab abc" << true;
        QTest::newRow("sorted inputs") << "input" << "ba ab" << true;
        QTest::newRow("places that swap a value") << "numbered" << "cab abc" << false;
    }

    void itemsThatLeaveTheirStateBehindWarnOnce()
    {
        QFETCH(QString, kind);
        QFETCH(QString, steps);
        QFETCH(bool, warns);
        const Warnings warnings;
        Stage stage{VNode()};
        for (const QString& names : steps.split(' '))
            stage.render(h<Shelf>({.kind = kind, .names = names}));
        if (warns)
            QVERIFY(warnings.areJust("Shelf: Items have moved in a list without keys"));
        QCOMPARE(warnings.take(), QStringList());
    }

    void childrenThatAreWrittenOutNeedNoKeys()
    {
        const Warnings warnings;
        Stage stage(Column(Fragment(rowOf("input", "a", 0), rowOf("input", "b", 1))));
        stage.render(Column(Fragment(rowOf("input", "b", 0), rowOf("input", "a", 1))));
        QCOMPARE(warnings.take(), QStringList());
    }

    void aDiscardedAppWarnsOnce()
    {
        const Warnings warnings;
        static_cast<void>(mount(h<Greeting>()));
        static_cast<void>(mount(h<Greeting>()));
        QVERIFY(warnings.areJust("The App of Greeting .*App app = mount"));
    }

    void soDoesAWindowThatEndsWithItsBlockBeforeTheEventLoop()
    {
        const Warnings warnings;
        {
            const App app = mount(h<Greeting>());
        }
        runEventLoop();
        QVERIFY(warnings.areJust("The App of Greeting"));
    }

    void anAppThatWasOfUseDoesNot()
    {
        const Warnings warnings;
        QWidget host;
        const Ref text{"a"};
        const std::vector<std::function<void()>> uses{
            [] { mount(h<Greeting>()).unmount(); }, [] { QVERIFY(mount(h<Greeting>()).widget()); },
            [] { [](const App&) { runEventLoop(); }(mount(h<Greeting>())); },
            [&] { const App app = mount(Label("x"), {.into = &host}); },
            [&] {
                const App app = mount(Label(text));
                text.set("b");
                flush();
            }};
        for (const auto& use : uses) {
            use();
            runEventLoop();
        }
        QCOMPARE(warnings.take(), QStringList());
    }

    void aReleaseBuildIsSilent()
    {
        const Warnings warnings;
        detail::setWarnsOfMistakes(false);
        static_cast<void>(mount(h<Scribbler>()));
        Stage stage(Column(h<Forgetful>({0}), h<Shelf>({.kind = "draft", .names = "ab"})));
        type("lost");
        stage.render(Column(h<Forgetful>({1}), h<Shelf>({.kind = "draft", .names = "b"})));
        QCOMPARE(warnings.take(), QStringList());
    }

    void anOrientationMayComeFirst()
    {
        const Ref orientation{Qt::Horizontal};
        const Stage stage(
            Column(Splitter(Qt::Vertical, Label("a"), Label("b")), Slider(orientation), ScrollBar(Qt::Vertical)));
        QCOMPARE(stage.find<QSplitter>()->orientation(), Qt::Vertical);
        QCOMPARE(stage.find<QSplitter>()->count(), 2);
        QCOMPARE(stage.find<QSlider>()->orientation(), Qt::Horizontal);
    }
};

const bool registered = registerSuite<MistakesTest>(__FILE__);

} // namespace

#include "mistakes_test.moc"
