#include <weft/kit/command_palette.h>

#include <weft/app/translation.h>
#include <weft/host/focus/input_barrier.h>
#include <weft/host/widget_traits.h>
#include <weft/kit/editors/commands.h>
#include <weft/kit/editors/finder.h>
#include <weft/kit/icons.h>

#include <QApplication>
#include <QLineEdit>
#include <QScreen>
#include <QTimer>

#include <algorithm>

namespace weft::kit {
namespace {

constexpr int mostCommandsShown = 10;
constexpr int mostRecentCommands = 5;

/// The widget that `action` is in, past menus and what floats. A popup of that closes when it is parked.
QWidget* widgetAround(const QAction& action)
{
    for (QObject* above = action.parent(); above; above = above->parent()) {
        auto* widget = qobject_cast<QWidget*>(above);
        const QWidget* window = widget ? widget->window() : nullptr;
        if (window
            && (window->windowType() == Qt::Window || window->windowType() == Qt::Dialog || !window->parent()))
            return widget;
    }
    return QApplication::activeWindow();
}

QString nameOfCommand(const detail::FinderEntry& entry)
{
    return entry.detail + u'\n' + entry.text;
}

/// Its top stays in place while the matches grow fewer.
void placeOverWindow(detail::Finder& finder)
{
    const QWidget& window = *finder.parentWidget()->window();
    const QRect around(window.mapToGlobal(QPoint()), window.size());
    const QRect screen = window.screen()->availableGeometry();
    const int em = finder.fontMetrics().height();
    const int width = std::min(std::clamp(around.width() - space(8), 18 * em, 34 * em), screen.width());
    const int height = std::min(finder.sizeFor(mostCommandsShown).height(), screen.height());
    const int left = around.center().x() + 1 - width / 2;
    const int top = around.top() + std::min(around.height() / 8, 5 * em);
    finder.setGeometry(std::clamp(left, screen.left(), screen.right() + 1 - width),
                       std::clamp(top, screen.top(), screen.bottom() + 1 - height), width, height);
}

} // namespace

CommandPaletteAction::CommandPaletteAction(QObject* parent) : QAction(parent)
{
    [[maybe_unused]] static const bool isBindable = [] {
        using Self = CommandPaletteAction;
        WidgetTraits<Self>().value(&Self::isOpen, &Self::setOpen, &Self::openChanged);
        return true;
    }();
    setMenuRole(NoRole);
    connect(this, &QAction::triggered, this, [this] {
        const QPointer<QObject> alive(this);
        setOpen(true);
        if (alive)
            showList(); // At once, so that no key that follows goes to the window.
    });
}

CommandPaletteAction::~CommandPaletteAction()
{
    dropList();
}

void CommandPaletteAction::setOpen(bool isOpen)
{
    if (std::exchange(m_isOpen, isOpen) == isOpen)
        return;
    // In a patch, the other actions and the window may be yet to come.
    if (isOpen)
        QMetaObject::invokeMethod(this, &CommandPaletteAction::showList, Qt::QueuedConnection);
    else
        dropList();
    Q_EMIT openChanged(isOpen);
}

void CommandPaletteAction::dropList()
{
    if (detail::Finder* finder = std::exchange(m_finder, nullptr)) {
        finder->onClosed = {};
        finder->hide();
        finder->deleteLater();
    }
}

void CommandPaletteAction::showList()
{
    if (!m_isOpen || m_finder)
        return;
    QWidget* holder = widgetAround(*this);
    if (!holder || !holder->window()->isVisible() || detail::presenceOf(*this) != detail::Presence::Shown) {
        setOpen(false);
        return;
    }
    m_finder = new detail::Finder(*holder, nullptr);
    m_finder->setLayoutDirection(holder->layoutDirection());
    m_finder->setAccessibleName(QCoreApplication::translate("weft", "Commands"));
    m_finder->field().setPlaceholderText(
        m_placeholderText.isEmpty() ? QCoreApplication::translate("weft", "Search commands") : m_placeholderText);
    m_finder->onFiltered = [finder = m_finder.data()] { placeOverWindow(*finder); };
    m_finder->onClosed = [this] { setOpen(false); };
    m_finder->onChosen = [self = QPointer(this)](const detail::FinderEntry& entry) {
        if (self) {
            self->m_recent.removeAll(nameOfCommand(entry));
            self->m_recent.prepend(nameOfCommand(entry));
            self->m_recent = self->m_recent.mid(0, mostRecentCommands);
        }
        const auto action = entry.identity.value<QPointer<QAction>>();
        if (action && action->isEnabled() && detail::presenceOf(*action) == detail::Presence::Shown)
            action->trigger();
    };
    auto* relisting = new QTimer(m_finder);
    relisting->setSingleShot(true);
    connect(relisting, &QTimer::timeout, this, &CommandPaletteAction::listCommands);
    listCommands();
    m_finder->show();
}

void CommandPaletteAction::listCommands()
{
    if (!m_finder)
        return;
    auto* relisting = m_finder->findChild<QTimer*>(QString(), Qt::FindDirectChildrenOnly);
    QList<detail::FinderEntry> entries;
    for (const detail::Command& command : detail::commandsOf(*m_finder->parentWidget()->window())) {
        const QAction& action = *command.action;
        connect(&action, &QAction::changed, relisting, qOverload<>(&QTimer::start), Qt::UniqueConnection);
        connect(&action, &QObject::destroyed, relisting, qOverload<>(&QTimer::start), Qt::UniqueConnection);
        entries += {.text = command.text,
                    .detail = command.place,
                    .keys = action.shortcut().toString(QKeySequence::NativeText),
                    .icon = action.icon(),
                    .identity = QVariant::fromValue(command.action),
                    .isEnabled = action.isEnabled(),
                    .isChecked = action.isChecked()};
    }
    std::ranges::stable_sort(entries, {}, [this](const detail::FinderEntry& entry) {
        const qsizetype use = m_recent.indexOf(nameOfCommand(entry));
        return std::pair(!entry.isEnabled, use < 0 ? mostRecentCommands : use);
    });
    m_finder->setEntries(std::move(entries), 0);
}

Element<CommandPaletteAction> CommandPalette()
{
    return h<CommandPaletteAction>()
        .text([] { return translate("weft", "Search commands…"); })
        .icon(icon(QStringLiteral("search")))
        .shortcut(QKeySequence(Qt::CTRL | Qt::Key_K));
}

} // namespace weft::kit
