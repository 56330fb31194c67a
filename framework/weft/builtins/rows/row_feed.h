#pragma once

#include <weft/builtins/rows/row_node.h>
#include <weft/reactive/parts/keyed_part.h>

namespace weft::detail {

/// Describes an `eachRef`.
class RowsDescription final : public Description {
public:
    RowsDescription(PartHandle keyedItems, Ptr<const RowView> rowView);
    std::unique_ptr<Node> createNode() const override;

    /// Null unless `node` is an `eachRef`.
    static const RowsDescription* of(const VNode& node);

    PartHandle items;
    Ptr<const RowView> view;
};

/// Follows the list of an `eachRef`, for the node that holds its rows. That must stop it before it goes.
class RowFeed final : public Effect {
public:
    struct Changes {
        KeyedPart& items;
        /// The items that may have come, gone or moved. Nothing if any may have.
        std::optional<std::span<const ItemId>> touched;
        /// Whether the rows that stay need new descriptions.
        bool areRowsOutdated;
    };
    /// Called in a patch.
    using Show = Function<void(const RowFeed& feed, const Changes& changes)>;

    /// Queues the first call of `show`.
    RowFeed(const Site& site, const RowsDescription& described, Show show);

    /// Queues a call of `show` if `described` differs from the last.
    void follow(const RowsDescription& described);
    const PartHandle& items() const noexcept { return m_items; }
    bool takesIndex() const noexcept { return m_view->takesIndex; }
    VNode describe(const ItemId& id, qsizetype index) const;

private:
    void react() override;
    QString description() const override { return QStringLiteral("An eachRef"); }

    Tree& m_tree;
    Ptr<RowScope> m_scope;
    PartHandle m_items;
    Ptr<const RowView> m_view;
    Show m_show;
    std::optional<quint64> m_revision; // Of `m_items`, as it was last shown.
    bool m_areRowsOutdated = false;
};

} // namespace weft::detail
