#include <weft/kit/fields.h>

#include <weft/host/editing/pending_edit.h>
#include <weft/kit/editors/field_parts.h>
#include <weft/kit/editors/support.h>
#include <weft/kit/editors/tag_chip.h>
#include <weft/reactive/flush.h>

#include <QAbstractItemView>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QStyleOptionFrame>
#include <QStylePainter>
#include <QValidator>

#include <algorithm>

namespace weft::kit {
namespace {

bool endsTag(QChar character, const TagEdit& edit)
{
    return character == u'\n' || character == u'\r' || character == u'\t' || edit.separators().contains(character);
}

bool hasSeveralTags(const QString& text, const TagEdit& edit)
{
    return std::ranges::any_of(text, [&](QChar each) { return endsTag(each, edit); });
}

/// The tags in `text`, trimmed, without empty ones.
QStringList tagsIn(QString text, const TagEdit& edit)
{
    std::ranges::replace_if(text, [&](QChar character) { return endsTag(character, edit); }, u'\n');
    QStringList tags;
    for (const QString& piece : text.split(u'\n')) {
        if (!piece.trimmed().isEmpty())
            tags += piece.trimmed();
    }
    return tags;
}

bool isAllowed(QString tag, const TagEdit& edit)
{
    int caret = 0;
    return !edit.validator() || edit.validator()->validate(tag, caret) == QValidator::Acceptable;
}

void appendNew(QStringList& tags, const QString& tag)
{
    if (!tags.contains(tag, Qt::CaseInsensitive))
        tags += tag;
}

/// The text counts as one more tag, so the binding gives it to the state that it was typed for.
class TagEditor final : public detail::KitEditor {
public:
    TagEditor(detail::HostElement& element, detail::StateType type) : KitEditor(element, type)
    {
        if (type != detail::StateTraits<QStringList>::type)
            refuseState("TagField", QStringLiteral("QStringList"));
    }

    QByteArrayList changeSignals() const override { return {"tagsChanged", "textActivated", "textChanged"}; }
    bool editsInSteps() const override { return true; }
    bool needsTidying() const override { return true; }
    QVariant held() const override { return edit().tags() + QStringList(edit().text()); }
    void letGo() override
    {
        edit().setCurrentTag(-1);
        detail::releaseButtonsIn(edit());
    }

    std::optional<QVariant> meant() const override
    {
        const auto fits = [&](const QString& tag) { return isAllowed(tag, edit()); };
        if (!std::ranges::all_of(tagsIn(edit().text(), edit()), fits))
            return std::nullopt;
        return edit().tagsWithText();
    }

    void show(const QVariant& state, bool /*followsEdit*/) override
    {
        if (mayLeaveText(state))
            return;
        edit().setTags(state.toStringList());
        if (!edit().text().isEmpty())
            edit().setText({});
    }

private:
    TagEdit& edit() const { return static_cast<TagEdit&>(object()); }
    void clear() override { show(QStringList(), false); }
};

} // namespace

/// Without a binding, this makes a tag of the text before a command reads the tags.
class TagEdit::Typing final : public detail::PendingEdit {
public:
    explicit Typing(TagEdit& edit) : m_edit(edit) {}

private:
    bool commit(Occasion /*occasion*/) override
    {
        const QPointer edit(&m_edit);
        edit->addText(edit->text());
        return !edit || edit->text().isEmpty();
    }

    TagEdit& m_edit;
};

TagEdit::TagEdit(QWidget* parent)
    : QLineEdit(parent), m_separators(QStringLiteral(",，、،")), m_typing(std::make_unique<Typing>(*this))
{
    detail::bindWith<TagEdit, TagEditor>();
    connect(this, &QLineEdit::textEdited, this, &TagEdit::splitText);
    connect(this, &QLineEdit::textChanged, this, [this] {
        setCurrentTag(-1);
        if (text().isEmpty() || detail::isBound(*this))
            m_typing->end();
        else
            m_typing->begin(*this);
    });
}

TagEdit::~TagEdit() = default;

void TagEdit::setTags(const QStringList& tags)
{
    if (tags == m_tags)
        return;
    showTags(tags);
    Q_EMIT tagsChanged(QStringList(m_tags));
}

void TagEdit::showTags(const QStringList& tags)
{
    const qsizetype current = m_current < 0 ? -1 : tags.indexOf(m_tags[m_current]);
    m_tags = tags;
    while (m_chips.size() < m_tags.size())
        m_chips += new detail::TagChip(*this, static_cast<int>(m_chips.size()));
    for (qsizetype index = 0; index < m_chips.size(); ++index) {
        const QString caption = detail::encode(m_tags.value(index), detail::TextSyntax::Mnemonic);
        if (m_chips[index]->text() != caption)
            m_chips[index]->setDown(false); // The press was on another tag.
        m_chips[index]->setText(caption);
        m_chips[index]->setVisible(index < m_tags.size());
    }
    arrange();
    QAccessibleEvent reordered(this, QAccessible::ObjectReorder);
    QAccessible::updateAccessibility(&reordered);
    setCurrentTag(static_cast<int>(current));
}

QStringList TagEdit::tagsWithText() const
{
    QStringList all = m_tags;
    for (const QString& tag : tagsIn(text(), *this))
        appendNew(all, tag);
    return all;
}

void TagEdit::setCurrentTag(int index)
{
    index = index >= 0 && index < m_tags.size() ? index : -1;
    if (std::exchange(m_current, index) == index)
        return;
    update();
    if (hasFocus())
        detail::announceFocus(index < 0 ? static_cast<QWidget&>(*this) : *m_chips[index]);
}

void TagEdit::removeTag(int index)
{
    if (index < 0 || index >= m_tags.size() || isReadOnly())
        return;
    QStringList rest = m_tags;
    const QString removed = rest.takeAt(index);
    showTags(rest);
    const QPointer<QObject> alive(this);
    Q_EMIT textActivated(removed);
    if (alive)
        Q_EMIT tagsChanged(rest);
}

/// What was pasted, or what an input method has handed over, may hold several tags.
void TagEdit::splitText()
{
    if (completer()) { // Qt drops all its connections to this at each loss of the focus.
        connect(completer(), qOverload<const QString&>(&QCompleter::activated), this, &TagEdit::addCompletion,
                static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::UniqueConnection));
    }
    if (hasSeveralTags(text(), *this))
        addText(text());
}

void TagEdit::addCompletion(const QString& completion)
{
    if (text() == completion)
        addText(text());
}

/// Makes tags of `whole`, which replaces the text. From a tag that is not allowed on, all stays text.
void TagEdit::addText(const QString& whole)
{
    if (whole.isEmpty())
        return;
    QStringList typed = tagsIn(whole, *this);
    QStringList all = m_tags;
    while (!typed.isEmpty() && isAllowed(typed.constFirst(), *this))
        appendNew(all, typed.takeFirst());
    const bool hasChanged = all != m_tags;
    const QString left = typed.join(m_separators.left(1) + u' ');
    if (completer() && completer()->popup()->isVisible())
        completer()->popup()->hide();

    const QPointer<QObject> alive(this);
    showTags(all);
    if (left != text())
        setText(left);
    // With text left, the edit goes on, so that the user can correct it.
    if (alive && left.isEmpty())
        Q_EMIT textActivated(all.value(all.size() - 1));
    if (alive && hasChanged)
        Q_EMIT tagsChanged(all);
}

bool TagEdit::moveAmongTags(const QKeyEvent& event)
{
    const auto count = static_cast<int>(m_tags.size());
    const int current = m_current;
    const int key = detail::unmirroredKey(event.key(), *this);
    const bool isPlain = (event.modifiers() & ~Qt::KeypadModifier) == Qt::NoModifier;
    if (current < 0) {
        // A key that is held down to empty the text stops there.
        const bool leavesText = isPlain && count > 0 && cursorPosition() == 0 && !hasSelectedText()
                             && (key == Qt::Key_Left || (key == Qt::Key_Backspace && !event.isAutoRepeat()));
        if (leavesText)
            setCurrentTag(count - 1);
        return leavesText;
    }
    switch (isPlain ? key : 0) {
    case Qt::Key_Left: setCurrentTag(std::max(current - 1, 0)); return true;
    case Qt::Key_Right: setCurrentTag(current + 1); return true;
    case Qt::Key_Home: setCurrentTag(0); return true;
    case Qt::Key_End: setCurrentTag(-1); return true;
    case Qt::Key_Backspace:
    case Qt::Key_Delete:
        if (!event.isAutoRepeat() && !isReadOnly()) {
            // It stays current by its text, so the neighbour is chosen first.
            setCurrentTag(key == Qt::Key_Backspace && current + 1 < count && current > 0 ? current - 1
                                                                                         : current + 1);
            removeTag(current);
        }
        return true;
    default: return false;
    }
}

void TagEdit::keyPressEvent(QKeyEvent* event)
{
    const bool isReturn = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const bool isSeparator = event->text().size() == 1 && m_separators.contains(event->text());
    const QString pasted = event->matches(QKeySequence::Paste) ? QGuiApplication::clipboard()->text() : QString();
    if (moveAmongTags(*event)) {
        event->accept();
    } else if (!isReadOnly() && hasSeveralTags(pasted, *this)) {
        event->accept(); // A validator would refuse the list as a whole.
        addText(
            text().replace(hasSelectedText() ? selectionStart() : cursorPosition(), selectionLength(), pasted));
    } else if (!isReadOnly() && (isSeparator || (isReturn && !text().isEmpty()))) {
        event->accept(); // A validator need not know of separators, and Return is not for the default button yet.
        addText(text());
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

bool TagEdit::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    const bool isEscape = (type == QEvent::ShortcutOverride || type == QEvent::KeyPress)
                       && static_cast<QKeyEvent*>(event)->matches(QKeySequence::Cancel);
    if (isEscape && (m_current >= 0 || !text().isEmpty())) {
        event->accept();
        if (type == QEvent::KeyPress)
            cancelText();
        return true;
    }
    if (type == QEvent::MouseButtonPress || type == QEvent::InputMethod)
        setCurrentTag(-1);
    const QPointer<QObject> alive(this);
    const bool isHandled = QLineEdit::event(event);
    switch (alive ? type : QEvent::None) {
    case QEvent::FocusOut:
        if (static_cast<QFocusEvent*>(event)->reason() == Qt::PopupFocusReason)
            break;
        setCurrentTag(-1);
        detail::releaseButtonsIn(*this);
        if (!detail::isBound(*this))
            addText(text());
        break;
    case QEvent::EnabledChange:
    case QEvent::FontChange:
    case QEvent::LayoutDirectionChange:
    case QEvent::ReadOnlyChange:
    case QEvent::Resize:
    case QEvent::StyleChange: arrange(); break;
    default: break;
    }
    return isHandled;
}

void TagEdit::cancelText()
{
    setCurrentTag(-1);
    if (!detail::isBound(*this)) {
        setText({});
        return;
    }
    // The binding takes the text back in its flush, unless a command has had it written already. Then it is a tag.
    nextTick([edit = QPointer(this), cancelled = text()] {
        if (edit && edit->text() == cancelled)
            edit->addText(edit->text());
    });
}

void TagEdit::paintEvent(QPaintEvent* event)
{
    if (m_current < 0 || !text().isEmpty()) {
        QLineEdit::paintEvent(event);
        return;
    }
    // With no caret, since the keys are for a tag.
    QStyleOptionFrame option;
    initStyleOption(&option);
    QStylePainter(this).drawPrimitive(QStyle::PE_PanelLineEdit, option);
}

QSize TagEdit::lineSize() const
{
    ensurePolished();
    QStyleOptionFrame option;
    initStyleOption(&option);
    const QSize words(fontMetrics().horizontalAdvance(u'x') * 24, std::max(fontMetrics().height(), 14) + 2);
    return style()->sizeFromContents(QStyle::CT_LineEdit, &option, words, this);
}

QSize TagEdit::sizeHint() const
{
    return lineSize() + QSize(0, m_extraHeight);
}

QSize TagEdit::minimumSizeHint() const
{
    return {3 * lineSize().height(), sizeHint().height()};
}

/// The tags fill rows, and the text has what is left of the last.
void TagEdit::arrange()
{
    const int line = lineSize().height();
    const int margin = std::clamp((line - fontMetrics().height()) / 2, 2, space(1));
    const int chipHeight = line - 2 * margin;
    const int room = std::max(width() - 2 * margin, 1);
    QPoint next(margin, margin);
    const auto makeRoom = [&](int needed) {
        if (next.x() > margin && next.x() + needed > margin + room)
            next = {margin, next.y() + chipHeight + margin};
    };
    for (qsizetype index = 0; index < m_tags.size(); ++index) {
        QAbstractButton& chip = *m_chips[index];
        const int wanted = chip.sizeHint().width();
        makeRoom(wanted);
        const QRect place(next, QSize(std::min(wanted, room), chipHeight));
        chip.setGeometry(QStyle::visualRect(layoutDirection(), rect(), place));
        chip.setToolTip(wanted > room ? detail::encode(m_tags[index], detail::TextSyntax::GuessedHtml)
                                      : QString());
        next.rx() += place.width() + margin;
    }
    if (!isReadOnly() && isEnabled())
        makeRoom(std::max(2 * line, fontMetrics().horizontalAdvance(placeholderText()) + space(4)));

    QStyleOptionFrame option;
    initStyleOption(&option);
    const QRect words = QStyle::visualRect(layoutDirection(), rect(), detail::textRoomOf(*this, option));
    const int before =
        next.x() > margin ? std::clamp(next.x() - words.left(), 0, std::max(words.width() - 1, 0)) : 0;
    const int above = next.y() - margin;
    const int below = m_tags.isEmpty() ? 0 : std::max(height() - above - line, 0);
    const QMargins margins(isRightToLeft() ? 0 : before, above, isRightToLeft() ? before : 0, below);
    if (margins != textMargins())
        setTextMargins(margins);
    detail::alignWithLayout(*this);
    if (std::exchange(m_extraHeight, above) != above) {
        updateGeometry();
        QMetaObject::invokeMethod(this, &QWidget::updateGeometry,
                                  Qt::QueuedConnection); // A layout at work forgets it.
    }
}

} // namespace weft::kit
