#pragma once

#include <weft/export.h>

#include <QString>

// Code that is allowed, and yet very likely does not do what it was meant to. Unlike a misuse it is only logged,
// so no error handler or boundary sees it, and a program behaves the same in every build.

namespace weft::detail {

class Scope;

/// Whether to look for such code. By default, if Weft or the program was compiled without `NDEBUG`.
bool warnsOfMistakes() noexcept;
WEFT_EXPORT void setWarnsOfMistakes(bool warns) noexcept;
/// Lets each warning be given again.
WEFT_EXPORT void forgetMistakes();

/// Logs `message` with the path of components to `scope`, once for each function that is a component.
void warnOfMistake(const Scope* scope, const QString& message);

} // namespace weft::detail
