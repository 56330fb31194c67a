#include <interruptions/trial.h>
#include <support/environment.h>
#include <support/suite.h>

#include <weft/testing/warnings.h>

#include <QRandomGenerator>
#include <QTimer>

#include <algorithm>

using namespace weft;
using namespace weft::test;
using namespace weft::test::cross;

namespace {

/// The entry of that name, or all of them for a star.
template <class Entry>
QList<const Entry*> entriesCalled(const QString& name, const QList<Entry>& table)
{
    QList<const Entry*> found;
    QStringList names;
    for (const Entry& entry : table) {
        names += entry.name;
        if (name == '*' || name == entry.name)
            found += &entry;
    }
    if (found.isEmpty())
        qFatal("WEFT_CROSS names \"%s\", which is none of: %s", qPrintable(name), qPrintable(names.join(", ")));
    return found;
}

/// An interruption happens once, and nothing follows the end of the application.
bool mayFollow(const QList<const Interruption*>& chain, const Interruption* link)
{
    return !chain.contains(link) && (chain.isEmpty() || (chain.last()->traits & Interruption::Final) == 0);
}

/// All that fit a name such as "lazy-edit/park+*/*".
QList<Combination> combinationsCalled(const QString& pattern)
{
    QList<QList<const Interruption*>> chains(1);
    for (const QString& name : pattern.section('/', 1, 1).split('+')) {
        for (const auto& chain : std::exchange(chains, {})) {
            for (const Interruption* link : entriesCalled(name, interruptions())) {
                if (mayFollow(chain, link))
                    chains.append(chain + QList{link});
            }
        }
    }
    QList<Combination> found;
    for (const Activity* activity : entriesCalled(pattern.section('/', 0, 0), activities())) {
        for (const auto& chain : std::as_const(chains)) {
            for (const Holder* container : entriesCalled(pattern.section('/', 2), containers()))
                found += Combination{activity, chain, container};
        }
    }
    return found;
}

/// Each activity with each interruption. The containers take turns, so that each meets all of both.
QList<Combination> sample(QRandomGenerator& random)
{
    QList<Combination> found;
    qsizetype first = random.bounded(containers().size());
    for (const Activity& activity : activities()) {
        qsizetype turn = first++;
        for (const Interruption& link : interruptions())
            found += Combination{&activity, {&link}, &containers()[turn++ % containers().size()]};
    }
    return found;
}

Combination randomChain(QRandomGenerator& random)
{
    const auto oneOf = [&](const auto& table) { return &table[random.bounded(table.size())]; };
    Combination combination{oneOf(activities()), {}, oneOf(containers())};
    for (int tries = random.bounded(2, 6); tries > 0; --tries) {
        if (const Interruption* link = oneOf(interruptions()); mayFollow(combination.chain, link))
            combination.chain += link;
    }
    return combination;
}

/// Crosses what a user is in the middle of with what happens meanwhile, in each kind of container.
///
/// WEFT_CROSS chooses combinations by name, with a star for any part: "*/*/*" is the full cross. WEFT_CROSS_CHAINS
/// says how many random chains of interruptions follow, and WEFT_CROSS_SEED chooses those and the sample.
class CrossTest : public Suite {
    Q_OBJECT

public:
    CrossTest()
    {
        // Qt Test gives a function five minutes for all its rows.
        if (qEnvironmentVariableIsEmpty("QTEST_FUNCTION_TIMEOUT"))
            qputenv("QTEST_FUNCTION_TIMEOUT", QByteArray::number(1 << 30));
    }

private:
    QList<Combination> m_combinations;

private slots:
    void initTestCase()
    {
        QApplication::setQuitOnLastWindowClosed(false);
        setLanguage(QLocale::English);
    }
    void cleanupTestCase()
    {
        QApplication::setQuitOnLastWindowClosed(true);
        setLanguage(QLocale::c());
        setAnimationsEnabled(true);
    }
    void cleanup()
    {
        if (language() != QLocale(QLocale::English))
            setLanguage(QLocale::English);
        if (theme().scheme() != ColorScheme::Platform)
            setTheme(ColorScheme::Platform);
        settle();
    }

    void agreesWithTheModel_data()
    {
        QRandomGenerator random(fromEnvironment("WEFT_CROSS_SEED", 1));
        const QString pattern = qEnvironmentVariable("WEFT_CROSS");
        m_combinations = pattern.isEmpty() ? sample(random) : combinationsCalled(pattern);
        for (int chains = fromEnvironment("WEFT_CROSS_CHAINS", pattern.isEmpty() ? 40 : 0); chains > 0; --chains)
            m_combinations += randomChain(random);

        QTest::addColumn<int>("index");
        QSet<QString> names;
        for (int index = 0; index < m_combinations.size(); ++index) {
            if (const QString name = m_combinations[index].name(); !names.contains(name))
                QTest::newRow(qPrintable(*names.insert(name))) << index;
        }
    }
    void agreesWithTheModel()
    {
        QFETCH(int, index);
        // In the application's own event loop, so that it can quit.
        QTimer::singleShot(0, this, [&] {
            Trial(m_combinations[index]).play();
            QApplication::exit();
        });
        QApplication::exec();
    }
};

const bool registered = registerSuite<CrossTest>(__FILE__);

} // namespace

#include "cross_test.moc"
