#pragma once

#include <weft/reactive/core/graph.h>

#include <QList>

class QWidget;

namespace weft::detail {

/// A base that keeps the `T`s of a thread in a list.
template <class T>
class Listed {
public:
    Q_DISABLE_COPY_MOVE(Listed)

    template <class Predicate>
    static QList<T*> allThat(const Predicate& matches)
    {
        QList<T*> found;
        for (Listed* each = newest; each; each = each->m_older) {
            if (matches(static_cast<T&>(*each)))
                found.append(static_cast<T*>(each));
        }
        return found;
    }

private:
    friend T;
    Listed() : m_older(std::exchange(newest, this))
    {
        if (m_older)
            m_older->m_newer = this;
    }
    ~Listed()
    {
        (m_newer ? m_newer->m_older : newest) = m_older;
        if (m_older)
            m_older->m_newer = m_newer;
    }

    static inline constinit thread_local Listed* newest = nullptr;
    Listed* m_older;
    Listed* m_newer = nullptr;
};

/// A field of a form, as the editors that are bound to it see it. Text that is no value stays in such an editor
/// for the user to correct, because the field can say what is wrong and hold the form up.
class EditedField : public Shared, public Listed<EditedField> {
public:
    /// Whether a binding of `editor` to `state`, either of which may be null, edits this field.
    virtual bool isEditedBy(const Source* state, const QWidget* editor) const = 0;
    /// Says what is wrong with the text in the editor; nothing if that is empty.
    virtual void setRefusal(const QString& refusal) = 0;
    /// Has the field show its message. False if it has no place of its own for that.
    virtual bool showRefusal() = 0;

    /// The field that `widget`, or an editor inside it, is bound to. Null if there is none.
    static EditedField* boundIn(const QWidget& widget);
    /// The widgets that are bound to this field.
    QList<QWidget*> editors() const;
    /// Drops what has been typed in them and has not reached the state.
    void discardEdits() const;
};

} // namespace weft::detail
