#include <weft/host/text.h>

#include <QLabel>
#include <QRegularExpression>
#include <QTextDocument>

namespace weft {

Text html(QString markup)
{
    return {std::move(markup), Text::Format::Html};
}

Text markdown(QString markup)
{
    return {std::move(markup), Text::Format::Markdown};
}

Text mnemonic(QString text)
{
    return {std::move(text), Text::Format::Mnemonic};
}

namespace detail {
namespace {

QString withoutAccelerators(const QString& text)
{
    QString result;
    for (qsizetype index = 0; index < text.size(); ++index) {
        if (text[index] == u'&' && index + 1 < text.size())
            ++index;
        result += text[index];
    }
    return result;
}

QString toPlain(const Text& text)
{
    if (text.format() == Text::Format::Plain)
        return text.string();
    if (text.format() == Text::Format::Mnemonic)
        return withoutAccelerators(text.string());
    QTextDocument document;
    if (text.format() == Text::Format::Html)
        document.setHtml(text.string());
    else
        document.setMarkdown(text.string());
    return document.toPlainText();
}

QString toGuessedHtml(const Text& text)
{
    if (text.string().isEmpty())
        return {};
    if (text.format() == Text::Format::Html)
        return Qt::mightBeRichText(text.string()) ? text.string() : QStringLiteral("<qt>") + text.string();
    if (text.format() == Text::Format::Markdown) {
        QTextDocument document;
        document.setMarkdown(text.string());
        return document.toHtml();
    }
    QString plain = toPlain(text);
    if (!Qt::mightBeRichText(plain))
        return plain;
    return QStringLiteral("<p style='white-space:pre'>") + plain.toHtmlEscaped() + QStringLiteral("</p>");
}

/// A label that has a buddy takes one `&` out of each pair, in markup too. To Qt's search for the accelerator, the
/// first of `&&amp;` hides the second.
QString withAmpersandsDoubled(QString markup)
{
    static const QRegularExpression outsideTags(
        QStringLiteral(R"(<[^>]*>(*SKIP)(*FAIL)|&(?:amp|#0*38|#x0*26);|&(?!#?\w+;))"));
    return markup.replace(outsideTags, QStringLiteral("&&amp;"));
}

} // namespace

QString encode(const Text& text, TextSyntax syntax)
{
    switch (syntax) {
    case TextSyntax::Mnemonic:
        return text.format() == Text::Format::Mnemonic ? text.string()
                                                       : toPlain(text).replace(u'&', QStringLiteral("&&"));
    case TextSyntax::GuessedHtml: return toGuessedHtml(text);
    case TextSyntax::Prompt: {
        const QString shown = toGuessedHtml(text);
        return Qt::mightBeRichText(shown) ? withAmpersandsDoubled(shown) : encode(text, TextSyntax::Mnemonic);
    }
    case TextSyntax::WindowTitle: return toPlain(text).replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"));
    case TextSyntax::DockTitle: return encode(encode(text, TextSyntax::Mnemonic), TextSyntax::WindowTitle);
    case TextSyntax::None: break;
    }
    return toPlain(text);
}

void setLabelText(QLabel& label, const Text& text)
{
    // A label that is given an empty text measures differently from one that never had any.
    if (text.string().isEmpty() && !label.text().isEmpty())
        label.clear();
    const bool isHtml = text.format() == Text::Format::Html;
    if (isHtml || text.format() == Text::Format::Markdown) {
        const bool isPrompt = label.buddy() && text.string().contains(u'&');
        label.setTextFormat(isHtml || isPrompt ? Qt::RichText : Qt::MarkdownText);
        label.setText(isPrompt ? encode(text, TextSyntax::Prompt) : text.string());
        return;
    }
    // A label takes `&` for an accelerator only while it has a buddy.
    label.setTextFormat(Qt::PlainText);
    label.setText(encode(text, label.buddy() ? TextSyntax::Mnemonic : TextSyntax::None));
}

} // namespace detail
} // namespace weft
