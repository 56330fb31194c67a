#include <support/stage.h>

#include <weft/testing/widget_tree.h>

namespace weft::test {
namespace {

void collectTexts(const QWidget& widget, QStringList& texts)
{
    if (qobject_cast<const QLabel*>(&widget) || qobject_cast<const QAbstractButton*>(&widget)
        || qobject_cast<const QLineEdit*>(&widget)) {
        texts += widget.property("text").toString();
        return;
    }
    for (const QWidget* child : detail::childrenInOrder(widget)) {
        if (child->isVisible() && !child->isWindow())
            collectTexts(*child, texts);
    }
}

} // namespace

QString Stage::texts() const
{
    QStringList texts;
    collectTexts(*window(), texts);
    return texts.join(' ');
}

QStringList Stage::takeErrors()
{
    QStringList messages;
    for (const Error& error : Harness::takeErrors())
        messages += error.toString();
    return messages;
}

void Stage::deleteUnmounted()
{
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

QStringList tabOrder(const QWidget& window)
{
    QStringList names;
    for (const QWidget* widget = window.nextInFocusChain(); widget != &window;
         widget = widget->nextInFocusChain()) {
        const bool takesTab = (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy();
        if (takesTab && widget->isVisible() && widget->isEnabled())
            names += widget->objectName();
    }
    return names;
}

} // namespace weft::test
