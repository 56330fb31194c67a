#include <weft/widgets/directives.h>

namespace weft {
namespace {

void focusWithin(QWidget& widget)
{
    QWidget* candidate = &widget;
    do {
        const bool isInside = candidate == &widget || widget.isAncestorOf(candidate);
        const bool takesFocus = candidate->focusPolicy() != Qt::NoFocus || candidate->focusProxy();
        if (isInside && takesFocus && candidate->isEnabled() && candidate->isVisibleTo(&widget)) {
            candidate->setFocus(Qt::OtherFocusReason);
            return;
        }
        candidate = candidate->nextInFocusChain();
    } while (candidate != &widget);
}

void focusIfEnabled(QWidget& widget, bool isEnabled)
{
    if (isEnabled)
        focusWithin(widget);
}

void focusIfNewlyEnabled(QWidget& widget, bool isEnabled, bool wasEnabled)
{
    focusIfEnabled(widget, isEnabled && !wasEnabled);
}

} // namespace

DirectiveUse<QWidget> autofocus(Prop<bool> enabled)
{
    using Hook = detail::TypedHook<QWidget, bool>;
    return {detail::directivesAttribute(), detail::directiveList({.mounted = Hook(&focusIfEnabled),
                                                                  .updated = Hook(&focusIfNewlyEnabled),
                                                                  .value = detail::PropAccess::take(enabled)})};
}

} // namespace weft
