// The first byte chooses between changes to state and changes to a tree of widgets and built-ins.

#include "fuzzer.h"

#include <host/random_builtins.h>
#include <support/widget_count.h>

namespace weft::test {
namespace {

class ChosenTrees final : public RandomBuiltIns {
public:
    explicit ChosenTrees(Choices& choices) : RandomBuiltIns(0), m_input(choices) {}

private:
    /// Some choices look at the high bits, and others at the remainder.
    quint32 draw() override
    {
        const auto byte = static_cast<quint32>(m_input.next(256));
        return byte << 24U | byte >> 1U;
    }

    Choices& m_input;
};

void fuzzTreeChanges(Choices& choices)
{
    const MountOptions options{.onError = [](const Error& error) {
        require(RandomBuiltIns::isExpected(error), qPrintable("there is no error: " + error.toString()));
    }};
    ChosenTrees trees(choices);
    {
        VNode view = trees.nextView();
        App app = mount(view, options);
        while (!choices.isUsedUp()) {
            switch (choices.next(5)) {
            case 0: trees.stir(); break;
            case 1: app.render(view = trees.nextView()); break;
            case 2: flush(); break;
            case 3: settle(); break;
            default: trees.disturb();
            }
        }
        const App fresh = mount(view, options);
        trees.comeToRest();
        requireEqual(dump(app), dump(fresh), "The patched tree");
    }
    settle();
    require(trees.disturb() == std::pair(0, 0), "no load or animation is left");
    require(widgetCount() == 0, "no widget is left");
    require(trees.leftovers() == 0 && trees.alive() == 0, "no component, subscriber or closure is left");
}

QtMessageHandler printMessage = nullptr;

void failOnWarning(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    if (message.startsWith("This plugin does not support"))
        return;
    printMessage(type, context, message);
    if (type == QtWarningMsg || type == QtCriticalMsg)
        std::abort();
}

} // namespace
} // namespace weft::test

// Fontconfig holds some of its memory by offsets, which LeakSanitizer cannot follow while the fonts are in use.
extern "C" const char* __lsan_default_suppressions() // NOLINT(readability-identifier-naming)
{
    return "leak:libfontconfig";
}

int LLVMFuzzerInitialize(int* /*argc*/, char*** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    static int count = 1;
    [[maybe_unused]] static const auto* application = new QApplication(count, *argv); // libFuzzer ends by exit().
    QApplication::setStyle("Fusion");
    weft::test::printMessage = qInstallMessageHandler(weft::test::failOnWarning);
    return 0;
}

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    weft::test::Choices choices({data, size});
    choices.next(2) == 0 ? weft::test::fuzzStateChanges(choices) : weft::test::fuzzTreeChanges(choices);
    return 0;
}
