#include "contender.h"

#include <weft/weft.h>

namespace weft::bench {
namespace {

struct EntryRowProps {
    Entry entry;
    Selector<int> isSelected;
    Event<> onSelect;
    Event<> onRemove;
    bool operator==(const EntryRowProps&) const = default;
};

Render EntryRow(Props<EntryRowProps> props)
{
    return [=] {
        return Row(Label(QString::number(props->entry.id)),
                   Button(props->entry.label)
                       .checkable(true)
                       .checked(props->isSelected(props->entry.id))
                       .onClicked(props->onSelect),
                   Button("Remove").onClicked(props->onRemove));
    };
}

struct TableProps {
    Ref<Entries> entries;
    Ref<int> selected;
    bool operator==(const TableProps&) const = default;
};

Render EntryTable(Props<TableProps> props)
{
    const Selector isSelected{props->selected};
    const auto remove = [=](int id) {
        props->entries.update(
            [=](Entries& all) { std::erase_if(all, [=](const Entry& it) { return it.id == id; }); });
    };
    return [=] {
        return ScrollArea(each(props->entries(), &Entry::id, [&](const Entry& entry) {
            return h<EntryRow>({.entry = entry,
                                .isSelected = isSelected,
                                .onSelect = [=, id = entry.id] { props->selected.set(id); },
                                .onRemove = [=, id = entry.id] { remove(id); }});
        }));
    };
}

class WeftTable final : public Contender {
    void replace(const Entries& entries) override { m_entries.set(entries); }
    void append(const Entries& entries) override
    {
        m_entries.update([&](Entries& all) { all.insert(all.end(), entries.begin(), entries.end()); });
    }
    void updateEveryTenth() override
    {
        m_entries.update([](Entries& all) {
            for (std::size_t index = 0; index < all.size(); index += 10)
                all[index].label += " !!!";
        });
    }
    void select(int index) override { m_selected.set(m_entries().at(index).id); }
    void swap(int first, int second) override
    {
        m_entries.update([=](Entries& all) { std::swap(all.at(first), all.at(second)); });
    }
    void remove(int index) override
    {
        m_entries.update([=](Entries& all) { all.erase(all.begin() + index); });
    }
    void reorder(const std::vector<int>& order) override
    {
        Entries next;
        for (const int from : order)
            next.push_back(m_entries().at(from));
        m_entries.set(std::move(next));
    }
    QStringList shownRows() const override
    {
        return rowsOfWidgets(*static_cast<QScrollArea*>(m_app.widget())->widget());
    }

    Ref<Entries> m_entries;
    Ref<int> m_selected;
    App m_app = mount(h<EntryTable>({m_entries, m_selected}).size({windowWidth, windowHeight}));
};

} // namespace

std::unique_ptr<Contender> makeWeftTable()
{
    return std::make_unique<WeftTable>();
}

} // namespace weft::bench
