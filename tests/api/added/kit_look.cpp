#include "../api.h"

#include <weft/kit.h>

namespace api {

[[maybe_unused]] static void useKitStyle()
{
    kit::useStyle();
    kit::restoreStyle();
    is<bool>(kit::isStyleInUse());
    kit::setAccent(kit::accent());
    is<kit::Density>(kit::density());
    kit::setDensity(kit::Density::Compact);
    is<kit::Contrast>(kit::contrast());
    kit::setContrast(kit::Contrast::High);
}

[[maybe_unused]] static void useKitPainting(QPainter& painter, const QWidget& widget)
{
    const kit::Tokens tokens = widget.isWindow() ? kit::tokens() : kit::tokens(widget);
    is<kit::StatusColors>(tokens.status(kit::Status::Error));
    is<double>(kit::contrastRatio(kit::textColorOn(tokens.accent), kit::mix(tokens.accent, tokens.window, 0.5)));
    is<QColor>(kit::withContrast(tokens.accent, tokens.window));
    is<QFont>(kit::font(kit::TextRole::Code, kit::font(kit::TextRole::Caption)));
    is<bool>(kit::hasFocusRing(widget) && kit::isInvalid(widget));

    const kit::ControlState state = kit::stateOf(widget);
    kit::drawShadow(painter, widget.rect(), tokens, tokens.largeRadius, kit::space(2));
    kit::drawBox(painter, widget.rect(), kit::Box{.fill = tokens.surface, .border = tokens.border, .radius = 8});
    kit::drawEdge(painter, widget.rect(), Qt::TopEdge, tokens.border);
    kit::drawField(painter, widget.rect(), tokens, state);
    kit::drawFocusRing(painter, widget.rect(), tokens, tokens.radius);
    kit::drawIcon(painter, widget.rect(), kit::statusIcon(kit::Status::Info), tokens.text);
}

[[maybe_unused]] static VNode useKitText()
{
    kit::addIconFolder(":/icons");
    is<QStringList>(kit::drawnIconNames());
    return Column(kit::Display("1"), kit::Title("a"), kit::Heading("b"), kit::Subheading("c"), kit::Body("d"),
                  kit::Caption("e"), kit::Code("f"), kit::Muted("g"), kit::StatusText(kit::Status::Success, "h"),
                  kit::Separator(), kit::PrimaryButton("i"), kit::QuietButton("j"), kit::DestructiveButton("k"),
                  kit::IconButton(kit::icon("plus"), "Add").use(kit::variant(kit::ButtonVariant::Primary)),
                  Button().icon(kit::icon("trash", kit::Status::Error)).icon(kit::icon("trash", QColor(Qt::red))),
                  LineEdit().use(kit::textRole(kit::TextRole::Code)).use(kit::invalid()),
                  Label().use(kit::textStatus(kit::Status::Error)).use(kit::textColor(QColor(Qt::red))))
        .use(kit::background(QColor(Qt::white)));
}

} // namespace api
