#pragma once

#include <interruptions/tables.h>
#include <support/stage.h>

#include <QPromise>

namespace weft::test::cross {

/// Closes the modal window, if there is one.
void closeDialog();
/// The open popup, unless that is what holds the rows.
QWidget* popupOfActivity();

struct Combination {
    const Activity* activity = nullptr;
    QList<const Interruption*> chain;
    const Holder* container = nullptr;

    /// As in "lazy-edit/park+undo/tabs".
    QString name() const;
};

/// Plays one combination, and fails the test where the application departs from the model.
///
/// The user begins the activity, is interrupted, and finishes if there is still something to finish. Then what can
/// be taken back is, and the user does it all again in peace. Everything is compared after each of these steps.
class Trial {
public:
    explicit Trial(Combination combination);
    Q_DISABLE_COPY_MOVE(Trial)

    void play();

    // For the activities.

    /// The owner's editor, or the item view. Null while there is none on the screen.
    QWidget* editor() const;
    /// Lets the interruptions happen, when the user has got as far as `meant`, if to any value. True if the edit
    /// goes on.
    bool interrupt(const QVariant& meant = {});
    /// The user has made the edit whole.
    void finish(const QVariant& meant);

    // For the interruptions.

    QWidget& window() const { return *m_stage->window(); }
    void reopen() const;
    void save() { saved += sheet.value(owner); }
    /// What the state must be once the edit is committed. Invalid if the row has gone.
    QVariant ownersValue() const;

    bool has(Activity::Trait trait) const { return (m_combination.activity->traits & trait) != 0; }
    bool has(Holder::Trait trait) const { return (m_combination.container->traits & trait) != 0; }
    bool isClosedByDialog() const { return has(Holder::Popup) && QApplication::activeModalWidget(); }
    void expect(bool holds, const QString& otherwise) const;
    void expectSame(const QString& subject, const QVariantList& actual, const QVariantList& expected) const;

    Model model;
    Sheet sheet;
    QVariantList saved;
    QPointer<QWidget> composing;              ///< Writes to this editor wait for an input method.
    std::vector<QPromise<QString>> questions; ///< What a server has been asked.

private:
    VNode view();
    VNode rowView(int row);
    void perform();
    void happen(qsizetype link, bool isOn);
    bool goToOwner();
    void leave();

    // In checks.cpp.
    void check() const;
    void checkState() const;
    void checkEditors() const;
    void checkItemView() const;
    void checkFocus() const;
    void checkValue(const QString& subject, Address at, const QVariant& shown) const;

    Combination m_combination;
    std::vector<Ref<bool>> m_switches; // For each link of the chain.
    QString m_step;
    bool m_isInterrupted = false;
    QPointer<QWidget> m_edited; // What these three were when the user was interrupted.
    QPointer<QWidget> m_focus;
    QPointer<QWidget> m_popup;
    std::optional<Stage> m_stage;
};

} // namespace weft::test::cross
