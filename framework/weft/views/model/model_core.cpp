#include <weft/views/model/model_core.h>

#include <weft/host/language_revision.h>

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
        return makePinned<ReadTracker>(*m_scope, [this, refresh] {
            if (observer && observer->hasNewSpec())
                observer->applySpec();
            forEachBranch(std::mem_fn(refresh));
        });
    };
    m_cellReads = tracker(&Branch::announceAllCells);
    m_filterReads = tracker(&Branch::filterAgain);
    m_sortReads = tracker(&Branch::sortAgain);
    m_root = makePinned<Branch>(*this, nullptr, -1);
    m_languageReads = makePinned<ReadTracker>(*m_scope, [this] { followLocale(); });
    followLocale();
}

void ModelCore::noteLocaleChange()
{
    m_languageReads->invalidate();
    m_languageReads->schedule();
}

void ModelCore::followLocale()
{
    {
        const ReadTracker::Reading reading(*m_languageReads);
        languageRevision();
    }
    const QLocale locale = observer ? observer->followLanguage() : QLocale();
    if (std::exchange(m_locale, locale) == locale)
        return;
    m_collator = cellCollator(locale);
    forEachBranch(std::mem_fn(&Branch::sortAgain));
    forEachBranch(std::mem_fn(&Branch::announceAllCells));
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
    if (m_scope->runtime().scheduler.isPatching() && m_spec->rows) {
        whenIdle([this, next] { setSpec(next); });
        return;
    }
    const UntrackedGuard untracked;
    m_spec = std::make_shared<ModelSpec>(std::move(next));
    forEachBranch(std::mem_fn(&Branch::followSpec));
}

bool ModelCore::awaitsSpec()
{
    if (!observer || !observer->hasNewSpec())
        return false;
    queueCall(Queue::Followup, *m_scope, Error::Origin::Render, [this, scope = m_scope.get()] {
        if (!scope->isStopped())
            observer->applySpec();
    });
    return true;
}

void ModelCore::setSorting(int serial, Qt::SortOrder order)
{
    if (serial == m_sortSerial && (order == m_sortOrder || serial < 0))
        return;
    m_sortSerial = serial;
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
    Branch* holder = parent.column() == 0 ? holderOf(parent) : nullptr;
    if (!holder || !holder->spec().children.of)
        return nullptr;
    if (!holder->childAt(parent.row()) && !holder->spec().children.mayHaveAny)
        holder->revealChildren(parent.row());
    return holder->childAt(parent.row());
}

const ColumnSpec* ModelCore::columnOf(const QModelIndex& index) const
{
    const Branch* holder = holderOf(index);
    return holder ? holder->spec().columnAt(index.column()) : nullptr;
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

bool ModelCore::accepts(const Predicate& filter, ItemAddress item)
{
    if (!filter)
        return true;
    const ReadTracker::Reading reading(*m_filterReads);
    return !shielded([&] { return !filter.call(item); }); // A filter that throws hides nothing.
}

int ModelCore::compare(const Ordering& ordering, ItemAddress a, ItemAddress b)
{
    const ReadTracker::Reading reading(*m_sortReads);
    return shielded([&] { return ordering.compare.call(a, b, m_collator); });
}

std::optional<QCollatorSortKey> ModelCore::sortKey(const Ordering& ordering, ItemAddress item)
{
    const ReadTracker::Reading reading(*m_sortReads);
    const QVariant cell = shielded([&] { return ordering.text(item); });
    const QString text = cell.typeId() == QMetaType::QString ? cell.toString() : QString();
    return text.isEmpty() ? std::nullopt : std::optional(m_collator.sortKey(text));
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
