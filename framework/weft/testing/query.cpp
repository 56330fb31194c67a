#include <weft/testing/query.h>

#include <weft/testing/widget_tree.h>

#include <QAccessible>
#include <QFormLayout>
#include <QLabel>

#include <algorithm>

namespace weft::testing {
namespace {

QList<const QLabel*> labelsOf(const QWidget& field)
{
    QList<const QLabel*> labels;
    const QWidget* parent = field.parentWidget();
    if (const auto* form = qobject_cast<const QFormLayout*>(parent ? parent->layout() : nullptr)) {
        const auto* label = qobject_cast<const QLabel*>(form->labelForField(const_cast<QWidget*>(&field)));
        if (label && (!label->buddy() || label->buddy() != field.focusProxy()))
            labels += label;
    }
    if (field.focusPolicy() == Qt::NoFocus && !field.focusProxy())
        return labels;
    for (const QLabel* label : field.window()->findChildren<QLabel*>()) {
        if (label->buddy() == &field)
            labels += label;
    }
    return labels;
}

QString accessibleNameOf(const QWidget& widget)
{
    if (!widget.accessibleName().isEmpty() || qobject_cast<const QLabel*>(&widget))
        return widget.accessibleName();
    const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(const_cast<QWidget*>(&widget));
    return accessible ? accessible->text(QAccessible::Name) : QString();
}

} // namespace

bool Pattern::matches(const QString& text) const
{
    return m_expression ? m_expression->match(text).hasMatch() : text == m_text;
}

QString Pattern::toString() const
{
    return m_expression ? u'/' + m_expression->pattern() + u'/' : detail::quoted(m_text);
}

Query::Query() : Query({}, [](const QWidget&) { return true; }) {}

Query::Query(const char* text) : Query(byText(text)) {}

Query::Query(const QString& text) : Query(byText(text)) {}

Query::Query(QString description, detail::Function<bool(const QWidget&)> matches)
    : m_description(std::move(description)), m_matches(std::move(matches))
{
}

Query Query::narrowed(const QMetaObject& type, detail::Function<bool(const QWidget&)> isOfType) const
{
    Query result = *this;
    result.m_description = QStringLiteral("of type %1 %2").arg(QLatin1String(type.className()), m_description);
    result.m_matches = [isOfType, others = m_matches](const QWidget& it) { return isOfType(it) && others(it); };
    return result;
}

Query Query::within(const Query& ancestor) const
{
    Query result = *this;
    result.m_description += QStringLiteral(" inside one ") + ancestor.toString();
    result.m_findAncestors = [ancestor](const QWidget& root) {
        QList<QWidget*> found = ancestor.findIn(root);
        // An editor stands for the frame that passes the focus to it, as that of a `Validated` does.
        for (QWidget*& widget : found) {
            if (widget->parentWidget()->focusProxy() == widget && widget->parentWidget() != &root)
                widget = widget->parentWidget();
        }
        return found;
    };
    return result;
}

Query Query::at(qsizetype index) const
{
    Query result = *this;
    result.m_index = index;
    return result;
}

Query Query::includingHidden() const
{
    Query result = *this;
    result.m_includesHidden = true;
    return result;
}

QList<QWidget*> Query::findIn(const QWidget& root) const
{
    const QList<QWidget*> ancestors = m_findAncestors ? m_findAncestors(root) : QList<QWidget*>();
    QList<QWidget*> found;
    const auto search = [&](const auto& self, const QWidget& parent, bool isInside) -> void {
        for (QWidget* child : detail::childrenInOrder(parent)) {
            // A window may be open under a parent that is hidden.
            if (isInside && (m_includesHidden || child->isVisible()) && m_matches(*child))
                found += child;
            if (!detail::hasOnlyInternalChildren(*child))
                self(self, *child, isInside || ancestors.contains(child));
        }
    };
    search(search, root, !m_findAncestors);
    if (!m_index)
        return found;
    return *m_index >= 0 && *m_index < found.size() ? found.mid(*m_index, 1) : QList<QWidget*>();
}

QString Query::toString() const
{
    const QString text = m_description.trimmed();
    return m_index ? QStringLiteral("%1 at index %2").arg(text).arg(*m_index) : text;
}

Query byText(const Pattern& text)
{
    return {QStringLiteral("with the text ") + text.toString(), [text](const QWidget& widget) {
                const std::optional<QString> shown = detail::shownText(widget);
                return shown && text.matches(*shown);
            }};
}

Query byLabel(const Pattern& text)
{
    return {QStringLiteral("with the label ") + text.toString(), [text](const QWidget& widget) {
                return std::ranges::any_of(labelsOf(widget), [&](const QLabel* label) {
                    return text.matches(detail::shownText(*label).value_or(QString()));
                });
            }};
}

Query byPlaceholder(const Pattern& text)
{
    return {QStringLiteral("with the placeholder ") + text.toString(), [text](const QWidget& widget) {
                const QString placeholder = widget.property("placeholderText").toString();
                return !placeholder.isEmpty() && text.matches(placeholder);
            }};
}

Query byAccessibleName(const Pattern& name)
{
    return {QStringLiteral("with the accessible name ") + name.toString(),
            [name](const QWidget& widget) { return name.matches(accessibleNameOf(widget)); }};
}

Query byObjectName(const Pattern& name)
{
    return {QStringLiteral("with the object name ") + name.toString(),
            [name](const QWidget& widget) { return name.matches(widget.objectName()); }};
}

} // namespace weft::testing
