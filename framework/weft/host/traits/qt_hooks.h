#pragma once

#include <weft/host/traits/class_traits.h>

#include <QtWidgets>

// The hooks of the table that belong to no other part of the host: most make up for something that Qt does or
// omits.

namespace weft::detail::hooks {

void initializeLabel(QLabel& label);
void initializeMessageBox(QMessageBox& box);
void initializeProgressDialog(QProgressDialog& dialog);

QVariant exactPlainText(const QTextDocument& document);
void writeChecked(QAbstractButton& button, const QVariant& value);
void writeProgress(QProgressBar& bar, const QVariant& value);

void forgetLabelHints(QLabel& label);
void forgetComboHints(QComboBox& combo);
void afterFont(QWidget& widget);
void afterEditable(QComboBox& combo);
void afterBlockCount(QPlainTextEdit& edit);
void afterSpinMinimum(QAbstractSpinBox& spin);
void afterSplitterFrame(QSplitter& splitter);

/// For the property `name`, which a widget takes from its parent unless it has `wasSet`.
Restore saveInherited(QWidget& widget, const char* name, Qt::WidgetAttribute wasSet);
Restore saveEnabled(QWidget& widget, bool isBorrowed);
Restore saveActionEnabled(QAction& action, bool isBorrowed);
Restore saveSizePolicy(QWidget& widget, bool isBorrowed);
Restore saveSpacing(QWidget& widget, bool isBorrowed);
Restore saveMaxLength(QLineEdit& edit, bool isBorrowed);
Restore saveChecked(QAbstractButton& button, bool isBorrowed);
Restore saveGroupChecked(QGroupBox& box, bool isBorrowed);
Restore saveCurrentIndex(QWidget& pages, bool isBorrowed);
Restore saveLabelContent(QLabel& label, bool isBorrowed);
Restore saveDocument(QTextEdit& edit, bool isBorrowed);

Restore suspendButtonShortcut(QAbstractButton& button);
Restore suspendActionShortcuts(QAction& action);
Restore suspendShortcut(QShortcut& shortcut);

/// `isFirstAxis` is false for the rows of a table, without which its columns keep what was set for them.
void watchHeader(QHeaderView& header, bool isFirstAxis, QObject& context, const Function<void(bool)>& added);

// Whether an editor has been given anything.
template <class W, auto Getter>
bool hasText(const QObject& object)
{
    const auto& edit = static_cast<const W&>(object);
    return !edit.isReadOnly() && !(edit.*Getter)().isEmpty();
}
template <class W>
bool hasNumber(const QObject& object)
{
    const auto& box = static_cast<const W&>(object);
    return box.value() != 0 && box.value() != box.minimum() && box.value() != box.maximum();
}
template <class W>
bool hasChoice(const QObject& object)
{
    return static_cast<const W&>(object).currentIndex() > 0;
}

} // namespace weft::detail::hooks
