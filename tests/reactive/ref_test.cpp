#include <reactive/fixture.h>

#include <limits>

namespace weft::test {
namespace {

struct Incomparable {
    int number = 0;
};

template <class T>
int notificationsOfSetting(const T& value)
{
    const Ref<T> state{value};
    Reruns reruns(state);
    state.set(value);
    return reruns.take();
}

class RefTest : public Suite {
    Q_OBJECT

private slots:
    void copiesShareStateAndCompareByIdentity()
    {
        const Ref first{1};
        const QList copies{first, first};
        copies[0].set(2);
        QCOMPARE(first(), 2);
        QVERIFY(copies[1] == first);
        QVERIFY(Ref{2} != first);
    }

    void startsFromALiteralOrADefault()
    {
        const Ref name{"Weft"};
        static_assert(std::same_as<decltype(name), const Ref<QString>>);
        QCOMPARE(name(), "Weft");
        name.set({});
        QVERIFY(name().isEmpty());
        QCOMPARE(Ref<int>()(), 0);
    }

    void anEqualValueNotifiesNobody()
    {
        QCOMPARE(notificationsOfSetting(1), 0);
        QCOMPARE(notificationsOfSetting(QStringList{"a"}), 0);
        QCOMPARE(notificationsOfSetting(std::numeric_limits<double>::quiet_NaN()), 0);
        QCOMPARE(notificationsOfSetting(QVariantMap{{"a", 1}}), 0);
    }

    void whatCannotBeComparedAlwaysNotifies()
    {
        QCOMPARE(notificationsOfSetting(Incomparable()), 1);
        QCOMPARE(notificationsOfSetting(std::vector<std::optional<Incomparable>>()), 1);
        QCOMPARE(notificationsOfSetting(std::map<int, Incomparable>()), 1);
        QCOMPARE(notificationsOfSetting(QMap<int, QList<Incomparable>>()), 1);
        QCOMPARE(notificationsOfSetting(std::variant<int, Incomparable>()), 1);
    }

    void peekUntrackedAndWritesDoNotSubscribe()
    {
        const Ref state{0};
        const Reruns reruns([=] {
            state.set(state.peek() + untracked(state) + 1);
            state.update([](int& value) { ++value; });
        });
        QCOMPARE(state(), 2);
        QCOMPARE(observerCount(state), 0);
    }

    void trackingResumesAfterUntrackedThrows()
    {
        const Ref state{0};
        Reruns reruns([=] {
            try {
                untracked([] { throw std::runtime_error("no"); });
            } catch (const std::runtime_error&) {
                state();
            }
        });
        state.set(1);
        QCOMPARE(reruns.take(), 1);
    }

    void updateNotifiesEvenIfItThrows()
    {
        const Ref<QList<int>> numbers;
        Reruns reruns(numbers);
        numbers.update([](QList<int>& list) { list << 1; });
        QCOMPARE(reruns.take(), 1);
        const auto halfWay = [](QList<int>& list) {
            list << 2;
            throw std::runtime_error("no");
        };
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, numbers.update(halfWay));
        QCOMPARE(reruns.take(), 1);
        QCOMPARE(numbers(), QList({1, 2}));
    }

    void holdsWhatCannotBeCopied()
    {
        const Sandbox sandbox;
        const Ref<std::unique_ptr<int>> one;
        const Ref<std::vector<std::unique_ptr<int>>> many;
        QList<int> seen;
        watch(one, [&](const std::unique_ptr<int>& now) { seen << *now; });
        watch(many, [&](const auto& now) { seen << *now.back(); });
        one.post(std::make_unique<int>(1));
        flush();
        many.update([](auto& items) { items.push_back(std::make_unique<int>(2)); });
        flush();
        QCOMPARE(seen, QList({1, 2}));
    }

    void theOldValueDiesAfterTheWriteIsComplete()
    {
        const Ref<std::shared_ptr<int>> state;
        const Computed isSet{[=] { return state() != nullptr; }};
        std::optional<bool> seenByDestructor;
        int number = 0;
        state.set(std::shared_ptr<int>(&number, [&](int*) { seenByDestructor = isSet(); }));
        QVERIFY(isSet());
        state.set({});
        QVERIFY(seenByDestructor == false);
    }
};

const bool registered = registerSuite<RefTest>(__FILE__);

} // namespace
} // namespace weft::test

#include "ref_test.moc"
