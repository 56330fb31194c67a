#pragma once

#include <weft/export.h>
#include <weft/vdom/value.h>

#include <QString>

class QLabel;

namespace weft {

/// A string for the screen. It is shown as written, unless `html`, `markdown` or `mnemonic` made it.
class Text {
public:
    /// How the string is read.
    enum class Format { Plain, Html, Markdown, Mnemonic };

    Text() = default;
    Text(const char* string) : m_string(QString::fromUtf8(string)) {}
    template <std::convertible_to<QString> S>
        requires(!std::convertible_to<S, const char*>)
    Text(S&& string) : m_string(std::forward<S>(string))
    {
    }
    Text(QString string, Format format) : m_string(std::move(string)), m_format(format) {}

    /// The string as it was given.
    const QString& string() const noexcept { return m_string; }
    /// How the string is read.
    Format format() const noexcept { return m_format; }

    bool operator==(const Text& other) const noexcept
    {
        // Most are copies of one string, whose characters need not be read.
        return m_format == other.m_format && m_string.size() == other.m_string.size()
            && (m_string.constData() == other.m_string.constData() || m_string == other.m_string);
    }

private:
    QString m_string;
    Format m_format = Format::Plain;
};

/// Text in Qt's subset of HTML. Where a widget cannot show markup, it shows the words alone.
WEFT_EXPORT Text html(QString markup);
/// Text in Markdown. Where a widget cannot show markup, it shows the words alone.
WEFT_EXPORT Text markdown(QString markup);
/// Text in which `&` marks the next character as the keyboard accelerator, and `&&` is an ampersand.
WEFT_EXPORT Text mnemonic(QString text);

namespace detail {

template <>
inline constexpr bool isRelocatable<Text> = true;

/// What Qt reads into the strings of one property.
enum class TextSyntax {
    None,        ///< Nothing.
    Mnemonic,    ///< Accelerators: buttons, tabs, menus, group titles.
    GuessedHtml, ///< Markup, if it looks like it: tool tips.
    Prompt,      ///< Both: a label that has a buddy.
    WindowTitle, ///< The placeholder `[*]`.
    DockTitle,   ///< That, and accelerators.
};

/// The string that shows as `text` in a property with `syntax`.
WEFT_EXPORT QString encode(const Text& text, TextSyntax syntax);
WEFT_EXPORT void setLabelText(QLabel& label, const Text& text);

} // namespace detail
} // namespace weft
