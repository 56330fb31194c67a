#pragma once

#include <weft/host/editors/input_helpers.h>
#include <weft/widgets/choices.h>
#include <weft/widgets/element.h>

#include <QComboBox>
#include <QCompleter>
#include <QFontComboBox>

namespace weft {
namespace detail {

template <class Self>
class ComboBoxMethods : public ChoiceMethods<Self, WidgetMethods<Self>> {
public:
    using ChoiceMethods<Self, WidgetMethods<Self>>::ChoiceMethods;
    // clang-format off
    /// A `QValidator*`, a `QRegularExpression`, or a function from the text to a `QValidator::State`.
    Self& validator(Prop<InputRule> v) { return with(this, validatorAttribute(), v); }
    Self& completer(PointerProp<QCompleter> v) { return pointTo<"completer", &QComboBox::setCompleter>(this, v); }
    Self& itemDelegate(PointerProp<QAbstractItemDelegate> v) { return pointTo<"itemDelegate", &QComboBox::setItemDelegate>(this, v); }
    Self& model(PointerProp<QAbstractItemModel> v) { return pointTo<"model", &setComboModel>(this, v); }

    Self& currentIndex(Prop<int> v) { return property<"currentIndex">(this, v); }
    Self& currentText(Prop<QString> v) { return property<"currentText">(this, v); }
    Self& duplicatesEnabled(Prop<bool> v) { return property<"duplicatesEnabled">(this, v); }
    Self& editable(Prop<bool> v) { return property<"editable">(this, v); }
    Self& frame(Prop<bool> v) { return property<"frame">(this, v); }
    Self& iconSize(Prop<QSize> v) { return property<"iconSize">(this, v); }
    Self& insertPolicy(Prop<QComboBox::InsertPolicy> v) { return property<"insertPolicy">(this, v); }
    Self& maxCount(Prop<int> v) { return property<"maxCount">(this, v); }
    Self& maxVisibleItems(Prop<int> v) { return property<"maxVisibleItems">(this, v); }
    Self& minimumContentsLength(Prop<int> v) { return property<"minimumContentsLength">(this, v); }
    Self& modelColumn(Prop<int> v) { return property<"modelColumn">(this, v); }
    Self& placeholderText(Prop<QString> v) { return property<"placeholderText">(this, v); }
    Self& sizeAdjustPolicy(Prop<QComboBox::SizeAdjustPolicy> v) { return property<"sizeAdjustPolicy">(this, v); }

    Self& onActivated(On<int> f) { return listen<&QComboBox::activated>(this, f); }
    Self& onCurrentIndexChanged(On<int> f) { return listen<&QComboBox::currentIndexChanged>(this, f); }
    Self& onCurrentTextChanged(On<QString> f) { return listen<&QComboBox::currentTextChanged>(this, f); }
    Self& onEditTextChanged(On<QString> f) { return listen<&QComboBox::editTextChanged>(this, f); }
    Self& onHighlighted(On<int> f) { return listen<&QComboBox::highlighted>(this, f); }
    Self& onTextActivated(On<QString> f) { return listen<&QComboBox::textActivated>(this, f); }
    Self& onTextHighlighted(On<QString> f) { return listen<&QComboBox::textHighlighted>(this, f); }
    // clang-format on
};
template <class Self>
ComboBoxMethods<Self> methodsFor(QComboBox*, For<Self>);

template <class Self>
class FontComboBoxMethods : public ComboBoxMethods<Self> {
public:
    using ComboBoxMethods<Self>::ComboBoxMethods;
    // clang-format off
    Self& currentFont(Prop<QFont> v) { return property<"currentFont">(this, v); }
    Self& fontFilters(Prop<QFontComboBox::FontFilters> v) { return property<"fontFilters">(this, v); }
    Self& writingSystem(Prop<QFontDatabase::WritingSystem> v) { return property<"writingSystem">(this, v); }

    Self& onCurrentFontChanged(On<QFont> f) { return listen<&QFontComboBox::currentFontChanged>(this, f); }
    // clang-format on
};
template <class Self>
FontComboBoxMethods<Self> methodsFor(QFontComboBox*, For<Self>);

} // namespace detail

/// A choice from a list: `ComboBox().items({"Tea", "Coffee"}).bind(drink)`.
inline constexpr ShortName<QComboBox> ComboBox;
/// A choice of font family.
inline constexpr ShortName<QFontComboBox> FontComboBox;

} // namespace weft
