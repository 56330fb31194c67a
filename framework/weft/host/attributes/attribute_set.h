#pragma once

#include <weft/host/attributes/widget_attribute.h>

namespace weft::detail {

class StageSnapshot;

/// The attributes of one element, and the order and conditions under which they reach its object.
class AttributeSet {
public:
    explicit AttributeSet(HostElement& element);
    ~AttributeSet();
    Q_DISABLE_COPY_MOVE(AttributeSet)

    const Value* find(const AttributeType& attribute) const;
    /// Whether any attribute says what the user edits.
    bool describesValue() const;
    /// Describes a value. False if that leaves nothing for a commit to do.
    bool set(const WidgetAttribute& attribute, const Value& value);
    void drop(const WidgetAttribute& attribute);
    /// Notes the order in which the attributes are written.
    void setOrder(const Attributes& attributes);

    /// Makes the applied records that `matches` picks dirty after an edit. False if there are none.
    template <class Predicate>
    bool markEdited(const Predicate& matches)
    {
        bool found = false;
        for (AttributeRecord& record : m_records) {
            if (record.isPrepared && !record.isDropped && matches(record))
                found = record.isDirty = record.followsEdit = true;
        }
        return found;
    }

    /// The first `T` that an attribute keeps as its state, or null.
    template <class T>
    T* findState() const
    {
        for (const AttributeRecord& record : m_records) {
            if (auto* state = dynamic_cast<T*>(record.state.get()))
                return state;
        }
        return nullptr;
    }

    /// Brings the object up to date. `arrangeChildren` is called half-way, since a value may depend on them, as a
    /// current page does.
    void commit(bool childrenChange, CallRef arrangeChildren);
    /// Ends all records, and puts back what the object held before them.
    void resetAll();
    /// Ends all records, and leaves the object as it is.
    void detach();

private:
    /// What the attributes that this commit does not change read at its start.
    using Held = std::vector<std::pair<const WidgetAttribute*, QVariant>>;

    void undoOverlapping();
    Held noteHeldValues(bool childrenChange);
    void resetDropped(bool keepsValues);
    void prepareNew();
    void sort();
    void restoreRange();
    void applyStages(Stage first, Stage last, const Held& held);
    void repeatSetters(const Held& held, bool childrenChange, const std::vector<const WidgetAttribute*>& called);
    void apply(AttributeRecord& record);
    bool hasPending(Stage stage) const;
    QVariant read(const AttributeRecord& record) const;

    HostElement& m_element;
    ThinVector<AttributeRecord> m_records; // After prepareNew(), in the order of application.
    ThinVector<const AttributeType*> m_writtenOrder;
    std::unique_ptr<StageSnapshot> m_firstRange;
    bool m_hasCommitted = false;
};

} // namespace weft::detail
