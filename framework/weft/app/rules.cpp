#include <weft/app/rules.h>

#include <weft/reactive/error.h>

#include <QRegularExpression>
#include <QTextBoundaryFinder>

namespace weft {

RuleMessage::RuleMessage(QString text) : m_text([text = std::move(text)] { return text; }) {}

namespace rules {
namespace {

int characterCount(const QString& text)
{
    int count = 0;
    for (QTextBoundaryFinder finder(QTextBoundaryFinder::Grapheme, text); finder.toNextBoundary() > 0;)
        ++count;
    return count;
}

} // namespace

detail::Function<QString(const QString&)> minLength(int count, RuleMessage message)
{
    return [=](const QString& text) {
        return detail::textIf(message, !text.isEmpty() && characterCount(text) < count);
    };
}

detail::Function<QString(const QString&)> maxLength(int count, RuleMessage message)
{
    return [=](const QString& text) { return detail::textIf(message, characterCount(text) > count); };
}

detail::Function<QString(const QString&)> matches(const QRegularExpression& pattern, RuleMessage message)
{
    if (!pattern.isValid()) {
        throw Error(QStringLiteral("matches() was given the pattern \"%1\": %2")
                        .arg(pattern.pattern(), pattern.errorString()));
    }
    const QRegularExpression whole(QRegularExpression::anchoredPattern(pattern.pattern()),
                                   pattern.patternOptions());
    return [=](const QString& text) {
        return detail::textIf(message, !text.isEmpty() && !whole.match(text).hasMatch());
    };
}

} // namespace rules
} // namespace weft
