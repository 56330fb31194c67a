#include <weft/kit/editors/finder.h>

#include <weft/kit/editors/matching.h>
#include <weft/kit/editors/support.h>
#include <weft/kit/fields.h>
#include <weft/kit/icons.h>
#include <weft/kit/painting.h>

#include <QAbstractItemDelegate>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QListView>
#include <QScrollBar>
#include <QStylePainter>

#include <algorithm>

namespace weft::detail {

class Finder::Matches final : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(rows.size());
    }
    const FinderEntry& at(int row) const { return entries.at(rows.at(row)); }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid() || index.row() >= rows.size())
            return {};
        const FinderEntry& entry = at(index.row());
        switch (role) {
        case Qt::DisplayRole:
        case Qt::AccessibleTextRole: return entry.text;
        case Qt::AccessibleDescriptionRole: return (entry.detail + u' ' + entry.keys).trimmed();
        case Qt::CheckStateRole: return entry.isChecked ? QVariant(Qt::Checked) : QVariant();
        default: return {};
        }
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        const bool isEnabled = index.isValid() && index.row() < rows.size() && at(index.row()).isEnabled;
        return isEnabled ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::NoItemFlags;
    }

    void setEntries(QList<FinderEntry> next)
    {
        beginResetModel();
        entries = std::move(next);
        rows.clear();
        m_folded.clear();
        hasIcons =
            std::ranges::any_of(std::as_const(entries), [](const auto& each) { return !each.icon.isNull(); });
        endResetModel();
    }

    void search(const QString& query)
    {
        const QStringList words = foldForSearch(query).simplified().split(u' ', Qt::SkipEmptyParts);
        for (qsizetype index = m_folded.size(); !words.isEmpty() && index < entries.size(); ++index)
            m_folded += {foldForSearch(entries.at(index).text), foldForSearch(entries.at(index).detail)};
        std::vector<std::tuple<bool, int, int>> ranked;
        for (int index = 0; index < entries.size(); ++index) {
            if (words.isEmpty())
                ranked.emplace_back(false, 0, index);
            else if (const auto rank = rankOf(words, m_folded.at(index).first, m_folded.at(index).second))
                ranked.emplace_back(!entries.at(index).isEnabled, *rank, index);
        }
        std::ranges::sort(ranked);
        beginResetModel();
        rows.clear();
        for (const auto& match : ranked)
            rows += std::get<2>(match);
        endResetModel();
    }

    QList<FinderEntry> entries;
    QList<int> rows; ///< The indexes of the entries that match.
    bool hasIcons = false;

private:
    QList<std::pair<QString, QString>> m_folded; // Made at the first search.
};

class Finder::Rows final : public QAbstractItemDelegate {
public:
    explicit Rows(Finder& finder) : QAbstractItemDelegate(&finder), m_finder(finder) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return {0, kit::tokens(m_finder).rowHeight};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const kit::Tokens look = kit::tokens(m_finder);
        const FinderEntry& entry = m_finder.m_matches->at(index.row());
        const bool isLit = option.state.testFlag(QStyle::State_Selected);
        const QColor ink = !entry.isEnabled ? look.disabledText : isLit ? look.onAccent : look.text;
        const QColor faint = entry.isEnabled && !isLit ? look.muted : ink;
        if (isLit)
            kit::drawBox(*painter, option.rect,
                         {.fill = look.accent, .radius = static_cast<double>(look.smallRadius)});

        QRect room = option.rect.adjusted(look.fieldPadding, 0, -look.fieldPadding, 0);
        const auto take = [&](int width, Qt::Edge edge) {
            width = std::clamp(width, 0, std::max(room.width(), 0));
            const bool isFirst = edge == Qt::LeftEdge;
            const QRect part(isFirst ? room.left() : room.right() + 1 - width, room.top(), width, room.height());
            room.adjust(isFirst ? width + look.gap : 0, 0, isFirst ? 0 : -width - look.gap, 0);
            return QStyle::visualRect(option.direction, option.rect, part);
        };
        const auto drawPicture = [&](const QIcon& picture, Qt::Edge edge) {
            const QRect part = take(look.iconSize, edge);
            const QRect square(part.left(), part.top() + (part.height() - look.iconSize) / 2, look.iconSize,
                               look.iconSize);
            kit::drawIcon(*painter, square, picture, ink, entry.isEnabled ? QIcon::Normal : QIcon::Disabled);
        };
        const auto drawWords = [&](const QString& words, Qt::Edge edge, const QColor& color) {
            const QRect part = take(option.fontMetrics.horizontalAdvance(words) + 1, edge);
            painter->setPen(color);
            painter->drawText(part, textFlags(words, m_finder, Qt::AlignLeft) | Qt::TextSingleLine,
                              option.fontMetrics.elidedText(words, Qt::ElideRight, part.width()));
        };
        painter->save();
        // The mark stands where the icon would, if there is such a place and it is free.
        const QIcon check = kit::icon(QStringLiteral("check"));
        const bool marksAhead = m_finder.m_matches->hasIcons && entry.icon.isNull();
        if (m_finder.m_matches->hasIcons)
            drawPicture(entry.isChecked && marksAhead ? check : entry.icon, Qt::LeftEdge);
        if (m_finder.m_keysWidth > 0) {
            painter->setPen(faint);
            painter->drawText(take(m_finder.m_keysWidth, Qt::RightEdge),
                              textFlags(entry.keys, m_finder, Qt::AlignRight), entry.keys);
        }
        if (entry.isChecked && !marksAhead)
            drawPicture(check, Qt::RightEdge);
        drawWords(entry.text, Qt::LeftEdge, ink);
        drawWords(entry.detail, Qt::RightEdge, faint);
        painter->restore();
    }

private:
    Finder& m_finder;
};

Finder::Finder(QWidget& parent, const QWidget* owner)
    : QWidget(&parent, Qt::Popup)
    , m_owner(owner)
    , m_field(new kit::SearchEdit(this))
    , m_list(new QListView(this))
    , m_nothing(new QLabel(this))
    , m_matches(new Matches(this))
{
    setAttribute(Qt::WA_WindowPropagation);
    setAttribute(Qt::WA_X11NetWmWindowTypeCombo);
    m_list->setModel(m_matches);
    m_list->setItemDelegate(new Rows(*this));
    m_list->setUniformItemSizes(true);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_list->setMouseTracking(true);
    m_list->viewport()->setAutoFillBackground(false);
    m_list->viewport()->installEventFilter(this);
    // The keys stay in the field, and Qt tells a screen reader of the row that is lit.
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->setFocusProxy(m_field);
    m_field->installEventFilter(this);
    m_nothing->setAlignment(Qt::AlignCenter);
    m_nothing->setTextFormat(Qt::PlainText);
    m_nothing->setForegroundRole(QPalette::PlaceholderText);
    m_nothing->hide();

    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->setContentsMargins(kit::space(2), kit::space(2), kit::space(2), kit::space(2));
    column->setSpacing(kit::space(2));
    column->addWidget(m_field);
    for (QWidget* body : std::initializer_list<QWidget*>{m_list, m_nothing}) {
        body->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        column->addWidget(body, 1);
    }
    connect(m_field, &QLineEdit::textChanged, this, [this] { filter(-1); });
    connect(m_list, &QAbstractItemView::clicked, this, [this](const QModelIndex& index) { choose(index.row()); });
    ensurePolished(); // The style may make it translucent, which it can only before the window exists.
}

void Finder::setEntries(QList<FinderEntry> entries, int preferred)
{
    preferred = m_field->text().isEmpty() ? preferred : -1;
    if (const QModelIndex lit = m_list->currentIndex(); lit.isValid()) {
        const FinderEntry& before = m_matches->at(lit.row());
        const auto same = std::ranges::find_if(std::as_const(entries), [&](const FinderEntry& entry) {
            return entry.identity == before.identity && (entry.identity.isValid() || entry.text == before.text);
        });
        preferred = same == entries.cend() ? preferred : static_cast<int>(same - entries.cbegin());
    }
    m_keysWidth = 0;
    for (const FinderEntry& entry : std::as_const(entries)) {
        if (!entry.keys.isEmpty())
            m_keysWidth = std::max(m_keysWidth, fontMetrics().horizontalAdvance(entry.keys) + kit::space(2));
    }
    m_matches->setEntries(std::move(entries));
    filter(preferred);
}

void Finder::clear()
{
    m_matches->setEntries({});
    m_field->setText({});
}

QSize Finder::sizeFor(int mostRows) const
{
    // Measuring all of a long list would hold up its opening.
    constexpr int mostMeasured = 200;
    const kit::Tokens look = kit::tokens(*this);
    const int count = m_matches->rowCount();
    int widest = 0;
    for (int row = 0; row < std::min(count, mostMeasured); ++row)
        widest = std::max(widest, fontMetrics().horizontalAdvance(m_matches->at(row).text));
    const int frills = 2 * (look.fieldPadding + look.iconSize + look.gap + kit::space(2));
    const int rows = count > 0 ? std::min(count, std::max(mostRows, 1)) : 2;
    return {widest + frills + (count > rows ? m_list->verticalScrollBar()->sizeHint().width() : 0),
            m_field->sizeHint().height() + rows * look.rowHeight + 3 * kit::space(2)};
}

void Finder::filter(int preferred)
{
    m_matches->search(m_field->text());
    const bool isEmpty = m_matches->rows.isEmpty();
    m_nothing->setText(QCoreApplication::translate("weft", "No matches"));
    m_list->setAccessibleName(QCoreApplication::translate("weft", "Matches"));
    m_list->setVisible(!isEmpty);
    m_nothing->setVisible(isEmpty);
    if (onFiltered)
        onFiltered();
    light(std::max(static_cast<int>(m_matches->rows.indexOf(preferred)), 0), 1);
    if (isEmpty && isVisible()) {
        QAccessibleEvent alert(m_nothing, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

/// Lights `row` or, if that cannot be chosen, the next in `direction` that can, going round the end.
void Finder::light(int row, int direction)
{
    const int count = m_matches->rowCount();
    for (int step = 0; step < count; ++step) {
        const int candidate = ((row + step * direction) % count + count) % count;
        if (m_matches->at(candidate).isEnabled) {
            m_list->setCurrentIndex(m_matches->index(candidate));
            m_list->scrollTo(m_list->currentIndex());
            return;
        }
    }
}

void Finder::choose(int row)
{
    if (row < 0 || !m_matches->at(row).isEnabled || !isVisible())
        return;
    const FinderEntry entry = m_matches->at(row);
    const auto tell = onChosen; // Closing may end this.
    const QPointer<QObject> alive(this);
    hide();
    if (alive && tell)
        tell(entry);
}

bool Finder::handleKey(const QKeyEvent& event)
{
    const int row = m_list->currentIndex().row();
    const int page = std::max(m_list->height() / kit::tokens(*this).rowHeight - 1, 1);
    const bool hasAlt = event.modifiers().testFlag(Qt::AltModifier);
    switch (event.key()) {
    case Qt::Key_Down: hasAlt ? hide() : light(row + 1, 1); break;
    case Qt::Key_Up: hasAlt ? hide() : light(row - 1, -1); break;
    case Qt::Key_PageDown: light(std::min(row + page, m_matches->rowCount() - 1), -1); break;
    case Qt::Key_PageUp: light(std::max(row - page, 0), 1); break;
    case Qt::Key_Enter:
    case Qt::Key_Return: choose(row); break;
    case Qt::Key_Backtab:
    case Qt::Key_Escape:
    case Qt::Key_F4:
    case Qt::Key_Tab: hide(); break;
    default: return false;
    }
    return true;
}

bool Finder::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_field && event->type() == QEvent::KeyPress)
        return handleKey(static_cast<QKeyEvent&>(*event));
    // Only a move counts, and not a row that is scrolled under the pointer.
    if (watched != m_field && event->type() == QEvent::MouseMove) {
        const QModelIndex index = m_list->indexAt(static_cast<QMouseEvent*>(event)->position().toPoint());
        if (index.flags().testFlag(Qt::ItemIsEnabled))
            m_list->setCurrentIndex(index);
    }
    return false;
}

bool Finder::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::Show:
        setAttribute(Qt::WA_NoMouseReplay, false);
        m_field->setFocus(Qt::PopupFocusReason);
        layout()->activate();
        m_list->scrollTo(m_list->currentIndex(), QAbstractItemView::PositionAtCenter);
        break;
    case QEvent::Hide:
        if (const auto tell = onClosed)
            tell();
        return true;
    case QEvent::MouseButtonPress:
        if (const QPoint at = static_cast<QMouseEvent*>(event)->globalPosition().toPoint(); m_owner)
            setAttribute(Qt::WA_NoMouseReplay, m_owner->rect().contains(m_owner->mapFromGlobal(at)));
        break;
    default: break;
    }
    return QWidget::event(event);
}

void Finder::paintEvent(QPaintEvent* /*event*/)
{
    QStyleOptionFrame option;
    option.initFrom(this);
    option.lineWidth = style()->pixelMetric(QStyle::PM_MenuPanelWidth, &option, this);
    QStylePainter painter(this);
    painter.drawPrimitive(QStyle::PE_PanelMenu, option);
    if (option.lineWidth > 0)
        painter.drawPrimitive(QStyle::PE_FrameMenu, option);
}

} // namespace weft::detail
