#include <support/suite.h>

#include <weft/component/model.h>
#include <weft/component/slot.h>
#include <weft/devtools/reload/saved_value.h>
#include <weft/devtools/trace/value_text.h>
#include <weft/reactive/ref_list.h>
#include <weft/reactive/ref_map.h>

#include <QDate>

#include <array>
#include <set>

using namespace weft;
using namespace weft::detail;

namespace {

enum class Size { Small, Large };
enum Plain { First, Second, Third };

struct Folder {
    QString name;
    Size size = Size::Small;
    std::optional<QDate> due;
    std::vector<Folder> folders;
    QMap<QString, std::set<int>> tags;
    std::pair<std::string, float> pair;
    std::vector<bool> bits;
    bool operator==(const Folder&) const = default;
};

struct Handles {
    Event<int> onDone;
    Model<int> model;
    Ref<Plain> ref{Third};
    Computed<int> computed{[] { return 1; }};
};

struct Store {
    Ref<int> count;
    RefList<QString> names;
    RefMap<int, bool> seen;
};

struct Chain {
    std::optional<Ref<std::vector<Chain>>> next;
};

// A structured binding of any of these would not compile, or would point at a temporary.
struct Base {
    int value = 0;
};
struct Inherits : Base {
    int more = 0;
};
struct HasArray {
    int values[2] = {};
    int more = 0;
};
struct HasBits {
    unsigned flag : 1 = 0;
    int more = 0;
};
struct HasUnion {
    union {
        int whole = 0;
        float fraction;
    };
};
struct HasReference {
    int& value;
};
static_assert(!HasFields<Inherits> && !HasFields<HasArray> && !HasFields<HasBits> && !HasFields<HasUnion>
              && !HasFields<HasReference> && countFields<Handles>() == 4);

template <class T>
QString textOf(const T& value)
{
    return valueText(shapeOf<T>(), &value);
}

template <class To, class From>
QString obstacle(const From& value)
{
    return SavedValue(shapeOf<From, Use::Rebuild>(), static_cast<const void*>(&value))
        .obstacleTo(shapeOf<To, Use::Rebuild>());
}

template <class T>
T carriedOver(const T& value)
{
    T restored;
    SavedValue(shapeOf<T, Use::Rebuild>(), &value).restore(shapeOf<T, Use::Rebuild>(), &restored);
    return restored;
}

template <class T>
QVariant parsed(const QString& text)
{
    const T like = T();
    return parseValue(text, shapeOf<T>().read(&like), shapeOf<T>());
}

class ShapeTest : public test::Suite {
    Q_OBJECT

private slots:
    void valuesAreSummarised()
    {
        QCOMPARE(textOf(Handles()), "{onDone: unset, model: (weft::Model<int>), ref: Third, computed: none}");
        QCOMPARE(textOf(std::pair(Size::Large, QDate(2001, 2, 3))), "{first: Large, second: 2001-02-03}");
        QCOMPARE(textOf(std::array{1, 2, 3}), "3 items");
        QCOMPARE(textOf(QSize(1, 2)), "QSize(1, 2)");
        QCOMPARE(textOf(HasBits()), "(HasBits)");
        QCOMPARE(textOf(QString(500, 'x')).size(), 101);
    }

    void typedValuesMustFit()
    {
        QCOMPARE(parsed<int>(" 12 "), 12);
        QCOMPARE(parsed<double>("0.1"), 0.1);
        QCOMPARE(parsed<QString>(" a "), " a ");
        QCOMPARE(parsed<Size>("Large"), 1);
        for (const QVariant& refused : {parsed<int>("x"), parsed<int>("1.5"), parsed<short>("70000"),
                                        parsed<unsigned>("-1"), parsed<bool>("yes"), parsed<Size>("Huge")})
            QCOMPARE(refused, QVariant());
    }

    void keptValuesComeBackWhole()
    {
        const Folder inner{.name = "inner", .size = Size::Large, .bits = {true, false, true}};
        const Folder folder{"outer", Size::Small, QDate(2001, 2, 3), {inner, {}}, {{"a", {1, 2}}}, {"\xff", 0.1F}};
        QCOMPARE(obstacle<Folder>(folder), "");
        QVERIFY(carriedOver(folder) == folder);

        QCOMPARE(carriedOver(QVariant(QSize(1, 2))), QSize(1, 2));

        const Store store{Ref{3}, {"a", "b"}, {{7, true}}};
        const Store restored = carriedOver(store);
        QVERIFY(restored.count != store.count);
        QCOMPARE(restored.count(), 3);
        QVERIFY(restored.names() == store.names() && restored.seen() == store.seen());
    }

    void whatCannotBeKeptSaysWhy()
    {
        QCOMPARE(obstacle<float>(1), "its type has changed from int to float");
        QCOMPARE(obstacle<std::vector<HasBits>>(std::vector<HasBits>()),
                 "a value of the type HasBits cannot be kept");
        QVERIFY(obstacle<int*>(static_cast<int*>(nullptr)).endsWith("cannot be kept"));
        QVERIFY(obstacle<QVariant>(QVariant(QVariantList{QVariant::fromValue(Base())})).contains("QVariant"));
        QCOMPARE(obstacle<QVariant>(QVariant(QVariantList{1, "a"})), "");

        const Ref<std::vector<Chain>> loop;
        loop.set({Chain{loop}});
        const QString reason = obstacle<Chain>(Chain{loop});
        loop.set({});
        QVERIFY(reason.startsWith("it holds itself"));
    }
};

const bool registered = test::registerSuite<ShapeTest>(__FILE__);

} // namespace

#include "shape_test.moc"
