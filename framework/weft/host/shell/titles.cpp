#include <weft/host/shell/titles.h>

#include <weft/host/attributes/property.h>
#include <weft/host/commit/widget_type.h>
#include <weft/host/traits/class_traits.h>

#include <QAction>
#include <QDockWidget>
#include <QMdiSubWindow>
#include <QPainter>
#include <QStyleOptionDockWidget>
#include <QTabBar>
#include <QTextDocument>
#include <QWindow>

namespace weft::detail {
namespace {

QString wordsOf(const QString& withAccelerators)
{
    return encode(mnemonic(withAccelerators), TextSyntax::None);
}

/// An action's text is its default tool tip, where Qt would take it for markup. A described tool tip overlaps this
/// property, and so is written after it.
class Caption final : public MetaProperty {
public:
    using Hook = CaptionTarget (*ClassTraits::*)(QObject&);

    constexpr Caption(const char* name, Hook hook) : MetaProperty(name, &variantOf<QString>), m_hook(hook) {}

private:
    CaptionTarget targetOf(QObject& object) const
    {
        const auto hook = traitsOf(object).*m_hook;
        return hook ? hook(object) : CaptionTarget{TextSyntax::Mnemonic};
    }

    void write(QObject& object, const Value& value) const override
    {
        writeEncoded(object, encode(value.as<Text>(), targetOf(object).syntax));
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        writeEncoded(objectOf(element), record.baseline->toString());
    }

    void writeEncoded(QObject& object, const QString& text) const
    {
        QAction* action = targetOf(object).action;
        const auto looksLikeMarkup = [action] { return action && Qt::mightBeRichText(wordsOf(action->text())); };
        if (looksLikeMarkup())
            action->setToolTip({});
        MetaProperty::write(object, Value::of(text));
        if (looksLikeMarkup()) {
            action->setToolTip({}); // Brings back the default.
            action->setToolTip(encode(action->toolTip(), TextSyntax::GuessedHtml));
        }
    }

    Hook m_hook;
};

/// Its `windowTitle` has accelerators, for its tab and its action. This takes them out wherever they are not read.
class TitledDock final : public QDockWidget {
public:
    using QDockWidget::QDockWidget;

protected:
    bool event(QEvent* event) override
    {
        const bool isHandled = QDockWidget::event(event);
        const QEvent::Type type = event->type();
        const bool isNews = type == QEvent::WindowTitleChange || type == QEvent::ModifiedChange
                         || type == QEvent::StyleChange || type == QEvent::Show;
        if (isNews && windowTitle().contains(u'&')) {
            m_styleReadsAccelerators = painted(QStringLiteral("x&")) == painted(QStringLiteral("x"));
            if (isWindow() && windowHandle())
                windowHandle()->setTitle(wordsOf(toggleViewAction()->text()));
        }
        return isHandled;
    }

    void initStyleOption(QStyleOptionDockWidget* option) const override
    {
        QDockWidget::initStyleOption(option);
        if (option && !m_styleReadsAccelerators)
            option->title = wordsOf(option->title);
    }

private:
    /// Styles differ in this, even between versions of Qt, and there is no hint to ask.
    QImage painted(const QString& title) const
    {
        QImage image(200, 40, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QStyleOptionDockWidget option;
        option.initFrom(this);
        option.rect = image.rect();
        option.title = title;
        QPainter painter(&image);
        style()->drawControl(QStyle::CE_DockWidgetTitle, &option, &painter, this);
        painter.end();
        return image;
    }

    bool m_styleReadsAccelerators = true;
};

} // namespace

const WidgetAttribute& actionText()
{
    static constexpr Caption attribute("text", &ClassTraits::caption);
    return attribute;
}

const WidgetAttribute& actionIconText()
{
    static constexpr Caption attribute("iconText", &ClassTraits::caption);
    return attribute;
}

const WidgetAttribute& menuTitle()
{
    static constexpr Caption attribute("title", &ClassTraits::caption);
    return attribute;
}

const WidgetAttribute& windowTitleAttribute()
{
    static constexpr Caption attribute("windowTitle", &ClassTraits::windowTitle);
    return attribute;
}

QObject* createDock(QWidget* parent)
{
    return new TitledDock(parent);
}

TabCorrector::TabCorrector(QWidget& widget, Function<void(QTabBar&)> correct) : m_correct(std::move(correct))
{
    widget.installEventFilter(this);
    for (QTabBar* bar : widget.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly))
        bar->installEventFilter(this);
}

bool TabCorrector::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::ChildPolished && !qobject_cast<QTabBar*>(watched)) {
        if (auto* bar = qobject_cast<QTabBar*>(static_cast<QChildEvent*>(event)->child()))
            bar->installEventFilter(this);
    } else if (event->type() == QEvent::Paint || event->type() == QEvent::Show) {
        if (auto* bar = qobject_cast<QTabBar*>(watched))
            m_correct(*bar);
    }
    return false;
}

void correctDockTabs(QTabBar& bar)
{
    for (int index = 0; index < bar.count(); ++index) {
        if (bar.tabToolTip(index) == bar.tabText(index))
            bar.setTabToolTip(index, encode(mnemonic(bar.tabText(index)), TextSyntax::GuessedHtml));
    }
}

QString tabTextOf(const QMdiSubWindow& window)
{
    // Two placeholders stand for a literal one, and one alone for the mark.
    QStringList parts = window.windowTitle().split(QStringLiteral("[*][*]"));
    parts.replaceInStrings(QStringLiteral("[*]"), window.isWindowModified() ? QStringLiteral("*") : QString());
    return encode(parts.join(QStringLiteral("[*]")), TextSyntax::Mnemonic);
}

} // namespace weft::detail
