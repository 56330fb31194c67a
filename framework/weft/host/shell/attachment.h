#pragma once

#include <weft/export.h>

#include <QtGlobal>

#include <memory>

class QMenu;
class QObject;
class QPushButton;
class QSystemTrayIcon;
class QToolButton;
class QWidget;

namespace weft::detail {

class HostElement;

/// Ties a child that takes no room, such as a window or an action, to the element that it is in.
/// Its functions are called only while the child's object exists.
class Attachment {
public:
    Attachment() = default;
    virtual ~Attachment() = default;
    Q_DISABLE_COPY_MOVE(Attachment)

    /// Called at the end of a commit, parents first.
    virtual void setVisible(bool visible) = 0;
    /// The child is leaving. The host hides a widget afterwards.
    virtual void detach() = 0;
};

/// Makes `child` an attachment of `owner`, or returns null if it cannot be one. `nearestWidget` is
/// `owner` or a widget close to it. Both are null at the top of a tree that is not embedded.
WEFT_EXPORT std::unique_ptr<Attachment> createAttachment(HostElement& child, QObject* owner,
                                                         QWidget* nearestWidget);

// The hooks of the table, which that goes by.
std::unique_ptr<Attachment> attachAction(HostElement& child, QObject* owner, QWidget* nearestWidget);
std::unique_ptr<Attachment> attachDialog(HostElement& child, QObject* owner, QWidget* nearestWidget);
std::unique_ptr<Attachment> attachMenu(HostElement& child, QObject* owner, QWidget* nearestWidget);
std::unique_ptr<Attachment> attachNowhere(HostElement& child, QObject* owner, QWidget* nearestWidget);
std::unique_ptr<Attachment> attachPassively(HostElement& child, QObject* owner, QWidget* nearestWidget);
std::unique_ptr<Attachment> attachTrayIcon(HostElement& child, QObject* owner, QWidget* nearestWidget);
std::unique_ptr<Attachment> attachWindow(HostElement& child, QObject* owner, QWidget* nearestWidget);
std::unique_ptr<Attachment> attachButtonMenu(QPushButton& owner, QMenu& menu);
std::unique_ptr<Attachment> attachToolButtonMenu(QToolButton& owner, QMenu& menu);
std::unique_ptr<Attachment> attachTrayMenu(QSystemTrayIcon& owner, QMenu& menu);

} // namespace weft::detail
