#pragma once

#include <weft/host/shell/dialog_panels.h>
#include <weft/host/shell_hints.h>
#include <weft/widgets/element.h>

namespace weft {
namespace detail {

template <class Self>
class DialogMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    Self& modal(Prop<bool> v) { return property<"modal">(this, v); }
    Self& sizeGripEnabled(Prop<bool> v) { return property<"sizeGripEnabled">(this, v); }

    Self& onAccepted(On<> f) { return listen<&QDialog::accepted>(this, f); }
    Self& onFinished(On<int> f) { return listen<&QDialog::finished>(this, f); }
    Self& onRejected(On<> f) { return listen<&QDialog::rejected>(this, f); }
    // clang-format on
};
template <class Self>
DialogMethods<Self> methodsFor(QDialog*, For<Self>);

template <class Self>
class DialogButtonBoxMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;
    // clang-format off
    /// False disables the standard buttons that say yes: OK, Save, Open, Yes, Apply and the like.
    Self& acceptEnabled(Prop<bool> v) { return throughSetter<&setAcceptEnabled, &isAcceptEnabled>(this, v); }
    Self& centerButtons(Prop<bool> v) { return property<"centerButtons">(this, v); }
    Self& orientation(Prop<Qt::Orientation> v) { return property<"orientation">(this, v); }
    Self& standardButtons(Prop<QDialogButtonBox::StandardButtons> v) { return throughSetter<&setStandardButtons, &QDialogButtonBox::standardButtons>(this, v); }

    Self& onAccepted(On<> f) { return listen<&QDialogButtonBox::accepted>(this, f); }
    Self& onClicked(On<QAbstractButton*> f) { return listen<&QDialogButtonBox::clicked>(this, f); }
    Self& onHelpRequested(On<> f) { return listen<&QDialogButtonBox::helpRequested>(this, f); }
    Self& onRejected(On<> f) { return listen<&QDialogButtonBox::rejected>(this, f); }
    // clang-format on

    friend void setCaption(DialogButtonBoxMethods& box, Prop<QDialogButtonBox::StandardButtons> buttons)
    {
        box.standardButtons(std::move(buttons));
    }
};
template <class Self>
DialogButtonBoxMethods<Self> methodsFor(QDialogButtonBox*, For<Self>);

template <class Self>
class WizardMethods : public DialogMethods<Self> {
public:
    using DialogMethods<Self>::DialogMethods;
    // clang-format off
    Self& currentId(Prop<int> v) { return property<"currentId">(this, v); }
    Self& options(Prop<QWizard::WizardOptions> v) { return property<"options">(this, v); }
    Self& startId(Prop<int> v) { return property<"startId">(this, v); }
    Self& subTitleFormat(Prop<Qt::TextFormat> v) { return property<"subTitleFormat">(this, v); }
    Self& titleFormat(Prop<Qt::TextFormat> v) { return property<"titleFormat">(this, v); }
    Self& wizardStyle(Prop<QWizard::WizardStyle> v) { return property<"wizardStyle">(this, v); }

    Self& onCurrentIdChanged(On<int> f) { return listen<&QWizard::currentIdChanged>(this, f); }
    Self& onCustomButtonClicked(On<int> f) { return listen<&QWizard::customButtonClicked>(this, f); }
    Self& onHelpRequested(On<> f) { return listen<&QWizard::helpRequested>(this, f); }
    Self& onPageAdded(On<int> f) { return listen<&QWizard::pageAdded>(this, f); }
    Self& onPageRemoved(On<int> f) { return listen<&QWizard::pageRemoved>(this, f); }
    // clang-format on
};
template <class Self>
WizardMethods<Self> methodsFor(QWizard*, For<Self>);

template <class Self>
class WizardPageMethods : public WidgetMethods<Self> {
public:
    using WidgetMethods<Self>::WidgetMethods;

    /// False disables Next and Finish.
    Self& complete(Prop<bool> v)
    {
        return this->template set<&WizardPagePanel::setComplete, &WizardPagePanel::isComplete>(std::move(v));
    }
    // clang-format off
    Self& commitPage(Prop<bool> v) { return throughSetter<&QWizardPage::setCommitPage, &QWizardPage::isCommitPage>(this, v); }
    Self& finalPage(Prop<bool> v) { return throughSetter<&QWizardPage::setFinalPage>(this, v); }
    Self& subTitle(Prop<Text> v) { return property<"subTitle", TextSyntax::GuessedHtml>(this, v); }
    Self& title(Prop<Text> v) { return property<"title", TextSyntax::GuessedHtml>(this, v); }

    Self& onCompleteChanged(On<> f) { return listen<&QWizardPage::completeChanged>(this, f); }
    // clang-format on

    friend void setCaption(WizardPageMethods& page, Prop<Text> caption) { page.title(std::move(caption)); }
};
template <class Self>
WizardPageMethods<Self> methodsFor(QWizardPage*, For<Self>);

} // namespace detail

/// A column of children in a dialog. It is open while it is mounted, and may stand anywhere.
inline constexpr ShortName<QDialog> Dialog;
/// Buttons in the platform's order, which accept and reject their dialog unless the box has a handler for
/// that: `ButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)`. Its children are further buttons.
inline constexpr ShortName<detail::ButtonBoxPanel> ButtonBox;
/// A dialog that leads through its visible `WizardPage`s, in order.
inline constexpr ShortName<detail::WizardPanel> Wizard;
/// A column of children under a title: `WizardPage("Account", ...)`.
inline constexpr ShortName<detail::WizardPagePanel> WizardPage;

} // namespace weft
