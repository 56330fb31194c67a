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
    , m_spec(nextSpec())
    , m_columnCount(static_cast<int>(m_spec->columns.size()))
{
    joinOwner();
}

void Branch::dispose()
{
    m_loaded = {};
}

const SharedSpec& Branch::nextSpec() const
{
    return m_parent ? m_parent->m_spec : m_core.latestSpec();
}

int Branch::sortColumn() const
{
    return m_spec->findColumn(m_core.sortSerial());
}

QModelIndex Branch::indexAt(int row, int column) const
{
    return m_core.model().createIndex(row, column, this);
}

QModelIndex Branch::parentIndex() const
{
    return m_parent ? m_parent->indexAt(m_parent->m_rows.positionOf(m_slotInParent)) : QModelIndex();
}

int Branch::rowOf(const Key& key) const
{
    const int slot = m_snapshot ? m_snapshot->find(key) : -1;
    return slot >= 0 && m_rows.contains(slot) ? m_rows.positionOf(slot) : -1;
}

ItemAddress Branch::itemOf(const Key& key) const
{
    const int slot = m_snapshot ? m_snapshot->find(key) : -1;
    return slot >= 0 ? m_snapshot->store().at(slot) : nullptr;
}

QModelIndex Branch::find(const Key& key)
{
    QModelIndex found;
    search([&](Branch& branch) {
        if (const int row = branch.rowOf(key); row >= 0)
            found = branch.indexAt(row);
        return !found.isValid();
    });
    return found;
}

void Branch::search(const Function<bool(Branch&)>& visit)
{
    if (!visit(*this) || !m_spec->children.of)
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
    const std::unique_ptr<ItemStore> copy = m_spec->createStore();
    copy->resize(1);
    copy->put(0, itemAt(row));
    const auto load = m_spec->children.of.call;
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

Rows Branch::source(const Rows& top) const
{
    if (!m_parent)
        return top;
    const ChildrenSpec& children = m_parent->m_spec->children;
    if (children.mayHaveAny || !children.of)
        return m_loaded;
    return children.of.call(m_parent->m_snapshot->store().at(m_slotInParent));
}

std::optional<ItemPath> Branch::pathTo(int row) const
{
    std::vector<ItemPath::Step> steps;
    const Branch* branch = this;
    for (int slot = m_rows[row];; slot = std::exchange(branch, branch->m_parent)->m_slotInParent) {
        const Snapshot& snapshot = *branch->m_snapshot;
        if (!snapshot.order().contains(slot))
            return std::nullopt;
        steps.push_back({snapshot.keyOf(slot), snapshot.order().positionOf(slot)});
        if (!branch->m_parent || !m_spec->children.within)
            break;
    }
    std::ranges::reverse(steps);
    const Rows top = m_core.shielded([&] { return branch->source(branch->m_spec->rows); });
    return top ? std::optional(ItemPath{m_spec, top, std::move(steps)}) : std::nullopt;
}

void Branch::catchUp()
{
    const Pin<Branch> alive(this);
    if (m_parent && !isStopped())
        m_parent->catchUp();
    if (m_isStale && !isStopped())
        runNow();
}

void Branch::followSpec()
{
    const ModelSpec& next = *nextSpec();
    const bool hasNewSource = m_parent ? next.children.of != m_spec->children.of && !next.children.mayHaveAny
                                       : next.rows != m_spec->rows;
    if (hasNewSource || next.key != m_spec->key || !m_snapshot) {
        start();
        return;
    }
    catchUp();
    if (m_spec != nextSpec() && m_snapshot && !isStopped())
        apply({});
}

void Branch::react()
{
    if (m_snapshot && m_core.awaitsSpec()) {
        // The write that changed the source has also made a render, whose functions go with the new items.
        m_isStale = true;
        invalidate();
        schedule();
        return;
    }
    Rows rows;
    int count = 0;
    const auto read = [&] {
        rows = source(m_core.spec().rows);
        count = rows ? rows->read() : 0;
        m_isCutOff = count > 0 && m_depth > limits::treeDepth;
        if (m_isCutOff) {
            throw Error(QStringLiteral("Rows are nested more than %1 deep, and the rest is left out. "
                                       "Is an item among its own children?")
                            .arg(limits::treeDepth));
        }
    };
    const PatchGuard guard(runtime().scheduler);
    if (!observe(Error::Origin::Render, read) || !rows) {
        if (!m_snapshot)
            apply({});
        return; // The last good rows stay, with their columns.
    }
    if (!m_snapshot)
        m_snapshot.emplace(m_core, *nextSpec());

    Delta delta;
    try {
        delta = m_snapshot->follow(rows, count, nextSpec()->key);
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
    const SharedSpec old = m_spec;
    if (m_spec != nextSpec())
        adoptSpec(rearrangement, delta.updated);
    else
        applyUpdates(delta.updated);
    if (!m_snapshot)
        return;
    m_snapshot->release(delta.removed);

    Ints entering;
    const bool hasNewFilter = m_spec->filter != old->filter;
    for (const int slot : hasNewFilter ? m_snapshot->order().all() : delta.added)
        refilter(slot, entering, leaving);
    const ColumnSpec* sorting = m_spec->columnAt(sortColumn());
    for (const Delta::Update& update : delta.updated) {
        if ((hasNewFilter || !refilter(update.slot, entering, leaving)) && sorting)
            delta.moved.push_back(update.slot);
    }
    rearrangement.remove(leaving);
    std::erase_if(delta.moved, [this](int slot) { return !m_rows.contains(slot); });
    const ColumnSpec* oldSorting = old->columnAt(old->findColumn(m_core.sortSerial()));
    const bool keepsOrder =
        sorting && oldSorting ? sorting->ordering == oldSorting->ordering : sorting == oldSorting;
    rearrangement.reorder(keepsOrder ? delta.moved : m_rows.all());
    rearrangement.insert(std::move(entering));
    rearrangement.finish();
    if (m_core.observer)
        m_core.observer->itemsChanged();

    // Children that are not lazy come from their parent's item.
    for (const Delta::Update& update : delta.updated) {
        const auto child = m_children.find(update.slot);
        if (child != m_children.end() && !m_spec->children.mayHaveAny)
            child->second->start();
    }
}

void Branch::adoptSpec(Rearrangement& rearrangement, std::vector<Delta::Update>& updates)
{
    const SharedSpec next = nextSpec();
    const ChildrenSpec& children = m_spec->children;
    if (!next->children.of != !children.of || !next->children.mayHaveAny != !children.mayHaveAny)
        dropChildren();
    if (next->columns == m_spec->columns && next->children == children && next->key == m_spec->key) {
        m_spec = next;
        applyUpdates(updates);
        return;
    }
    const bool hasNewHeader =
        !std::ranges::equal(next->columns, m_spec->columns, [](const auto& a, const auto& b) {
            return a.name.title == b.name.title && a.effectiveAlignment() == b.effectiveAlignment();
        });
    rearrangement.changeColumns(*next, [&] {
        for (const Delta::Update& update : updates)
            m_snapshot->commit(update);
        if (m_snapshot)
            m_snapshot->setKey(next->key);
        m_spec = next;
    });
    if (!m_parent && hasNewHeader && m_columnCount > 0)
        Q_EMIT m_core.model().headerDataChanged(Qt::Horizontal, 0, m_columnCount - 1);
    if (!m_parent && m_core.observer)
        m_core.observer->columnsChanged();
    announceAllCells();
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
        if (first >= 0 && !m_isSilent && m_columnCount > 0)
            Q_EMIT m_core.model().dataChanged(indexAt(first), indexAt(last, m_columnCount - 1));
    }
}

bool Branch::refilter(int slot, Ints& entering, Ints& leaving) const
{
    const bool isAccepted = m_core.accepts(m_spec->filter, m_snapshot->store().at(slot));
    if (isAccepted == m_rows.contains(slot))
        return false;
    (isAccepted ? entering : leaving).push_back(slot);
    return true;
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
    for (const int slot : m_snapshot->order().all())
        refilter(slot, entering, leaving);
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
    if (rowCount() > 0 && m_columnCount > 0 && !m_isSilent)
        Q_EMIT m_core.model().dataChanged(indexAt(0), indexAt(rowCount() - 1, m_columnCount - 1));
}

} // namespace weft::detail
