#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace weft::detail {

/// `text` with all but letters, digits and `-._~` as percent-encoded UTF-8. Half a surrogate pair is encoded as if
/// it were a character, where `QUrl` would replace it.
QByteArray encodeUrlText(QStringView text);
/// The reverse, which also keeps a leading byte order mark. Nothing if the bytes are not such text.
std::optional<QString> decodeUrlText(const QByteArray& encoded);

} // namespace weft::detail
