#include <weft/host/editing/typed_text.h>

#include <weft/host/editing/numbers.h>
#include <weft/host/traits/class_traits.h>
#include <weft/reactive/core/runtime.h>

#include <QLineEdit>
#include <QPointer>

namespace weft::detail {
namespace {

void retype(QLineEdit& line, const QString& text, int caret)
{
    line.setText(text);
    line.setCursorPosition(caret);
}

} // namespace

void readAsTyped(QWidget& box, const QLocale& locale)
{
    const QString number = box.property("cleanText").toString();
    const QPointer line = number.isEmpty() ? nullptr : box.findChild<QLineEdit*>();
    if (!line) {
        traitsOf(box).readTypedText(box);
        return;
    }
    const int caret = line->cursorPosition();
    QString typed = line->text();
    if (locale != box.locale()) {
        typed.replace(number, respellNumber(number, locale, box.locale(), QMetaType::fromType<double>()));
        retype(*line, typed, caret);
    }
    const bool isWhole = line && line->hasAcceptableInput();
    if (line)
        traitsOf(box).readTypedText(box);
    if (!line || !isWhole || line->text() == typed)
        return;
    // Not at once, since the box has yet to hear of a new locale.
    queueCall(Queue::Followup, Runtime::current().rootScope(), Error::Origin::Widget, [=, tidy = line->text()] {
        if (line && line->hasFocus() && line->text() == tidy)
            retype(*line, typed, caret);
    });
}

} // namespace weft::detail
