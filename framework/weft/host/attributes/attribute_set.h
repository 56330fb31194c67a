#pragma once

#include <weft/host/attributes/widget_attribute.h>

namespace weft::detail {

class RangeBaseline;

/// The attributes of one element, and the order and conditions under which they reach its object.
class AttributeSet {
public:
    explicit AttributeSet(HostElement& element);
    ~AttributeSet();
    Q_DISABLE_COPY_MOVE(AttributeSet)

    const Value* find(const AttributeType& attribute) const;
    /// Describes a value. False if that leaves nothing for a commit to do.
    bool set(const WidgetAttribute& attribute, const Value& value);
    void drop(const WidgetAttribute& attribute);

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

    /// The two halves of a commit. A value may depend on the children, as a current page does.
    void applyBeforeChildren(bool childrenChange);
    void applyAfterChildren();
    /// Ends all records, and puts back what the object held before them.
    void resetAll();
    /// Ends all records, and leaves the object as it is.
    void detach();

private:
    void undoOverlapping();
    void prepareNew();
    void noteHeldValues(bool childrenChange);
    void resetDropped();
    void restoreRange();
    void applyStages(Stage first, Stage last);
    QVariant read(const AttributeRecord& record) const;

    HostElement& m_element;
    std::vector<AttributeRecord> m_records; // After prepareNew(), in the order of application.
    std::vector<QVariant> m_held;           // During a commit, what each record read at its start.
    std::unique_ptr<RangeBaseline> m_rangeBaseline;
    bool m_hasCommitted = false;
};

} // namespace weft::detail
