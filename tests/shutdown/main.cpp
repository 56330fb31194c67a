// Ends an App, its host widget, the state that it reads and the QApplication, in every order.
//
// With no argument, all end inside main(). With one such as "hq-sa", the parts before the dash end there, and
// the others in the destructor of a static, after main() and after the locals of its thread.

#include <stress/wired.h>

#include <weft/testing/input.h>

#include <QApplication>

#include <cstdio>

using namespace weft;

namespace {

/// Handles of each kind, which the view copies.
struct State {
    Ref<QString> text{"text"};
    Computed<QString> loud{[text = text] { return text().toUpper(); }};
    RefList<int> rows{1, 2, 3};
    WidgetRef<QLabel> label;
    UndoStack history;
    Router<int> router;
    EffectScope scope;
};

void check(bool holds, const char* what)
{
    if (!holds) {
        std::fprintf(stderr, "Failed: %s\n", what);
        std::_Exit(EXIT_FAILURE);
    }
}

void failOnWarning(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message)
{
    const bool isOfPlatform = message.startsWith("This plugin does not") || message.startsWith("QStandardPaths");
    check(type == QtDebugMsg || type == QtInfoMsg || isOfPlatform, qPrintable(message));
}

/// The four parts go by their initials: application (q), host (h), state (s) and app (a).
class Program {
public:
    Program() = default;
    ~Program() { end(orderAtExit); }
    Q_DISABLE_COPY_MOVE(Program)

    void start(int& argc, char** argv)
    {
        m_state.emplace(); // As a global is, before there is an application.
        m_state->scope.run([this] { watch(m_state->loud, [] {}); });
        m_application.emplace(argc, argv);
        m_host = std::make_unique<QWidget>();
        m_host->show();
        m_mounted = m_unmounted = 0;
        m_wiring.trip = [this](test::Spot spot) {
            m_mounted += spot == test::Spot::Mounted ? 1 : 0;
            m_unmounted += spot == test::Spot::Unmounted ? 1 : 0;
        };
        m_app = mount(view(0), {.into = m_host.get()});
        QCoreApplication::processEvents();
        m_app.render(view(1));
        flush();
    }

    void end(QByteArrayView order)
    {
        for (const char part : order) {
            // Each leaves an update waiting for the next.
            m_wiring.value.set(m_wiring.value() + 1);
            if (m_state)
                m_state->text.set(QString::number(m_wiring.value()));
            switch (part) {
            case 'q':
                if (m_host)
                    m_host->hide(); // Qt crashes if it deletes a widget that its application left visible.
                m_application.reset();
                break;
            case 'h': m_host.reset(); break;
            case 's': m_state.reset(); break;
            default: m_app.unmount();
            }
            check(part == 's' || !m_app.isMounted(), "the view is unmounted");
        }
        if (m_application || m_host || m_state || m_app.isMounted())
            return;
        check(m_mounted == 2 && m_unmounted == 2, "each component has had its hooks once");
        check(m_wiring.leftovers() == 0, "no component or subscriber is left");
    }

    QByteArray orderAtExit;

private:
    /// With a parked page, a running transition, a window and teleported content.
    VNode view(int page)
    {
        return Column(Label(m_state->loud).ref(m_state->label), Outlet("here"),
                      Teleport("here", LineEdit().bind(m_state->text)), UndoView().stack(m_state->history.stack()),
                      Transition(Label("page").key(page)), KeepAlive(wired(m_wiring).key(page)),
                      Window(PlainList(m_state->rows, std::identity(), [](int row) { return row; })));
    }

    test::Wiring m_wiring;
    int m_mounted = 0;
    int m_unmounted = 0;
    std::optional<QApplication> m_application;
    std::unique_ptr<QWidget> m_host;
    std::optional<State> m_state;
    App m_app;
};

Program program;

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler(failOnWarning);
    if (argc > 1) {
        const QByteArrayList halves = QByteArray(argv[1]).split('-');
        static int count = 1;
        program.start(count, argv);
        program.orderAtExit = halves.value(1);
        program.end(halves.front());
        return EXIT_SUCCESS;
    }
    QByteArray order = "ahqs";
    do {
        std::fprintf(stderr, "%s\n", order.constData());
        program.start(argc, argv);
        program.end(order);
    } while (std::next_permutation(order.begin(), order.end()));
    testing::settle(); // Harmless with no application.
    return EXIT_SUCCESS;
}
