#include <weft/host/traits/catch_up.h>

#include <weft/host/attributes/restyle.h>
#include <weft/host/focus/focus_chain.h>

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>

namespace weft::detail {
namespace {

/// Labels and combo boxes keep their size hints through some changes that affect them.
void forgetSizeHints(QWidget& widget)
{
    if (auto* label = qobject_cast<QLabel*>(&widget)) {
        label->setIndent(label->indent());
    } else if (qobject_cast<QComboBox*>(&widget)) {
        QEvent change(QEvent::StyleChange);
        QCoreApplication::sendEvent(&widget, &change);
    }
}

} // namespace

void catchUp(QObject& object, std::string_view name)
{
    auto* widget = qobject_cast<QWidget*>(&object);
    if (!widget)
        return;
    if (name == "objectName") {
        restyle(*widget); // Style sheets select by name.
    } else if (name == "font") {
        forgetSizeHints(*widget);
        for (QWidget* descendant : widget->findChildren<QWidget*>())
            forgetSizeHints(*descendant);
    } else if (name == "editable") {
        if (auto* combo = qobject_cast<QComboBox*>(widget); combo && combo->lineEdit())
            linkPart(*combo, *combo->lineEdit());
    } else if (name == "maximumBlockCount") {
        // Any write turns undo off, even that of no limit.
        if (object.property("maximumBlockCount") == 0)
            object.setProperty("undoRedoEnabled", true);
    } else if (name.starts_with("minimum") && widget->inherits("QLabel")) {
        forgetSizeHints(*widget); // They include the minimum.
    } else if (auto* spin = qobject_cast<QAbstractSpinBox*>(widget); spin && name.starts_with("minimum")) {
        // The value may no longer be the special one.
        if (!spin->specialValueText().isEmpty())
            spin->setSpecialValueText(spin->specialValueText());
    } else if (auto* splitter = qobject_cast<QSplitter*>(widget); splitter && name.starts_with("frameSha")) {
        // A frame's style brings a size policy, which is not that of a splitter.
        if (!splitter->testAttribute(Qt::WA_WState_OwnSizePolicy)) {
            const QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Preferred);
            splitter->setSizePolicy(splitter->orientation() == Qt::Horizontal ? policy : policy.transposed());
            splitter->setAttribute(Qt::WA_WState_OwnSizePolicy, false);
        }
    }
}

} // namespace weft::detail
