#include <weft/views/model/item_path.h>

namespace weft::detail {
namespace {

int positionIn(const RowSource& source, const ItemPath::Step& step, const KeyRule& key)
{
    const int count = source.read();
    const auto isAt = [&](int position) { return key.call(source.at(position)) == step.key; };
    if (step.position < count && isAt(step.position))
        return step.position;
    for (int position = 0; position < count; ++position) {
        if (isAt(position))
            return position;
    }
    return -1;
}

void writeAlong(const ModelSpec& spec, const RowSource& source, std::span<const ItemPath::Step> steps,
                const ItemPath::Change& change)
{
    const int position = positionIn(source, steps.front(), spec.key);
    if (position < 0)
        return;
    if (steps.size() == 1) {
        change(source, position);
        return;
    }
    source.edit(position, [&](void* item) {
        writeAlong(spec, *spec.children.within(item).source, steps.subspan(1), change);
    });
}

} // namespace

Value ItemPath::read() const
{
    ItemAddress item = nullptr;
    for (const Step& step : steps) {
        const Rows rows = item ? spec->children.of.call(item) : top;
        const int position = positionIn(*rows.source, step, spec->key);
        if (position < 0)
            return {};
        item = rows->at(position);
    }
    return spec->copyItem(item);
}

void ItemPath::write(const Change& change) const
{
    writeAlong(*spec, *top.source, steps, change);
}

} // namespace weft::detail
