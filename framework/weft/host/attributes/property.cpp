#include <weft/host/attributes/property.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/editing/caret_keeper.h>
#include <weft/host/layout/sight.h>

#include <QLabel>

namespace weft::detail {
namespace {

class LabelText final : public MetaProperty {
public:
    constexpr LabelText() : MetaProperty("text", &encodedVariantOf<TextSyntax::None>) {}

private:
    void write(QObject& object, const Value& value) const override
    {
        setLabelText(objectAs<QLabel>(object, *this), value.as<Text>());
    }

    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        MetaProperty::prepare(element, record);
        if (objectAs<QLabel>(objectOf(element), *this).textFormat() == Qt::AutoText)
            record.state = make<Counted>();
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        MetaProperty::apply(element, record);
        // A subclass or an owner that lets Qt guess the format may write markup later.
        auto* label = record.state ? static_cast<QLabel*>(element.object()) : nullptr;
        if (label && label->textFormat() == Qt::PlainText && !label->text().contains(u'<')
            && !Qt::mightBeRichText(label->text()))
            label->setTextFormat(Qt::AutoText);
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        auto& label = objectAs<QLabel>(objectOf(element), *this);
        label.clear(); // An empty text measures differently from none.
        label.setTextFormat(Qt::PlainText);
        MetaProperty::reset(element, record);
    }
};

/// While this lives, a widget that is scrolled out of sight asks for no paint. At that paint, Qt would check
/// it against all its siblings.
class UnseenWrite {
public:
    UnseenWrite(const HostElement& element, const PropertyRule& rule)
    {
        // A child that other code made meanwhile would inherit the flag, and never be painted.
        QWidget* widget = element.widget();
        if (widget && widget->isVisible() && widget->updatesEnabled() && rule.isQtCode && element.isOwned()
            && traitsOf(*widget).is(ClassTraits::WritesCanBeUnseen) && isOutOfSight(*widget)
            && isPlainQtObject(*widget)) {
            m_widget = widget;
            m_geometry = widget->geometry();
            widget->setAttribute(Qt::WA_UpdatesDisabled);
        }
    }
    ~UnseenWrite()
    {
        if (!m_widget || m_widget->testAttribute(Qt::WA_ForceUpdatesDisabled))
            return;
        m_widget->setAttribute(Qt::WA_UpdatesDisabled, false);
        if (m_widget->geometry() != m_geometry)
            m_widget->update(); // It may have come into sight.
    }
    Q_DISABLE_COPY_MOVE(UnseenWrite)

private:
    static bool isOutOfSight(const QWidget& widget)
    {
        const std::optional<QRect> seen = partInSight(widget);
        return seen && seen->isEmpty() && !widget.rect().isEmpty();
    }

    QPointer<QWidget> m_widget;
    QRect m_geometry;
};

/// Has the container write again what it shares with the child.
void tellContainer(HostElement& element, const PropertyRule& rule)
{
    if (HostElement* parent = rule.traits.isSharedWithParent ? element.arrangement().placedIn() : nullptr) {
        element.arrangement().hintsChanged();
        element.host().rearrange(*parent);
    }
}

} // namespace

const WidgetAttribute& labelText()
{
    static constexpr LabelText attribute;
    return attribute;
}

Overlaps Property::overlaps(const QObject& object) const
{
    return ruleOf(object).overlaps;
}

void Property::prepare(HostElement& element, AttributeRecord& record) const
{
    QObject& object = objectOf(element);
    const PropertyRule& rule = ruleOf(object);
    record.stage = rule.traits.stage;
    record.overlaps = rule.overlaps;
    const Restore special = rule.traits.save ? rule.traits.save(object, !element.isOwned()) : Restore();
    record.baseline = special ? QVariant::fromValue(special) : read(object, record);
}

void Property::apply(HostElement& element, AttributeRecord& record) const
{
    QObject& object = objectOf(element);
    const PropertyRule& rule = ruleOf(object);
    const bool isEditable = record.stage == Stage::Value || record.stage == Stage::Setter;
    const QVariant held = isEditable ? read(object, record) : QVariant();
    if (!held.isValid()) {
        const UnseenWrite unseen(element, rule);
        write(object, record.value);
        tellContainer(element, rule);
        return;
    }

    if (element.postponeWhileComposing(record))
        return;
    // Many setters do harm even with the value that the widget holds: the caret and the undo history go.
    const QVariant wanted = toVariant(record.value);
    record.written = held;
    if (held != wanted) {
        const CaretKeeper keeper(rule.traits.isText ? &object : nullptr, record.followsEdit);
        write(object, record.value);
        record.written = read(objectOf(element), record);
    }
    record.wasRefused = *record.written != wanted && record.written->metaType().isEqualityComparable();
}

void Property::reset(HostElement& element, AttributeRecord& record) const
{
    QObject& object = objectOf(element);
    const PropertyRule& rule = ruleOf(object);
    if (record.stage != Stage::State)
        rule.restore(object, *record.baseline);
    tellContainer(element, rule);
}

QVariant Property::read(const QObject& object, const AttributeRecord& /*record*/) const
{
    return ruleOf(object).read(object);
}

bool Property::isChangedBy(const QObject& object, const QMetaMethod& signal) const
{
    return ruleOf(object).changeSignals.contains(signal.name());
}

void Property::write(QObject& object, const Value& value) const
{
    if (!ruleOf(object).write(object, toVariant(value)))
        throwWrongClass(object, name());
}

void throwWrongClass(const QObject& object, const QByteArray& attribute)
{
    throw Error(QStringLiteral("\"%1\" cannot be set on a %2")
                    .arg(QString::fromUtf8(attribute), QString::fromUtf8(object.metaObject()->className())));
}

} // namespace weft::detail
