#include "page.h"

using namespace weft;

namespace {

// A store is a struct of handles, with the actions on them.
struct Poster {
    Ref<QString> title{"Summer fair"};
    Ref<int> size{18};
    UndoStack history;

    void shout() const
    {
        history.group("Shout", [&] {
            history.set(title, title().toUpper() + "!");
            history.set(size, 28);
        });
    }
};

Render Preview()
{
    const auto poster = inject<Poster>();
    return [=] {
        QFont font;
        font.setPointSize(poster.size());
        return Label(poster.title)
            .font(font)
            .alignment(Qt::AlignCenter)
            .wordWrap(true)
            .minimumHeight(70);
    };
}

Render Undo()
{
    const Poster poster;
    provide(poster);
    const UndoStack history = poster.history;
    const Computed title = history.recorded(poster.title, "Typing");
    const Computed size = history.recorded(poster.size, "Resize");

    return [=] {
        return Column(
            h<Preview>(),
            Form(LineEdit().bind(title).use(undoKeys(history)).label("Title"),
                Slider(Qt::Horizontal).range(10, 28).bind(size).label("Size")),
            Row(
                Button("Undo")
                    .enabled(history.canUndo())
                    .onClicked([=] { history.undo(); }),
                Button("Redo")
                    .enabled(history.canRedo())
                    .onClicked([=] { history.redo(); }),
                Button("Shout").onClicked([=] { poster.shout(); }),
                Button("Save")
                    .enabled(!history.isClean())
                    .onClicked([=] { history.setClean(); })),
            UndoView().stack(history.stack()).emptyLabel("At the start"));
    };
}

const bool added = gallery::addPage<Undo>({
    .group = gallery::Group::Application,
    .order = 2,
    .icon = "arrow-counterclockwise",
    .title = QT_TRANSLATE_NOOP("Pages", "Undo and stores"),
    .summary = QT_TRANSLATE_NOOP("Pages",
        "A shared store on a QUndoStack, with merged typing, a group and "
        "a clean flag."),
});

} // namespace
