#pragma once

#include <weft/component/instance.h>
#include <weft/reactive/introspection/tracer.h>

#include <QElapsedTimer>
#include <QPointer>
#include <QTime>

#include <deque>
#include <map>
#include <unordered_map>

class QWidget;

namespace weft::detail {

/// Numbers components, state, updates and flushes. No two have the same, and 0 is "outside any component".
using RecordId = qint64;

/// A change that led to an update.
struct Cause {
    QString state;    ///< Its name and, where it is known, its new value.
    QString place;    ///< The file and line of its declaration.
    QString code;     ///< That line.
    QString writer;   ///< The component whose code wrote it.
    QStringList path; ///< The computeds and props by which it arrived.

    QString toString() const;
    bool operator==(const Cause&) const = default;
};

/// One render or one run of a live prop.
struct UpdateRecord {
    RecordId id = 0;
    RecordId component = 0;
    QString title;
    bool isRender = false;
    bool isFirst = false;
    qint64 nanoseconds = 0;
    std::vector<Cause> causes;
    QPointer<QWidget> widget; ///< That of a live prop.

    /// The causes on one line.
    QString reason() const;
};
using SharedUpdate = std::shared_ptr<const UpdateRecord>;

struct FlushRecord {
    RecordId number = 0; ///< Counts only flushes.
    QTime time;
    qint64 nanoseconds = 0;
    int renders = 0;
    int liveProps = 0;
    std::vector<SharedUpdate> updates; ///< The first `Recorder::updatesPerFlush`.
};

/// State that was made by code that is built with the tools.
struct StateRecord {
    RecordId id = 0;
    RecordId component = 0;
    Declaration::Role role = Declaration::Role::Ref;
    Source* source = nullptr;
    const Shape* shape = nullptr;
    const void* value = nullptr;
    const char* file = nullptr;
    int line = 0;
};

/// The last change of a source.
struct WriteRecord {
    quint64 serial = 0;
    QString writer;
    RecordId container = 0; ///< For the source of a size or an item.
    SharedUpdate update;    ///< For props, the render that passed them.
};

struct ComponentRecord {
    struct Provided {
        const std::type_info* type;
        const Shape* shape;
        const void* (*addressIn)(const Value&);
    };
    struct Kept {
        QString name;
        RecordId state;
        const Shape* shape;
    };
    struct Setup {
        AnyFunction function = nullptr;
        TypeId user = nullptr;
        bool takesProps = false;
    };

    RecordId id = 0;
    RecordId parent = 0;
    Instance* instance = nullptr;
    QString name;
    Setup setup;
    std::map<RecordId, const StateRecord*> states;
    std::vector<Provided> provided;
    std::vector<Kept> kept;
    int renders = 0;
    std::deque<SharedUpdate> updates; ///< The last few.
};

/// Knows the living components and state of the main thread. While somebody listens, or the category
/// `weft.trace` is on, it also records each update with its causes.
class WEFT_DEVTOOLS_EXPORT Recorder final : public Tracer {
public:
    static constexpr std::size_t updatesPerFlush = 1000;
    static constexpr std::size_t updatesPerComponent = 20;

    /// Called in the middle of writes and patches, so all that they may do is take note.
    class Listener {
    public:
        virtual void changed() = 0;
        virtual void flushed(FlushRecord flush) = 0;

    protected:
        ~Listener() = default;
    };

    static Recorder& instance();
    /// Null on any other thread than the recorded one.
    static Recorder* ofThisThread();

    void setListener(Listener* listener) noexcept { m_listener = listener; }
    /// The next root component that mounts is a tool's, and is left out with all below it.
    void ignoreNextRoot() noexcept { m_ignoresNextRoot = true; }

    /// By age. That with the id 0 holds what belongs to no component.
    const std::map<RecordId, ComponentRecord>& components() const noexcept { return m_components; }
    const ComponentRecord* component(RecordId id) const;
    /// The component that `scope` is in, that with the id 0, or null inside a tool.
    ComponentRecord* componentOf(Scope* scope);
    ComponentRecord* runningComponent();

    const StateRecord* state(RecordId id) const;
    const StateRecord* stateOf(const Source& source) const;
    const WriteRecord* lastWriteTo(const Source& source) const;
    /// Fills in the ids of `state`, and returns its own. 0 inside a tool.
    RecordId declare(StateRecord state);

private:
    struct OpenUpdate {
        std::shared_ptr<UpdateRecord> record; ///< Null if it is not recorded.
        QElapsedTimer timer;
        quint64 lastRun = 0;
        quint64 startedAt = 0;
        /// Whether these have changed shows only once they have been read.
        std::vector<std::pair<Pin<Source>, quint64>> computeds;
    };
    struct OpenFlush {
        FlushRecord record;
        QElapsedTimer timer;
    };

    Recorder();
    bool isRecording() const;
    void noteChange() const;

    void changing(Source& source) override;
    void forget(const Source& source) override;
    void flushBegan() override;
    void flushEnded() override;
    void componentMounted(Scope& component) override;
    void componentUnmounted(Scope& component) override;
    void updateBegan(Scope& owner, Observer& observer, HostNode* element, const QByteArray& prop) override;
    void updateEnded() override;

    Runtime& m_runtime;
    Listener* m_listener = nullptr;
    std::map<RecordId, ComponentRecord> m_components;
    std::unordered_map<const Scope*, ComponentRecord*> m_componentsByScope;
    std::unordered_map<const Source*, StateRecord> m_states;
    std::unordered_map<RecordId, const StateRecord*> m_statesById;
    std::unordered_map<const Source*, WriteRecord> m_writes;
    std::vector<const Source*> m_markedParts; // Their container is marked next. Some may be gone.
    std::vector<OpenUpdate> m_updates;
    std::vector<OpenFlush> m_flushes;
    RecordId m_lastId = 0;
    RecordId m_lastFlush = 0;
    bool m_ignoresNextRoot = false;
};

/// Nanoseconds as "0.25 ms".
QString durationText(qint64 nanoseconds);

} // namespace weft::detail
