#include <weft/testing/input.h>

#include <weft/host/layout/layout_settling.h>
#include <weft/testing/widget_tree.h>

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QInputMethodEvent>
#include <QMenu>
#include <QMenuBar>
#include <QTabBar>
#include <QTabWidget>
#include <QTest>

namespace weft {

void detail::failTest(const QString& message, CallSite site)
{
    // Qt Test cuts a failure's message short, so the rest is logged.
    const QStringList lines = message.split(u'\n');
    QTest::qFail(qUtf8Printable(lines.first()), site.file, site.line);
    if (lines.size() > 1)
        qInfo("\n%s", qUtf8Printable(lines.mid(1).join(u'\n')));
}

namespace testing {
namespace {

using detail::CallSite;
using detail::failTest;

/// The widget that the mouse would meet, or null, which fails the test.
QWidget* mouseTarget(QWidget* widget, CallSite site)
{
    if (!widget)
        failTest(QStringLiteral("There is no widget to use the mouse on: it is null"), site);
    const auto* area = qobject_cast<QAbstractScrollArea*>(widget);
    return area ? area->viewport() : widget;
}

QPoint spotOn(const QWidget& widget)
{
    // The middle of a stretched check box is not part of it.
    if (!widget.inherits("QCheckBox") && !widget.inherits("QRadioButton"))
        return widget.rect().center();
    constexpr int inset = 6;
    return {widget.isRightToLeft() ? widget.width() - inset : inset, widget.height() / 2};
}

QWidget* keyTarget(CallSite site)
{
    QWidget* widget = QApplication::activePopupWidget();
    if (!widget)
        widget = QApplication::focusWidget() ? QApplication::focusWidget() : QApplication::activeWindow();
    if (!widget)
        failTest(QStringLiteral("There is no widget to send keys to: no window is active"), site);
    return widget && widget->focusWidget() ? widget->focusWidget() : widget;
}

/// The entries that were passed over are noted for the failure.
struct Search {
    const QString& wanted;
    QStringList seen;

    bool isFound(const QString& text)
    {
        constexpr qsizetype mostNamed = 20;
        if (seen.size() < mostNamed && !text.isEmpty())
            seen += detail::quoted(text);
        return text == wanted;
    }
};

bool clickRow(QAbstractItemView& view, const QModelIndex& parent, Search& search)
{
    const QAbstractItemModel* model = view.model();
    const bool isTree = view.inherits("QTreeView");
    const bool isList = view.inherits("QListView");
    for (int row = 0; model && row < model->rowCount(parent); ++row) {
        for (int column = 0; column < (isList ? 1 : model->columnCount(parent)); ++column) {
            const QModelIndex index = model->index(row, column, parent);
            if (!search.isFound(index.data().toString()))
                continue;
            view.scrollTo(index);
            QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                              view.visualRect(index).intersected(view.viewport()->rect()).center());
            return true;
        }
        if (isTree && clickRow(view, model->index(row, 0, parent), search))
            return true;
    }
    return false;
}

bool clickTab(QTabBar& bar, Search& search)
{
    for (int index = 0; index < bar.count(); ++index) {
        if (bar.isTabVisible(index) && search.isFound(detail::withoutAccelerators(bar.tabText(index)))) {
            QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(index).center());
            return true;
        }
    }
    return false;
}

bool clickButton(const QWidget& group, Search& search)
{
    for (QAbstractButton* button : group.findChildren<QAbstractButton*>(Qt::FindDirectChildrenOnly)) {
        if (button->isVisible() && search.isFound(detail::withoutAccelerators(button->text()))) {
            QTest::mouseClick(button, Qt::LeftButton, {}, spotOn(*button));
            return true;
        }
    }
    return false;
}

template <class Menu>
bool activateEntry(Menu& menu, Search& search)
{
    for (QAction* action : menu.actions()) {
        if (!action->isVisible() || !search.isFound(detail::withoutAccelerators(action->text())))
            continue;
        if (!action->isEnabled())
            return true;
        menu.setActiveAction(action); // This opens a submenu.
        if (!action->menu())
            QTest::keyClick(&menu, Qt::Key_Return);
        return true;
    }
    return false;
}

} // namespace

void settle()
{
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    if (QCoreApplication::instance())
        detail::sendLayoutRequests();
    QCoreApplication::processEvents();
}

void click(QWidget* widget, CallSite site)
{
    if (QWidget* target = mouseTarget(widget, site))
        QTest::mouseClick(target, Qt::LeftButton, {}, spotOn(*target));
    settle();
}

void doubleClick(QWidget* widget, CallSite site)
{
    // Qt Test sends a widget only the second press.
    const QPointer<QWidget> target = mouseTarget(widget, site);
    if (target)
        click(target, site);
    if (target)
        QTest::mouseDClick(target, Qt::LeftButton, {}, spotOn(*target));
    if (target)
        QTest::mouseRelease(target, Qt::LeftButton, {}, spotOn(*target));
    settle();
}

void rightClick(QWidget* widget, CallSite site)
{
    if (QWidget* target = mouseTarget(widget, site)) {
        QContextMenuEvent event(QContextMenuEvent::Mouse, spotOn(*target), target->mapToGlobal(spotOn(*target)));
        QCoreApplication::sendEvent(target, &event);
    }
    settle();
}

void type(const QString& text, CallSite site)
{
    for (const char32_t character : text.toUcs4()) {
        QWidget* target = keyTarget(site);
        if (!target)
            return;
        if (character == U'\n' || character == U'\t')
            QTest::keyClick(target, character == U'\n' ? Qt::Key_Return : Qt::Key_Tab);
        else if (character >= U' ' && character <= U'~')
            QTest::keyClick(target, static_cast<char>(character));
        else
            QTest::sendKeyEvent(QTest::Click, target, Qt::Key_unknown, QString::fromUcs4(&character, 1), {});
        settle();
    }
}

void press(Qt::Key key, Qt::KeyboardModifiers modifiers, CallSite site)
{
    if (QWidget* target = keyTarget(site))
        QTest::keyClick(target, key, modifiers);
    settle();
}

void compose(const QString& preedit, const QString& committed, CallSite site)
{
    QInputMethodEvent event(preedit, {});
    if (!committed.isEmpty())
        event.setCommitString(committed);
    if (QWidget* target = keyTarget(site))
        QCoreApplication::sendEvent(target, &event);
    settle();
}

void choose(QWidget* widget, const QString& item, CallSite site)
{
    if (!mouseTarget(widget, site) || !widget->isEnabled())
        return;
    Search search{item, {}};
    bool isFound = false;
    if (auto* combo = qobject_cast<QComboBox*>(widget)) {
        QTest::keyClick(combo, Qt::Key_F4);
        QCoreApplication::processEvents();
        // A subclass may open a list of its own.
        const QWidget* popup = QApplication::activePopupWidget();
        auto* list = popup && popup->parent() == combo ? popup->findChild<QAbstractItemView*>() : nullptr;
        list = list ? list : combo->view();
        isFound = clickRow(*list, list->rootIndex(), search);
        combo->hidePopup();
    } else if (auto* view = qobject_cast<QAbstractItemView*>(widget)) {
        isFound = clickRow(*view, view->rootIndex(), search);
    } else if (const auto* tabs = qobject_cast<QTabWidget*>(widget)) {
        isFound = clickTab(*tabs->tabBar(), search);
    } else if (auto* bar = qobject_cast<QTabBar*>(widget)) {
        isFound = clickTab(*bar, search);
    } else if (auto* menuBar = qobject_cast<QMenuBar*>(widget)) {
        isFound = activateEntry(*menuBar, search);
    } else if (auto* menu = qobject_cast<QMenu*>(widget)) {
        isFound = activateEntry(*menu, search);
    } else {
        isFound = clickButton(*widget, search);
    }
    if (!isFound) {
        failTest(QStringLiteral("The %1 has no entry %2. It has: %3")
                     .arg(QLatin1String(widget->metaObject()->className()), detail::quoted(item),
                          search.seen.isEmpty() ? QStringLiteral("none") : search.seen.join(QStringLiteral(", "))),
                 site);
    }
    settle();
}

} // namespace testing
} // namespace weft
