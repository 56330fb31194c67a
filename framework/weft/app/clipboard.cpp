#include <weft/app/clipboard.h>

#include <weft/builtins/property_bridge.h>
#include <weft/host/application_state.h>

#include <QMimeData>

namespace weft {
namespace detail {
namespace {

class ClipboardChanges final : public QObject {
public:
    explicit ClipboardChanges(QObject* application) : QObject(application)
    {
        connect(QGuiApplication::clipboard(), &QClipboard::changed, this,
                [this](QClipboard::Mode mode) { m_modes.at(mode)->announce(); });
    }

    /// Subscribes, and gives the content, which lasts until the next event.
    static const QMimeData& read(QClipboard::Mode mode)
    {
        auto& changes = applicationState<ClipboardChanges>("Clipboard");
        changes.m_modes.at(mode)->track();
        const QMimeData* content = QGuiApplication::clipboard()->mimeData(mode);
        return content ? *content : changes.m_nothing;
    }

private:
    struct Changes final : Mirror {
        using Mirror::announce;
    };

    std::array<Pin<Changes>, QClipboard::LastMode + 1> m_modes{makePinned<Changes>(), makePinned<Changes>(),
                                                               makePinned<Changes>()};
    QMimeData m_nothing;
};

} // namespace
} // namespace detail

QString Clipboard::operator()() const
{
    return detail::ClipboardChanges::read(m_mode).text();
}

QString Clipboard::peek() const
{
    return untracked(*this);
}

void Clipboard::set(const QString& text) const
{
    detail::applicationState<detail::ClipboardChanges>("Clipboard");
    QGuiApplication::clipboard()->setText(text, m_mode);
}

QStringList Clipboard::formats() const
{
    return detail::ClipboardChanges::read(m_mode).formats();
}

bool Clipboard::hasText() const
{
    return detail::ClipboardChanges::read(m_mode).hasText();
}

bool Clipboard::hasImage() const
{
    return detail::ClipboardChanges::read(m_mode).hasImage();
}

bool Clipboard::hasUrls() const
{
    return detail::ClipboardChanges::read(m_mode).hasUrls();
}

QImage Clipboard::image() const
{
    return qvariant_cast<QImage>(detail::ClipboardChanges::read(m_mode).imageData());
}

QList<QUrl> Clipboard::urls() const
{
    return detail::ClipboardChanges::read(m_mode).urls();
}

QByteArray Clipboard::data(const QString& mimeType) const
{
    return detail::ClipboardChanges::read(m_mode).data(mimeType);
}

} // namespace weft
