#pragma once

#include <weft/base/function.h>
#include <weft/export.h>
#include <weft/host/attributes/widget_attribute.h>

#include <QFlags>

#include <memory>
#include <vector>

class QAction;
class QLineEdit;
class QMenu;
class QWidget;

// What Weft knows of a class beyond its meta-object. The table is in qt_classes.cpp, and `WidgetTraits` adds to
// it. A hook is given only objects of the class in whose row it stands.

namespace weft {
class Container;
} // namespace weft

namespace weft::detail {

class Attachment;
class Editor;
struct StateType;
enum class TextSyntax;

/// Puts something back as it was when this was made.
using Restore = Function<void(QObject&)>;

/// One property of one class. It says nothing of a namesake that another class declares.
struct PropertyTraits {
    const char* name = nullptr;
    Stage stage = Stage::Plain;
    /// Signals besides its notify signal that say that the user has changed it, parted by spaces.
    const char* changeSignals = "";
    /// A property that has to be true for this one to have any effect.
    const char* enabledBy = nullptr;
    bool isText = false;             ///< Writing it sends the caret to one end.
    bool isSharedWithParent = false; ///< Some containers write it too.

    /// These stand in for the meta-property's functions.
    QVariant (*read)(const QObject&) = nullptr;
    void (*write)(QObject&, const QVariant&) = nullptr;
    /// Does what Qt leaves undone.
    void (*afterWrite)(QObject&) = nullptr;
    /// For one that writing the old value would not put back. It may return nothing, if that would do after all.
    Restore (*save)(QObject&, bool isBorrowed) = nullptr;
    /// For a setter of an index and a value: its getter.
    QVariant (*readAt)(const QObject&, int index) = nullptr;
};

/// Where a caption goes: how it is read there, and the action that shows it too, if any.
struct CaptionTarget {
    TextSyntax syntax;
    QAction* action = nullptr;
};

/// Null if the editor cannot hold that type of state.
using EditorFactory = Function<std::unique_ptr<Editor>(HostElement&, StateType)>;

/// One row of the table. A class has the flags, properties and overlaps of all its bases, and the nearest of each
/// hook.
struct ClassTraits {
    enum Flag : quint16 {
        ChildrenAtEdge = 1 << 0,    ///< It is a pane with no margins of its own.
        PassesEdgeOn = 1 << 1,      ///< Its children are at the edge of a page if it is.
        IsWindowByNature = 1 << 2,  ///< It stays a window when it gets a parent.
        CanFloat = 1 << 3,          ///< It may be torn off its main window.
        HoldsPanes = 1 << 4,        ///< Its children may float.
        IsRow = 1 << 5,             ///< It sets its children side by side, without a layout that says so.
        TakesNoText = 1 << 6,       ///< No input method composes in it.
        OrdersOwnFocus = 1 << 7,    ///< It puts its children into the focus chain by itself.
        ClosesOnEscape = 1 << 8,    ///< And asks nobody first.
        WritesCanBeUnseen = 1 << 9, ///< Qt's setters make no child, and paint nothing but the widget.
        IsMenu = 1 << 10,
        IsToolBar = 1 << 11,
        FollowsChild = 1 << 12, ///< It is a part that the parent makes for a child, next to it in the focus chain.
        IsClosedByUser = 1 << 13, ///< That it is hidden does not mean that the program withholds it.
        IgnoresReturn = 1 << 14,  ///< It has no signal for the key that ends an edit.
    };

    QFlags<Flag> flags = {};
    std::vector<PropertyTraits> properties = {};
    /// Sets of properties in which writing one changes another, each parted by spaces.
    std::vector<const char*> overlaps = {};
    /// The ways in which `bind` can use it, if not through its `USER` property.
    std::vector<EditorFactory> editors = {};

    /// Sets Weft's defaults on an object that Weft has made.
    void (*initialize)(QObject&) = nullptr;
    /// The result is null if it holds no children.
    std::unique_ptr<Container> (*createContainer)(QObject&) = nullptr;
    /// For a widget that holds its children in one other: that one or null, and the way to give it another.
    QWidget* (*content)(const QObject&) = nullptr;
    void (*setContent)(QObject&, QWidget*) = nullptr;
    /// Ties a child that takes no room to `owner`. See `createAttachment`.
    std::unique_ptr<Attachment> (*attach)(HostElement& child, QObject* owner, QWidget* nearestWidget) = nullptr;
    std::unique_ptr<Attachment> (*attachMenu)(QObject&, QMenu&) = nullptr;
    /// The widget that the pointer meets, if that is another.
    QWidget* (*viewport)(const QObject&) = nullptr;
    /// The field that takes its validator, or null.
    QLineEdit* (*lineEdit)(QObject&) = nullptr;
    /// Whether it draws an edge that its children must keep off.
    bool (*hasEdge)(const QObject&) = nullptr;
    /// For a widget whose edits are drags: whether one is under way.
    bool (*isDragged)(const QObject&) = nullptr;
    /// For an editor that may keep what is typed to itself: whether it does, and the way to make it read that.
    bool (*holdsTypedText)(const QObject&) = nullptr;
    void (*readTypedText)(QObject&) = nullptr;
    /// For a widget that shows one child at a time: whether the user has no way to get to `child`.
    bool (*withholds)(const QObject&, QWidget& child) = nullptr;
    /// Does what the user would to see `child`, short of scrolling.
    void (*showChild)(QObject&, QWidget& child) = nullptr;
    void (*scrollTo)(QObject&, const QWidget& descendant) = nullptr;
    /// Where its `text` or `title` goes, and where its `windowTitle`.
    CaptionTarget (*caption)(QObject&) = nullptr;
    CaptionTarget (*windowTitle)(QObject&) = nullptr;
    /// For a widget that acts on a signal of its own unless the view handles that.
    void (*setHandled)(QObject&, const QMetaMethod& signal, bool isHandled) = nullptr;
    /// Notes the caret, before the text is replaced. See `CaretKeeper`.
    Restore (*saveCaret)(QObject&, bool followsEdit) = nullptr;
    /// Takes its shortcuts away, and returns the way to bring them back.
    Restore (*suspendShortcuts)(QObject&) = nullptr;
    /// Ends a press whose release will not come.
    void (*cancelPress)(QObject&) = nullptr;
    /// For a widget that keeps its size hints through changes that affect them.
    void (*forgetSizeHints)(QObject&) = nullptr;
    /// For a widget that forgets what was set for a section which it does not have: calls `added` when it gets
    /// more, for as long as `context` lives.
    void (*watchSections)(QObject&, QObject& context, const Function<void(bool wasEmpty)>& added) = nullptr;
    /// For an editor: whether it holds something else than it does when it is new.
    bool (*holdsInput)(const QObject&) = nullptr;

    bool is(Flag flag) const noexcept { return flags.testFlag(flag); }
};

/// All that is known of a class and its bases. The `editors` are only its own.
WEFT_EXPORT const ClassTraits& traitsOf(const QMetaObject& metaObject);
inline const ClassTraits& traitsOf(const QObject& object)
{
    return traitsOf(*object.metaObject());
}

/// Whether the table has Qt's own code for this very class.
bool isQtClass(const QMetaObject& metaObject);
/// Whether no subclass has any code in `object`, with or without a meta-object of its own.
bool isPlainQtObject(const QObject& object);
/// Whether `signal` is one by which Qt's widgets and actions tell what the user has done.
bool reportsInput(const QMetaMethod& signal);

/// Lets `bind` use `editor` for a class, ahead of the ways that it has.
WEFT_EXPORT void addEditor(const QMetaObject& metaObject, EditorFactory editor);

} // namespace weft::detail
