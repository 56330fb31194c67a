#pragma once

#include <weft/host/editing/binding.h>

#include <QByteArrayList>
#include <QCoreApplication>

#include <memory>

namespace weft::detail {

/// How one widget holds state of one type: where, and in what form.
class Editor {
public:
    Editor(HostElement& element, StateType type) : m_element(element), m_type(type) {}
    virtual ~Editor() = default;
    Q_DISABLE_COPY_MOVE(Editor)

    StateType stateType() const noexcept { return m_type; }

    /// The names of the signals that say that the value has changed.
    virtual QByteArrayList changeSignals() const = 0;
    /// Whether an edit takes several steps, so that a lazy binding has an end to wait for.
    virtual bool editsInSteps() const { return false; }
    /// Whether one state can be typed in several ways, of which the end of an edit picks one.
    virtual bool needsTidying() const { return false; }
    /// Ends a drag or closes a list, whose rest would not reach the state that it began on.
    virtual void letGo() {}

    /// Whether the value is changing for a reason other than an edit, as when a model gets its rows.
    virtual bool isDisturbed() const { return false; }
    /// Sets what to call after such a change.
    virtual void setOnDisturbed(Function<void()> /*function*/) {}

    /// The value in the widget's own terms.
    virtual QVariant held() const = 0;
    /// What the value stands for; nothing if it stands for no state, as "-" does for a number.
    virtual std::optional<QVariant> meant() const = 0;
    /// What to tell the user while the value stands for no state.
    virtual QString refusal() const
    {
        return QCoreApplication::translate("weft", "This value is not allowed here.");
    }
    /// Makes the widget show `state`, unless it does. `followsEdit` says that this answers an edit.
    virtual void show(const QVariant& state, bool followsEdit) = 0;
    /// Makes the widget as it was before the binding.
    virtual void reset() = 0;

protected:
    HostElement& element() const noexcept { return m_element; }
    QObject& object() const { return objectOf(m_element); }
    /// What an editor that shows nothing stands for.
    std::optional<QVariant> emptyState() const
    {
        return m_type.isOptional ? std::optional(QVariant()) : std::nullopt;
    }
    [[noreturn]] void throwMismatch(const char* editedType) const;

private:
    HostElement& m_element;
    StateType m_type;
};

/// The editor of `element` for state of `type`. Throws an `Error` if it has no value that fits.
std::unique_ptr<Editor> createEditor(HostElement& element, StateType type);

} // namespace weft::detail
