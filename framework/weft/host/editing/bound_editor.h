#pragma once

#include <weft/host/editing/edited_field.h>
#include <weft/host/editing/pending_edit.h>
#include <weft/host/editing/signal_tap.h>
#include <weft/host/editors/editor.h>
#include <weft/reactive/core/scope.h>

#include <QLocale>

namespace weft::detail {

/// The two-way link between one editor and its state.
///
/// An edit that takes several steps is pending from the first. Its owner is the state that the editor showed then,
/// whatever the element has been bound to since. Nothing is written during a patch: what happens in one is noted,
/// and dealt with when it is over, which may be after the element has gone.
class BoundEditor final : public Counted, public Listed<BoundEditor>, private PendingEdit {
public:
    BoundEditor(HostElement& element, const AttributeType& attribute, BindOptions options, StateType type);
    ~BoundEditor() override;
    Q_DISABLE_COPY_MOVE(BoundEditor)

    Editor& editor() const noexcept { return *m_editor; }
    /// In a commit: makes the editor show the state, unless that would disturb an edit.
    void show(const AttributeRecord& record);
    /// In place of that while an input method is composing: an owner that has been left gets what is typed so far.
    void showPostponed();
    void detach();
    bool edits(const EditedField& field) const;

    /// For tests: the editors without a pending edit whose value or state has changed since they last showed it.
    /// After a flush there is none.
    WEFT_EXPORT static QList<QWidget*> outOfStep();

private:
    friend class EditedField;

    /// Notices a write to anything that the owner reads, after which it may stand for another record, even if its
    /// value is the same.
    class OwnerWatch final : public Observer {
    public:
        explicit OwnerWatch(BoundEditor& editor) : m_editor(editor) {}
        /// Reads the owner and watches it. Nothing if it throws.
        std::optional<QVariant> read();
        void stop() noexcept;
        bool hasSeenWrite() const noexcept { return m_isStale; }

    private:
        void markStale() override;
        BoundEditor& m_editor;
    };

    // What the widget tells.
    void changed();
    bool acceptsChange() const;
    void finished();
    bool filter(QEvent& event);
    bool filterKey(int key, QEvent::Type type);

    // The course of an edit.
    void beginEdit();
    void readTypedText();
    void followDrag();
    bool noteChange();
    bool commit(Occasion occasion) override;
    bool writeEdit();
    void write(const QVariant& state);
    void finish();
    void cancel();
    void endEdit() noexcept;
    void discard();

    // Its owner.
    const Bound* described() const;
    bool isRebound() const;
    bool isOtherOwner(const Bound& next) const;
    bool keepsOwner();
    void watchOwnerLater();

    void closeTaps();
    void afterPatch();
    void catchUp();
    void answerDisturbance();
    void showLater();
    void tellField();
    void announceRefusal();
    std::optional<QVariant> meant() const;
    Ptr<BoundEditor> keptAlive() { return Ptr<BoundEditor>::share(this); }

    HostElement* m_element; // Null once detached, and so is m_editor.
    const AttributeType& m_attribute;
    BindOptions m_options;
    Pin<Scope> m_scope;
    std::unique_ptr<Editor> m_editor;
    QPointer<QWidget> m_widget;
    QPointer<SignalTap> m_changed;
    QPointer<SignalTap> m_finished;

    Bound m_owner; // Its `state` is what it held when it was last shown or written.
    OwnerWatch m_watch{*this};
    Pin<EditedField> m_field;              // The one that was told of m_refusal.
    std::optional<QVariant> m_meant;       // What the editor stood for when it was last shown or edited.
    std::optional<QVariant> m_stateBefore; // Set once the edit has written to the state.
    QString m_refusal;                     // Why the typed text stands for no state.
    std::optional<QLocale> m_localeOfEdit; // Of what has been typed, once there has been an edit.
    int m_disturbances = 0;                // In this flush.
    bool m_holdsEdit = false;              // The edit has yet to be written.
    bool m_isShowing = false;
    bool m_isPostponed = false;
    bool m_mustTidy = false;
    bool m_isTypingInPatch = false;
    bool m_finishedInPatch = false;
    bool m_isCatchingUp = false;
};

} // namespace weft::detail
