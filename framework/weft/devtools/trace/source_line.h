#pragma once

#include <weft/devtools/trace/recorder.h>

namespace weft::detail {

/// The declaration of a piece of state, as its source file has it.
struct SourceLine {
    QString name;  ///< The variable's, or else that of its type.
    QString place; ///< As in "counter.cpp:12".
    QString code;  ///< Empty if the file cannot be read.
};

/// Each file is read once, and each line is parsed once.
SourceLine sourceLineOf(const StateRecord& state);
/// For when the files have changed, and the running code with them.
void forgetSourceFiles();

} // namespace weft::detail
