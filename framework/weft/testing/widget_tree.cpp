#include <weft/testing/widget_tree.h>

#include <weft/host/layout/panels.h>

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QGroupBox>
#include <QHeaderView>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QScrollBar>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QTextEdit>
#include <QTreeView>

#include <algorithm>

namespace weft::detail {
namespace {

constexpr int mostRowsDumped = 50;

template <class W>
const W* as(const QWidget& widget)
{
    return dynamic_cast<const W*>(&widget);
}

QString textOfLabel(const QLabel& label)
{
    QTextDocument document;
    if (label.textFormat() == Qt::MarkdownText)
        document.setMarkdown(label.text());
    else if (label.textFormat() == Qt::RichText
             || (label.textFormat() == Qt::AutoText && Qt::mightBeRichText(label.text())))
        document.setHtml(label.text());
    else
        return label.buddy() ? withoutAccelerators(label.text()) : label.text();
    return document.toPlainText();
}

QString kindOf(const QWidget& widget)
{
    const char* name = as<RowPanel>(widget)                                   ? "Row"
                     : as<ColumnPanel>(widget) || as<ImplicitContent>(widget) ? "Column"
                     : as<FlowPanel>(widget)                                  ? "Flow"
                     : as<GridPanel>(widget)                                  ? "Grid"
                     : as<FormPanel>(widget)                                  ? "Form"
                     : as<WindowPanel>(widget)                                ? "Window"
                     : as<SpacerWidget>(widget)                               ? "Spacer"
                                                                              : widget.metaObject()->className();
    return QString::fromUtf8(name);
}

/// Qt's own wrappers, which say nothing about the view. Their children stand in for them.
bool isWrapper(const QWidget& widget)
{
    const auto* content = as<ImplicitContent>(widget);
    return (content && content->isScrolled()) || (widget.objectName().startsWith(u"qt_") && !as<QTabBar>(widget));
}

bool isFurniture(const QWidget& widget)
{
    return as<QSplitterHandle>(widget) || as<QHeaderView>(widget)
        || (as<QScrollBar>(widget) && widget.parentWidget()->objectName().startsWith(u"qt_"));
}

QString describe(const QWidget& widget)
{
    QStringList words{kindOf(widget)};
    if (const std::optional<QString> text = shownText(widget))
        words += quoted(*text);
    if (const auto* slider = as<QAbstractSlider>(widget))
        words += QString::number(slider->value());
    if (!widget.objectName().isEmpty() && !widget.objectName().startsWith(u"qt_"))
        words += u'#' + widget.objectName();
    if (widget.property("checked").toBool())
        words += QStringLiteral("checked");
    if (widget.testAttribute(Qt::WA_ForceDisabled))
        words += QStringLiteral("disabled");
    return words.join(u' ');
}

void dumpRows(const QAbstractItemView& view, const QModelIndex& parent, const QString& indent, QStringList& lines)
{
    const QAbstractItemModel& model = *view.model();
    const auto* tree = as<QTreeView>(view);
    const int rows = model.rowCount(parent);
    for (int row = 0; row < std::min(rows, mostRowsDumped); ++row) {
        QStringList cells;
        for (int column = 0; column < (as<QListView>(view) ? 1 : model.columnCount(parent)); ++column)
            cells += quoted(model.index(row, column, parent).data().toString());
        const QModelIndex first = model.index(row, 0, parent);
        if (view.selectionModel()->isSelected(first))
            cells += QStringLiteral("selected");
        lines += indent + cells.join(u' ');
        if (tree && tree->isExpanded(first))
            dumpRows(view, first, indent + QStringLiteral("  "), lines);
    }
    if (rows > mostRowsDumped)
        lines += indent + QStringLiteral("and %1 more rows").arg(rows - mostRowsDumped);
}

/// The rows, tabs and menu entries of a widget, which are not widgets themselves.
void dumpItems(const QWidget& widget, const QString& indent, QStringList& lines)
{
    if (const auto* view = as<QAbstractItemView>(widget); view && view->model()) {
        dumpRows(*view, view->rootIndex(), indent, lines);
    } else if (const auto* bar = as<QTabBar>(widget)) {
        for (int index = 0; index < bar->count(); ++index) {
            const QString line = indent + quoted(withoutAccelerators(bar->tabText(index)));
            lines += index == bar->currentIndex() ? line + QStringLiteral(" selected") : line;
        }
    } else if (as<QMenu>(widget) || as<QMenuBar>(widget)) {
        for (const QAction* action : widget.actions()) {
            if (!action->isVisible() || action->isSeparator())
                continue;
            lines += indent + quoted(withoutAccelerators(action->text()));
            if (action->isChecked())
                lines.last() += QStringLiteral(" checked");
            if (!action->isEnabled())
                lines.last() += QStringLiteral(" disabled");
        }
    }
}

void dumpChildren(const QWidget& parent, const QString& indent, QStringList& lines)
{
    for (const QWidget* child : childrenInOrder(parent)) {
        if (isFurniture(*child))
            continue;
        if (!child->isVisible() || isWrapper(*child)) {
            dumpChildren(*child, indent, lines);
            continue;
        }
        lines += indent + describe(*child);
        dumpItems(*child, indent + QStringLiteral("  "), lines);
        if (!hasOnlyInternalChildren(*child) && !as<QTabBar>(*child))
            dumpChildren(*child, indent + QStringLiteral("  "), lines);
    }
}

} // namespace

QList<QWidget*> childrenInOrder(const QWidget& parent)
{
    QHash<const QWidget*, int> places;
    if (const auto* splitter = as<QSplitter>(parent)) {
        for (int index = 0; index < splitter->count(); ++index)
            places.insert(splitter->widget(index), index);
    } else if (const auto* tabs = as<QTabWidget>(parent)) {
        places.insert(tabs->tabBar(), -2);
    } else if (const QLayout* layout = parent.layout()) {
        for (int index = 0; const QLayoutItem* item = layout->itemAt(index); ++index)
            places.insert(item->widget(), index);
    }
    QList<QWidget*> children = parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    std::ranges::stable_sort(
        children, {}, [&](const QWidget* child) { return std::pair(child->isWindow(), places.value(child, -1)); });
    return children;
}

bool hasOnlyInternalChildren(const QWidget& widget)
{
    return as<QAbstractSpinBox>(widget) || as<QComboBox>(widget);
}

std::optional<QString> shownText(const QWidget& widget)
{
    if (const auto* label = as<QLabel>(widget))
        return textOfLabel(*label);
    if (const auto* button = as<QAbstractButton>(widget))
        return withoutAccelerators(button->text());
    if (const auto* box = as<QGroupBox>(widget))
        return withoutAccelerators(box->title());
    if (const auto* combo = as<QComboBox>(widget))
        return combo->currentText();
    if (as<QLineEdit>(widget) || as<QAbstractSpinBox>(widget) || as<QProgressBar>(widget))
        return widget.property("text").toString();
    if (as<QTextEdit>(widget) || as<QPlainTextEdit>(widget))
        return widget.property("plainText").toString();
    const bool hasAccelerators = widget.inherits("QDockWidget") || widget.inherits("QToolBar");
    if (QString title = hasAccelerators ? withoutAccelerators(widget.windowTitle()) : widget.windowTitle();
        !title.isEmpty())
        return title.replace(QRegularExpression(QStringLiteral(R"(\[\*\](\[\*\])?)")), QStringLiteral("\\1"));
    return std::nullopt;
}

QString withoutAccelerators(QString text)
{
    for (qsizetype index = 0; index + 1 < text.size(); ++index) {
        if (text[index] == u'&')
            text.remove(index, 1);
    }
    return text;
}

QString quoted(QString text)
{
    return u'"' + text.replace(u'\n', QStringLiteral("\\n")) + u'"';
}

QString dumpBelow(const QWidget& root)
{
    QStringList lines;
    dumpChildren(root, {}, lines);
    return lines.join(u'\n');
}

} // namespace weft::detail
