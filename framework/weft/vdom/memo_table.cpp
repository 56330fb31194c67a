#include <weft/vdom/memo_table.h>

#include <weft/reactive/core/runtime.h>
#include <weft/reactive/readable.h>

#include <QScopedValueRollback>

#include <unordered_map>

namespace weft::detail {
namespace {

/// The table in use. It is for the render alone, and not for a computed that the render reads.
struct Use {
    MemoTable* table = nullptr;
    const Observer* observer = nullptr;
    const Callback* callback = nullptr;
    quint64 serial = 0;
    quint64 path = 0;
};
thread_local Use current;

/// A path is kept as a hash of 64 well-mixed bits, so that extending it allocates nothing.
quint64 extend(quint64 path, quint64 step) noexcept
{
    constexpr quint64 oddMultiplier = 0x9e3779b97f4a7c15;
    path = (path + step + 1) * oddMultiplier;
    path = (path ^ path >> 32U) * oddMultiplier;
    return path ^ path >> 29U;
}

} // namespace

struct MemoTable::Entries {
    struct Entry {
        Value dependencies;
        VNode result;
        MemoTable inner;
    };
    /// The calls with one closure and one path.
    struct Calls {
        std::vector<std::unique_ptr<Entry>> entries;
        quint64 lastUse = 0;
        std::size_t made = 0;
    };
    std::unordered_map<quint64, Calls> byPath;
};

MemoTable::MemoTable() = default;
MemoTable::~MemoTable() = default;

void MemoTable::use(CallRef render)
{
    Runtime& runtime = Runtime::current();
    const quint64 serial = runtime.nextSerial();
    const QScopedValueRollback rollback(current,
                                        {this, runtime.context.observer, runtime.innermostCallback, serial});
    render();
    if (!m_entries)
        return;
    std::erase_if(m_entries->byPath, [serial](const auto& item) { return item.second.lastUse != serial; });
    for (auto& [path, calls] : m_entries->byPath)
        calls.entries.resize(calls.made);
}

void MemoTable::recall(TypeId closure, Value dependencies, VNode& result, CallRef build)
{
    const Runtime& runtime = Runtime::current();
    const bool hasTable = current.table && current.observer == runtime.context.observer
                       && current.callback == runtime.innermostCallback;
    const UntrackedGuard untracked;
    if (!hasTable) {
        build();
        return;
    }

    std::unique_ptr<Entries>& entries = current.table->m_entries;
    if (!entries)
        entries = std::make_unique<Entries>();
    Entries::Calls& calls = entries->byPath[extend(current.path, reinterpret_cast<quintptr>(closure))];
    if (std::exchange(calls.lastUse, current.serial) != current.serial)
        calls.made = 0;
    if (calls.made == calls.entries.size())
        calls.entries.push_back(std::make_unique<Entries::Entry>());
    Entries::Entry& entry = *calls.entries[calls.made++];

    if (entry.dependencies == dependencies) {
        result = entry.result;
        return;
    }
    entry.inner.use(build);
    entry.dependencies = std::move(dependencies);
    entry.result = result;
    current.table->m_eventCopies |= entry.inner.m_eventCopies;
}

void MemoTable::noteEvents(EventCopies copies) noexcept
{
    if (current.table)
        current.table->m_eventCopies |= static_cast<quint8>(copies);
}

void MemoTable::forget(EventCopies copies)
{
    const auto holdsAny = [copies](const MemoTable& table) {
        return (table.m_eventCopies & static_cast<quint8>(copies)) != 0;
    };
    if (!m_entries || !holdsAny(*this))
        return;
    for (const auto& [path, calls] : m_entries->byPath) {
        for (const auto& entry : calls.entries) {
            if (holdsAny(entry->inner))
                entry->dependencies = {};
            entry->inner.forget(copies);
        }
    }
}

MemoPath::MemoPath(TypeId closure, const Key& key) : m_outer(current.path)
{
    current.path =
        extend(extend(m_outer, reinterpret_cast<quintptr>(closure)), static_cast<quint64>(KeyAccess::number(key)));
}

MemoPath::~MemoPath()
{
    current.path = m_outer;
}

} // namespace weft::detail
