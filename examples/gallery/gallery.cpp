#include "gallery.h"

#include "page.h"
#include "sidebar.h"
#include "source_view.h"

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
VNode caption(const QString& text, const VNode& control)
{
    return Row(kit::Muted(text).stretch(1), control);
}

Render PageView(Props<PageViewProps> props)
{
    const Page& page = *props->page;
    const QString source = page.source();
    const Ref run{0};

    return [=] {
        const VNode restart =
            kit::QuietButton(translate("Gallery", "Restart")).icon(kit::icon("refresh")).onClicked([=] {
                run.set(run() + 1);
            });
        const VNode copy = kit::QuietButton(translate("Gallery", "Copy")).icon(kit::icon("copy")).onClicked([=] {
            QApplication::clipboard()->setText(source);
        });
        const VNode code = h<SourceView>()
                               .set<&SourceView::setPlainText>(source)
                               .font(kit::font(kit::TextRole::Code, kit::font(kit::TextRole::Caption)))
                               .layoutDirection(Qt::LeftToRight)
                               .accessibleName(translate("Gallery", "Source code"));
        const int padding = kit::tokens().padding;
        return Column(kit::Title(page.shownTitle()).objectName("title"), kit::Body(page.shownSummary()),
                      Splitter(Column(caption(translate("Gallery", "Live demo"), restart),
                                      ScrollArea(page.demo().key(run())).margins(padding).focusPolicy(Qt::NoFocus))
                                   .spacing(kit::space(1)),
                               Column(caption(page.name + ".cpp", copy), kit::Card(code).margins(kit::space(1)))
                                   .spacing(kit::space(1)))
                          .orientation(props->isNarrow ? Qt::Vertical : Qt::Horizontal)
                          .sizes(props->isNarrow ? QList{6000, 3000} : QList{4500, 5000})
                          .handleWidth(kit::space(4))
                          .stretch(1))
            .spacing(kit::space(1))
            .margins({kit::space(5), kit::space(3), kit::space(5), kit::space(5)});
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
                   Row(h<Sidebar>(*props),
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
