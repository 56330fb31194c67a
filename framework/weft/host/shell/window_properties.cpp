#include <weft/host/shell/window_properties.h>

#include <weft/host/attributes/setter.h>
#include <weft/host/commit/host_element.h>
#include <weft/host/shell/floating_panes.h>

#include <QEvent>
#include <QWidget>

namespace weft::detail {
namespace {

const QString placeholder = QStringLiteral("[*]");
constexpr const char* markedTitle = "weftMarkedTitle"; // The title, if its placeholder is Weft's.

/// Two in a row stand for a literal one.
bool endsWithPlaceholder(QStringView title)
{
    bool isOdd = false;
    for (; title.endsWith(placeholder); title.chop(placeholder.size()))
        isOdd = !isOdd;
    return isOdd;
}

/// It overlaps the title, so it is applied again after each new one.
class WindowModified final : public MetaProperty {
public:
    constexpr WindowModified() : MetaProperty("windowModified", &variantOf<bool>) {}

private:
    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        Property::prepare(element, record);
        record.stage = Stage::State;
    }

    void write(QObject& object, const Value& value) const override
    {
        auto& window = objectAs<QWidget>(object, *this);
        if (const QString title = window.windowTitle(); !title.isEmpty() && !endsWithPlaceholder(title)) {
            window.setWindowTitle(title + placeholder);
            window.setProperty(markedTitle, window.windowTitle());
        }
        window.setWindowModified(value.as<bool>());
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        auto& window = objectAs<QWidget>(objectOf(element), *this);
        window.setWindowModified(record.baseline->toBool());
        if (window.property(markedTitle) == window.windowTitle())
            window.setWindowTitle(window.windowTitle().chopped(placeholder.size()));
        window.setProperty(markedTitle, {});
    }
};

void setWindowFlags(QWidget& widget, Qt::WindowFlags flags)
{
    const bool wasVisible = widget.isVisible();
    widget.setWindowFlags(flags);
    if (wasVisible)
        widget.show();
}

/// Belongs to the widget, so that it outlives an event during which it is dropped.
class VisibilityFilter final : public QObject {
public:
    explicit VisibilityFilter(HostElement& element) : QObject(element.object()), m_element(&element)
    {
        parent()->installEventFilter(this);
        if (element.widget())
            closeLastOnQuit(*element.widget());
    }

    void close()
    {
        m_element = nullptr;
        deleteLater();
    }

protected:
    // Unlike Show and Hide, these two come only when the widget itself is told to.
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const bool isShown = event->type() == QEvent::ShowToParent;
        if ((!isShown && event->type() != QEvent::HideToParent) || !m_element || !m_element->callsHandlers())
            return false;
        if (!isShown && goesWithOwner(static_cast<QWidget&>(*parent())))
            return false;
        if (const Value* value = m_element->find(visibilityWriter())) {
            const auto write = value->as<Function<void(bool)>>();
            m_element->arrangement().reassertVisibility();
            callGuarded(m_element->scope(), Error::Origin::Handler, [&] { write(isShown); });
        }
        return false;
    }

private:
    HostElement* m_element;
};

class VisibilityWriter final : public WidgetAttribute {
    struct State final : Counted {
        QPointer<VisibilityFilter> filter;
    };

    QByteArray name() const override { return QByteArrayLiteral("bindVisible"); }
    void prepare(HostElement& /*element*/, AttributeRecord& record) const override
    {
        record.stage = Stage::Listener;
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        detach(element, record);
        const auto state = make<State>();
        state->filter = new VisibilityFilter(element);
        record.state = state;
    }

    void detach(HostElement& /*element*/, AttributeRecord& record) const override
    {
        if (const auto* state = static_cast<State*>(record.state.get()); state && state->filter)
            state->filter->close();
    }
};

} // namespace

const WidgetAttribute& windowModifiedAttribute()
{
    static constexpr WindowModified attribute;
    return attribute;
}

const WidgetAttribute& windowFlagsAttribute()
{
    return setterProperty<&setWindowFlags, &QWidget::windowFlags>;
}

const WidgetAttribute& visibilityWriter()
{
    static constexpr VisibilityWriter attribute;
    return attribute;
}

} // namespace weft::detail
