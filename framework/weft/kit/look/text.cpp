#include <weft/kit/text.h>

#include <weft/app/theme.h>
#include <weft/kit/look/mapped_prop.h>
#include <weft/kit/painting.h>

#include <QAccessibleWidget>
#include <QPainter>
#include <QTextDocumentFragment>

namespace weft::kit {
namespace {

constexpr const char* headingProperty = "weftHeading";

class AccessibleHeading final : public QAccessibleWidget {
public:
    explicit AccessibleHeading(QLabel* label) : QAccessibleWidget(label, QAccessible::Heading) {}

    QString text(QAccessible::Text kind) const override
    {
        const auto* label = static_cast<const QLabel*>(widget());
        if (kind != QAccessible::Name || !label->accessibleName().isEmpty())
            return QAccessibleWidget::text(kind);
        if (label->textFormat() == Qt::MarkdownText)
            return QTextDocumentFragment::fromMarkdown(label->text()).toPlainText();
        const bool isRich = label->textFormat() == Qt::RichText;
        return isRich ? QTextDocumentFragment::fromHtml(label->text()).toPlainText() : label->text();
    }
};

QAccessibleInterface* accessibleHeading(const QString& /*className*/, QObject* object)
{
    auto* label = qobject_cast<QLabel*>(object);
    return label && label->property(headingProperty).toBool() ? new AccessibleHeading(label) : nullptr;
}

/// A label that is a heading from the start, since a screen reader may ask before any prop is set.
class HeadingLabel final : public QLabel {
public:
    explicit HeadingLabel(QWidget* parent = nullptr) : QLabel(parent)
    {
        QAccessible::installFactory(&accessibleHeading);
        setProperty(headingProperty, true);
    }
};

Element<QLabel> heading(TextRole role, Prop<Text> text)
{
    return detail::makeElement<QLabel>(detail::widgetType<HeadingLabel>, {})
        .text(std::move(text))
        .use(textRole(role));
}

/// Paints under its parent's own painting.
class Ground final : public QObject {
public:
    explicit Ground(QWidget& widget) : QObject(&widget) { widget.installEventFilter(this); }

    static Ground* of(const QWidget& widget)
    {
        for (QObject* child : widget.children()) {
            if (auto* ground = dynamic_cast<Ground*>(child))
                return ground;
        }
        return nullptr;
    }

    QColor color;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::Paint) {
            auto* widget = static_cast<QWidget*>(watched);
            const Tokens t = tokens(*widget);
            QPainter painter(widget);
            drawBox(painter, widget->rect(),
                    {color, t.isHighContrast ? t.border : QColor(), static_cast<double>(t.radius)});
        }
        return false;
    }
};

QColor groundOf(const QWidget& widget)
{
    const Ground* ground = Ground::of(widget);
    return ground ? ground->color : QColor();
}

void setGround(QWidget& widget, const QColor& color)
{
    Ground* ground = Ground::of(widget);
    if (color.isValid())
        (ground ? ground : new Ground(widget))->color = color;
    else
        delete ground;
    widget.update();
}

} // namespace

Element<QLabel> Display(Prop<Text> text)
{
    return Label().text(std::move(text)).use(textRole(TextRole::Display));
}

Element<QLabel> Title(Prop<Text> text)
{
    return heading(TextRole::Title, std::move(text));
}

Element<QLabel> Heading(Prop<Text> text)
{
    return heading(TextRole::Heading, std::move(text));
}

Element<QLabel> Subheading(Prop<Text> text)
{
    return heading(TextRole::Subheading, std::move(text));
}

Element<QLabel> Body(Prop<Text> text)
{
    return Label().text(std::move(text)).wordWrap(true);
}

Element<QLabel> Caption(Prop<Text> text)
{
    return Muted(std::move(text)).use(textRole(TextRole::Caption));
}

Element<QLabel> Code(Prop<Text> text)
{
    return Label()
        .text(std::move(text))
        .use(textRole(TextRole::Code))
        .textInteractionFlags(Qt::TextSelectableByMouse);
}

Element<QLabel> Muted(Prop<Text> text)
{
    return StatusText(Status::Neutral, std::move(text));
}

Element<QLabel> StatusText(Prop<Status> status, Prop<Text> text)
{
    return Label().text(std::move(text)).use(textStatus(std::move(status)));
}

Element<QFrame> Separator(Qt::Orientation orientation)
{
    Element<QFrame> line = h<QFrame>().frameShadow(QFrame::Sunken);
    if (orientation == Qt::Horizontal)
        return line.frameShape(QFrame::HLine).fixedHeight(1);
    return line.frameShape(QFrame::VLine).fixedWidth(1);
}

DirectiveUse<QWidget> textRole(Prop<TextRole> role)
{
    return {detail::metaProperty<"font", QFont>,
            detail::liveConverted(role, [](TextRole which) { return font(which); })};
}

DirectiveUse<QWidget> textStatus(Prop<Status> status)
{
    const auto paletteOf = [](Status which) {
        const Tokens t = tokens();
        return textPalette(which == Status::Neutral ? t.muted : t.status(which).text);
    };
    return {detail::metaProperty<"palette", QPalette>, detail::liveConverted(status, paletteOf)};
}

DirectiveUse<QWidget> textColor(Prop<QColor> color)
{
    const auto paletteOf = [](const QColor& given) { return given.isValid() ? textPalette(given) : QPalette(); };
    return {detail::metaProperty<"palette", QPalette>, detail::liveConverted(color, paletteOf)};
}

DirectiveUse<QWidget> background(Prop<QColor> color)
{
    return {detail::setterProperty<&setGround, &groundOf>, detail::PropAccess::take(color)};
}

DirectiveUse<QWidget> invalid(Prop<bool> isRefused)
{
    return {detail::namedProperty("invalid"),
            detail::liveConverted(isRefused, [](bool is) { return QVariant(is); })};
}

} // namespace weft::kit
