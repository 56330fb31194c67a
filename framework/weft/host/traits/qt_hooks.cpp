#include <weft/host/traits/qt_hooks.h>

#include <weft/host/editors/button_group.h>
#include <weft/host/focus/focus_chain.h>
#include <weft/host/layout/panels.h>

namespace weft::detail::hooks {
namespace {

/// A `Restore` from a function of the object's own class.
template <class W, class F>
Restore restoring(const W& /*object*/, F function)
{
    return [function = std::move(function)](QObject& object) { function(static_cast<W&>(object)); };
}

void forgetSizeHints(QWidget& widget)
{
    if (const auto forget = traitsOf(widget).forgetSizeHints)
        forget(widget);
}

/// The checked one of the buttons with which `button` is exclusive.
QAbstractButton* checkedRivalOf(const QAbstractButton& button)
{
    if (const QButtonGroup* group = button.group())
        return group->exclusive() ? group->checkedButton() : nullptr;
    if (!button.autoExclusive() || !button.parent())
        return nullptr;
    for (QAbstractButton* sibling : button.parent()->findChildren<QAbstractButton*>(Qt::FindDirectChildrenOnly)) {
        if (sibling->autoExclusive() && !sibling->group() && sibling->isChecked())
            return sibling;
    }
    return nullptr;
}

} // namespace

void initializeLabel(QLabel& label)
{
    // A subclass may write markup of its own.
    if (isPlainQtObject(label) && label.text().isEmpty())
        label.setTextFormat(Qt::PlainText);
}

void initializeMessageBox([[maybe_unused]] QMessageBox& box)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
    // The platform's own box is filled in once, and would not follow the state.
    box.setOption(QMessageBox::Option::DontUseNativeDialog);
#endif
}

void initializeProgressDialog(QProgressDialog& dialog)
{
    // It would open by itself some seconds after it was made. `reset()` would also empty the bar.
    if (auto* timer = dialog.findChild<QTimer*>(QString(), Qt::FindDirectChildrenOnly))
        timer->stop();
}

QVariant exactPlainText(const QTextDocument& document)
{
    // `toPlainText` turns no-break spaces into ordinary ones.
    QString text = document.toPlainText();
    const QString raw = document.toRawText();
    for (qsizetype at = raw.indexOf(QChar::Nbsp); at >= 0; at = raw.indexOf(QChar::Nbsp, at + 1))
        text[at] = QChar::Nbsp;
    return text;
}

void writeChecked(QAbstractButton& button, const QVariant& value)
{
    value.toBool() ? button.setChecked(true) : uncheck(button);
}

void writeProgress(QProgressBar& bar, const QVariant& value)
{
    // It ignores a value that is out of range, its first one included, and would go on showing the last.
    if (value.toInt() < bar.minimum())
        bar.reset();
    else
        bar.setValue(std::min(value.toInt(), bar.maximum()));
}

void forgetLabelHints(QLabel& label)
{
    label.setIndent(label.indent());
}

void forgetComboHints(QComboBox& combo)
{
    QEvent change(QEvent::StyleChange);
    QCoreApplication::sendEvent(&combo, &change);
}

void afterFont(QWidget& widget)
{
    forgetSizeHints(widget);
    for (QWidget* descendant : widget.findChildren<QWidget*>())
        forgetSizeHints(*descendant);
}

void afterEditable(QComboBox& combo)
{
    if (combo.lineEdit())
        linkPart(combo, *combo.lineEdit());
}

void afterBlockCount(QPlainTextEdit& edit)
{
    // Any write turns undo off, even that of no limit.
    if (edit.maximumBlockCount() == 0)
        edit.setUndoRedoEnabled(true);
}

void afterSpinMinimum(QAbstractSpinBox& spin)
{
    // The value may no longer be the special one.
    if (!spin.specialValueText().isEmpty())
        spin.setSpecialValueText(spin.specialValueText());
}

void afterSplitterFrame(QSplitter& splitter)
{
    // A frame's style brings a size policy, which is not that of a splitter.
    if (splitter.testAttribute(Qt::WA_WState_OwnSizePolicy))
        return;
    const QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    splitter.setSizePolicy(splitter.orientation() == Qt::Horizontal ? policy : policy.transposed());
    splitter.setAttribute(Qt::WA_WState_OwnSizePolicy, false);
}

Restore saveInherited(QWidget& widget, const char* name, Qt::WidgetAttribute wasSet)
{
    if (widget.testAttribute(wasSet))
        return {};
    return [name](QObject& object) {
        const QMetaProperty property =
            QWidget::staticMetaObject.property(QWidget::staticMetaObject.indexOfProperty(name));
        if (!property.reset(&object))
            property.write(&object, QVariant(property.metaType()));
    };
}

Restore saveEnabled(QWidget& widget, bool /*isBorrowed*/)
{
    // The property is also false for a widget whose parent is disabled.
    if (widget.isEnabled() || widget.testAttribute(Qt::WA_ForceDisabled))
        return {};
    return restoring(widget, [](QWidget& saved) { saved.setEnabled(true); });
}

Restore saveActionEnabled(QAction& action, bool isBorrowed)
{
    // Until it is set, it follows the action's group and its visibility.
    const bool isGroupEnabled = !action.actionGroup() || action.actionGroup()->isEnabled();
    if (isBorrowed && !action.isEnabled() && action.isVisible() && isGroupEnabled)
        return {};
    return restoring(action, [](QAction& saved) { saved.resetEnabled(); });
}

Restore saveSizePolicy(QWidget& widget, bool /*isBorrowed*/)
{
    // Until it is set, the policy follows an orientation or a frame's shape.
    const bool isOwn = widget.testAttribute(Qt::WA_WState_OwnSizePolicy);
    return restoring(widget, [policy = widget.sizePolicy(), isOwn](QWidget& saved) {
        saved.setSizePolicy(policy);
        saved.setAttribute(Qt::WA_WState_OwnSizePolicy, isOwn);
    });
}

Restore saveSpacing(QWidget& widget, bool isBorrowed)
{
    // A grid and a form have one for each direction.
    const auto saveBoth = []<class Layout>(Layout* layout) -> Restore {
        if (!layout)
            return {};
        return [layout = QPointer(layout), across = layout->horizontalSpacing(),
                down = layout->verticalSpacing()](QObject& /*widget*/) {
            if (layout) {
                layout->setHorizontalSpacing(across);
                layout->setVerticalSpacing(down);
            }
        };
    };
    QLayout* layout = isBorrowed ? &contentLayout(widget) : nullptr;
    const Restore ofGrid = saveBoth(qobject_cast<QGridLayout*>(layout));
    return ofGrid ? ofGrid : saveBoth(qobject_cast<QFormLayout*>(layout));
}

Restore saveMaxLength(QLineEdit& edit, bool /*isBorrowed*/)
{
    // A mask brings a length of its own.
    if (edit.inputMask().isEmpty())
        return {};
    return restoring(edit, [](QLineEdit& saved) { saved.setMaxLength(std::numeric_limits<qint16>::max()); });
}

Restore saveChecked(QAbstractButton& button, bool isBorrowed)
{
    // Checking this one unchecks one of the owner's.
    const QPointer rival = isBorrowed && !button.isChecked() ? checkedRivalOf(button) : nullptr;
    if (!rival)
        return {};
    return restoring(button, [rival](QAbstractButton& saved) {
        if (!saved.isChecked() && checkedRivalOf(saved))
            return;
        uncheck(saved);
        if (rival)
            rival->setChecked(true);
    });
}

Restore saveGroupChecked(QGroupBox& box, bool /*isBorrowed*/)
{
    // Making it checkable checks it.
    return box.isCheckable() ? Restore() : restoring(box, [](QGroupBox& saved) { saved.setChecked(true); });
}

Restore saveCurrentIndex(QWidget& pages, bool /*isBorrowed*/)
{
    // One that gets its first item selects that, unless it is a combo box with a placeholder.
    if (pages.property("count").toInt() > 0)
        return {};
    return [](QObject& saved) {
        saved.setProperty("currentIndex", saved.property("placeholderText").toString().isEmpty() ? 0 : -1);
    };
}

Restore saveLabelContent(QLabel& label, bool isBorrowed)
{
    // It shows one of these, and setting any drops the others.
    if (!isBorrowed && label.textFormat() == Qt::PlainText && isPlainQtObject(label))
        return {};
    return restoring(label, [text = label.text(), format = label.textFormat(), pixmap = label.pixmap(),
                             movie = QPointer(label.movie())](QLabel& saved) {
        saved.clear();
        saved.setTextFormat(format);
        if (movie)
            saved.setMovie(movie);
        else if (!pixmap.isNull())
            saved.setPixmap(pixmap);
        else
            saved.setText(text);
    });
}

Restore saveDocument(QTextEdit& edit, bool /*isBorrowed*/)
{
    // Each of its three texts loses something of what the others keep.
    const QTextDocumentFragment content(edit.document());
    return restoring(edit, [content](QTextEdit& saved) {
        saved.setPlainText({});
        if (!content.isEmpty())
            QTextCursor(saved.document()).insertFragment(content);
        saved.document()->clearUndoRedoStacks();
    });
}

Restore suspendButtonShortcut(QAbstractButton& button)
{
    const QKeySequence keys = button.shortcut();
    button.setShortcut({});
    return restoring(button, [keys](QAbstractButton& saved) { saved.setShortcut(keys); });
}

Restore suspendActionShortcuts(QAction& action)
{
    // In this context a shortcut needs the focus, and the action looks as it did.
    const Qt::ShortcutContext context = action.shortcutContext();
    action.setShortcutContext(Qt::WidgetShortcut);
    return restoring(action, [context](QAction& saved) { saved.setShortcutContext(context); });
}

Restore suspendShortcut(QShortcut& shortcut)
{
    const bool wasEnabled = shortcut.isEnabled();
    shortcut.setEnabled(false);
    return restoring(shortcut, [wasEnabled](QShortcut& saved) { saved.setEnabled(wasEnabled); });
}

void watchHeader(QHeaderView& header, bool isFirstAxis, QObject& context, const Function<void(bool)>& added)
{
    QObject::connect(&header, &QHeaderView::sectionCountChanged, &context, [=](int before, int now) {
        if (now > before)
            added(isFirstAxis && before == 0);
    });
}

} // namespace weft::detail::hooks
