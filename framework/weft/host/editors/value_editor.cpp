#include <weft/host/editors/value_editor.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/editing/caret_keeper.h>
#include <weft/host/editing/numbers.h>
#include <weft/host/editing/slider_drag.h>
#include <weft/host/editors/number_editor.h>
#include <weft/host/traits/property_rules.h>

namespace weft::detail {
namespace {

class ValueEditor final : public Editor {
public:
    ValueEditor(HostElement& element, StateType type, ValueAccess access)
        : Editor(element, type), m_access(std::move(access))
    {
        if (type.isOptional)
            throwMismatch(m_access.type.name());
        if (m_access.begin)
            m_restore = m_access.begin(object(), !element.isOwned());
        else
            m_restore = [this, first = held()](QObject& /*object*/) { write(first, false); };
    }

    QByteArrayList changeSignals() const override { return {m_access.signal}; }

    bool editsInSteps() const override
    {
        // Only a drag has an end to wait for; a slider's keys and wheel do not.
        if (const auto isDragged = traitsOf(object()).isDragged)
            return isDragged(object());
        return m_access.type.id() == QMetaType::QString
            || object().metaObject()->indexOfSignal("editingFinished()") >= 0;
    }

    void letGo() override { SliderDrag::abandon(element().object()); }

    QVariant held() const override { return m_access.read(object()); }

    std::optional<QVariant> meant() const override
    {
        if (m_access.type == stateType().type)
            return held();
        const QVariant number = convertNumber(held(), stateType().type);
        return number.isValid() ? std::optional(number) : std::nullopt;
    }

    void show(const QVariant& state, bool followsEdit) override
    {
        using Limits = std::numeric_limits<int>;
        if (m_access.enabledBy && !object().property(m_access.enabledBy).toBool())
            m_hasEnabled = object().setProperty(m_access.enabledBy, true);
        if (m_access.type == stateType().type)
            write(state, followsEdit);
        else if (const QVariant number = convertNumber(state, m_access.type); number.isValid())
            write(number, followsEdit);
        else if (m_access.type.id() == QMetaType::Int) // Past what the widget can hold, so past its range.
            write(state.toDouble() < 0 ? Limits::min() : Limits::max(), followsEdit);
    }

    void reset() override
    {
        m_restore(object());
        if (m_hasEnabled)
            object().setProperty(m_access.enabledBy, false);
    }

private:
    void write(const QVariant& wanted, bool followsEdit) const
    {
        if (wanted != held())
            m_access.write(object(), wanted, followsEdit);
    }

    ValueAccess m_access;
    Restore m_restore;
    bool m_hasEnabled = false;
};

ValueAccess accessTo(const PropertyRule& rule, QByteArray signal)
{
    const auto write = [&rule](QObject& object, const QVariant& value, bool followsEdit) {
        const CaretKeeper keeper(rule.traits.isText ? &object : nullptr, followsEdit);
        rule.write(object, value);
    };
    const auto begin = [&rule](QObject& object, bool isBorrowed) -> Restore {
        return
            [&rule, baseline = rule.save(object, isBorrowed)](QObject& saved) { rule.restore(saved, baseline); };
    };
    return {rule.property.metaType(),
            std::move(signal),
            [&rule](const QObject& object) { return rule.read(object); },
            write,
            begin,
            rule.traits.enabledBy};
}

std::unique_ptr<Editor> createUserPropertyEditor(HostElement& element, StateType type,
                                                 const QMetaProperty& property)
{
    if (!property.isWritable() || !property.hasNotifySignal())
        return nullptr;
    const PropertyRule& rule =
        ruleFor(*objectOf(element).metaObject(), {property.name(), PropertyKey::Origin::Name});
    return createValueEditor(element, type, accessTo(rule, property.notifySignal().name()));
}

[[noreturn]] void throwMismatchOf(const HostElement& element, StateType type, const char* editedType)
{
    const QString name = QString::fromUtf8(type.type.name());
    throw Error(QStringLiteral("bind() was given state of type %1, but %2 edits %3")
                    .arg(type.isOptional ? QStringLiteral("std::optional<%1>").arg(name) : name,
                         element.describe(), QString::fromUtf8(editedType)));
}

} // namespace

std::unique_ptr<Editor> createValueEditor(HostElement& element, StateType type, const ValueAccess& access)
{
    if (access.type.id() == QMetaType::QString && isNumber(type.type))
        return createNumberEditor(element, type,
                                  std::make_unique<ValueEditor>(element, StateTraits<QString>::type, access));
    const bool fits = access.type == type.type || (isNumberOrEnum(access.type) && isNumberOrEnum(type.type));
    return fits ? std::make_unique<ValueEditor>(element, type, access) : nullptr;
}

EditorFactory propertyEditor(const char* name, const char* signal)
{
    return [name, signal](HostElement& element, StateType type) {
        return createValueEditor(element, type,
                                 accessTo(ruleFor(*objectOf(element).metaObject(), {name}), signal));
    };
}

void Editor::throwMismatch(const char* editedType) const
{
    throwMismatchOf(m_element, m_type, editedType);
}

std::unique_ptr<Editor> createEditor(HostElement& element, StateType type)
{
    // The most derived class that has a value of the state's type knows best.
    const QMetaObject& mostDerived = *objectOf(element).metaObject();
    const QMetaProperty user = mostDerived.userProperty();
    for (const QMetaObject* metaObject = &mostDerived; metaObject; metaObject = metaObject->superClass()) {
        for (const EditorFactory& create : std::vector(traitsOf(*metaObject).editors)) {
            if (auto editor = create(element, type))
                return editor;
        }
        if (user.enclosingMetaObject() == metaObject && user.metaType() == type.type) {
            if (auto editor = createUserPropertyEditor(element, type, user))
                return editor;
        }
    }
    if (auto editor = createUserPropertyEditor(element, type, user))
        return editor;
    if (user.isWritable() && (user.hasNotifySignal() || isQtClass(*user.enclosingMetaObject())))
        throwMismatchOf(element, type, user.metaType().name());
    const char* hint =
        isQtClass(mostDerived) ? "" : ". WidgetTraits can name its getter, setter and signal instead";
    throw Error(QStringLiteral("bind() needs a USER property with a notify signal, and %1 has none for %2%3")
                    .arg(element.describe(), QString::fromUtf8(type.type.name()), QLatin1String(hint)));
}

} // namespace weft::detail
