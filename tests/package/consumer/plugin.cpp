#include "plugin.h"

using namespace weft;

Render UserField()
{
    const auto session = inject<Session>();
    return [=] { return LineEdit().text(session.user).placeholderText(session.user).toolTip("Inner"); };
}
