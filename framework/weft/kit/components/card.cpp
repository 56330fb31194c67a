#include <weft/kit/surfaces.h>

#include <weft/host/traits/folding.h>
#include <weft/kit/components/item_button.h>
#include <weft/kit/components/region.h>
#include <weft/kit/components/support.h>
#include <weft/kit/icons.h>
#include <weft/kit/painting.h>
#include <weft/reactive/flush.h>
#include <weft/widgets/layouts.h>
#include <weft/widgets/transition.h>

#include <QLabel>
#include <QLayout>
#include <QPainter>

namespace weft::detail::components {
namespace {

class CardFrame final : public Region {
public:
    explicit CardFrame(QWidget* parent) : Region(QAccessible::Grouping, Qt::Vertical, parent) {}

    QString spokenName() const override
    {
        // The heading may share a row with other things.
        for (const QLayout* column = layout(); column && column->count() > 0;) {
            QWidget* first = column->itemAt(0)->widget();
            if (qobject_cast<QLabel*>(first))
                return QAccessible::queryAccessibleInterface(first)->text(QAccessible::Name);
            column = first ? first->layout() : nullptr;
        }
        return {};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const kit::Tokens t = kit::tokens(*this);
        QPainter painter(this);
        kit::drawBox(painter, rect(), {t.surface, t.border, 1.0 * t.largeRadius});
    }
};

Render Section(Props<SectionProps> props)
{
    const Computed isOpen = held(props, &SectionProps::open);
    const WidgetRef<> header;
    const WidgetRef<> body;
    // Before the children are hidden, when Qt would pass the focus to whatever follows.
    watch(isOpen, [=](bool now) {
        if (!now && holdsFocus(body()))
            header->setFocus();
    });

    return [=] {
        const kit::Tokens t = kit::tokens();
        const Text title = props->title();
        const Content& content = props->content;
        const QMargins margins(kit::space(2), kit::space(1), kit::space(2), kit::space(2));
        return h<SectionFrame>(itemButton({.kind = ItemLook::Kind::Header, .isOn = isOpen()}, title)
                                   .icon(kit::icon(isOpen() ? QStringLiteral("chevron-down")
                                                            : QStringLiteral("chevron-forward")))
                                   .ref(header)
                                   .onClicked([=] { isOpen.set(!isOpen()); }),
                               Column(content.children)
                                   .margins(content.margins(margins))
                                   .spacing(content.spacing(t.gap))
                                   .ref(body)
                                   .visible(isOpen(), TransitionEffect::collapse()))
            .set<&Region::setName>(wordsOf(title))
            .spacing(0);
    };
}

void openSection(QObject& frame, QWidget& /*child*/)
{
    if (auto* header = frame.findChild<ItemButton*>(QString(), Qt::FindDirectChildrenOnly); !header->look().isOn) {
        header->click();
        flush();
    }
}

} // namespace

SectionFrame::SectionFrame(QWidget* parent) : Region(QAccessible::Grouping, Qt::Vertical, parent)
{
    addFoldingClass(staticMetaObject, &openSection);
}

Element<QWidget> card(const VNode& children)
{
    return makeElement<QWidget>(widgetType<CardFrame>, {}, children);
}

QMargins cardMargins()
{
    return QMargins() + kit::tokens().padding;
}

int cardSpacing()
{
    return kit::tokens().gap;
}

VNode describe(const SectionProps& props, const VNode& blank)
{
    return describeAs<Section>(props, blank);
}

} // namespace weft::detail::components
