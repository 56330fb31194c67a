#include <weft/kit/editors/matching.h>

#include <algorithm>

namespace weft::detail {
namespace {

enum Rank { Whole, Beginning, BeginsWords, Initials, InsideWords, InDetail };

bool isWordStart(const QString& text, qsizetype at)
{
    return at == 0 || !text[at - 1].isLetterOrNumber();
}

std::optional<Rank> rankOfWord(const QString& word, const QString& text, const QString& detail)
{
    for (qsizetype at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
        if (isWordStart(text, at))
            return BeginsWords;
    }
    if (text.contains(word))
        return InsideWords;
    return detail.contains(word) ? std::optional(InDetail) : std::nullopt;
}

QString initialsOf(const QString& text)
{
    QString initials;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (text[at].isLetterOrNumber() && isWordStart(text, at))
            initials += text[at];
    }
    return initials;
}

} // namespace

QString foldForSearch(const QString& text)
{
    // Unicode does not take these letters apart.
    static const QString struck = QStringLiteral("øłđħı");
    static const QString plain = QStringLiteral("oldhi");
    QString folded;
    for (const QChar character : text.normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        // The marks of other scripts make other letters, and are no accents.
        const bool isAccent = character.unicode() >= 0x300 && character.unicode() <= 0x36f;
        const qsizetype index = character.unicode() < 0x80 ? -1 : struck.indexOf(character);
        if (character == u'ß')
            folded += u"ss";
        else if (!isAccent)
            folded += index < 0 ? character : plain[index];
    }
    return folded;
}

std::optional<int> rankOf(const QStringList& words, const QString& text, const QString& detail)
{
    const QString query = words.join(u' ');
    if (text.startsWith(query))
        return text.size() == query.size() ? Whole : Beginning;
    std::optional<Rank> worst = BeginsWords;
    for (const QString& word : words) {
        const std::optional<Rank> rank = rankOfWord(word, text, detail);
        worst = rank && worst ? std::optional(std::max(*rank, *worst)) : std::nullopt;
    }
    if (worst != BeginsWords && query.size() > 1 && initialsOf(text).startsWith(query))
        return Initials;
    return worst;
}

} // namespace weft::detail
