#include "page.h"

#include <QStandardPaths>

using namespace weft;

namespace {

Render Settings()
{
    // Without a file, a setting goes to the application's QSettings.
    const QString file = QStandardPaths::writableLocation(
                             QStandardPaths::GenericConfigLocation)
                       + "/weft/gallery-demo.ini";
    const Ref name = setting("user/name", "", {.file = file});
    const Ref isLoud = setting("greeting/loud", false, {.file = file});
    const Ref size = setting("greeting/size", 16,
        {.accepts = [](int points) { return points >= 8 && points <= 32; },
            .file = file});

    return [=] {
        const QString greeting = "Hello, " + (name().isEmpty() ? "you" : name());
        QFont font;
        font.setPointSize(size());
        return Column(
            Form(LineEdit().bind(name).label("Name"),
                SpinBox().range(8, 32).suffix(" pt").bind(size).label("Size"),
                CheckBox("In capitals").bind(isLoud).label("")),
            Splitter(
                Label(isLoud() ? greeting.toUpper() : greeting)
                    .font(font)
                    .wordWrap(true),
                PlainTextEdit()
                    .plainText("Drag the handle, and come back later.")
                    .readOnly(true))
                .fixedHeight(140)
                .use(rememberLayout("demo/splitter", {.file = file})),
            kit::Muted("Stored in " + file).wordWrap(true));
    };
}

const bool added = gallery::addPage<Settings>({
    .group = gallery::Group::Application,
    .order = 1,
    .icon = "gear",
    .title = QT_TRANSLATE_NOOP("Pages", "Settings"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "Refs that are stored in QSettings, and a splitter that is "
        "remembered. They outlast a restart."),
});

} // namespace
