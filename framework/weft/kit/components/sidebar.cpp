#include <weft/kit/navigation.h>

#include <weft/app/translation.h>
#include <weft/component/provide.h>
#include <weft/kit/components/item_button.h>
#include <weft/kit/components/region.h>
#include <weft/kit/components/support.h>
#include <weft/kit/painting.h>
#include <weft/kit/text.h>
#include <weft/vdom/control_flow.h>
#include <weft/widgets/layouts.h>

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

#include <algorithm>

namespace weft {
namespace detail::components {
namespace {

class SidebarFrame final : public Region {
public:
    explicit SidebarFrame(QWidget* parent) : Region(QAccessible::Pane, Qt::Vertical, parent)
    {
        setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Expanding);
    }

    QSize sizeHint() const override
    {
        return {std::max(14 * fontMetrics().height(), minimumSizeHint().width()),
                Region::minimumSizeHint().height()};
    }
    QSize minimumSizeHint() const override
    {
        return Region::minimumSizeHint().expandedTo({10 * fontMetrics().height(), 0});
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const kit::Tokens t = kit::tokens(*this);
        QPainter painter(this);
        painter.fillRect(rect(), t.sunken);
        kit::drawEdge(painter, rect(), isRightToLeft() ? Qt::LeftEdge : Qt::RightEdge, t.border);
    }
};

/// One stop for Tab, within which the arrow keys move.
class ItemList final : public Region {
public:
    explicit ItemList(QWidget* parent) : Region(QAccessible::List, Qt::Vertical, parent)
    {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred); // Long texts are cut, and not scrolled to.
    }

    void adopt(ItemButton& item)
    {
        item.installEventFilter(this);
        connect(&item, &QAbstractButton::toggled, this, [this] { settleLater(); });
        settleLater();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const QEvent::Type type = event->type();
        if (type == QEvent::Show || type == QEvent::Hide || type == QEvent::EnabledChange)
            settleLater();
        else if (type == QEvent::FocusIn || type == QEvent::FocusOut)
            chooseTabStop();
        return false;
    }

    void keyPressEvent(QKeyEvent* event) override
    {
        const QList<ItemButton*> all = items();
        qsizetype index = all.indexOf(focusedItem());
        if (index < 0 || (event->modifiers() & ~Qt::KeypadModifier) != 0)
            return event->ignore();
        switch (event->key()) {
        case Qt::Key_Up: index = std::max<qsizetype>(index - 1, 0); break;
        case Qt::Key_Down: index = std::min(index + 1, all.size() - 1); break;
        case Qt::Key_Home: index = 0; break;
        case Qt::Key_End: index = all.size() - 1; break;
        default: return event->ignore();
        }
        ItemButton& next = *all[index];
        if (next.hasFocus())
            return;
        next.setFocus(Qt::TabFocusReason);
        bringIntoSight(next);
        if (next.look().isPlace)
            next.click();
    }

private:
    ItemButton* focusedItem() const
    {
        return holdsFocus(this) ? qobject_cast<ItemButton*>(window()->focusWidget()) : nullptr;
    }

    /// Those that can be chosen, from the top down.
    QList<ItemButton*> items() const
    {
        QList<ItemButton*> found;
        for (QWidget* next = nextInFocusChain(); next != this; next = next->nextInFocusChain()) {
            auto* item = qobject_cast<ItemButton*>(next);
            if (item && item->look().kind == ItemLook::Kind::Row && isAncestorOf(item) && item->isEnabled()
                && item->isVisibleTo(this))
                found += item;
        }
        return found;
    }

    ItemButton* currentItem() const
    {
        const QList<ItemButton*> all = items();
        const auto current = std::ranges::find_if(all, &ItemButton::isChecked);
        return current == all.end() ? nullptr : *current;
    }

    void chooseTabStop()
    {
        const QList<ItemButton*> all = items();
        const ItemButton* stop = all.contains(focusedItem()) ? focusedItem() : currentItem();
        for (ItemButton* item : all)
            item->setFocusPolicy(item == (stop ? stop : all.first()) ? Qt::StrongFocus : Qt::ClickFocus);
    }

    void bringIntoSight(ItemButton& item) const
    {
        if (auto* area = qobject_cast<QScrollArea*>(parentWidget()->parentWidget()->parentWidget()))
            area->ensureWidgetVisible(&item, 0, item.height());
    }

    /// Once for all the changes of a patch, and after their layout.
    void settleLater()
    {
        const auto settle = [this] {
            m_isSettling = false;
            chooseTabStop();
            if (ItemButton* current = currentItem();
                isVisible() && std::exchange(m_revealed, current) != current && current)
                bringIntoSight(*current);
        };
        if (!std::exchange(m_isSettling, true))
            QMetaObject::invokeMethod(this, settle, Qt::QueuedConnection);
    }

    QPointer<ItemButton> m_revealed;
    bool m_isSettling = false;
};

/// What a sidebar offers its items.
struct SidebarLink {
    Computed<QVariant> current;
};

Render Sidebar(Props<SidebarProps> props)
{
    provide(std::optional(SidebarLink{held(props, &SidebarProps::current)}));

    return [=] {
        const int inset = kit::space(3);
        const QString name = translate("weft", "Navigation");
        const auto fixed = [&](const VNode& view) {
            return when(!view.isNull(), [&] { return Column(view).margins(inset).spacing(kit::tokens().gap); });
        };
        const VNode list = h<ItemList>(props->items).set<&Region::setName>(name).spacing(2);
        return h<SidebarFrame>(fixed(props->header),
                               scrolled({list}, {inset, props->header.isNull() ? inset : 0, inset, inset})
                                   .horizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff)
                                   .stretch(1),
                               when(!props->footer.isNull(), [] { return hairline(kit::tokens().border); }),
                               fixed(props->footer))
            .set<&Region::setName>(name)
            .spacing(0);
    };
}

void joinList(ItemButton& item)
{
    for (QWidget* above = item.parentWidget(); above; above = above->parentWidget()) {
        if (auto* list = dynamic_cast<ItemList*>(above))
            return list->adopt(item);
    }
}

Render SidebarItem(Props<SidebarItemProps> props)
{
    const auto sidebar = inject(std::optional<SidebarLink>());
    if (!sidebar)
        throw Error(QStringLiteral("A kit::SidebarItem must be inside a kit::Sidebar"));
    // So that a new choice renders two items, and not all.
    const Computed isCurrent{
        [=] { return props->isCurrent(props->value.isValid() && props->value == sidebar->current()); }};
    const auto choose = [=] {
        if (props->value.isValid())
            sidebar->current.set(props->value);
        props->onClicked();
    };

    return [=] {
        return itemButton({.kind = ItemLook::Kind::Row,
                           .isOn = isCurrent(),
                           .isPlace = props->value.isValid() || props->isCurrent.isGiven(),
                           .note = props->badge()},
                          props->text())
            .icon(props->icon())
            .accessibleDescription(props->badge())
            .onClicked(choose)
            .onMounted(&joinList);
    };
}

struct SidebarHeadingProps {
    Given<Text> text;

    bool operator==(const SidebarHeadingProps&) const = default;
};

Render SidebarHeading(Props<SidebarHeadingProps> props)
{
    return [=] {
        return leading(kit::Caption(props->text()))
            .indent(kit::space(3))
            .set<qOverload<const QMargins&>(&QWidget::setContentsMargins)>(QMargins(0, kit::tokens().gap, 0, 0))
            .minimumHeight(kit::tokens().controlHeight);
    };
}

} // namespace

VNode describe(const SidebarProps& props, const VNode& blank)
{
    return describeAs<Sidebar>(props, blank);
}

VNode describe(const SidebarItemProps& props, const VNode& blank)
{
    return describeAs<SidebarItem>(props, blank);
}

QVariant itemValueAs(const QVariant& value, QMetaType type)
{
    QVariant converted = value;
    if (value.metaType() != type && type.id() != QMetaType::QVariant
        && (!converted.convert(type) || converted != value)) {
        throw Error(
            QStringLiteral("kit::Sidebar is bound to state of type %1, but its item has a value of type %2")
                .arg(QLatin1String(type.name()), QLatin1String(value.typeName())));
    }
    return converted;
}

} // namespace detail::components

detail::components::SidebarItemBuilder kit::SidebarItem(Prop<Text> text)
{
    return detail::components::SidebarItemBuilder({std::move(text)});
}

Component kit::SidebarHeading(Prop<Text> text)
{
    return h<detail::components::SidebarHeading>({std::move(text)});
}

} // namespace weft
