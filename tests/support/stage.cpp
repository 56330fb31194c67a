#include <support/stage.h>

#include <QInputMethodEvent>
#include <QLayout>
#include <QTest>

namespace weft::test {
namespace {

struct RenderedProps {
    Slot<> view;
    bool operator==(const RenderedProps&) const = default;
};

Render Rendered(Props<RenderedProps> props)
{
    return [=] { return props->view(); };
}

void collectTexts(const QWidget& widget, QStringList& texts)
{
    if (qobject_cast<const QLabel*>(&widget) || qobject_cast<const QAbstractButton*>(&widget)
        || qobject_cast<const QLineEdit*>(&widget)) {
        texts += widget.property("text").toString();
        return;
    }
    QList<QWidget*> children = widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    children.removeIf([](const QWidget* child) { return !child->isVisible() || child->isWindow(); });
    if (const QLayout* layout = widget.layout())
        std::ranges::stable_sort(children, {}, [layout](const QWidget* child) { return layout->indexOf(child); });
    for (const QWidget* child : std::as_const(children))
        collectTexts(*child, texts);
}

} // namespace

Stage::Stage(const VNode& view)
    : m_app(mount(Window(view), {.onError = [this](const Error& error) { m_errors += error.toString(); }}))
{
    window()->activateWindow();
    if (!QTest::qWaitForWindowActive(window()))
        qWarning("The window did not become active");
}

Stage::~Stage()
{
    m_app.unmount();
    for (const QString& error : std::as_const(m_errors))
        qWarning("Unexpected error: %s", qUtf8Printable(error));
}

void Stage::render(const VNode& view)
{
    m_app.render(Window(view));
    flush();
}

QString Stage::texts() const
{
    QStringList texts;
    collectTexts(*window(), texts);
    return texts.join(' ');
}

VNode Stage::rendered(Slot<> view)
{
    return h<Rendered>({.view = std::move(view)});
}

void Stage::deleteUnmounted()
{
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void settle()
{
    QCoreApplication::processEvents();
    Stage::deleteUnmounted();
    QCoreApplication::processEvents();
}

void click(QWidget* widget)
{
    // The middle of a stretched check box is not part of it.
    const bool hasIndicator = widget->inherits("QCheckBox") || widget->inherits("QRadioButton");
    QTest::mouseClick(widget, Qt::LeftButton, {}, hasIndicator ? QPoint(6, widget->height() / 2) : QPoint());
    settle();
}

void type(const QString& text)
{
    for (const QChar character : text) {
        QTest::keyClicks(QApplication::focusWidget(), character);
        settle();
    }
}

void press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    settle();
}

void compose(const QString& preedit, const QString& committed)
{
    QInputMethodEvent event(preedit, {});
    if (!committed.isEmpty())
        event.setCommitString(committed);
    QCoreApplication::sendEvent(QApplication::focusWidget(), &event);
    settle();
}

QStringList tabOrder(const QWidget& window)
{
    QStringList names;
    for (const QWidget* widget = window.nextInFocusChain(); widget != &window;
         widget = widget->nextInFocusChain()) {
        const bool takesTab = (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy();
        if (takesTab && widget->isVisible() && widget->isEnabled())
            names += widget->objectName();
    }
    return names;
}

} // namespace weft::test
