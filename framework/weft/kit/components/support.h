#pragma once

#include <weft/kit/components/builder.h>
#include <weft/reactive/computed.h>
#include <weft/reactive/ref.h>
#include <weft/reactive/watch.h>
#include <weft/widgets/label.h>
#include <weft/widgets/scroll_area.h>

#include <QPointer>

// What the components share.

namespace weft::detail::components {

/// `node` with the attributes of `blank`.
VNode dressed(const VNode& node, const VNode& blank);

template <auto Setup>
VNode describeAs(const PropsOf<Setup>& props, const VNode& blank)
{
    return dressed(h<Setup>(props), blank).key(blank.key());
}

/// In a setup, state that stands for `field`. A write to it is a change by the user.
template <class P, class T>
Computed<T> held(Props<P> props, Held<T> P::* field, T initial = T())
{
    const Computed<T> given([=] { return (props().*field).value(initial); });
    const Ref<T> own(given.peek());
    watch(given, [=](const T& now) { own.set(now); });

    const auto read = [=] {
        const Held<T>& state = props().*field;
        return state.write || (state.value.isGiven() && state.onChanged) ? given() : own();
    };
    const auto write = [=](const T& next) {
        if (next == read())
            return;
        const Held<T> state = props().*field;
        own.set(next);
        if (state.write)
            state.write(next);
        state.onChanged(next);
    };
    return Computed<T>(read, write);
}

/// The words of `text`, without markup.
QString wordsOf(const Text& text);

/// `label`, kept at the leading edge of its layout. Qt puts it at that of its script.
Element<QLabel> leading(Element<QLabel> label);
/// Draws `text` in the direction of its script, whichever that of the painter's widget is.
void drawWords(QPainter& painter, const QRect& place, Qt::Alignment alignment, const QString& text, int flags = 0);

/// A scroll area with no frame and no ground, which asks for all the room that its content wants.
class Scroller final : public QScrollArea {
public:
    explicit Scroller(QWidget* parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {0, 0}; }
    int contentHeightAt(int width) const;

protected:
    bool event(QEvent* event) override;
};

/// `content` in a `Scroller`, with `margins` unless it has its own.
Element<Scroller> scrolled(const Content& content, QMargins margins);

/// Whether the focus of its window is in `widget`, be that window active or not.
bool holdsFocus(const QWidget* widget);
/// The widgets in `parent` that Tab visits, in that order.
QWidgetList tabStopsIn(const QWidget& parent);
/// Focuses the first control in `scroller` or else, so that the keys scroll it, itself.
void focusContent(Scroller& scroller);

/// Remembers where the focus was before it went into something that comes and goes.
class FocusLoan {
public:
    void take(const QWidget& borrower);
    /// Does nothing if the focus has left `borrower` meanwhile.
    void giveBack(const QWidget& borrower);

private:
    QPointer<QWidget> m_lender;
};

/// Puts the `Overlay` that `widget` is in above the others.
void raiseOverlayOf(QWidget& widget);

} // namespace weft::detail::components
