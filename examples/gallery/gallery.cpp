#include "gallery.h"

#include "page.h"
#include "sidebar.h"
#include "source_view.h"
#include "style.h"

#include <QApplication>
#include <QClipboard>

using namespace weft;

namespace gallery {
namespace {

struct PageViewProps {
    const Page* page = nullptr;
    bool isNarrow = false;
    bool operator==(const PageViewProps&) const = default;
};

/// The line above each half of a page.
VNode caption(const QString& text, const VNode& control = {})
{
    return Row(Label(text).font(scaledFont(0.85, QFont::Bold)).palette(textPalette(theme().muted())).stretch(1),
               control)
        .fixedHeight(26);
}

Render PageView(Props<PageViewProps> props)
{
    const Page& page = *props->page;
    const QString source = page.source();
    const Ref run{0};

    return [=] {
        const VNode restart =
            ToolButton(translate("Gallery", "Restart")).autoRaise(true).onClicked([=] { run.set(run() + 1); });
        const VNode copy = ToolButton(translate("Gallery", "Copy")).autoRaise(true).onClicked([=] {
            QApplication::clipboard()->setText(source);
        });
        return Column(Label(page.shownTitle()).objectName("title").font(scaledFont(1.7, QFont::DemiBold)),
                      Label(page.shownSummary()).wordWrap(true),
                      Splitter(Column(caption(translate("Gallery", "Live demo"), restart),
                                      ScrollArea(page.demo().key(run())).margins(16).focusPolicy(Qt::NoFocus))
                                   .spacing(2),
                               Column(caption(page.name + ".cpp", copy),
                                      h<SourceView>()
                                          .set<&SourceView::setPlainText>(source)
                                          .layoutDirection(Qt::LeftToRight)
                                          .accessibleName(translate("Gallery", "Source code")))
                                   .spacing(2))
                          .orientation(props->isNarrow ? Qt::Vertical : Qt::Horizontal)
                          .sizes(props->isNarrow ? QList{6000, 3000} : QList{4000, 5000})
                          .handleWidth(12)
                          .stretch(1))
            .margins({20, 12, 20, 16});
    };
}

} // namespace

Render Gallery(Props<GalleryProps> props)
{
    constexpr int narrowWidth = 1150;
    const Ref isNarrow{props->size.width() < narrowWidth};

    return [=] {
        const Page* page = findPage(props->pageName());
        return Window(
                   Row(h<Sidebar>(*props), Separator(),
                       when(page,
                            [&] { return h<PageView>({.page = page, .isNarrow = isNarrow()}).key(page->name); }))
                       .spacing(0))
            .margins(0)
            .windowTitle(translate("Gallery", "Weft Gallery"))
            .size(props->size)
            .onResize([=](const QResizeEvent& event) { isNarrow.set(event.size().width() < narrowWidth); });
    };
}

void speak(const QLocale& locale)
{
    setLanguage(locale, {":/translations/gallery"});
}

} // namespace gallery
