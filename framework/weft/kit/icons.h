#pragma once

#include <weft/kit/tokens.h>

#include <QIcon>
#include <QStringList>

namespace weft::kit {

/// The icon called `name`, in the colour of the text beside it and sharp at any size. It is the first of:
/// NAME.svg in a folder given to `addIconFolder` or embedded by `weft_add_icons`, one of `drawnIconNames`, and
/// that of the system's icon theme. If there is none it is null, which widgets show as no icon.
/// The same arguments give the same `QIcon`, so a render that asks again changes nothing.
WEFT_KIT_EXPORT QIcon icon(const QString& name);
/// The same in the colour of `status`.
WEFT_KIT_EXPORT QIcon icon(const QString& name, Status status);
/// The same in `color`.
WEFT_KIT_EXPORT QIcon icon(const QString& name, const QColor& color);
/// The sign of `status`, in its colour: "info", "success", "warning" or "error". For `Neutral`, a muted "info".
WEFT_KIT_EXPORT QIcon statusIcon(Status status);

/// Makes `icon` look in `path`, a folder or a resource folder, before those added earlier. SVG files need Qt's
/// SVG image plugin. Throws an `Error` if there is no such folder.
WEFT_KIT_EXPORT void addIconFolder(const QString& path);
/// The icons that the kit draws itself, which are always there.
WEFT_KIT_EXPORT QStringList drawnIconNames();

/// Draws `picture` in the middle of `rect`, on whole device pixels. If `icon` made it with no colour of its own,
/// it has `color`.
WEFT_KIT_EXPORT void drawIcon(QPainter& painter, const QRectF& rect, const QIcon& picture, const QColor& color,
                              QIcon::Mode mode = QIcon::Normal, QIcon::State state = QIcon::Off);

} // namespace weft::kit
