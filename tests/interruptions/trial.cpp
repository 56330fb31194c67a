#include <interruptions/trial.h>

#include <QTest>

#include <algorithm>

namespace weft::test::cross {
namespace {

/// A component of its own, which goes on rendering whatever is around it does.
VNode rendering(const std::function<VNode()>& view)
{
    return component([=]() -> Render { return view; });
}

void activate(QWidget& widget)
{
    widget.activateWindow();
    settle();
    widget.setFocus();
    settle();
}

/// Turns to each page that `widget` is on, and scrolls to it.
void reveal(QWidget& widget)
{
    for (QWidget* above = widget.parentWidget(); above; above = above->parentWidget()) {
        const auto turn = [&](auto* pages) {
            for (int index = 0; pages && index < pages->count(); ++index) {
                if (pages->widget(index)->isAncestorOf(&widget))
                    pages->setCurrentIndex(index);
            }
        };
        turn(qobject_cast<QTabWidget*>(above));
        turn(qobject_cast<QToolBox*>(above));
        turn(qobject_cast<QStackedWidget*>(above));
        if (auto* area = qobject_cast<QScrollArea*>(above))
            area->ensureWidgetVisible(&widget);
    }
}

} // namespace

void closeDialog()
{
    if (QWidget* dialog = QApplication::activeModalWidget())
        dialog->close();
    settle();
}

QWidget* popupOfActivity()
{
    QWidget* popup = QApplication::activePopupWidget();
    return popup && popup->objectName() != "container" ? popup : nullptr;
}

QString Combination::name() const
{
    QStringList links;
    for (const Interruption* link : chain)
        links += link->name;
    return activity->name + '/' + links.join('+') + '/' + container->name;
}

Trial::Trial(Combination combination)
    : model((combination.activity->traits & Activity::Numeric) != 0)
    , sheet(model.isNumeric)
    , m_combination(std::move(combination))
    , m_switches(m_combination.chain.size())
{
    // A step to undo, should the activity make none.
    const QVariant earlier = model.isNumeric ? QVariant(7.0) : QVariant("earlier");
    sheet.history.push(
        "Earlier", [this, earlier] { sheet.write(neighbour, earlier); },
        [this] { sheet.write(neighbour, neighbour.firstValue(model.isNumeric)); });
    model.changed[neighbour] = {earlier};
    model.undoSteps += neighbour;
}

VNode Trial::rowView(int row)
{
    const auto& cellView = m_combination.activity->view;
    if (has(Activity::InItemView))
        return row == owner.row ? cellView(*this, {.record = sheet.record()}) : LineEdit();
    return Row(each(sheet.columns(), [&](int column) { return cellView(*this, {sheet.record(), row, column}); }));
}

VNode Trial::view()
{
    const Computed<QList<int>> ids([this] {
        QList<int> shown = sheet.shownRows();
        if (has(Activity::InItemView) && !shown.contains(owner.row))
            shown += owner.row; // The view stays, and it is its row that goes.
        return shown;
    });
    VNode content = rendering([this, ids] {
        return Column(m_combination.container->view({ids(), [this](int row) { return rowView(row); }, ids}));
    });
    for (qsizetype link = 0; link < m_combination.chain.size(); ++link) {
        if (const auto& around = m_combination.chain[link]->around)
            content = rendering([=, isOn = m_switches[link]] { return Column(around(content, isOn)); });
    }
    const auto onSave = [this] { save(); };
    return Column(Action("Save")
                      .objectName("save")
                      .shortcut("Ctrl+S")
                      .shortcutContext(Qt::ApplicationShortcut)
                      .onTriggered(onSave),
                  Row(LineEdit().objectName("outside"),
                      Button("Save").objectName("save").focusPolicy(Qt::NoFocus).onClicked(onSave)),
                  content, Column(Outlet("outlet")));
}

void Trial::play()
{
    const auto hasLink = [&](Interruption::Trait trait) {
        return std::ranges::any_of(m_combination.chain, [&](auto* link) { return (link->traits & trait) != 0; });
    };
    setAnimationsEnabled(has(Holder::Animated) || hasLink(Interruption::Animated));
    m_stage.emplace(view());
    window().resize(780, 560); // Room for all rows, since the mouse reaches none that is cut off.
    settle();

    perform();
    if (hasLink(Interruption::Final))
        return;
    for (qsizetype link = m_combination.chain.size() - 1; link >= 0; --link) {
        if ((m_combination.chain[link]->traits & Interruption::Reversible) != 0)
            happen(link, false);
    }
    m_step = "when the transitions have ended";
    setAnimationsEnabled(false);
    settle();
    check();

    if (model.holdsOwner() && !QTest::currentTestFailed()) {
        sheet.write(owner, owner.firstValue(model.isNumeric));
        model.changed.remove(owner);
        perform();
    }
}

void Trial::perform()
{
    const QString round = m_isInterrupted ? "the second time" : "the first time";
    m_step = "on beginning " + round;
    if (!goToOwner())
        return expect(false, "the editor cannot be reached");
    model.isEditing = true;
    model.isUndone = model.isUnmounted = false;
    m_combination.activity->perform(*this);
    expect(m_isInterrupted, "the activity did not get as far as its interruption");
    m_step = "on leaving the editor " + round;
    leave();
    check();
}

bool Trial::goToOwner()
{
    closeDialog(); // One that was parked has come back.
    for (auto* area : window().findChildren<QAbstractScrollArea*>()) {
        if (auto* list = dynamic_cast<VirtualListView*>(area))
            list->scrollToKey(owner.row);
    }
    settle();
    if (QWidget* widget = m_stage->find(has(Activity::InItemView) ? "view" : owner.name()))
        reveal(*widget);
    if (editor())
        activate(*editor());
    return editor() != nullptr;
}

QWidget* Trial::editor() const
{
    const auto found = window().findChildren<QWidget*>(has(Activity::InItemView) ? "view" : owner.name());
    const auto shown = std::ranges::find_if(found, &QWidget::isVisible);
    return shown == found.end() ? nullptr : *shown;
}

bool Trial::interrupt(const QVariant& meant)
{
    settle();
    if (meant.isValid())
        model.mean(meant);
    if (meant.isValid() && !has(Activity::Unrecorded))
        model.undoSteps += owner;
    m_edited = editor();
    m_focus = QApplication::focusWidget();
    m_popup = popupOfActivity();
    if (!std::exchange(m_isInterrupted, true)) {
        for (qsizetype link = 0; link < m_combination.chain.size(); ++link)
            happen(link, true);
    }
    m_step = "on going on";
    return model.isEditing && !QTest::currentTestFailed();
}

void Trial::happen(qsizetype link, bool isOn)
{
    const Interruption& interruption = *m_combination.chain[link];
    m_step = (isOn ? "after " : "after taking back ") + interruption.name;
    m_switches[link].set(isOn);
    interruption.happen(*this, isOn);
    const bool hasRow = model.shownRows().contains(owner.row);
    const bool isRendered = model.pausings == 0 && (hasRow || !has(Holder::Animated));
    if (isRendered && !(hasRow && model.record == owner.record && model.columns.contains(owner.column)))
        model.isUnmounted = true;
    const bool hasOwner = has(Activity::OfItem) ? model.holdsItem() : model.holdsOwner();
    if (!hasOwner || (model.hidings > 0 && !has(Activity::InWindow)))
        model.endEdit();
    settle();
    if (has(Holder::Elsewhere)
        && !window().isVisible()) { // A dialog that is mounted anew opens, and is closed too.
        QApplication::closeAllWindows();
        settle();
    }
    check();
}

void Trial::finish(const QVariant& meant)
{
    model.mean(meant);
    model.commit();
}

void Trial::leave()
{
    if (QWidget* popup = QApplication::activePopupWidget(); popup != popupOfActivity()) {
        popup->close(); // As a click outside it does.
        settle();
    }
    if (window().isVisible())
        activate(*m_stage->find("outside"));
    settle();
    model.endEdit();
}

void Trial::reopen() const
{
    window().show();
    for (QDialog* dialog : window().findChildren<QDialog*>()) {
        if (!dialog->isModal())
            dialog->show();
    }
}

QVariant Trial::ownersValue() const
{
    if (model.isUndone)
        return sheet.value(owner); // The checks hold this to what the model allows.
    return model.rows.contains(owner.row) ? model.allowed(owner).last() : QVariant();
}

} // namespace weft::test::cross
