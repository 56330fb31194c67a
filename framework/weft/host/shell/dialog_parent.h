#pragma once

#include <weft/base/function.h>

class QDialog;
class QWidget;

namespace weft::detail {

/// The window for a dialog that the running code opens without naming one: that of the question which it answers,
/// or the active one, or its component's. One that is not shown gives way to the window that it belongs to.
QWidget* defaultDialogParent();

/// Keeps `dialog` open, over the nearest window that is shown, when a flush takes its parent out.
void keepOverShownWindow(QDialog& dialog);

/// Runs `answer` as the answer to a question that `parent` had.
void answerOver(QWidget* parent, CallRef answer);

} // namespace weft::detail
