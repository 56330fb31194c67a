#pragma once

#include <weft/host/editors/editor.h>
#include <weft/host/traits/class_traits.h>

#include <QAccessibleWidget>
#include <QLocale>
#include <QWidget>

class QAbstractButton;
class QLineEdit;

// What the kit's editors share, apart from their look.

namespace weft::detail {

/// Whether the user may act on `widget` now. A screen reader's actions are no events, so nothing else stops them.
bool isWithinReach(const QWidget& widget);
/// Whether `bind` looks after the edits in `widget`.
bool isBound(const QObject& widget);
/// Ends a press on one of the buttons in `widget`, whose release would then be for something else.
void releaseButtonsIn(const QWidget& widget);
QString withoutMnemonic(const QString& text);
/// The key that points the same way in a layout from left to right.
int unmirroredKey(int key, const QWidget& widget);

/// The flags to draw one line of `text` at `alignment`, which is mirrored with `widget`. The text keeps its own
/// direction, so that "C++" does not become "++C".
int textFlags(const QString& text, const QWidget& widget, Qt::Alignment alignment);
/// Keeps the text of `field` next to what stands before it. Qt would put it at the end where its own script
/// starts.
void alignWithLayout(QLineEdit& field);

/// Tells a screen reader that `widget`, or its part `child`, has the keys now.
void announceFocus(QWidget& widget, int child = -1);
void announceReadOnly(QWidget& widget);

/// Base of the ways in which `bind` uses the kit's widgets.
class KitEditor : public Editor {
public:
    KitEditor(HostElement& element, StateType type);
    void reset() final;

protected:
    /// Empties the widget.
    virtual void clear() = 0;
    /// Call it from each `show`. A new locale asks for tidying in the middle of an edit, where there is no need.
    bool mayLeaveText(const QVariant& state);
    /// Throws the `Error` for state that does not fit. `name` is that of the builder.
    [[noreturn]] void refuseState(const char* name, const QString& edited) const;

private:
    QLocale m_locale;
};

/// Lets `bind` use an `E` for any `W`. Called by the constructor of a `W`, which precedes any binding.
template <class W, class E>
void bindWith()
{
    [[maybe_unused]] static const bool isKnown = [] {
        addEditor(W::staticMetaObject, [](HostElement& element, StateType type) -> std::unique_ptr<Editor> {
            return std::make_unique<E>(element, type);
        });
        return true;
    }();
}

/// Lets screen readers see any `W` through an `A`. Qt keeps a factory once, and forgets it with the application.
template <class W, class A>
void presentWith()
{
    QAccessible::installFactory([](const QString& /*className*/, QObject* object) -> QAccessibleInterface* {
        auto* widget = dynamic_cast<W*>(object);
        return widget ? new A(widget) : nullptr;
    });
}

/// A button as a screen reader sees it. Qt keeps its own such class private.
class AccessibleButton : public QAccessibleWidget {
public:
    AccessibleButton(QAbstractButton* button, QAccessible::Role role);

    QString text(QAccessible::Text kind) const override;
    QAccessible::State state() const override;
    QStringList actionNames() const override;
    void doAction(const QString& name) override;

protected:
    QAbstractButton& button() const;
};

} // namespace weft::detail
