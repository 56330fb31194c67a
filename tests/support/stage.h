#pragma once

#include <weft/weft.h>

#include <QApplication>
#include <QPointer>

namespace weft::test {

/// A view in a visible, active window. An error that the test does not take fails it.
class Stage {
public:
    /// Mounts `view` as the content of a `Window`.
    explicit Stage(const VNode& view);
    /// The same for a render function, so that the view follows the state that it reads.
    template <detail::ViewOf F>
    explicit Stage(F view) : Stage(rendered(std::move(view)))
    {
    }
    ~Stage();
    Q_DISABLE_COPY_MOVE(Stage)

    /// Patches the content to `view`, and flushes.
    void render(const VNode& view);
    App& app() { return m_app; }
    QWidget* window() const { return m_app.widget(); }

    /// The descendant of the window called `name`, or the first `W` if that is empty. Unmounted ones
    /// are deleted first.
    template <std::derived_from<QObject> W = QWidget>
    W* find(const QString& name = {}) const
    {
        deleteUnmounted();
        return window()->findChild<W*>(name);
    }
    /// The texts of the visible labels, buttons and line edits, in layout order, joined by spaces.
    QString texts() const;
    /// The messages of the errors since the last call, with their places.
    QStringList takeErrors() { return std::exchange(m_errors, {}); }

    /// A component that renders `view`.
    static VNode rendered(Slot<> view);
    static void deleteUnmounted();

private:
    QStringList m_errors;
    App m_app;
};

/// Lets the event loop turn until all that is posted has been handled.
void settle();
/// Clicks `widget` where a user would, and settles.
void click(QWidget* widget);
/// Sends real key events to the widget that has the focus, and settles after each.
void type(const QString& text);
void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
/// Sends an input-method event to the widget that has the focus, and settles.
void compose(const QString& preedit, const QString& committed = {});
/// The object names of the widgets that Tab visits in `window`, from the first on.
QStringList tabOrder(const QWidget& window);

} // namespace weft::test
