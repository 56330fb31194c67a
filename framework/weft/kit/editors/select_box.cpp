#include <weft/kit/choices.h>

#include <weft/kit/editors/finder.h>
#include <weft/kit/editors/support.h>
#include <weft/kit/placement.h>

#include <QGuiApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStyleOptionComboBox>
#include <QTimer>

namespace weft::kit {
namespace {

/// The row that `entry` stands for now, or -1.
int rowOfEntry(const QComboBox& box, const detail::FinderEntry& entry)
{
    const auto isSame = [&](int row) {
        return row < box.count() && box.itemData(row) == entry.identity && box.itemText(row) == entry.text;
    };
    if (isSame(entry.place))
        return entry.place;
    for (int row = 0; row < box.count(); ++row) {
        if (isSame(row))
            return row;
    }
    return -1;
}

/// Qt would present the list of the base class, which is never opened.
class AccessibleSelect final : public QAccessibleWidget {
public:
    explicit AccessibleSelect(SelectBox* box) : QAccessibleWidget(box, QAccessible::ComboBox) {}

    QString text(QAccessible::Text kind) const override
    {
        // AT-SPI has no place for the value of a combo box but its name. The label is told by a relation.
        const bool namesValue = kind == QAccessible::Name && QGuiApplication::platformName() != u"windows"
                             && QGuiApplication::platformName() != u"cocoa";
        if (namesValue)
            return (box().accessibleName() + u' ' + box().currentText()).trimmed();
        return kind == QAccessible::Value ? box().currentText() : QAccessibleWidget::text(kind);
    }
    QAccessible::State state() const override
    {
        QAccessible::State state = QAccessibleWidget::state();
        state.hasPopup = true;
        state.expandable = true;
        state.expanded = isOpen();
        state.collapsed = !isOpen();
        state.readOnly = box().isReadOnly();
        return state;
    }

    QStringList actionNames() const override
    {
        return QStringList{showMenuAction(), pressAction()} + QAccessibleWidget::actionNames();
    }
    void doAction(const QString& name) override
    {
        if (name != showMenuAction() && name != pressAction())
            QAccessibleWidget::doAction(name);
        else if (isOpen())
            box().hidePopup();
        else
            box().showPopup();
    }

private:
    SelectBox& box() const { return static_cast<SelectBox&>(*widget()); }
    bool isOpen() const
    {
        const auto* finder = box().findChild<detail::Finder*>();
        return finder && finder->isVisible();
    }
};

void announceExpansion(SelectBox& box)
{
    QAccessible::State changed;
    changed.expanded = true;
    QAccessibleStateChangeEvent event(&box, changed);
    QAccessible::updateAccessibility(&event);
}

} // namespace

SelectBox::SelectBox(QWidget* parent) : QComboBox(parent)
{
    detail::presentWith<SelectBox, AccessibleSelect>();
    setFocusPolicy(Qt::StrongFocus);
}

SelectBox::~SelectBox()
{
    if (m_finder)
        m_finder->onClosed = {};
}

void SelectBox::setReadOnly(bool isReadOnly)
{
    if (std::exchange(m_isReadOnly, isReadOnly) == isReadOnly)
        return;
    if (isReadOnly)
        hidePopup();
    detail::announceReadOnly(*this);
    update();
}

void SelectBox::showPopup()
{
    if (m_isReadOnly || !detail::isWithinReach(*this) || (m_finder && m_finder->isVisible()))
        return;
    if (!m_finder) {
        m_finder = new detail::Finder(*this, this);
        // Above the box it keeps its size, or the search field would move as the user types.
        m_finder->onFiltered = [this] {
            if (m_finder->isVisible() && m_finder->y() > mapToGlobal(QPoint()).y())
                m_finder->resize(m_finder->width(),
                                 std::min(m_finder->sizeFor(maxVisibleItems()).height(), m_fullHeight));
        };
        m_finder->onChosen = [this](const detail::FinderEntry& entry) {
            const int row = rowOfEntry(*this, entry);
            const QPointer<QObject> alive(this);
            if (row >= 0)
                setCurrentIndex(row);
            if (row >= 0 && alive)
                Q_EMIT activated(row);
            if (row >= 0 && alive)
                Q_EMIT textActivated(entry.text);
        };
    }
    // One change of the items is many changes of the model, so they are listed once it is over.
    auto* relisting = new QTimer(m_finder);
    relisting->setSingleShot(true);
    connect(relisting, &QTimer::timeout, this, &SelectBox::listItems);
    const auto follow = [&](auto... change) {
        (connect(model(), change, relisting, qOverload<>(&QTimer::start)), ...);
    };
    using Items = QAbstractItemModel;
    follow(&Items::dataChanged, &Items::layoutChanged, &Items::modelReset, &Items::rowsInserted, &Items::rowsMoved,
           &Items::rowsRemoved);
    m_finder->onClosed = [this, relisting = QPointer(relisting)] {
        delete relisting.data();
        QComboBox::hidePopup();
        announceExpansion(*this);
        update();
    };

    m_finder->clear();
    m_finder->setLayoutDirection(layoutDirection());
    const auto labels = QAccessible::queryAccessibleInterface(this)->relations(QAccessible::Label);
    m_finder->setAccessibleName(labels.isEmpty() ? accessibleName()
                                                 : labels.constFirst().first->text(QAccessible::Name));
    listItems();
    m_finder->show();
    announceExpansion(*this);
}

void SelectBox::hidePopup()
{
    if (m_finder)
        m_finder->hide();
    QComboBox::hidePopup();
}

void SelectBox::listItems()
{
    QList<detail::FinderEntry> entries;
    int current = -1;
    for (int row = 0; row < count(); ++row) {
        const QModelIndex index = model()->index(row, modelColumn(), rootModelIndex());
        if (index.data(Qt::AccessibleDescriptionRole).toString() == u"separator")
            continue;
        if (row == currentIndex())
            current = static_cast<int>(entries.size());
        entries += {.text = itemText(row),
                    .icon = itemIcon(row),
                    .identity = itemData(row),
                    .place = row,
                    .isEnabled = index.flags().testFlag(Qt::ItemIsEnabled),
                    .isChecked = row == currentIndex()};
    }
    m_finder->setEntries(std::move(entries), current);
    if (!m_finder->field().text().isEmpty())
        return; // It keeps its place while the user types.
    const QSize wanted = m_finder->sizeFor(maxVisibleItems());
    const int narrowest = std::max(width(), 6 * height());
    m_finder->setGeometry(
        placePopup({std::clamp(wanted.width(), narrowest, 2 * narrowest), wanted.height()}, *this));
    m_fullHeight = m_finder->height();
}

void SelectBox::search(const QString& text)
{
    showPopup();
    if (m_finder && m_finder->isVisible())
        m_finder->field().insert(text);
}

void SelectBox::initStyleOption(QStyleOptionComboBox* option) const
{
    QComboBox::initStyleOption(option);
    option->state.setFlag(QStyle::State_ReadOnly, m_isReadOnly);
    option->state.setFlag(QStyle::State_On, m_finder && m_finder->isVisible());
    if (m_isReadOnly)
        option->state &= ~(QStyle::State_MouseOver | QStyle::State_Sunken);
}

void SelectBox::keyPressEvent(QKeyEvent* event)
{
    const QString text = event->text();
    // AltGr comes as both.
    const Qt::KeyboardModifiers held =
        event->modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    const bool isTyped = held == Qt::NoModifier || held == (Qt::ControlModifier | Qt::AltModifier);
    if (m_isReadOnly)
        event->ignore();
    else if (isTyped && !text.trimmed().isEmpty() && (text.front().isPrint() || text.front().isSurrogate()))
        search(text);
    else
        QComboBox::keyPressEvent(event);
}

void SelectBox::wheelEvent(QWheelEvent* event)
{
    event->ignore(); // A step in a long list is seldom meant, and the page may want to scroll.
}

} // namespace weft::kit
