#pragma once

#include <weft/export.h>

#include <QClipboard>
#include <QImage>
#include <QList>
#include <QStringList>
#include <QUrl>

namespace weft {

/// A handle to the system's clipboard as state. Each read subscribes to any change of its content, by this program
/// or another. As a source it is the text. Reads and writes throw an `Error` off the `QApplication`'s thread.
class WEFT_EXPORT Clipboard {
public:
    /// With `QClipboard::Selection`, what X11 pastes on a middle click. A mode that the platform lacks is empty.
    explicit Clipboard(QClipboard::Mode mode = QClipboard::Clipboard) : m_mode(mode) {}

    /// The text, which is empty if there is none.
    QString operator()() const;
    /// The same without subscribing.
    QString peek() const;
    /// Replaces all the content by `text`.
    void set(const QString& text) const;

    /// The MIME types on offer. Asking is cheaper than fetching, so this suits the `enabled` of a Paste.
    QStringList formats() const;
    /// Whether there is text, a picture, or a list of files or links.
    bool hasText() const;
    bool hasImage() const;
    bool hasUrls() const;
    /// Each is empty if there is none.
    QImage image() const;
    QList<QUrl> urls() const;
    QByteArray data(const QString& mimeType) const;

    bool operator==(const Clipboard&) const = default;

private:
    QClipboard::Mode m_mode;
};

} // namespace weft
