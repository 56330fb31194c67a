// The instances of templates that nearly every program needs, so that none has to compile them.

#include <weft/widgets/buttons.h>
#include <weft/widgets/menus.h>
#include <weft/widgets/text_editors.h>

namespace weft::detail {

template QVariant variantOf<bool>(const Value&);
template QVariant variantOf<int>(const Value&);
template QVariant variantOf<double>(const Value&);
template QVariant variantOf<QString>(const Value&);
template QVariant variantOf<QStringList>(const Value&);
template QVariant variantOf<QColor>(const Value&);
template QVariant variantOf<QFont>(const Value&);
template QVariant variantOf<QIcon>(const Value&);
template QVariant variantOf<QKeySequence>(const Value&);
template QVariant variantOf<QPalette>(const Value&);
template QVariant variantOf<QSize>(const Value&);
template QVariant variantOf<Qt::Alignment>(const Value&);
template QVariant variantOf<Qt::Orientation>(const Value&);

template class SetterProperty<&setSpacing, &spacingOf>;
template class SetterProperty<&setMargins, &marginsOf>;

template class SignalAttributeFor<&QAbstractButton::clicked>;
template class SignalAttributeFor<&QAbstractButton::toggled>;
template class SignalAttributeFor<&QAction::toggled>;
template class SignalAttributeFor<&QAction::triggered>;
template class SignalAttributeFor<&QLineEdit::editingFinished>;
template class SignalAttributeFor<&QLineEdit::returnPressed>;
template class SignalAttributeFor<&QLineEdit::textChanged>;
template class SignalAttributeFor<&QLineEdit::textEdited>;

} // namespace weft::detail
