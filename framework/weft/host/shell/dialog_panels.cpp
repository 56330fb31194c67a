#include <weft/host/shell/dialog_panels.h>

#include <weft/host/focus/focus_chain.h>

#include <QPushButton>

#include <algorithm>
#include <utility>

namespace weft::detail {
namespace {

constexpr const char* acceptDisabledProperty = "weftAcceptDisabled";

} // namespace

ButtonBoxPanel::ButtonBoxPanel(QWidget* parent) : QDialogButtonBox(parent)
{
    const auto forward = [this](auto signal, void (QDialog::*finish)()) {
        connect(this, signal, this, [this, method = QMetaMethod::fromSignal(signal), finish] {
            if (auto* dialog = qobject_cast<QDialog*>(window()); dialog && !m_handled.contains(method))
                (dialog->*finish)();
        });
    };
    forward(&QDialogButtonBox::accepted, &QDialog::accept);
    forward(&QDialogButtonBox::rejected, &QDialog::reject);
}

void setButtonBoxHandled(QDialogButtonBox& box, const QMetaMethod& signal, bool isHandled)
{
    auto* panel = dynamic_cast<ButtonBoxPanel*>(&box);
    if (panel && isHandled)
        panel->m_handled += signal;
    else if (panel)
        panel->m_handled.removeOne(signal);
}

void setAcceptEnabled(QDialogButtonBox& box, bool isEnabled)
{
    box.setProperty(acceptDisabledProperty, isEnabled ? QVariant() : true);
    for (QAbstractButton* button : box.buttons()) {
        const QDialogButtonBox::ButtonRole role = box.buttonRole(button);
        const bool saysYes = role == QDialogButtonBox::AcceptRole || role == QDialogButtonBox::YesRole
                          || role == QDialogButtonBox::ApplyRole;
        if (saysYes && box.standardButton(button) != QDialogButtonBox::NoButton)
            button->setEnabled(isEnabled);
    }
}

bool isAcceptEnabled(const QDialogButtonBox& box)
{
    return !box.property(acceptDisabledProperty).toBool();
}

void setStandardButtons(QDialogButtonBox& box, QDialogButtonBox::StandardButtons buttons)
{
    QList<QAbstractButton*> hidden = box.buttons();
    hidden.removeIf([&](QAbstractButton* button) {
        return !button->isHidden() || box.standardButton(button) != QDialogButtonBox::NoButton;
    });
    const ButtonOrderKeeper order(box);
    box.setStandardButtons(buttons);
    for (QAbstractButton* button : std::as_const(hidden))
        button->hide();
    setAcceptEnabled(box, isAcceptEnabled(box));
}

void WizardPanel::setRoute(const QList<int>& ids)
{
    // Equal ids do not mean equal pages: a new page may get the id of one that has just left.
    m_route = ids;
    const bool isAtOldStart = visitedIds().size() <= 1 && currentId() != ids.value(0, -1);
    setStartId(ids.value(0, -1));
    if (isVisible() && (isAtOldStart || !currentPage()))
        restart();
    else if (QWizardPage* page = currentPage())
        page->setCommitPage(page->isCommitPage()); // Makes the wizard choose between Next and Finish again.
}

int WizardPanel::nextId() const
{
    // A page may have been deleted since the route was set.
    const auto next = std::find_if(m_route.begin() + m_route.indexOf(currentId()) + 1, m_route.end(),
                                   [this](int id) { return page(id) != nullptr; });
    return next == m_route.end() ? -1 : *next;
}

WizardPagePanel::~WizardPagePanel()
{
    // Unlike Qt's other containers, a wizard goes on using a page that has been deleted. One that is being
    // destroyed itself is no longer a QWizard.
    for (QWidget* above = parentWidget(); above && !hasLeftWizard; above = above->parentWidget()) {
        auto* holder = qobject_cast<QWizard*>(above);
        for (const int id : holder ? holder->pageIds() : QList<int>()) {
            if (holder->page(id) == this)
                holder->removePage(id);
        }
    }
}

void WizardPagePanel::setComplete(bool isComplete)
{
    if (std::exchange(m_isComplete, isComplete) != isComplete)
        Q_EMIT completeChanged();
}

void startIfWizard(QWidget& window)
{
    if (auto* wizard = qobject_cast<QWizard*>(&window); wizard && !wizard->currentPage())
        wizard->restart();
}

void refreshWizardAround(QWidget& content)
{
    for (QWidget* above = &content; !above->isWindow(); above = above->parentWidget()) {
        if (auto* page = qobject_cast<QWizardPage*>(above))
            page->setTitle(page->title());
    }
}

} // namespace weft::detail
