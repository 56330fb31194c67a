#include <weft/kit/fields.h>

#include <weft/kit/editors/field_parts.h>
#include <weft/kit/icons.h>

#include <QCoreApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>

#include <algorithm>

namespace weft::kit {
namespace {

class Magnifier final : public QWidget {
public:
    explicit Magnifier(QWidget& field) : QWidget(&field) { setAttribute(Qt::WA_TransparentForMouseEvents); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Tokens look = tokens(*parentWidget());
        QRectF place(0, 0, look.iconSize, look.iconSize);
        place.moveCenter(QRectF(rect()).center());
        QPainter painter(this);
        drawIcon(painter, place, icon(QStringLiteral("search")), isEnabled() ? look.muted : look.disabledText);
    }
};

} // namespace

SearchEdit::SearchEdit(QWidget* parent) : AdornedEdit(parent)
{
    auto* clearButton = new detail::FieldButton(*this);
    clearButton->setIcon(icon(QStringLiteral("close")));
    connect(clearButton, &QAbstractButton::clicked, this, &SearchEdit::empty);
    connect(this, &QLineEdit::textChanged, this, [this] { updateParts(); });
    setParts(new Magnifier(*this), clearButton);
}

void SearchEdit::updateParts()
{
    auto& clearButton = static_cast<detail::FieldButton&>(*trailingPart());
    clearButton.setCaption(QCoreApplication::translate("weft", "Clear"));
    clearButton.setVisible(!text().isEmpty() && !isReadOnly() && isEnabled());
    if (placeholderText() == m_defaultPlaceholder) {
        m_defaultPlaceholder = QCoreApplication::translate("weft", "Search");
        setPlaceholderText(m_defaultPlaceholder);
    }
}

void SearchEdit::empty()
{
    enter({});
}

/// A placeholder says what the field is for to those who see it.
void SearchEdit::nameIfUnnamed()
{
    if (accessibleName() != m_defaultName)
        return;
    const QList<QLabel*> labels =
        parentWidget() ? parentWidget()->findChildren<QLabel*>(Qt::FindDirectChildrenOnly) : QList<QLabel*>();
    const bool hasLabel =
        std::ranges::any_of(labels, [this](const QLabel* label) { return label->buddy() == this; });
    m_defaultName = hasLabel ? QString() : placeholderText();
    if (accessibleName() != m_defaultName)
        setAccessibleName(m_defaultName);
}

bool SearchEdit::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress:
        if (!static_cast<QKeyEvent*>(event)->matches(QKeySequence::Cancel) || text().isEmpty() || isReadOnly())
            break;
        event->accept();
        if (event->type() == QEvent::KeyPress)
            empty();
        return true;
    case QEvent::FocusIn: nameIfUnnamed(); break;
    case QEvent::LanguageChange:
    case QEvent::Show: // Its label or its placeholder may come later in this flush.
        QMetaObject::invokeMethod(this, &SearchEdit::nameIfUnnamed, Qt::QueuedConnection);
        break;
    default: break;
    }
    return AdornedEdit::event(event);
}

} // namespace weft::kit
