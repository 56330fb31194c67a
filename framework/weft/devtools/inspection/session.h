#pragma once

#include <weft/devtools/inspection/marks.h>
#include <weft/devtools/inspection/picker.h>
#include <weft/devtools/inspection/value_rows.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/ref_list.h>

namespace weft::detail {

struct ComponentRow {
    RecordId id = 0;
    QString name;
    int renders = 0;
    bool isParked = false;
    std::vector<ComponentRow> children;

    bool operator==(const ComponentRow&) const = default;
};

/// What an open inspector shows, as state. It follows the recorder a few times a second, and only while
/// the application changes. Made in a setup, whose watchers it uses.
class Session final : private Recorder::Listener {
public:
    static constexpr qsizetype mostFlushes = 500;

    Session();
    ~Session();
    Q_DISABLE_COPY_MOVE(Session)

    void refresh();

    Ref<std::vector<ComponentRow>> components;
    Ref<std::optional<RecordId>> selectedComponent;
    /// These two are of the selected component, with the newest update first.
    Ref<std::vector<ValueRow>> values;
    Ref<std::vector<SharedUpdate>> updates;

    RefList<FlushRecord> flushes; ///< Newest first.
    Ref<std::optional<RecordId>> selectedFlush;
    Ref<bool> isPaused;

    Ref<bool> isPicking;
    Ref<int> picks; ///< Counts the widgets that were picked.
    Ref<bool> flashesUpdates;

private:
    void changed() override;
    void flushed(FlushRecord flush) override;
    void flashUpdates();
    void highlight(RecordId component);
    void setPicking(bool picking);

    Marks m_marks;
    std::unique_ptr<Picker> m_picker;
    std::deque<FlushRecord> m_newFlushes;
    std::vector<SharedUpdate> m_toFlash;
    QTimer m_refreshing;
    QTimer m_flashing;
    QTimer m_endOfHighlight;
};

} // namespace weft::detail
