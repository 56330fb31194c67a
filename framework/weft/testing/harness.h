#pragma once

#include <weft/component/provide.h>
#include <weft/component/slot.h>
#include <weft/export.h>
#include <weft/host/mount.h>
#include <weft/testing/event_spy.h>
#include <weft/testing/input.h>
#include <weft/testing/query.h>

#include <chrono>

namespace weft {
namespace detail {

/// A component that renders `view`.
WEFT_TESTING_EXPORT VNode rendered(Slot<> view);

} // namespace detail

namespace testing {

/// Options of a `Harness`.
struct HarnessOptions {
    /// Runs as the setup of a component above the view, where it may `provide`.
    detail::Function<void()> setup = {};
    /// How long the harness waits for anything before it fails the test.
    std::chrono::milliseconds timeout = std::chrono::seconds(5);
};

/// Options that offer `values` to `inject`.
template <std::copy_constructible... Values>
HarnessOptions providing(Values... values)
{
    return {.setup = [values...] { (provide(values), ...); }};
}

/// A view in a visible, active window, for one test function of Qt Test.
///
/// The test fails on an error that it does not take, on a warning that it has not announced with
/// `QTest::ignoreMessage`, and on a look-up that does not find exactly one widget. Qt Test cannot end a
/// test from inside a call, so after a failure the harness's actions and waits do nothing.
class WEFT_TESTING_EXPORT Harness {
    using Site = detail::CallSite;

public:
    /// Mounts `view`, which may be a window itself.
    explicit Harness(const VNode& view, HarnessOptions options = {}, Site site = Site::here());
    /// The same for a render function, so that the view follows the state that it reads.
    template <detail::ViewOf F>
    explicit Harness(F view, HarnessOptions options = {}, Site site = Site::here())
        : Harness(detail::rendered(std::move(view)), std::move(options), site)
    {
    }
    ~Harness();
    Q_DISABLE_COPY_MOVE(Harness)

    /// Patches to `view`, as a parent does that passes new props, and flushes.
    void render(const VNode& view);
    /// The mounted application.
    App& app() { return m_app; }
    /// The window around the view. Null once that is unmounted.
    QWidget* window() const { return m_app.widget(); }

    /// All the `W`s that `query` finds.
    template <std::derived_from<QWidget> W = QWidget>
    QList<W*> findAll(const Query& query = {}) const
    {
        QList<W*> found;
        for (QWidget* widget : search(query.ofType<W>()))
            found += static_cast<W*>(widget);
        return found;
    }
    /// Whether `query` finds anything.
    bool has(const Query& query) const { return !search(query).isEmpty(); }
    /// The one `W` that `query` finds. Otherwise the test fails, and this is a blank stand-in.
    template <std::derived_from<QWidget> W = QWidget>
    W& get(const Query& query = {}, Site site = Site::here()) const
    {
        if (QWidget* widget = findOne(query.ofType<W>(), site))
            return static_cast<W&>(*widget);
        if constexpr (std::default_initializable<W>)
            return static_cast<W&>(*m_standIns.emplace_back(std::make_unique<W>()));
        else
            throw Error(QStringLiteral("A widget was not found, and its class allows no stand-in"));
    }

    /// Finds one widget, makes its window the active one, and clicks it as `input.h` does.
    void click(const Query& query, Site site = Site::here()) const;
    /// Like `click`, with a double click.
    void doubleClick(const Query& query, Site site = Site::here()) const;
    /// Like `click`, with the right button.
    void rightClick(const Query& query, Site site = Site::here()) const;
    /// Like `click`, but picks `item` from the widget.
    void choose(const Query& query, const QString& item, Site site = Site::here()) const;
    /// Goes down `path` from the open menu, or else from the menu bar: `{"File", "Recent", "Clear"}`.
    void chooseFromMenu(const QStringList& path, Site site = Site::here()) const;
    /// Gives a widget the focus, and leaves its caret and selection alone.
    void focus(const Query& query, Site site = Site::here()) const;
    /// Focuses a widget and types at its caret.
    void type(const Query& query, const QString& text, Site site = Site::here()) const;
    /// Focuses a widget, selects all and types over it.
    void fill(const Query& query, const QString& text, Site site = Site::here()) const;

    /// These run the event loop until something holds. If the timeout passes, they fail the test and are false.
    bool waitUntil(const detail::Function<bool()>& condition, Site site = Site::here()) const;
    bool waitFor(const Query& query, Site site = Site::here()) const;
    /// Until no `resource` or async component on this thread is waiting for a future.
    bool waitForLoads(Site site = Site::here()) const;

    /// A line for each visible widget, indented by depth.
    QString dump() const;
    /// Fails the test, naming the first line that differs, unless `dump()` is `expected`. Blank lines and
    /// the indentation that all its lines share do not count.
    bool expectDump(const QString& expected, Site site = Site::here()) const;
    /// The texts of the visible widgets, in order. Empty ones are left out.
    QStringList texts() const;
    /// The errors since the last call, which then do not fail the test.
    QList<Error> takeErrors() { return std::exchange(m_errors, {}); }

private:
    QList<QWidget*> search(const Query& query) const;
    QWidget* findOne(const Query& query, Site site) const;
    QWidget* reach(const Query& query, Site site) const;
    QWidget* giveFocus(const Query& query, Site site) const;
    bool activate(QWidget& window, Site site) const;
    bool wait(const detail::Function<bool()>& condition, const QString& awaited, Site site) const;
    void fail(const QString& message, Site site) const;
    VNode framed(const VNode& view) const;

    HarnessOptions m_options;
    Site m_site;
    QList<Error> m_errors;
    mutable std::vector<std::unique_ptr<QWidget>> m_standIns;
    App m_app;
};

} // namespace testing
} // namespace weft
