#include "page.h"

#include <QPromise>
#include <QThreadPool>

using namespace weft;
using namespace std::chrono_literals;

namespace {

bool isPrime(int number)
{
    for (int factor = 2; factor * factor <= number; ++factor) {
        if (number % factor == 0)
            return false;
    }
    return true;
}

// QtConcurrent::run would do as well.
QFuture<int> countPrimes(int limit)
{
    if (limit < 2)
        throw std::invalid_argument("There are no primes below 2.");
    const auto promise = std::make_shared<QPromise<int>>();
    promise->start();
    QThreadPool::globalInstance()->start([=] {
        promise->setProgressRange(0, limit);
        int count = 0;
        for (int n = 2; n <= limit && !promise->isCanceled(); ++n) {
            count += isPrime(n) ? 1 : 0;
            if (n % 1000 == 0 || n == limit)
                promise->setProgressValue(n);
        }
        promise->addResult(count);
        promise->finish();
    });
    return promise->future();
}

Render Primes()
{
    const Ref limit{100'000};
    const Resource primes = resource(debounced(limit, 200ms), countPrimes);

    return [=] {
        return Column(
            Row(
                SpinBox()
                    .prefix("Up to ")
                    .maximum(50'000'000)
                    .singleStep(1'000'000)
                    .bind(limit)
                    .stretch(1),
                Button("Again").onClicked([=] { primes.reload(); }),
                Button("Cancel")
                    .enabled(primes.isLoading())
                    .onClicked([=] { primes.cancel(); })),
            ProgressBar()
                .maximum([=] { return std::max(primes.progress().maximum, 1); })
                .value([=] { return primes.progress().value; }),
            Label(primes.error() ? primes.error()->message()
                                 : QString("%L1 primes").arg(primes.valueOr(0)))
                .enabled(!primes.isLoading()),
            Spacer());
    };
}

const bool added = gallery::addPage<Primes>({
    .group = gallery::Group::BuiltIns,
    .order = 4,
    .icon = "hourglass-split",
    .title = QT_TRANSLATE_NOOP("Pages", "Resource"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A worker thread counts primes. A new limit, or leaving the page, "
        "cancels it. A limit of 0 fails."),
});

} // namespace
