#pragma once

#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

#include <QButtonGroup>
#include <QPointer>

class QCheckBox;

namespace weft::detail {

/// The place of a button in a group.
struct Membership {
    QPointer<QButtonGroup> group; ///< Null until the group is mounted.
    int id = -1;

    bool operator==(const Membership&) const = default;
};

/// Its value is a `Membership`.
WEFT_EXPORT const WidgetAttribute& membershipAttribute();

/// Checks the button of `group` that has `id`, now or when it joins, and no other.
WEFT_EXPORT void setCheckedId(QButtonGroup& group, int id);
/// Ends what `setCheckedId` began, with the button of `id` checked, or none for -1.
WEFT_EXPORT void releaseCheckedId(QButtonGroup& group, int id);
/// Unchecks `button`, even if it is exclusive and would refuse.
WEFT_EXPORT void uncheck(QAbstractButton& button);
/// `setCheckState`, without making the partial state one that the user can click to.
WEFT_EXPORT void setCheckState(QCheckBox& box, Qt::CheckState state);

} // namespace weft::detail
