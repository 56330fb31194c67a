#pragma once

#include <reactive/fixture.h>

#include <weft/component/component.h>
#include <weft/component/lifecycle.h>
#include <weft/component/provide.h>
#include <weft/component/slot.h>
#include <weft/testing/recording_host.h>
#include <weft/vdom/control_flow.h>

#include <functional>

namespace weft::test {

using detail::RecordedApp;
using detail::RecordingHost;

template <class... Views>
VNode el(const char* tag, Views&&... children)
{
    return RecordingHost::element(tag, detail::toVNodes(std::forward<Views>(children)...));
}

inline VNode attr(const VNode& node, const char* name, int value)
{
    return RecordingHost::withAttribute(node, name, detail::Value::of(value));
}

template <Readable S>
VNode attr(const VNode& node, const char* name, S source)
{
    return RecordingHost::withAttribute(node, name, detail::liveValue<int>(std::move(source)));
}

inline VNode number(int value)
{
    return QString::number(value);
}

/// A use of the component `Setup`.
template <auto Setup>
VNode use(detail::PropsOf<Setup> props)
{
    return VNode(detail::describeComponent<Setup>(std::move(props)));
}
template <auto Setup>
VNode use()
{
    return VNode(detail::describeComponent<Setup>());
}

struct InlineProps {
    std::function<Render()> setup;
    bool operator==(const InlineProps& /*other*/) const { return true; }
};
inline Render Inline(Props<InlineProps> props)
{
    return props->setup();
}

/// A component with the given setup, which its parent never makes render.
inline VNode component(std::function<Render()> setup)
{
    return use<Inline>({std::move(setup)});
}
/// The same with nothing but a render function.
inline VNode rendering(Render render)
{
    return component([render] { return render; });
}

/// Lines that a test's components write. Copies share them.
class Journal {
public:
    void operator()(const QString& line) const { m_lines->append(line); }
    /// The lines since the last call, joined by commas.
    QString take() const { return std::exchange(*m_lines, {}).join(", "); }

    /// In a setup, registers each hook to write "NAME HOOK".
    void hooks(const QString& name) const
    {
        const auto note = [&](const char* hook) { return [*this, line = name + ' ' + hook] { (*this)(line); }; };
        onBeforeMount(note("beforeMount"));
        onMounted(note("mounted"));
        onBeforeUpdate(note("beforeUpdate"));
        onUpdated(note("updated"));
        onBeforeUnmount(note("beforeUnmount"));
        onUnmounted(note("unmounted"));
        onActivated(note("activated"));
        onDeactivated(note("deactivated"));
    }

    bool operator==(const Journal&) const = default;

private:
    std::shared_ptr<QStringList> m_lines = std::make_shared<QStringList>();
};

/// The host's operations since the last call or `render`, joined by commas.
inline QString takeLog(RecordedApp& app)
{
    const QString log = app.host().log().join(", ");
    app.host().clearRecords();
    return log;
}

/// Writes `value`, flushes, and returns the operations that followed.
template <class T>
QString change(RecordedApp& app, const Ref<T>& state, std::type_identity_t<T> value)
{
    app.host().clearRecords();
    state.set(std::move(value));
    flush();
    return takeLog(app);
}

/// The errors since the last call, as "Path/To/Component: message" and joined by semicolons.
inline QString takeErrors(RecordedApp& app)
{
    QStringList lines;
    for (const Error& error : app.takeErrors())
        lines << error.componentPath().join('/') + ": " + error.message();
    return lines.join("; ");
}

} // namespace weft::test
