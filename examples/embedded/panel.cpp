#include "panel.h"

#include <weft/kit.h>

using namespace weft;

namespace embedded {
namespace {

struct Word {
    QString text;
    int count = 0;
    bool operator==(const Word&) const = default;
};

/// The most frequent first.
QList<Word> wordsOf(const QString& text)
{
    static const QRegularExpression word(R"(\w+)", QRegularExpression::UseUnicodePropertiesOption);
    QMap<QString, int> counts;
    for (const QRegularExpressionMatch& match : word.globalMatch(text))
        ++counts[match.captured().toLower()];
    QList<Word> words;
    for (const auto [each, count] : counts.asKeyValueRange())
        words.append({each, count});
    std::ranges::stable_sort(words, std::greater(), &Word::count);
    return words;
}

void findNext(QPlainTextEdit& editor, const QString& word)
{
    if (!editor.find(word, QTextDocument::FindWholeWords)) {
        editor.moveCursor(QTextCursor::Start);
        editor.find(word, QTextDocument::FindWholeWords);
    }
    editor.setFocus();
}

} // namespace

Render Panel(Props<PanelProps> props)
{
    // Qt's properties become state that reads and writes them, so there is no copy to keep in step.
    const Computed fontSize = fromProperty<int>(props->options, "fontSize");
    const Computed wrapsLines = fromProperty<bool>(props->options, "wrapsLines");
    const Computed text = fromProperty<QString>(props->editor, "plainText");
    const Computed words{[=] { return wordsOf(text()); }};

    const auto wordButton = [=](const Word& word) {
        return ToolButton(QString("%1 × %2").arg(word.text.left(16), QString::number(word.count)))
            .objectName("word " + word.text)
            .onClicked([=] { findNext(*props->editor, word.text); });
    };
    return [=] {
        int total = 0;
        for (const Word& word : words())
            total += word.count;
        return Column(Form(Slider(Qt::Horizontal)
                               .range(ViewOptions::smallestFont, ViewOptions::largestFont)
                               .bind(fontSize)
                               .label("Size"),
                           kit::Switch("Wrap lines").bind(wrapsLines).label(""),
                           Label(QString::number(total)).objectName("total").label("Words")),
                      kit::Card(kit::Subheading("Most frequent"),
                                Flow(each(words().mid(0, 8), &Word::text, wordButton))),
                      Spacer())
            .minimumWidth(240)
            .margins(10);
    };
}

} // namespace embedded
