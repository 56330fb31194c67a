#pragma once

#include <weft/export.h>
#include <weft/host/attributes/thin_variant.h>
#include <weft/vdom/attributes.h>

#include <QVariant>

class QMetaMethod;

namespace weft::detail {

class Arrangement;
class HostElement;
class WidgetAttribute;

/// Throws an `Error` if the object has been deleted.
WEFT_EXPORT QObject& objectOf(const HostElement& element);

/// When an attribute is applied. Within a stage of Qt's properties they go by name, so the written order never
/// matters.
enum class Stage : quint8 {
    Mode,  ///< What values there can be: `checkable`, `items`, `decimals`.
    Range, ///< Their bounds.
    Plain,
    Setter, ///< The application's own setters and properties, in the order written.
    // The children are arranged here.
    Value,    ///< What the user edits. Not written if the widget holds it already.
    State,    ///< Written once and then the user's, such as a window's size.
    Listener, ///< Connected once; it finds the newest handler when it fires.
};

/// A bit for each set of properties that write the same thing, as `minimumSize` and `minimumWidth` do.
using Overlaps = quint16;

/// One attribute of one element.
struct AttributeRecord {
    const WidgetAttribute* attribute = nullptr;
    Value value;
    ThinVariant baseline; ///< What the widget held before the first write.
    ThinVariant written;  ///< What it held after the last one.
    Ptr<Counted> state;   ///< The attribute's own.
    Overlaps overlaps = 0;
    Stage stage = Stage::Plain;
    bool isPrepared = false;
    bool isDirty = true;      ///< To be applied at the next commit.
    bool followsEdit = false; ///< Dirty because the user has changed the widget.
    bool isDropped = false;
    bool wasRefused = false; ///< The widget did not hold the value straight after the last write.
};

/// An attribute that the Qt host understands. Its functions may throw, which is reported.
class WidgetAttribute : public AttributeType {
public:
    /// Whether it is for the parent's container. If so, none of the functions below is called.
    virtual bool isHint() const { return false; }

    /// The sets that it is in. Those of one set are undone and applied together.
    virtual Overlaps overlaps(const QObject& /*object*/) const { return 0; }
    /// Chooses the stage and notes the baseline, before this commit writes anything to the object.
    virtual void prepare(HostElement& element, AttributeRecord& record) const = 0;
    virtual void apply(HostElement& element, AttributeRecord& record) const = 0;
    /// In `Stage::Setter`, comes when the value has changed, before any setter is called. The last comes first.
    virtual void aboutToChange(HostElement& /*element*/, AttributeRecord& /*record*/) const {}
    /// Undoes `apply`.
    virtual void reset(HostElement& /*element*/, AttributeRecord& /*record*/) const {}
    /// Lets go of the element, after a reset or as it ends. Its object may be gone. Must not throw.
    virtual void detach(HostElement& /*element*/, AttributeRecord& /*record*/) const {}

    /// What the object holds now; invalid if there is no telling.
    virtual QVariant read(const QObject& /*object*/, const AttributeRecord& /*record*/) const { return {}; }
    /// Whether a handler for `signal` makes this attribute controlled.
    virtual bool isChangedBy(const QObject& /*object*/, const QMetaMethod& /*signal*/) const { return false; }

protected:
    using AttributeType::AttributeType;
    ~WidgetAttribute() = default;
};

/// A string as a template argument.
template <std::size_t Size>
struct Name {
    consteval Name(const char (&literal)[Size]) // NOLINT(modernize-avoid-c-arrays)
    {
        for (std::size_t index = 0; index < Size; ++index)
            characters[index] = literal[index];
    }
    constexpr const char* c_str() const { return characters.data(); }

    std::array<char, Size> characters{};
};

} // namespace weft::detail
