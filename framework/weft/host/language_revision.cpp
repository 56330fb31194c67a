#include <weft/host/language_revision.h>

#include <weft/host/application_state.h>
#include <weft/reactive/ref.h>

namespace weft::detail {
namespace {

struct LanguageState final : QObject {
    using QObject::QObject;
    Ref<quint64> revision;
};

} // namespace

quint64 languageRevision()
{
    const auto* state = applicationState<LanguageState>();
    return state ? state->revision() : 0;
}

void announceLanguage()
{
    if (const auto* state = applicationState<LanguageState>())
        state->revision.set(state->revision.peek() + 1);
}

} // namespace weft::detail
