#include <weft/views/model/branch.h>

#include <weft/reactive/limits.h>
#include <weft/views/model/model_core.h>
#include <weft/views/model/rearrangement.h>

#include <QScopedValueRollback>

#include <algorithm>

namespace weft::detail {

Branch::Branch(ModelCore& core, Branch* parent, int slotInParent)
    : Effect(&core.scope(), Queue::Update, updateOrder(core.scope(), Turn::LiveProps))
    , m_core(core)
    , m_parent(parent)
    , m_slotInParent(slotInParent)
    , m_depth(parent ? parent->m_depth + 1 : 1)
    , m_columnCount(static_cast<int>(core.spec().columns.size()))
{
    joinOwner();
}

void Branch::dispose()
{
    m_loaded = {};
}

QModelIndex Branch::indexAt(int row, int column) const
{
    return m_core.model().createIndex(row, column, this);
}

QModelIndex Branch::parentIndex() const
{
    return m_parent ? m_parent->indexAt(m_parent->m_rows.positionOf(m_slotInParent)) : QModelIndex();
}

QModelIndex Branch::find(const Key& key)
{
    QModelIndex found;
    search([&](Branch& branch) {
        const int slot = branch.m_snapshot ? branch.m_snapshot->find(key) : -1;
        if (slot >= 0 && branch.m_rows.contains(slot))
            found = branch.indexAt(branch.m_rows.positionOf(slot));
        return !found.isValid();
    });
    return found;
}

void Branch::search(const Function<bool(Branch&)>& visit)
{
    if (!visit(*this) || !m_core.spec().children.of)
        return;
    // Each branch on the way down, with the next of its rows to look below.
    for (std::vector<std::pair<Branch*, int>> path{{this, 0}}; !path.empty();) {
        auto& [branch, row] = path.back();
        if (row >= branch->rowCount()) {
            path.pop_back();
            continue;
        }
        const QModelIndex parent = branch->indexAt(row);
        Branch* child = branch->childAt(row++);
        if (!child && m_core.model().hasChildren(parent))
            child = m_core.branchBelow(parent);
        if (!child)
            continue;
        if (child->m_isCutOff || !visit(*child))
            return;
        path.emplace_back(child, 0);
    }
}

Branch* Branch::childAt(int row) const
{
    const auto child = m_children.find(m_rows[row]);
    return child == m_children.end() ? nullptr : child->second.get();
}

void Branch::appendChildrenTo(std::vector<Pin<Branch>>& branches) const
{
    for (const auto& [slot, child] : m_children)
        branches.push_back(child);
}

Branch& Branch::makeChild(int row)
{
    return *(m_children[m_rows[row]] = makePinned<Branch>(m_core, this, m_rows[row]));
}

void Branch::revealChildren(int row)
{
    Branch& child = makeChild(row);
    const QScopedValueRollback silent(child.m_isSilent, true);
    child.start();
}

void Branch::loadChildren(int row)
{
    // The loader may run an event loop, in which the row may go.
    const Pin<Branch> child(&makeChild(row));
    const std::unique_ptr<ItemStore> copy = m_core.spec().createStore();
    copy->resize(1);
    copy->put(0, itemAt(row));
    const auto load = m_core.spec().children.of.call;
    const bool isLoaded =
        callGuarded(owner(), Error::Origin::Handler, [&] { child->m_loaded = load(copy->at(0)); });
    if (child->isStopped())
        return;
    const QScopedValueRollback loading(child->m_isLoading, true);
    if (isLoaded)
        child->start();
    else
        forgetChild(child->m_slotInParent); // The next expansion tries again.
}

void Branch::forgetChild(int slot)
{
    const auto entry = m_children.find(slot);
    if (entry == m_children.end())
        return;
    std::vector<Pin<Branch>> doomed{entry->second};
    m_children.erase(entry);
    for (std::size_t at = 0; at < doomed.size(); ++at) {
        const Pin<Branch> branch = doomed[at];
        branch->appendChildrenTo(doomed);
        branch->m_children.clear();
        branch->stop();
    }
}

void Branch::dropChildren()
{
    while (!m_children.empty()) {
        const auto [slot, child] = *m_children.begin();
        Rearrangement(*child).remove(child->m_rows.all());
        forgetChild(slot);
    }
}

Rows Branch::source() const
{
    if (!m_parent)
        return m_core.spec().rows;
    if (m_core.spec().children.mayHaveAny)
        return m_loaded;
    return m_core.spec().children.of.call(m_parent->m_snapshot->store().at(m_slotInParent));
}

void Branch::catchUp()
{
    const Pin<Branch> alive(this);
    if (m_parent && !isStopped())
        m_parent->catchUp();
    if (m_isStale && !isStopped())
        runNow();
}

void Branch::write(const Function<void(const RowSource&)>& change)
{
    const auto within = m_core.spec().children.within;
    if (!m_parent || !within) {
        change(*source().source);
        return;
    }
    const int position = m_parent->m_snapshot->order().positionOf(m_slotInParent);
    m_parent->write(
        [&](const RowSource& above) { above.edit(position, [&](void* item) { change(*within(item).source); }); });
}

void Branch::compareAgain()
{
    if (m_snapshot)
        m_snapshot->forgetRevision();
    start();
}

void Branch::react()
{
    Rows rows;
    int count = 0;
    const auto read = [&] {
        rows = source();
        count = rows ? rows->read() : 0;
        m_isCutOff = count > 0 && m_depth > limits::treeDepth;
        if (m_isCutOff) {
            throw Error(QStringLiteral("Rows are nested more than %1 deep, and the rest is left out. "
                                       "Is an item among its own children?")
                            .arg(limits::treeDepth));
        }
    };
    const PatchGuard guard(runtime().scheduler);
    if (!observe(Error::Origin::Render, read) || !rows)
        return; // The last good rows stay.
    if (!m_snapshot)
        m_snapshot.emplace(m_core, m_core.spec().createStore());

    Delta delta;
    try {
        delta = m_snapshot->follow(rows, count);
    } catch (...) {
        // An item could not be copied, or the source changed meanwhile. The next change starts afresh.
        reportCurrentException(owner(), Error::Origin::Render);
        Rearrangement(*this).remove(m_rows.all());
        m_snapshot.reset();
        return;
    }
    if (!delta.duplicate.isNull())
        report(owner(), Error(QStringLiteral("Duplicate key %1 among rows").arg(delta.duplicate.toString())));
    apply(std::move(delta));
}

void Branch::apply(Delta delta)
{
    Rearrangement rearrangement(*this);
    Ints leaving;
    std::ranges::copy_if(delta.removed, std::back_inserter(leaving),
                         [this](int slot) { return m_rows.contains(slot); });
    rearrangement.remove(std::exchange(leaving, {}));
    m_snapshot->release(delta.removed);
    applyUpdates(delta.updated);

    const auto accepts = [this](int slot) { return m_core.accepts(m_snapshot->store().at(slot)); };
    Ints entering = std::move(delta.added);
    std::erase_if(entering, std::not_fn(accepts));
    for (const Delta::Update& update : delta.updated) {
        const bool isAccepted = accepts(update.slot);
        if (isAccepted != m_rows.contains(update.slot))
            (isAccepted ? entering : leaving).push_back(update.slot);
        else if (m_core.isSorted())
            delta.moved.push_back(update.slot);
    }
    rearrangement.remove(leaving);
    std::erase_if(delta.moved, [this](int slot) { return !m_rows.contains(slot); });
    rearrangement.reorder(delta.moved);
    rearrangement.insert(std::move(entering));
    rearrangement.finish();

    // Children that are not lazy come from their parent's item.
    for (const Delta::Update& update : delta.updated) {
        const auto child = m_children.find(update.slot);
        if (child != m_children.end() && !m_core.spec().children.mayHaveAny)
            child->second->start();
    }
}

void Branch::applyUpdates(std::vector<Delta::Update>& updates)
{
    const auto rowOf = [this](const Delta::Update& update) {
        return m_rows.contains(update.slot) ? m_rows.positionOf(update.slot) : -1;
    };
    std::ranges::sort(updates, {}, rowOf);
    // Each run of rows changes just before its signal, as a sorting proxy needs.
    for (auto next = updates.begin(); next != updates.end();) {
        const int first = rowOf(*next);
        int last = first;
        m_snapshot->commit(*next++);
        for (; first >= 0 && next != updates.end() && rowOf(*next) == last + 1; ++last)
            m_snapshot->commit(*next++);
        if (first >= 0 && !m_isSilent)
            Q_EMIT m_core.model().dataChanged(indexAt(first), indexAt(last, m_columnCount - 1));
    }
}

void Branch::filterAgain()
{
    // Judged by its old item, a row could leave and come back, and so lose its selection and its editor.
    catchUp();
    if (!m_snapshot || isStopped())
        return;
    Rearrangement rearrangement(*this);
    Ints entering;
    Ints leaving;
    for (const int slot : m_snapshot->order().all()) {
        const bool isAccepted = m_core.accepts(m_snapshot->store().at(slot));
        if (isAccepted != m_rows.contains(slot))
            (isAccepted ? entering : leaving).push_back(slot);
    }
    rearrangement.remove(leaving);
    rearrangement.insert(std::move(entering));
}

void Branch::sortAgain()
{
    Rearrangement(*this).reorder(m_rows.all());
}

void Branch::announceAllCells()
{
    const PatchGuard guard(runtime().scheduler);
    if (rowCount() > 0)
        Q_EMIT m_core.model().dataChanged(indexAt(0), indexAt(rowCount() - 1, m_columnCount - 1));
}

void Branch::changeColumns(int first, int growth, CallRef apply)
{
    RowModel& model = m_core.model();
    if (m_columnCount != std::ssize(m_core.spec().columns) - (m_parent ? growth : 0))
        return; // It was made during this change, with the new columns.
    if (growth > 0)
        model.beginInsertColumns(parentIndex(), first, first + growth - 1);
    else
        model.beginRemoveColumns(parentIndex(), first, first - growth - 1);
    apply();
    m_columnCount += growth;
    if (growth > 0)
        model.endInsertColumns();
    else
        model.endRemoveColumns();
}

} // namespace weft::detail
