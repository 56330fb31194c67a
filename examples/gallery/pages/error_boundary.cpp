#include "page.h"

#include <stdexcept>

using namespace weft;

namespace {

int share(int total, int people)
{
    if (people == 0)
        throw std::domain_error("120 cannot be shared among nobody.");
    return total / people;
}

VNode failure(const Error& error, const Event<>& retry)
{
    return kit::Alert(error.message(), Button("Try again").onClicked(retry))
        .status(kit::Status::Error);
}

VNode bill(const QString& title, const Ref<int>& people)
{
    const auto result = [=] {
        return Label(QString("Each pays %1.").arg(share(120, people())));
    };
    return GroupBox(title,
        SpinBox().suffix(" people").bind(people),
        ErrorBoundary(result, failure));
}

Render Bills()
{
    const Ref lunch{3};
    const Ref dinner{0};
    return [=] {
        return Column(bill("Lunch", lunch), bill("Dinner", dinner), Spacer());
    };
}

const bool added = gallery::addPage<Bills>({
    .group = gallery::Group::BuiltIns,
    .order = 7,
    .icon = "cone-striped",
    .title = QT_TRANSLATE_NOOP("Pages", "ErrorBoundary"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "An exception takes down only the part inside its boundary. Mend "
        "the number, and try again."),
});

} // namespace
