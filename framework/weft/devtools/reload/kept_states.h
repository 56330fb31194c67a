#pragma once

#include <weft/devtools/reload/saved_value.h>
#include <weft/devtools/trace/component_tree.h>

namespace weft::detail {

/// Kept state on its way from old components to new ones. It is found by its name, and by the names and keys
/// of the components down to its own. Where several have all that in common, they pair up in order.
class KeptStates {
public:
    static KeptStates& instance();

    /// Begins a reload, and copies the kept state that is outside components.
    void saveGlobals();
    /// Copies that of `roots` and all below them.
    void saveBelow(const std::vector<RecordId>& roots, const ChildComponents& children);
    /// Ends a reload, and returns a message for each state that was reset. What nobody has asked for waits,
    /// since its component may have failed, or may mount later.
    QStringList finish();

    /// Fills `restored` and is true, if there is a value for the state `name` of `component` that fits `shape`.
    bool claim(const ComponentRecord& component, const QString& name, const Shape& shape, void* restored);

private:
    using Saved = std::map<QStringList, std::deque<SavedValue>>;
    static void saveOwn(const ComponentRecord& component, Saved& saved);
    void replaceBy(Saved saved);

    Saved m_saved;
    struct Claim {
        QStringList path;
        SavedValue value;
        Pin<Scope> claimant;
    };
    std::vector<Claim> m_claims; // Those of the reload that is under way.
    bool m_isReloading = false;
    QStringList m_resets;
};

} // namespace weft::detail
