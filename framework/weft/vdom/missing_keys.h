#pragma once

#include <weft/vdom/node.h>

namespace weft::detail {

/// Finds state that has stayed in its place in a list without keys, while the item that it belongs to has moved.
///
/// To have no keys is no mistake by itself: a list may change only at its end, or hold no state, or its places may
/// be what matters. So this waits for evidence: props or texts that tell the siblings apart, and that after a
/// patch have gone from one sibling to another.
class MissingKeyCheck final : public Counted {
public:
    /// Called before the children of `list` are patched. The verdict follows their renders.
    static void beforePatch(Node& list, Ptr<MissingKeyCheck>& check);
    /// The list has unmounted.
    void cancel() noexcept { m_list = nullptr; }

    struct Sibling {
        const Node* node; ///< Compared only: it may be gone.
        NodeContent content;
    };

private:
    void conclude();

    Node* m_list = nullptr;
    std::vector<Sibling> m_before; // Empty while no verdict is due.
    bool m_hasWarned = false;
};

} // namespace weft::detail
