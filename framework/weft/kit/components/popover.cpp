#include <weft/kit/surfaces.h>

#include <weft/builtins/signal.h>
#include <weft/component/instance.h>
#include <weft/host/commit/object_tree.h>
#include <weft/host/focus/input_barrier.h>
#include <weft/kit/components/region.h>
#include <weft/kit/components/support.h>
#include <weft/kit/look/boxes.h>
#include <weft/kit/painting.h>
#include <weft/kit/placement.h>
#include <weft/reactive/flush.h>

#include <QAbstractButton>
#include <QApplication>
#include <QInputMethod>
#include <QLayout>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace weft::detail::components {
namespace {

class PopoverWindow final : public Region {
public:
    explicit PopoverWindow(QWidget* parent) : Region(QAccessible::Dialog, Qt::Vertical, parent), m_owner(parent)
    {
        setWindowFlags(Qt::Popup | Qt::FramelessWindowHint);
        setAttribute(Qt::WA_WindowPropagation);
        setAttribute(Qt::WA_TranslucentBackground, !isCutOut());
        layout()->setSizeConstraint(QLayout::SetNoConstraint);
        layout()->setContentsMargins(1, 1, 1, 1);
    }

    /// The parent as written. Weft gives a window to the enclosing one as soon as it has placed it.
    QWidget* owner() const { return m_owner; }

    void setPlace(const QPointer<QWidget>& beside, Qt::Edge edge, Qt::Alignment alignment)
    {
        m_anchor = beside;
        m_placement = {edge, alignment};
        if (isVisible() || m_isWaiting)
            setVisible(true);
    }

    /// It waits for an anchor that is not on the screen, or that a modal dialog blocks.
    void setVisible(bool isWanted) override
    {
        follow(isWanted ? anchor() : nullptr);
        m_isWaiting = isWanted && !isAnchorInReach();
        const bool opens = isWanted && !m_isWaiting && !isVisible();
        if (opens) {
            // So that what keeps input from its owner closes it.
            if (m_owner && parentWidget() != m_owner)
                setParent(m_owner, windowFlags());
            setAttribute(Qt::WA_NoMouseReplay, false);
            if (layoutDirection() != anchor()->layoutDirection())
                setLayoutDirection(anchor()->layoutDirection());
            ensurePolished();
        }
        place();
        if (isVisible() && (!isWanted || m_isWaiting))
            takeComposedText();
        Region::setVisible(isWanted && !m_isWaiting);
        if (opens && isVisible()) {
            place(); // Only now are all the children measured.
            focusContent(scroller());
        }
    }

    bool isOpen() const { return isVisible() || m_isWaiting; }

    QString spokenName() const override
    {
        const QAccessibleInterface* spoken = QAccessible::queryAccessibleInterface(anchor());
        return spoken ? spoken->text(QAccessible::Name) : QString();
    }

protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::LayoutRequest && isVisible())
            place();
        else if (event->type() == QEvent::ParentChange && parentWidget() && !parentWidget()->isWindow())
            m_owner = parentWidget();
        else if (event->type() == QEvent::EnabledChange && !isEnabled() && isVisible())
            hide();
        else if (event->type() == QEvent::Show)
            m_wasShown = true;
        else if (event->type() == QEvent::HideToParent && std::exchange(m_wasShown, false))
            Q_EMIT dismissed();
        return Region::event(event);
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const QEvent::Type type = event->type();
        if (type == QEvent::Move || type == QEvent::Resize) {
            place();
        } else if (watched == anchor() && type == QEvent::Hide && isVisible()) {
            hide();
        } else if (m_isWaiting
                   && (type == QEvent::WindowUnblocked || (watched == anchor() && type == QEvent::Show))) {
            // Its window is shown after it, and a dialog is hidden after it has let go.
            QMetaObject::invokeMethod(this, [this] { setVisible(isOpen()); }, Qt::QueuedConnection);
        }
        return false;
    }

    void mousePressEvent(QMouseEvent* event) override
    {
        // Otherwise the press that closes it would reach its button, and open it again.
        if (qobject_cast<QAbstractButton*>(m_owner)
            && m_owner->rect().contains(m_owner->mapFromGlobal(event->globalPosition().toPoint())))
            setAttribute(Qt::WA_NoMouseReplay);
        Region::mousePressEvent(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        const kit::Tokens t = kit::tokens(*this);
        const QColor border = kit::mix(t.border, t.outline, 0.4);
        QPainter painter(this);
        if (isCutOut())
            painter.fillRect(rect(), border);
        kit::drawBox(painter, rect(), {t.popup, border, 1.0 * t.largeRadius});
    }

    void resizeEvent(QResizeEvent* /*event*/) override
    {
        if (isCutOut())
            cutCorners(*this);
    }

private:
    /// Without a compositor, which Qt cannot tell of, translucent corners would be black.
    static bool isCutOut()
    {
        const QString platform = QGuiApplication::platformName();
        return !platform.startsWith(u"wayland") && platform != u"cocoa" && platform != u"offscreen";
    }

    QWidget* anchor() const { return m_anchor ? m_anchor : m_owner; }
    bool isAnchorInReach() const
    {
        const QWidget* modal = QApplication::activeModalWidget();
        return anchor() && anchor()->isVisible() && presenceOf(*anchor()) == Presence::Shown
            && (!modal || isWithin(anchor(), modal));
    }
    Scroller& scroller() const { return *static_cast<Scroller*>(layout()->itemAt(0)->widget()); }

    /// The focus may leave only after the editor has stopped taking input, which is too late for an input method.
    void takeComposedText() const
    {
        QWidget* editor = focusWidget();
        if (!editor || !editor->hasFocus() || !editor->testAttribute(Qt::WA_InputMethodEnabled))
            return;
        QFocusEvent notice(QEvent::FocusAboutToChange);
        QGuiApplication::inputMethod()->commit();
        QCoreApplication::sendEvent(editor, &notice);
    }

    /// A widget gets no event when one that it is in moves.
    void follow(QWidget* widget)
    {
        for (QWidget* followed : std::exchange(m_followed, {})) {
            if (followed)
                followed->removeEventFilter(this);
        }
        for (; widget; widget = widget->isWindow() ? nullptr : widget->parentWidget()) {
            widget->installEventFilter(this);
            m_followed += widget;
        }
    }

    void place()
    {
        if (m_followed.isEmpty() || m_isWaiting || !anchor())
            return;
        const auto fitted = [this](int width) {
            width = qBound(minimumWidth(), width, maximumWidth());
            return QSize(width,
                         qBound(minimumHeight(), scroller().contentHeightAt(width - 2) + 2, maximumHeight()));
        };
        QSize wanted = fitted(scroller().sizeHint().width() + 2);
        if (kit::placePopup(wanted, *anchor(), m_placement).height() < wanted.height())
            wanted.rwidth() += scroller().verticalScrollBar()->sizeHint().width();
        setGeometry(kit::placePopup(wanted.boundedTo(maximumSize()), *anchor(), m_placement));
    }

    QPointer<QWidget> m_owner;
    QPointer<QWidget> m_anchor;
    QList<QPointer<QWidget>> m_followed;
    kit::Placement m_placement;
    bool m_isWaiting = false;
    bool m_wasShown = false;
};

Render Popover(Props<PopoverProps> props)
{
    const Computed isOpen = held(props, &PopoverProps::open);

    // A page that turns round on its way out has never been hidden, so the anchor gets no event.
    const WidgetRef<QWidget> shown;
    Instance* instance = Instance::inSetup("Popover");
    const auto resume = [=](Presence presence) {
        auto* window = static_cast<PopoverWindow*>(shown.peek());
        if (presence == Presence::Shown && window && window->isOpen())
            window->setVisible(true);
    };
    watch([instance] { return instance->trackPresence(); }, resume, {.flush = Flush::Post});

    // Whatever hides it closes it: the user, or a page that is parked or leaves.
    const auto connect = [=](PopoverWindow& window) {
        onSignal(&window, &Region::dismissed, [=, window = QPointer(&window)] {
            if (!window || window->isOpen())
                return;
            isOpen.set(false);
            nextTick([=] {
                if (window && isOpen())
                    window->show(); // The state has refused.
            });
        });
        if (auto* button = qobject_cast<QAbstractButton*>(window.owner()))
            onSignal(button, &QAbstractButton::clicked, [=] { isOpen.set(true); });
    };

    return [=] {
        const int padding = kit::tokens().padding - kit::space(1);
        return h<PopoverWindow>(scrolled(props->content, {padding, padding, padding, padding}).stretch(1))
            .set<&PopoverWindow::setPlace>(props->anchor(), props->edge(Qt::BottomEdge),
                                           props->alignment(kit::Placement().alignment))
            .visible(isOpen())
            .ref(shown)
            .onMounted(connect);
    };
}

} // namespace

VNode describe(const PopoverProps& props, const VNode& blank)
{
    return describeAs<Popover>(props, blank);
}

} // namespace weft::detail::components
