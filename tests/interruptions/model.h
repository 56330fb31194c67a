#pragma once

#include <QMap>
#include <QVariant>

#include <compare>

namespace weft::test::cross {

/// One value of the sheet that the user works on.
struct Address {
    int record = 0;
    int row = 0;
    int column = 0;

    QString name() const { return QString("%1/%2/%3").arg(record).arg(row).arg(column); }
    /// No two are the same, and they sort as their rows do.
    QVariant firstValue(bool isNumeric) const;
    auto operator<=>(const Address&) const = default;
};

inline constexpr int recordCount = 2;
inline constexpr int lastRow = 9;
inline constexpr int columnCount = 4;
inline constexpr Address owner{.row = 2, .column = 2}; ///< What the user edits.
inline constexpr Address neighbour{.row = 2, .column = 1};

/// What the user means, and should see. It knows nothing of Weft or of widgets.
struct Model {
    explicit Model(bool holdsNumbers) : isNumeric(holdsNumbers) {}

    /// The values that the state may have: two, while an edit is under way that need not have been written yet.
    QVariantList allowed(Address at) const;
    QList<int> shownRows() const;
    /// In reading order.
    QList<Address> shownCells() const;
    /// Whether the owner has an editor, be that on a hidden page.
    bool holdsOwner() const;
    /// Whether the sheet has the owner's item, be that filtered out.
    bool holdsItem() const;

    /// The user has got as far as `value`.
    void mean(const QVariant& value);
    /// Something reads the state for the user, so it must have what is meant.
    void commit();
    void endEdit();
    /// Takes back the edit or, if that has changed nothing, the step before it.
    void undo();

    bool isNumeric;
    QMap<Address, QVariantList> changed;
    QList<Address> undoSteps;
    bool isEditing = false;
    bool isUndone = false;

    int record = 0;
    QList<int> rows{1, 2, 3};
    QList<int> columns{0, 1, 2};
    QList<int> filteredOut;
    bool isDescending = false;
    bool isSuspended = false;
    bool hasLostOldContent = false;
    bool isUnmounted = false; ///< The component of the owner's editor has ended since the activity began.
    int pausings = 0;         ///< How many times over the sheet is parked or leaving, and so does not render.
    int hidings = 0;          ///< How many of the widgets around the sheet are hidden.
    int absences = 0;         ///< How many times over it is parked, leaving, unmounted or closed.
};

} // namespace weft::test::cross
