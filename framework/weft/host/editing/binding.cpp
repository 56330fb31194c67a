#include <weft/host/editing/binding.h>

#include <weft/host/commit/host_element.h>
#include <weft/host/editing/bound_editor.h>
#include <weft/host/editing/numbers.h>

#include <cmath>

namespace weft::detail {
namespace {

class BindingAttribute final : public WidgetAttribute {
public:
    constexpr explicit BindingAttribute(BindOptions options) : m_options(options) {}

private:
    static BoundEditor* bindingOf(const AttributeRecord& record)
    {
        return static_cast<BoundEditor*>(record.state.get());
    }

    QByteArray name() const override { return QByteArrayLiteral("bind"); }

    void prepare(HostElement& element, AttributeRecord& record) const override
    {
        record.stage = Stage::Value;
        record.state = make<BoundEditor>(element, *this, m_options, record.value.as<Bound>().type);
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        if (!bindingOf(record) || bindingOf(record)->editor().stateType() != record.value.as<Bound>().type) {
            reset(element, record);
            detach(element, record);
            prepare(element, record);
        }
        if (element.postponeWhileComposing(record)) {
            bindingOf(record)->showPostponed();
            return;
        }
        bindingOf(record)->show(record);
        record.written = read(objectOf(element), record);
    }

    void reset(HostElement& /*element*/, AttributeRecord& record) const override
    {
        if (const BoundEditor* binding = bindingOf(record))
            binding->editor().reset();
    }

    void detach(HostElement& /*element*/, AttributeRecord& record) const override
    {
        if (BoundEditor* binding = bindingOf(record))
            binding->detach();
        record.state = {};
    }

    QVariant read(const QObject& /*object*/, const AttributeRecord& record) const override
    {
        return bindingOf(record) ? bindingOf(record)->editor().held() : QVariant();
    }

    BindOptions m_options;
};

} // namespace

bool isSameState(const QVariant& a, const QVariant& b)
{
    if (a.metaType() != b.metaType() || !isFloatingPoint(a.metaType()))
        return a == b;
    const auto isNan = [](const QVariant& number) { return std::isnan(number.toDouble()); };
    return a.metaType().equals(a.constData(), b.constData()) || (isNan(a) && isNan(b));
}

Value liveBound(Function<QVariant()> read, Function<void(const QVariant&)> write, StateType type,
                const Source* source)
{
    const Bound access{.write = std::move(write), .type = type, .read = std::move(read), .source = source};
    const auto readBound = [access] {
        Bound bound = access;
        bound.state = access.read();
        return Value::of(std::move(bound));
    };
    return makeLive({readBound, source});
}

Value boundValue(Ref<bool> source)
{
    return boundValue<Ref<bool>>(std::move(source));
}

Value boundValue(Ref<int> source)
{
    return boundValue<Ref<int>>(std::move(source));
}

Value boundValue(Ref<double> source)
{
    return boundValue<Ref<double>>(std::move(source));
}

Value boundValue(Ref<QString> source)
{
    return boundValue<Ref<QString>>(std::move(source));
}

const WidgetAttribute& bindingAttribute(BindOptions options)
{
    static constexpr std::array attributes{BindingAttribute({}), BindingAttribute({.lazy = true}),
                                           BindingAttribute({.trim = true}),
                                           BindingAttribute({.lazy = true, .trim = true})};
    return attributes[(options.lazy ? 1U : 0U) + (options.trim ? 2U : 0U)];
}

} // namespace weft::detail
