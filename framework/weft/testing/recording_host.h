#pragma once

#include <weft/export.h>
#include <weft/vdom/tree.h>

#include <QStringList>

namespace weft::detail {

/// A `NodeOps` that keeps its tree in memory and writes down what it is asked to do.
class WEFT_TESTING_EXPORT RecordingHost final : public NodeOps {
public:
    /// How often each operation was asked for.
    struct Counts {
        int created = 0;
        int inserted = 0;
        int moved = 0;
        int removed = 0;
        int destroyed = 0;
        int set = 0; ///< Texts too.
        int reset = 0;
        int batches = 0;

        bool operator==(const Counts&) const = default;
    };

    RecordingHost();
    ~RecordingHost() override;
    Q_DISABLE_COPY_MOVE(RecordingHost)

    /// An element for this host.
    static VNode element(const QByteArray& tag, std::vector<VNode> children = {});
    /// `node` with an attribute for this host, whose `value` is an `int` or a live source of one.
    static VNode withAttribute(const VNode& node, const QByteArray& name, Value value);

    /// The tree as `tag[name=value](children)`, with texts as they are and a space between siblings.
    QString dump() const;
    /// A number for each child of the first top element, which no other node ever has.
    QList<int> childIdentities() const;
    /// How many nodes have been created and not destroyed.
    int livingNodes() const noexcept { return m_livingNodes; }

    const Counts& counts() const noexcept { return m_counts; }
    /// The operations, such as "move b before a". Elements go by their tag, and texts by their text.
    const QStringList& log() const noexcept { return m_log; }
    /// Empties the counts and the log.
    void clearRecords();

    HostNode& root() override;
    void beginBatch() override;
    void endBatch() override;
    HostNode& createElement(const ElementType& type, const Value& arguments, Scope& scope) override;
    HostNode& createText(const QString& text, Scope& scope) override;
    void destroy(HostNode& node) override;
    void setText(HostNode& node, const QString& text) override;
    void set(HostNode& element, const AttributeType& type, const Value& value) override;
    void reset(HostNode& element, const AttributeType& type) override;

private:
    class Item;

    void inserted(HostNode& node) override;
    void moved(HostNode& node, HostNode& oldParent) override;
    void removed(HostNode& node, HostNode& oldParent) override;
    HostNode& create(const QString& label, bool isText);
    void record(int& count, const QString& entry);

    std::unique_ptr<Item> m_root;
    std::vector<std::unique_ptr<Item>> m_destroyed; // Until the batch ends, as in a real host.
    Counts m_counts;
    QStringList m_log;
    int m_lastIdentity = 0;
    int m_livingNodes = 0;
    bool m_isInBatch = false;
};

/// A view mounted on a `RecordingHost`.
class WEFT_TESTING_EXPORT RecordedApp {
public:
    /// Mounts `view` and flushes.
    explicit RecordedApp(const VNode& view = {});
    ~RecordedApp();
    Q_DISABLE_COPY_MOVE(RecordedApp)

    /// Clears the host's records, patches to `view` and flushes.
    void render(const VNode& view);
    /// Unmounts and flushes.
    void unmount();

    RecordingHost& host() const noexcept { return *m_host; }
    QString dump() const { return m_host->dump(); }
    /// The errors since the last call. Any that are never taken are logged at the end.
    std::vector<Error> takeErrors() { return std::exchange(m_errors, {}); }

private:
    RecordingHost* m_host = nullptr;
    Ptr<Tree> m_tree;
    std::vector<Error> m_errors;
};

} // namespace weft::detail
