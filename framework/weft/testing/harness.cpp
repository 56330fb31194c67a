#include <weft/testing/harness.h>

#include <weft/host/commit/object_tree.h>
#include <weft/reactive/core/runtime.h>
#include <weft/reactive/flush.h>
#include <weft/testing/warnings.h>
#include <weft/testing/widget_tree.h>
#include <weft/widgets/layouts.h>

#include <QApplication>
#include <QMenu>
#include <QMenuBar>
#include <QTest>

namespace weft {
namespace {

struct FrameProps {
    Slot<> view;
    detail::Function<void()> setup = {};
    bool operator==(const FrameProps&) const = default;
};

Render Rendered(Props<FrameProps> props)
{
    return [=] { return props->view(); };
}

Render Provider(Props<FrameProps> props)
{
    props.peek().setup();
    return Rendered(props);
}

bool isBlockedByModal(const QWidget& widget)
{
    const QWidget* modal = QApplication::activeModalWidget();
    const auto isAtOrBelow = [](const QWidget* inner, const QWidget* outer) {
        while (inner && inner != outer)
            inner = inner->parentWidget();
        return inner != nullptr;
    };
    if (!modal || isAtOrBelow(&widget, modal))
        return false;
    return modal->windowModality() != Qt::WindowModal || isAtOrBelow(modal, widget.window());
}

} // namespace

VNode detail::rendered(Slot<> view)
{
    return h<Rendered>({.view = std::move(view)});
}

namespace testing {

Harness::Harness(const VNode& view, HarnessOptions options, Site site)
    : m_options(std::move(options)), m_site(site)
{
    detail::failOnUnexpectedWarnings();
    m_app = mount(framed(view), {.onError = [this](const Error& error) { m_errors += error; }});

    QList<QWidget*> shown = detail::childrenInOrder(*window());
    shown.removeIf([](const QWidget* child) { return !child->isVisible(); });
    activate(!shown.isEmpty() && shown.first()->isWindow() ? *shown.first() : *window(), site);
}

Harness::~Harness()
{
    m_app.unmount();
    for (const Error& error : std::as_const(m_errors))
        detail::failTest(QStringLiteral("Unexpected error: ") + error.toString(), m_site);
}

VNode Harness::framed(const VNode& view) const
{
    return Window(m_options.setup ? VNode(h<Provider>({.view = view, .setup = m_options.setup})) : view);
}

void Harness::render(const VNode& view)
{
    m_app.render(framed(view));
    flush();
}

void Harness::fail(const QString& message, Site site) const
{
    if (!QTest::currentTestFailed())
        detail::failTest(message + QStringLiteral("\nThe visible widgets are:\n") + dump(), site);
}

QList<QWidget*> Harness::search(const Query& query) const
{
    flush();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return window() ? query.findIn(*window()) : QList<QWidget*>();
}

QWidget* Harness::findOne(const Query& query, Site site) const
{
    const QList<QWidget*> found = search(query);
    if (found.size() == 1)
        return found.first();
    if (!found.isEmpty()) {
        fail(QStringLiteral("There are %1 widgets %2. Narrow the query with within(), ofType() or at()")
                 .arg(found.size())
                 .arg(query.toString()),
             site);
    } else if (has(query.includingHidden())) {
        fail(QStringLiteral("The widget %1 is hidden").arg(query.toString()), site);
    } else {
        fail(QStringLiteral("There is no widget %1").arg(query.toString()), site);
    }
    return nullptr;
}

bool Harness::activate(QWidget& window, Site site) const
{
    const QPointer<QWidget> alive(&window);
    if (window.windowType() == Qt::Popup || QApplication::activeWindow() == &window)
        return true;
    window.activateWindow();
    // Qt hands the activation on to a modal window, and on some platforms a popup takes it.
    const auto isActive = [&] {
        return !alive || alive->isActiveWindow() || isBlockedByModal(*alive)
            || detail::isWithin(QApplication::activePopupWidget(), alive);
    };
    if (QTest::qWaitFor(isActive, static_cast<int>(m_options.timeout.count())))
        return true;
    fail(QStringLiteral("The window did not become active. Run the test with QT_QPA_PLATFORM=offscreen"), site);
    return false;
}

QWidget* Harness::reach(const Query& query, Site site) const
{
    const QPointer<QWidget> widget = QTest::currentTestFailed() ? nullptr : findOne(query, site);
    if (!widget)
        return nullptr;
    if (!widget->isVisible())
        fail(QStringLiteral("The widget %1 is hidden").arg(query.toString()), site);
    else if (isBlockedByModal(*widget))
        fail(QStringLiteral("The widget %1 is behind a modal window").arg(query.toString()), site);
    else if (activate(*widget->window(), site))
        return widget ? widget.data() : findOne(query, site); // The wait may have replaced it.
    return nullptr;
}

void Harness::click(const Query& query, Site site) const
{
    if (QWidget* widget = reach(query, site))
        testing::click(widget, site);
}

void Harness::doubleClick(const Query& query, Site site) const
{
    if (QWidget* widget = reach(query, site))
        testing::doubleClick(widget, site);
}

void Harness::rightClick(const Query& query, Site site) const
{
    if (QWidget* widget = reach(query, site))
        testing::rightClick(widget, site);
}

void Harness::choose(const Query& query, const QString& item, Site site) const
{
    if (QWidget* widget = reach(query, site))
        testing::choose(widget, item, site);
}

void Harness::chooseFromMenu(const QStringList& path, Site site) const
{
    for (qsizetype step = 0; step < path.size() && !QTest::currentTestFailed(); ++step) {
        if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget()))
            testing::choose(menu, path[step], site);
        else if (step == 0)
            choose(byType<QMenuBar>(), path[step], site);
        else
            fail(QStringLiteral("%1 did not open a menu").arg(detail::quoted(path[step - 1])), site);
    }
}

QWidget* Harness::giveFocus(const Query& query, Site site) const
{
    QWidget* widget = reach(query, site);
    if (!widget)
        return nullptr;
    if (!widget->isEnabled() || (widget->focusPolicy() == Qt::NoFocus && !widget->focusProxy())) {
        fail(QStringLiteral("The widget %1 does not take the focus").arg(query.toString()), site);
        return nullptr;
    }
    widget->setFocus(Qt::MouseFocusReason);
    settle();
    return QApplication::focusWidget();
}

void Harness::focus(const Query& query, Site site) const
{
    giveFocus(query, site);
}

void Harness::type(const Query& query, const QString& text, Site site) const
{
    if (giveFocus(query, site))
        testing::type(text, site);
}

void Harness::fill(const Query& query, const QString& text, Site site) const
{
    if (!giveFocus(query, site))
        return;
    const QKeyCombination selectAll = QKeySequence(QKeySequence::SelectAll)[0];
    press(selectAll.key(), selectAll.keyboardModifiers(), site);
    if (text.isEmpty())
        press(Qt::Key_Delete, {}, site);
    testing::type(text, site);
}

bool Harness::wait(const detail::Function<bool()>& condition, const QString& awaited, Site site) const
{
    if (QTest::currentTestFailed())
        return false;
    const auto holds = [&] {
        flush();
        return condition();
    };
    if (!QTest::qWaitFor(holds, static_cast<int>(m_options.timeout.count()))) {
        fail(QStringLiteral("Waited %1 ms in vain for %2").arg(m_options.timeout.count()).arg(awaited), site);
        return false;
    }
    settle();
    return true;
}

bool Harness::waitUntil(const detail::Function<bool()>& condition, Site site) const
{
    return wait(condition, QStringLiteral("the condition"), site);
}

bool Harness::waitFor(const Query& query, Site site) const
{
    return wait([&] { return has(query); }, QStringLiteral("a widget ") + query.toString(), site);
}

bool Harness::waitForLoads(Site site) const
{
    return wait([] { return detail::Runtime::current().pendingLoads == 0; }, QStringLiteral("all loads to end"),
                site);
}

QString Harness::dump() const
{
    flush();
    return window() ? detail::dumpBelow(*window()) : QString();
}

bool Harness::expectDump(const QString& expected, Site site) const
{
    QStringList wanted = expected.split(u'\n');
    wanted.removeIf([](const QString& line) { return line.trimmed().isEmpty(); });
    const qsizetype indent = wanted.value(0).indexOf(QRegularExpression(QStringLiteral("[^ ]")));
    const QStringList found = dump().split(u'\n', Qt::SkipEmptyParts);
    for (qsizetype index = 0; index < std::max(found.size(), wanted.size()); ++index) {
        if (const QString line = wanted.value(index).mid(indent); line != found.value(index)) {
            fail(QStringLiteral("Line %1 of the tree is [%2], and not [%3]")
                     .arg(QString::number(index + 1), found.value(index), line),
                 site);
            return false;
        }
    }
    return true;
}

QStringList Harness::texts() const
{
    QStringList texts;
    for (const QWidget* widget : search({})) {
        if (const QString text = detail::shownText(*widget).value_or(QString()); !text.isEmpty())
            texts += text;
    }
    return texts;
}

} // namespace testing
} // namespace weft
