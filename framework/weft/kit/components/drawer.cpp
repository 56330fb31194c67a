#include <weft/kit/surfaces.h>

#include <weft/app/translation.h>
#include <weft/component/lifecycle.h>
#include <weft/kit/components/drawer_layer.h>
#include <weft/kit/components/item_button.h>
#include <weft/kit/text.h>
#include <weft/vdom/control_flow.h>
#include <weft/widgets/layouts.h>
#include <weft/widgets/teleport.h>
#include <weft/widgets/transition.h>

#include <QApplication>
#include <QVariantAnimation>

namespace weft::detail::components {
namespace {

/// As wide as a form needs, unless its children need more.
class DrawerPanel final : public Region {
public:
    explicit DrawerPanel(QWidget* parent) : Region(QAccessible::Dialog, Qt::Vertical, parent) {}

    QSize sizeHint() const override { return Region::sizeHint().expandedTo({22 * fontMetrics().height(), 0}); }
    void amendState(QAccessible::State& state) const override
    {
        const auto* layer = qobject_cast<DrawerLayer*>(parent());
        state.modal = layer && layer->isBlocking();
    }
};

std::unique_ptr<QAbstractAnimation> slideIn(QWidget& overlay)
{
    auto* layer = overlay.findChild<DrawerLayer*>();
    auto animation = std::make_unique<QVariantAnimation>();
    animation->setKeyValues({{0, 0.0}, {1, 1.0}});
    animation->setEasingCurve(QEasingCurve::OutCubic);
    animation->setDuration(static_cast<int>(kit::tokens(overlay).slow.count()));
    QObject::connect(animation.get(), &QVariantAnimation::valueChanged, layer,
                     [layer](const QVariant& progress) { layer->setProgress(progress.toDouble()); });
    QObject::connect(animation.get(), &QObject::destroyed, layer, [layer] { layer->setProgress(1); });
    layer->setProgress(0);
    return animation;
}

Render Drawer(Props<DrawerProps> props)
{
    const Computed isOpen = held(props, &DrawerProps::open);
    const WidgetRef<DrawerLayer> layer;

    // The focus leaves before the drawer is hidden, and enters once that is shown.
    const auto leave = [=] {
        if (layer())
            layer->setActive(false);
    };
    const auto enter = [=] {
        if (layer() && isOpen())
            layer->setActive(true);
    };
    watch(isOpen, [=](bool now) {
        if (!now)
            leave();
    });
    watch(isOpen, enter, {.flush = Flush::Post});
    onMounted(enter);
    onActivated(enter);
    onDeactivated(leave);
    onBeforeUnmount(leave);
    const auto close = [=] { isOpen.set(false); };

    return [=] {
        const int padding = kit::tokens().padding;
        const Text title = props->title();
        const auto footer = [&] {
            return Fragment(hairline(kit::tokens().border), Column(props->footer).margins(padding));
        };
        const VNode panel =
            h<DrawerPanel>(Row(leading(kit::Heading(title)).wordWrap(true).stretch(1),
                               closeButton(translate("weft", "Close")).onClicked(close))
                               .margins({padding, padding, padding, kit::space(2)}),
                           scrolled(props->content, {padding, kit::space(1), padding, padding}).stretch(1),
                           when(!props->footer.isNull(), footer))
                .set<&Region::setName>(wordsOf(title))
                .spacing(0);
        return Overlay(h<DrawerLayer>(dressed(panel, props->blank))
                           .set<&DrawerLayer::setEdge>(props->edge(Qt::RightEdge))
                           .set<&DrawerLayer::setBlocksWindow>(props->isModal(true))
                           .on<&DrawerLayer::dismissed>(close)
                           .ref(layer))
            .visible(isOpen(), &slideIn);
    };
}

} // namespace

VNode describe(const DrawerProps& props, const VNode& blank)
{
    DrawerProps whole = props;
    whole.blank = blank;
    return VNode(h<Drawer>(whole)).key(blank.key());
}

} // namespace weft::detail::components
