#pragma once

#include <QDialogButtonBox>
#include <QWizard>

// Qt's dialog classes, with what applications otherwise write a subclass or a connection for.

namespace weft::detail {

/// Accepts or rejects the dialog that it is in, unless something else is connected to that signal.
class ButtonBoxPanel final : public QDialogButtonBox {
public:
    explicit ButtonBoxPanel(QWidget* parent = nullptr);
};

/// Whether the standard buttons that say yes can be clicked, those that come later too.
void setAcceptEnabled(QDialogButtonBox& box, bool isEnabled);
bool isAcceptEnabled(const QDialogButtonBox& box);
/// `setStandardButtons`, which leaves a hidden button hidden and follows `setAcceptEnabled`.
void setStandardButtons(QDialogButtonBox& box, QDialogButtonBox::StandardButtons buttons);

/// Goes through its pages in a given order, where Qt's goes by their ids.
class WizardPanel final : public QWizard {
public:
    using QWizard::QWizard;

    void setRoute(const QList<int>& ids);
    int nextId() const override;

private:
    QList<int> m_route;
};

/// A page that is told whether it is complete.
class WizardPagePanel final : public QWizardPage {
public:
    using QWizardPage::QWizardPage;

    void setComplete(bool isComplete);
    bool isComplete() const override { return m_isComplete; }

private:
    bool m_isComplete = true;
};

} // namespace weft::detail
