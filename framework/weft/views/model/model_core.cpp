#include <weft/views/model/model_core.h>

#include <QPointer>

#include <algorithm>

namespace weft::detail {

ModelCore::ModelCore(RowModel& model) : m_model(model)
{
    start(Runtime::current().activeScope());
}

ModelCore::~ModelCore()
{
    m_scope->stop();
}

void ModelCore::start(Scope& owner)
{
    m_scope = makePinned<Scope>(&owner);
    const auto tracker = [this](void (Branch::*refresh)()) {
        return makePinned<ReadTracker>(*m_scope, [this, refresh] { forEachBranch(std::mem_fn(refresh)); });
    };
    m_cellReads = tracker(&Branch::announceAllCells);
    m_filterReads = tracker(&Branch::filterAgain);
    m_sortReads = tracker(&Branch::sortAgain);
    m_root = makePinned<Branch>(*this, nullptr, -1);
}

void ModelCore::moveTo(Scope& owner)
{
    m_scope->stop();
    start(owner);
    m_scope->joinOwner();
}

void ModelCore::forEachBranch(const Function<void(Branch&)>& action) const
{
    std::vector<Pin<Branch>> pending{m_root};
    while (!pending.empty()) {
        const Pin<Branch> branch = std::move(pending.back());
        pending.pop_back();
        if (branch->isStopped())
            continue;
        action(*branch);
        branch->appendChildrenTo(pending);
    }
}

void ModelCore::setSpec(ModelSpec next)
{
    if (m_scope->runtime().scheduler.isPatching() && m_spec.rows) {
        whenIdle([this, next] { setSpec(next); });
        return;
    }
    const UntrackedGuard untracked;
    const auto sorting = [this] {
        return isSorted() ? m_spec.columns.begin()[m_sortColumn].compare : Rule<int(ItemAddress, ItemAddress)>();
    };
    const auto oldSorting = sorting();
    const bool hasNewCells = m_spec.rows && (next.columns != m_spec.columns || next.children != m_spec.children);
    const bool changesKind =
        !next.children.of != !m_spec.children.of || !next.children.mayHaveAny != !m_spec.children.mayHaveAny;
    if (changesKind)
        m_root->dropChildren();

    std::vector<ColumnSpec> columns = std::exchange(next.columns, m_spec.columns);
    const ModelSpec old = std::exchange(m_spec, std::move(next));
    setColumns(std::move(columns));

    // The order first, since new rows are placed among rows that are taken to be in it.
    if (sorting() != oldSorting)
        forEachBranch(std::mem_fn(&Branch::sortAgain));
    if (m_spec.key != old.key || (m_spec.children.of != old.children.of && !m_spec.children.mayHaveAny))
        forEachBranch(std::mem_fn(&Branch::compareAgain));
    else if (m_spec.rows != old.rows)
        m_root->compareAgain();
    if (m_spec.filter != old.filter)
        forEachBranch(std::mem_fn(&Branch::filterAgain));
    if (hasNewCells)
        forEachBranch(std::mem_fn(&Branch::announceAllCells));
}

/// Columns are told apart by their titles, so that those that stay keep their widths.
void ModelCore::setColumns(std::vector<ColumnSpec> next)
{
    const PatchGuard guard(m_scope->runtime().scheduler);
    const auto title = &ColumnSpec::title;
    const auto first =
        static_cast<int>(std::ranges::mismatch(m_spec.columns, next, {}, title, title).in2 - next.begin());
    const auto growth = static_cast<int>(std::ssize(next) - std::ssize(m_spec.columns));
    if (m_sortColumn >= first && !m_spec.columns.empty())
        m_sortColumn = m_sortColumn + growth < first ? -1 : m_sortColumn + growth;

    bool isSet = false;
    const auto set = [&] {
        if (!std::exchange(isSet, true))
            m_spec.columns = std::move(next);
    };
    const bool hasNewTitles = first < std::ssize(next);
    if (growth != 0)
        forEachBranch([&](Branch& branch) { branch.changeColumns(first, growth, set); });
    set();
    if (hasNewTitles)
        Q_EMIT m_model.headerDataChanged(Qt::Horizontal, first, m_root->columnCount() - 1);
}

void ModelCore::setSorting(int column, Qt::SortOrder order)
{
    if (column == m_sortColumn && (order == m_sortOrder || column < 0))
        return;
    m_sortColumn = column;
    m_sortOrder = order;
    forEachBranch(std::mem_fn(&Branch::sortAgain));
}

Branch* ModelCore::holderOf(const QModelIndex& index) const
{
    auto* branch = index.model() == &m_model ? static_cast<Branch*>(index.internalPointer()) : nullptr;
    return branch && index.row() < branch->rowCount() ? branch : nullptr;
}

Branch* ModelCore::upToDateHolderOf(const QPersistentModelIndex& index) const
{
    if (Branch* branch = holderOf(index))
        branch->catchUp();
    return holderOf(index);
}

Branch* ModelCore::branchBelow(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return m_root.get();
    Branch* holder = m_spec.children.of && parent.column() == 0 ? holderOf(parent) : nullptr;
    if (!holder)
        return nullptr;
    if (!holder->childAt(parent.row()) && !m_spec.children.mayHaveAny)
        holder->revealChildren(parent.row());
    return holder->childAt(parent.row());
}

const ColumnSpec* ModelCore::columnOf(const QModelIndex& index) const
{
    const bool exists = index.model() == &m_model && index.column() < std::ssize(m_spec.columns);
    return exists ? &m_spec.columns.begin()[index.column()] : nullptr;
}

bool ModelCore::whenIdle(Function<void()> change)
{
    if (m_scope->isStopped())
        return false;
    if (!m_scope->runtime().scheduler.isPatching())
        return callGuarded(m_scope.get(), Error::Origin::Handler, change);
    queueCall(Queue::Followup, *m_scope, Error::Origin::Handler, [scope = m_scope.get(), change] {
        if (!scope->isStopped())
            change();
    });
    return true;
}

Key ModelCore::keyOf(ItemAddress item)
{
    return shielded([&] { return m_spec.key.call(item); });
}

bool ModelCore::accepts(ItemAddress item)
{
    if (!m_spec.filter)
        return true;
    const ReadTracker::Reading reading(*m_filterReads);
    return !shielded([&] { return !m_spec.filter.call(item); }); // A filter that throws hides nothing.
}

int ModelCore::compare(ItemAddress a, ItemAddress b)
{
    if (m_sortOrder == Qt::DescendingOrder)
        std::swap(a, b);
    const ReadTracker::Reading reading(*m_sortReads);
    return shielded([&] { return m_spec.columns.begin()[m_sortColumn].compare.call(a, b); });
}

void ModelCore::reportLater()
{
    QByteArray failure = "?";
    try {
        throw;
    } catch (const std::exception& exception) {
        failure += exception.what();
    } catch (...) { // NOLINT(bugprone-empty-catch): it is reported below, with no text to tell it by.
    }
    // Otherwise there would be one report for every cell, at every paint.
    if (std::exchange(m_lastFailure, failure) == failure)
        return;
    queueCall(Queue::Followup, *m_scope, Error::Origin::Render,
              [thrown = std::current_exception()] { std::rethrow_exception(thrown); });
}

} // namespace weft::detail
