#include <weft/host/widget_ref.h>

#include <weft/host/commit/host_element.h>

#include <algorithm>

namespace weft::detail {
namespace {

class WidgetRefAttribute final : public WidgetAttribute {
    struct Filled final : Counted {
        WidgetRefCells cells;
    };

    QByteArray name() const override { return QByteArrayLiteral("ref"); }

    // A component may hold a ref to its root while its parent holds another.
    Value combine(const Value& earlier, Value later) const override
    {
        return Value::of(earlier.as<WidgetRefCells>() + later.as<WidgetRefCells>());
    }

    void prepare(HostElement& /*element*/, AttributeRecord& record) const override
    {
        record.state = make<Filled>();
    }

    void apply(HostElement& element, AttributeRecord& record) const override
    {
        detach(element, record);
        for (const auto& cell : static_cast<Filled&>(*record.state).cells = record.value.as<WidgetRefCells>())
            fill(*cell, &element);
    }

    void detach(HostElement& element, AttributeRecord& record) const override
    {
        for (const auto& cell : static_cast<Filled&>(*record.state).cells) {
            if (cell->element == &element)
                fill(*cell, nullptr);
        }
    }

    static void fill(WidgetRefCell& cell, const HostElement* element)
    {
        cell.element = element;
        cell.object = element ? element->object() : nullptr;
        cell.markChanged();
    }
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
