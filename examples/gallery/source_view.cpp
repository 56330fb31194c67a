#include "source_view.h"

#include <QRegularExpression>
#include <QSyntaxHighlighter>

#include <array>

namespace gallery {

class SourceView::Highlighter final : public QSyntaxHighlighter {
public:
    explicit Highlighter(SourceView& view) : QSyntaxHighlighter(view.document()), m_view(view) {}

protected:
    void highlightBlock(const QString& text) override
    {
        // One group for each colour; the first that matches at a position wins.
        static const QRegularExpression token(
            R"re((//.*|^#.*))re"
            R"re(|("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'))re"
            R"re(|\b(auto|bool|break|case|class|const|constexpr|default|double|else|enum|explicit|false|for|if|int)re"
            R"re(|namespace|nullptr|operator|override|private|protected|public|return|static|struct|switch)re"
            R"re(|template|this|throw|true|using|void|while)\b)re"
            R"re(|\b(\d[\w.']*)|\b([A-Z]\w*))re");
        static constexpr std::array<QRgb, 5> onLight{0x6a737d, 0x0a7a3d, 0xa3227f, 0xb35900, 0x1457b8};
        static constexpr std::array<QRgb, 5> onDark{0x8f98a3, 0x8fd19e, 0xf08fd0, 0xf5b36b, 0x82b8ff};

        const auto& colors = m_view.palette().base().color().lightness() < 128 ? onDark : onLight;
        for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
            setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()),
                      QColor(colors.at(static_cast<std::size_t>(match.lastCapturedIndex() - 1))));
        }
    }

private:
    const SourceView& m_view;
};

SourceView::SourceView(QWidget* parent) : QPlainTextEdit(parent)
{
    setFrameShape(NoFrame);
    viewport()->setAutoFillBackground(false);
    setLineWrapMode(NoWrap);
    setTabChangesFocus(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    document()->setDocumentMargin(12);
    m_highlighter = new Highlighter(*this);
}

void SourceView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange && m_highlighter)
        m_highlighter->rehighlight();
    QPlainTextEdit::changeEvent(event);
}

} // namespace gallery
