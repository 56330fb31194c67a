#pragma once

#include <weft/base/thin_vector.h>
#include <weft/export.h>
#include <weft/reactive/readable.h>
#include <weft/vdom/value.h>
#include <weft/vdom/vnode.h>

#include <QVarLengthArray>

namespace weft::detail {

/// Something that can be set on an element: a property, a handler, a layout hint. Each is a static
/// object, known to the patcher by its address and to one host by its class.
class AttributeType {
public:
    /// The name, for errors and dumps.
    virtual QByteArray name() const = 0;
    /// Whether the host can undo it. If not, an element that loses it is made anew.
    virtual bool isReversible() const { return true; }
    /// Whether `other` is this attribute too, as another binary has instantiated it.
    virtual bool isTwinOf(const AttributeType& /*other*/) const { return false; }

    /// The value of an element that was given this attribute twice.
    virtual Value combine(const Value& /*earlier*/, Value later) const { return later; }
    /// If an element can have this attribute several times, the one that stands for its next use.
    virtual const AttributeType* nextUse() const { return nullptr; }
    /// Whether it matters where among the others it is written.
    bool isOrdered() const noexcept { return m_isOrdered; }

protected:
    enum class Order { Any, AsWritten };

    constexpr AttributeType() = default;
    constexpr explicit AttributeType(Order order) : m_isOrdered(order == Order::AsWritten) {}
    ~AttributeType() = default;

private:
    bool m_isOrdered = false;
};

/// Where a live prop gets its value.
struct LiveSource {
    Function<Value()> read;
    /// The state that `read` does no more than read, if so. It spares a second look after a render.
    const Source* state = nullptr;

    bool operator==(const LiveSource& other) const { return state ? state == other.state : read == other.read; }
};
template <>
inline constexpr bool isRelocatable<LiveSource> = true;

/// The only way for a `LiveSource` into a value.
WEFT_EXPORT Value makeLive(LiveSource source);

/// The state that `source` is a handle to, or null for a getter.
template <Readable S>
WEFT_THIN const Source* stateBehind(const S& source)
{
    if constexpr (requires { HandleAccess::cell(source); })
        return &HandleAccess::cell(source);
    else
        return nullptr;
}

template <class T>
struct ReadAs {
    template <class S>
    static WEFT_THIN Value call(S& source)
    {
        return Value::of<T>(source());
    }
};

/// A `LiveSource` that gives what `source` does, as a `T`.
template <class T, Readable S>
Value liveValue(S source)
{
    const Source* state = stateBehind(source);
    return makeLive({Function<Value()>::through<ReadAs<T>>(WEFT_PASS(source)), state});
}

struct Attribute {
    Attribute(const AttributeType* ofType, Value&& given) noexcept : type(ofType), value(std::move(given)) {}

    const AttributeType* type;
    Value value; ///< A `LiveSource`, or what the type expects.
};

/// The attributes of one node, each type at most once.
class WEFT_EXPORT Attributes {
public:
    void set(const AttributeType& type, Value&& value);
    void merge(const Attributes& later);
    /// `guess` is the index to try first.
    const Attribute* find(const AttributeType* type, qsizetype guess = 0) const noexcept;

    bool hasTypesOf(const Attributes& other) const noexcept
    {
        if (m_items.size() != other.m_items.size())
            return false;
        for (std::size_t index = 0; index < m_items.size(); ++index) {
            if (m_items[index].type != other.m_items[index].type)
                return false;
        }
        return true;
    }

    qsizetype size() const noexcept { return std::ssize(m_items); }
    bool isEmpty() const noexcept { return m_items.empty(); }
    const Attribute* begin() const noexcept { return m_items.begin(); }
    const Attribute* end() const noexcept { return m_items.end(); }

private:
    void setAgain(Attribute& item, Value value);

    ThinVector<Attribute> m_items;
};

/// A description that a builder can add attributes to.
class WEFT_EXPORT AttributedDescription : public Description {
public:
    using Description::Description;

    virtual Ptr<AttributedDescription> clone() const = 0;
    Ptr<const Description> withAttributes(const Attributes& later) const final;

    Attributes attributes;
};

/// `node` with `attributes` on its root element. Throws an `Error` if it has none or several.
WEFT_EXPORT VNode withAttributes(VNode node, const Attributes& attributes);

} // namespace weft::detail
