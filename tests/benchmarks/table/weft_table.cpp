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

QStringList rowsOf(const App& app)
{
    return rowsOfWidgets(*static_cast<QScrollArea*>(app.widget())->widget());
}

Entries reordered(const Entries& entries, const std::vector<int>& order)
{
    Entries next;
    next.reserve(order.size());
    for (const int from : order)
        next.push_back(entries.at(from));
    return next;
}

/// A vector in a `Ref`, with a component for each row.
class EachTable final : public Contender {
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
    void reorder(const std::vector<int>& order) override { m_entries.set(reordered(m_entries(), order)); }
    QStringList shownRows() const override { return rowsOf(m_app); }

    Ref<Entries> m_entries;
    Ref<int> m_selected;
    App m_app = mount(h<EntryTable>({m_entries, m_selected}).size({windowWidth, windowHeight}));
};

struct ListProps {
    RefList<Entry> entries;
    Ref<int> selected;
    bool operator==(const ListProps&) const = default;
};

Render EntryList(Props<ListProps> props)
{
    const Selector isSelected{props->selected};
    const auto remove = [=](int id) { props->entries.removeIf([=](const Entry& it) { return it.id == id; }); };
    const auto row = [=](SubRef<Entry> entry) {
        const int id = entry().id;
        return Row(Label(QString::number(id)),
                   Button(entry().label).checkable(true).checked(isSelected(id)).onClicked([=] {
                       props->selected.set(id);
                   }),
                   Button("Remove").onClicked([=] { remove(id); }));
    };
    return [=] { return ScrollArea(eachRef(props->entries, &Entry::id, row)); };
}

/// A `RefList`, which tells what has changed.
class EachRefTable final : public Contender {
    void replace(const Entries& entries) override { m_entries.set(entries); }
    void append(const Entries& entries) override { m_entries.insertRange(m_entries.size(), entries); }
    void updateEveryTenth() override
    {
        for (qsizetype index = 0; index < m_entries.size(); index += 10)
            m_entries.update(index, [](Entry& entry) { entry.label += " !!!"; });
    }
    void select(int index) override { m_selected.set(m_entries.at(index).id); }
    void swap(int first, int second) override
    {
        const Entry earlier = m_entries.at(first);
        m_entries.replace(first, m_entries.at(second));
        m_entries.replace(second, earlier);
    }
    void remove(int index) override { m_entries.remove(index); }
    void reorder(const std::vector<int>& order) override { m_entries.set(reordered(m_entries(), order)); }
    QStringList shownRows() const override { return rowsOf(m_app); }

    RefList<Entry> m_entries;
    Ref<int> m_selected;
    App m_app = mount(h<EntryList>({m_entries, m_selected}).size({windowWidth, windowHeight}));
};

} // namespace

std::unique_ptr<Contender> makeEachTable()
{
    return std::make_unique<EachTable>();
}

std::unique_ptr<Contender> makeEachRefTable()
{
    return std::make_unique<EachRefTable>();
}

} // namespace weft::bench
