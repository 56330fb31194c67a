#include <weft/app/urls/url_text.h>

#include <array>

namespace weft::detail {
namespace {

// By the number of bytes that follow the first.
constexpr std::array<char32_t, 4> lowestCode{0, 0x80, 0x800, 0x10000};
constexpr std::array<char32_t, 4> firstByteMark{0, 0xc0, 0xe0, 0xf0};

} // namespace

QByteArray encodeUrlText(QStringView text)
{
    QByteArray bytes;
    for (qsizetype index = 0; index < text.size(); ++index) {
        char32_t code = text[index].unicode();
        if (text[index].isHighSurrogate() && index + 1 < text.size() && text[index + 1].isLowSurrogate())
            code = QChar::surrogateToUcs4(static_cast<char16_t>(code), text[++index].unicode());
        std::size_t more = 3;
        while (code < lowestCode[more])
            --more;
        bytes += static_cast<char>(firstByteMark[more] | code >> (6 * more));
        while (more-- > 0)
            bytes += static_cast<char>(0x80U | (code >> (6 * more) & 0x3fU));
    }
    return bytes.toPercentEncoding();
}

std::optional<QString> decodeUrlText(const QByteArray& encoded)
{
    const QByteArray bytes = QByteArray::fromPercentEncoding(encoded);
    QString text;
    for (qsizetype index = 0; index < bytes.size();) {
        char32_t code = static_cast<uchar>(bytes[index++]);
        if (code >= 0x80 && code < firstByteMark[1])
            return std::nullopt;
        std::size_t more = 3;
        while (code < firstByteMark[more])
            --more;
        code -= firstByteMark[more];
        for (std::size_t count = 0; count < more; ++count) {
            const uchar next = index < bytes.size() ? static_cast<uchar>(bytes[index++]) : 0;
            if ((next & 0xc0U) != 0x80)
                return std::nullopt;
            code = code << 6U | (next & 0x3fU);
        }
        if (code < lowestCode[more] || code > QChar::LastValidCodePoint)
            return std::nullopt;
        text += QStringView(QChar::fromUcs4(code));
    }
    return text;
}

} // namespace weft::detail
