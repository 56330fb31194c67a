#pragma once

#include <weft/base/function.h>
#include <weft/export.h>

#include <QRegularExpression>
#include <QWidget>

#include <optional>

namespace weft::testing {

/// A whole string, or an expression that must match somewhere in it.
class WEFT_TESTING_EXPORT Pattern {
public:
    Pattern(QString text) : m_text(std::move(text)) {}
    Pattern(const char* text) : m_text(QString::fromUtf8(text)) {}
    Pattern(QRegularExpression expression) : m_expression(std::move(expression)) {}

    /// Whether `text` is the string, or holds a match of the expression.
    bool matches(const QString& text) const;
    /// The string in quotes, or the expression between slashes.
    QString toString() const;

private:
    QString m_text;
    std::optional<QRegularExpression> m_expression;
};

/// Says which widgets a test means. Only visible ones match, unless `includingHidden` is called.
class WEFT_TESTING_EXPORT Query {
public:
    /// Any widget.
    Query();
    /// The same as `byText(text)`.
    Query(const char* text);
    Query(const QString& text);
    /// The widgets that `matches` accepts. `description` follows "a widget" in a failure.
    Query(QString description, detail::Function<bool(const QWidget&)> matches);

    /// Only those that are a `W`.
    template <std::derived_from<QWidget> W>
    [[nodiscard]] Query ofType() const
    {
        if constexpr (std::same_as<W, QWidget>)
            return *this;
        else
            return narrowed(W::staticMetaObject,
                            [](const QWidget& it) { return dynamic_cast<const W*>(&it) != nullptr; });
    }
    /// Only those inside a widget that `ancestor` finds.
    [[nodiscard]] Query within(const Query& ancestor) const;
    /// Only the one at `index`, counted from 0 in the order of the tree.
    [[nodiscard]] Query at(qsizetype index) const;
    /// Hidden ones too.
    [[nodiscard]] Query includingHidden() const;

    /// The matching descendants of `root`, in the order of the tree.
    QList<QWidget*> findIn(const QWidget& root) const;
    /// What is looked for, in words.
    QString toString() const;

private:
    Query narrowed(const QMetaObject& type, detail::Function<bool(const QWidget&)> isOfType) const;

    QString m_description;
    detail::Function<bool(const QWidget&)> m_matches;
    detail::Function<QList<QWidget*>(const QWidget&)> m_findAncestors;
    std::optional<qsizetype> m_index;
    bool m_includesHidden = false;
};

/// The widget that shows `text`, as the user reads it: without markup and accelerator marks.
WEFT_TESTING_EXPORT Query byText(const Pattern& text);
/// The field that a label with `text` names, as its buddy or in a `Form`.
WEFT_TESTING_EXPORT Query byLabel(const Pattern& text);
/// The editor whose `placeholderText` is `text`, whether or not it is empty.
WEFT_TESTING_EXPORT Query byPlaceholder(const Pattern& text);
/// The widget that a screen reader calls `name`. A label counts only if it was given that name.
WEFT_TESTING_EXPORT Query byAccessibleName(const Pattern& name);
/// The widget whose `objectName` is `name`.
WEFT_TESTING_EXPORT Query byObjectName(const Pattern& name);
/// The widgets that are a `W`.
template <std::derived_from<QWidget> W>
Query byType()
{
    return Query().ofType<W>();
}

} // namespace weft::testing
