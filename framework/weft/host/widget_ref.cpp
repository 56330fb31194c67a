#include <weft/host/widget_ref.h>

#include <weft/host/commit/host_element.h>

#include <vector>

namespace weft::detail {
namespace {

class WidgetRefAttribute final : public WidgetAttribute {
    struct Claims final : Counted {
        std::vector<Ptr<Counted>> all;
    };

    QByteArray name() const override { return QByteArrayLiteral("ref"); }

    // A component may hold a ref to its root while its parent holds another.
    Value combine(const Value& earlier, Value later) const override
    {
        return Value::of(earlier.as<WidgetRefCells>() + later.as<WidgetRefCells>());
    }

    void prepare(HostElement& /*element*/, AttributeRecord& /*record*/) const override {}

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        const auto claims = make<Claims>();
        for (const Ptr<RefTarget>& target : record.value.as<WidgetRefCells>())
            claims->all.push_back(
                RefTarget::claim(target, Value::of(QPointer(element.object())), element.presence()));
        record.state = claims;
    }

    void detach(HostElement& /*element*/, AttributeRecord& record) const override { record.state = {}; }
};

} // namespace

const WidgetAttribute& widgetRefAttribute()
{
    static constexpr WidgetRefAttribute attribute;
    return attribute;
}

void throwEmptyWidgetRef()
{
    throw Error(QStringLiteral("A WidgetRef was used while it holds no widget: it is filled from onMounted on"));
}

} // namespace weft::detail
