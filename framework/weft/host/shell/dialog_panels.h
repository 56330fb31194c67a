#pragma once

#include <weft/export.h>

#include <QDialogButtonBox>
#include <QMetaMethod>
#include <QWizard>

// Qt's dialog classes, with what applications otherwise write a subclass or a connection for.

namespace weft::detail {

/// Accepts or rejects the dialog that it is in, unless the view has a handler for that signal.
class WEFT_EXPORT ButtonBoxPanel final : public QDialogButtonBox {
public:
    explicit ButtonBoxPanel(QWidget* parent = nullptr);

private:
    friend void setButtonBoxHandled(QDialogButtonBox& box, const QMetaMethod& signal, bool isHandled);

    QList<QMetaMethod> m_handled;
};

void setButtonBoxHandled(QDialogButtonBox& box, const QMetaMethod& signal, bool isHandled);

/// Whether the standard buttons that say yes can be clicked, those that come later too.
WEFT_EXPORT void setAcceptEnabled(QDialogButtonBox& box, bool isEnabled);
WEFT_EXPORT bool isAcceptEnabled(const QDialogButtonBox& box);
/// `setStandardButtons`, which leaves a hidden button hidden and follows `setAcceptEnabled`.
WEFT_EXPORT void setStandardButtons(QDialogButtonBox& box, QDialogButtonBox::StandardButtons buttons);

/// Goes through its pages in a given order, where Qt's goes by their ids.
class WEFT_EXPORT WizardPanel final : public QWizard {
public:
    using QWizard::QWizard;

    void setRoute(const QList<int>& ids);
    int nextId() const override;

private:
    QList<int> m_route;
};

/// A page that is told whether it is complete.
class WEFT_EXPORT WizardPagePanel final : public QWizardPage {
public:
    using QWizardPage::QWizardPage;
    ~WizardPagePanel() override;

    void setComplete(bool isComplete);
    bool isComplete() const override { return m_isComplete; }

    bool hasLeftWizard = false; ///< Spares its end a search of all the pages.

private:
    bool m_isComplete = true;
};

/// A wizard turns to its first page only as it is shown. This does so ahead of that.
void startIfWizard(QWidget& window);
/// A wizard asks whether a page expands only as it turns to it. This has it ask again.
void refreshWizardAround(QWidget& content);

} // namespace weft::detail
