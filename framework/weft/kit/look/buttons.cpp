#include <weft/kit/buttons.h>

#include <weft/kit/look/mapped_prop.h>

#include <array>

namespace weft::kit {

DirectiveUse<QWidget> variant(Prop<ButtonVariant> which)
{
    const auto nameOf = [](ButtonVariant given) {
        static constexpr std::array names{"standard", "primary", "quiet", "destructive"};
        return QVariant(QString::fromLatin1(names.at(static_cast<std::size_t>(given))));
    };
    return {detail::namedProperty("variant"), detail::liveConverted(which, nameOf)};
}

Element<QPushButton> PrimaryButton(Prop<Text> text)
{
    return Button().text(std::move(text)).use(variant(ButtonVariant::Primary));
}

Element<QPushButton> QuietButton(Prop<Text> text)
{
    return Button().text(std::move(text)).use(variant(ButtonVariant::Quiet));
}

Element<QPushButton> DestructiveButton(Prop<Text> text)
{
    return Button().text(std::move(text)).use(variant(ButtonVariant::Destructive));
}

Element<QToolButton> IconButton(Prop<QIcon> icon, const Prop<Text>& name)
{
    // A screen reader takes the text of a button for its name.
    return ToolButton()
        .icon(std::move(icon))
        .text(name)
        .toolTip(name)
        .toolButtonStyle(Qt::ToolButtonIconOnly)
        .autoRaise(true);
}

} // namespace weft::kit
