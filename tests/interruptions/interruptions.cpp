#include <interruptions/trial.h>

namespace weft::test::cross {
namespace {

// Rows and columns

void rowMoves(Trial& trial, int row, bool toEnd)
{
    QList<int>& rows = trial.model.rows;
    const qsizetype to = toEnd ? rows.size() - 1 : 0;
    if (rows.contains(row))
        rows.move(rows.indexOf(row), to);
    trial.sheet.moveRow(row, to);
}

void rowsCome(Trial& trial, bool /*isOn*/)
{
    for (int row = 4; row <= lastRow; ++row) { // Enough to push the owner out of a virtual list.
        trial.model.rows.prepend(row);
        trial.sheet.insertRow(0, row);
    }
}

void rowGoes(Trial& trial, int row)
{
    trial.model.rows.removeAll(row);
    trial.sheet.removeRow(row);
}

void rowsSort(Trial& trial, bool isOn)
{
    trial.sheet.isDescending.set(trial.model.isDescending = isOn);
}

void include(QList<int>& list, int item, bool isIncluded)
{
    list.removeAll(item);
    if (isIncluded)
        list.insert(std::min<qsizetype>(1, list.size()), item);
}

void filter(Trial& trial, int row, bool isOn)
{
    include(trial.model.filteredOut, row, isOn);
    trial.sheet.filteredOut.set(trial.model.filteredOut);
}

void showColumn(Trial& trial, int column, bool isShown)
{
    include(trial.model.columns, column, isShown);
    trial.sheet.columns.set(trial.model.columns);
}

void columnsMove(Trial& trial, bool /*isOn*/)
{
    std::reverse(trial.model.columns.begin() + 1, trial.model.columns.end()); // The first is sorted by.
    trial.sheet.columns.set(trial.model.columns);
}

void itemChanges(Trial& trial, bool /*isOn*/)
{
    const QVariant value = trial.model.isNumeric ? QVariant(8.0) : QVariant("from the server");
    trial.model.changed[neighbour] = {value};
    trial.sheet.write(neighbour, value);
}

void recordChanges(Trial& trial, bool isOn)
{
    trial.sheet.record.set(trial.model.record = isOn ? 1 : 0);
}

// What is around the sheet

void hides(Trial& trial, bool isOn)
{
    if (!trial.has(Holder::Elsewhere))
        trial.model.hidings += isOn ? 1 : -1;
}

void goesAway(Trial& trial, bool isOn)
{
    trial.model.absences += isOn ? 1 : -1;
}

void pauses(Trial& trial, bool isOn)
{
    goesAway(trial, isOn);
    trial.model.pausings += isOn ? 1 : -1;
}

void noteUnmounted(Trial& trial)
{
    trial.model.isUnmounted = true;
    // A `Suspense` that is mounted anew has no old content to show while it waits.
    if (trial.model.isSuspended && !std::exchange(trial.model.hasLostOldContent, true))
        goesAway(trial, true);
}

void unmounts(Trial& trial, bool isOn)
{
    goesAway(trial, isOn);
    noteUnmounted(trial);
}

void leaves(Trial& trial, bool isOn)
{
    pauses(trial, isOn);
    if (isOn && !trial.window().isVisible()) // Nothing is animated in a closed window.
        noteUnmounted(trial);
}

void suspends(Trial& trial, bool isOn)
{
    trial.model.isSuspended = isOn;
    if (std::exchange(trial.model.hasLostOldContent, false))
        goesAway(trial, false);
}

VNode inTabs(VNode sheet, Ref<bool> isOn)
{
    return Tabs(Column(sheet).label("Sheet"), LineEdit().label("Other")).currentIndex(isOn() ? 1 : 0);
}

VNode inPanel(VNode sheet, Ref<bool> isOn)
{
    return Column(sheet).visible(!isOn());
}

VNode unless(VNode sheet, Ref<bool> isOn)
{
    return when(isOn(), [] { return LineEdit(); }, [&] { return sheet; });
}

VNode inKeepAlive(VNode sheet, Ref<bool> isOn)
{
    return KeepAlive(unless(sheet, isOn));
}

VNode inTransition(VNode sheet, Ref<bool> isOn)
{
    return Transition(unless(sheet, isOn), {.effect = TransitionEffect::fade(endless)});
}

VNode inRouter(VNode sheet, Ref<bool> isOn)
{
    struct Here {};
    struct There {};
    return component([=]() -> Render {
        const Router<Here, There> router;
        if (isOn.peek())
            router.push(There{});
        watch(isOn, [=](bool goes) { goes ? router.push(There{}) : router.back(); });
        return [=] { return RouterView(router, [=](Here) { return sheet; }, [](There) { return LineEdit(); }); };
    });
}

VNode inSuspense(VNode sheet, Ref<bool> isOn, SuspenseOptions options)
{
    VNode loading = component([]() -> Render {
        const auto promise = std::make_shared<QPromise<int>>();
        promise->start();
        suspendUntil(resource([=] { return promise->future(); }));
        return [] { return Label("Loaded"); };
    });
    return Suspense(when(isOn(), [&] { return loading; }, [&] { return sheet; }), Label("Loading"), options);
}

// Commands

/// `command` must have read the sheet once, and found what the user has meant so far.
void reads(Trial& trial, const std::function<void()>& command)
{
    trial.model.commit();
    command();
    settle();
    trial.expectSame("what was saved", std::exchange(trial.saved, {}), {trial.ownersValue()});
}

void saveByShortcut(Trial& trial, bool /*isOn*/)
{
    reads(trial, [&] {
        // These keep the keys to themselves, but not a tray icon or a global menu bar from working.
        if (QApplication::activePopupWidget() || QApplication::activeModalWidget() || !QApplication::activeWindow()
            || !QApplication::activeWindow()->isVisible())
            trial.window().findChild<QAction*>("save")->trigger();
        else
            press(Qt::Key_S, Qt::ControlModifier);
    });
}

void saveByButton(Trial& trial, bool /*isOn*/)
{
    reads(trial, [&] { trial.window().findChild<QPushButton*>("save")->click(); }); // It takes no focus.
}

void submit(Trial& trial, bool /*isOn*/)
{
    const auto send = [&] { trial.sheet.form.submit([&] { trial.save(); }); };
    if (!trial.has(Activity::StopsSubmit))
        return reads(trial, send);
    trial.model.commit();
    send();
    settle();
    // Once the editor has gone, the form may go with what the state has returned to.
    if (!trial.model.isEditing)
        trial.saved.removeAll(trial.ownersValue());
    trial.expectSame("what was submitted", trial.saved, {});
}

void undo(Trial& trial, bool /*isOn*/)
{
    trial.model.undo();
    trial.sheet.history.undo();
}

void closeWindows(Trial& trial, bool isOn)
{
    goesAway(trial, isOn);
    if (!isOn)
        return trial.reopen();
    while (QWidget* popup = QApplication::activePopupWidget())
        popup->close();
    QApplication::closeAllWindows();
}

void quit(Trial& trial, bool isOn)
{
    goesAway(trial, isOn);
    QApplication::quit();
}

} // namespace

const QList<Interruption>& interruptions()
{
    using enum Interruption::Trait;
    using namespace std::chrono_literals;
    static const QList<Interruption> table{
        {"row-moves", 0, [](Trial& trial, bool) { rowMoves(trial, owner.row, true); }},
        {"other-row-moves", 0, [](Trial& trial, bool) { rowMoves(trial, 3, false); }},
        {"rows-come", 0, rowsCome},
        {"row-goes", 0, [](Trial& trial, bool) { rowGoes(trial, owner.row); }},
        {"other-row-goes", 0, [](Trial& trial, bool) { rowGoes(trial, 1); }},
        {"rows-sort", Reversible, rowsSort},
        {"row-filtered", Reversible, [](Trial& trial, bool isOn) { filter(trial, owner.row, isOn); }},
        {"other-row-filtered", Reversible, [](Trial& trial, bool isOn) { filter(trial, 1, isOn); }},
        {"columns-move", 0, columnsMove},
        {"column-comes", Reversible, [](Trial& trial, bool isOn) { showColumn(trial, 3, isOn); }},
        {"column-goes", Reversible, [](Trial& trial, bool isOn) { showColumn(trial, owner.column, !isOn); }},
        {"other-column-goes", Reversible, [](Trial& trial, bool isOn) { showColumn(trial, 1, !isOn); }},
        {"item-changes", 0, itemChanges},
        {"record-changes", Reversible, recordChanges},
        {"tab-changes", Reversible, hides, inTabs},
        {"route-changes", Reversible, unmounts, inRouter},
        {"language-changes", Reversible,
         [](Trial&, bool isOn) { setLanguage(isOn ? QLocale::German : QLocale::English); }},
        {"theme-changes", Reversible,
         [](Trial&, bool isOn) { setTheme(isOn ? ColorScheme::Dark : ColorScheme::Platform); }},
        {"hide", Reversible, hides, inPanel},
        {"park", Reversible, pauses, inKeepAlive},
        {"leave", Reversible | Animated, leaves, inTransition},
        {"suspend", Reversible, suspends, [](VNode sheet, Ref<bool> isOn) { return inSuspense(sheet, isOn, {}); }},
        {"fall-back", Reversible, unmounts,
         [](VNode sheet, Ref<bool> isOn) { return inSuspense(sheet, isOn, {.timeout = 0ms}); }},
        {"save-by-shortcut", 0, saveByShortcut},
        {"save-by-button", 0, saveByButton},
        {"submit", 0, submit},
        {"undo", 0, undo},
        {"close", Reversible, closeWindows},
        {"quit", Final, quit},
    };
    return table;
}

} // namespace weft::test::cross
