#include <weft/host/attributes/property.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/commit/qt_host.h>
#include <weft/host/editing/caret_keeper.h>
#include <weft/host/traits/property_rules.h>

#include <QAbstractButton>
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
    // The label may be one of the application's, with markup or an accelerator.
    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        MetaProperty::prepare(element, record);
        const auto& label = objectAs<QLabel>(objectOf(element), *this);
        if (label.textFormat() != Qt::PlainText)
            record.baseline = QVariantList{label.text(), QVariant::fromValue(label.textFormat())};
    }

    void reset(HostElement& element, AttributeRecord& record) const override
    {
        auto& label = objectAs<QLabel>(objectOf(element), *this);
        label.clear(); // An empty text measures differently from none.
        const QVariantList formatted = record.baseline.toList();
        const bool isPlain = record.baseline.typeId() != QMetaType::QVariantList;
        label.setTextFormat(isPlain ? Qt::PlainText : qvariant_cast<Qt::TextFormat>(formatted.last()));
        label.setText((isPlain ? record.baseline : formatted.first()).toString());
    }
};

/// While this lives, a widget that is scrolled out of sight asks for no paint. At that paint, Qt would check
/// it against all its siblings.
class UnseenWrite {
public:
    UnseenWrite(QWidget* widget, const char* property)
    {
        if (widget && widget->isVisible() && widget->updatesEnabled() && isOutOfSight(*widget)
            && qstrcmp(property, "updatesEnabled") != 0) {
            m_widget = widget;
            widget->setAttribute(Qt::WA_UpdatesDisabled);
        }
    }
    ~UnseenWrite()
    {
        if (m_widget)
            m_widget->setAttribute(Qt::WA_UpdatesDisabled, false);
    }
    Q_DISABLE_COPY_MOVE(UnseenWrite)

private:
    /// Only labels and buttons, whose setters make no child that would inherit the flag.
    static bool isOutOfSight(const QWidget& widget)
    {
        const QMetaObject* type = widget.metaObject();
        if (type != &QLabel::staticMetaObject && !type->inherits(&QAbstractButton::staticMetaObject))
            return false;
        QRect seen = widget.rect();
        for (const QWidget* inner = &widget; !inner->isWindow() && !seen.isEmpty();
             inner = inner->parentWidget()) {
            if (inner->graphicsEffect())
                return false; // It may draw the widget elsewhere.
            seen = seen.translated(inner->pos()) & inner->parentWidget()->rect();
        }
        return seen.isEmpty() && !widget.rect().isEmpty();
    }

    QPointer<QWidget> m_widget;
};

/// Some containers write to a child's size policy too, and have to do so again.
void notePolicyChange(HostElement& element, const char* property)
{
    HostElement* parent = element.arrangement().placedIn();
    if (parent && qstrcmp(property, "sizePolicy") == 0) {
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
    return ruleFor(object, propertyName()).overlaps;
}

void Property::prepare(HostElement& element, AttributeRecord& record) const
{
    const QObject& object = objectOf(element);
    const PropertyRule& rule = ruleFor(object, propertyName());
    record.stage = rule.stage;
    record.overlaps = rule.overlaps;
    if (rule.property.isValid())
        record.baseline = readBaseline(object, rule.property);
}

void Property::apply(HostElement& element, AttributeRecord& record) const
{
    QObject& object = objectOf(element);
    if (record.stage != Stage::Value) {
        const UnseenWrite unseen(element.widget(), propertyName());
        write(object, record.value);
        notePolicyChange(element, propertyName());
        return;
    }
    if (element.postponeWhileComposing(record))
        return;
    record.written = read(object, record);
    if (record.written.isValid() && record.written == toVariant(record.value))
        return;
    {
        const CaretKeeper keeper(object, propertyName(), record.followsEdit);
        write(object, record.value);
    }
    record.written = read(object, record);
}

void Property::reset(HostElement& element, AttributeRecord& record) const
{
    QObject& object = objectOf(element);
    const PropertyRule& rule = ruleFor(object, propertyName());
    if (rule.property.isValid() && record.stage != Stage::State)
        writeBaseline(object, rule.property, record.baseline);
    notePolicyChange(element, propertyName());
}

QVariant Property::read(const QObject& object, const AttributeRecord& /*record*/) const
{
    const QMetaProperty& property = ruleFor(object, propertyName()).property;
    return property.isValid() ? property.read(&object) : QVariant();
}

bool Property::isChangedBy(const QObject& object, const QMetaMethod& signal) const
{
    return ruleFor(object, propertyName()).changeSignals.contains(signal.name());
}

void Property::write(QObject& object, const Value& value) const
{
    const QMetaProperty& property = ruleFor(object, propertyName()).property;
    if (!property.isWritable() || !writeProperty(object, property, toVariant(value)))
        throwWrongClass(object, name());
}

QByteArray propertyNameOfSetter(const char* signature)
{
    QByteArray name = nameInSignature(signature);
    if (name.size() > 3 && name.startsWith("set") && QChar::isUpper(uchar(name[3])))
        name = name.sliced(3, 1).toLower() + name.sliced(4);
    return name;
}

bool hasWritableProperty(const QMetaObject& metaObject, const char* name)
{
    return metaObject.property(metaObject.indexOfProperty(name)).isWritable();
}

void throwWrongClass(const QObject& object, const QByteArray& attribute)
{
    throw Error(QStringLiteral("\"%1\" cannot be set on a %2")
                    .arg(QString::fromUtf8(attribute), QString::fromUtf8(object.metaObject()->className())));
}

} // namespace weft::detail
