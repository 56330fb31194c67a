#include "gallery.h"

#include "page.h"
#include "source_view.h"

#include <QApplication>

using namespace weft;

namespace gallery {
namespace {

QFont scaledFont(double factor, QFont::Weight weight)
{
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setWeight(weight);
    return font;
}

VNode pageList(const Ref<QString>& current)
{
    const auto entry = [=](const Page& page, int index) {
        const bool opensGroup = index == 0 || (&page - 1)->group != page.group;
        return Fragment(
            when(opensGroup,
                 [&] { return Label(titleOf(page.group)).font(scaledFont(0.9, QFont::Bold)).margin(8); }),
            Button(page.title)
                .objectName(page.name)
                .checkable(true)
                .checked([=, name = page.name] { return current() == name; })
                .onClicked([=, name = page.name] { current.set(name); }));
    };
    return ScrollArea(each(pages(), &Page::name, entry))
        .spacing(1)
        .frameShape(QFrame::NoFrame)
        .minimumWidth(210)
        .maximumWidth(210)
        .styleSheet("QPushButton { border: none; border-radius: 5px; padding: 5px 12px; text-align: left }"
                    "QPushButton:hover, QPushButton:focus { background: palette(midlight); outline: none }"
                    "QPushButton:checked { background: palette(highlight); color: palette(highlighted-text) }");
}

VNode pageView(const Page& page)
{
    return Column(Label(page.title).font(scaledFont(1.7, QFont::DemiBold)), Label(page.summary).wordWrap(true),
                  Row(ScrollArea(page.demo()).margins(16).stretch(4),
                      h<SourceView>().set<&SourceView::setPlainText>(page.source()).stretch(5))
                      .spacing(12))
        .margins(16)
        .key(page.name);
}

} // namespace

Render Gallery(Props<GalleryProps> props)
{
    return [=] {
        const Page* page = findPage(props->pageName());
        return Window(Row(once([&] { return pageList(props->pageName); }),
                          when(page, [&] { return pageView(*page); }))
                          .spacing(0))
            .margins(0)
            .windowTitle("Weft Gallery")
            .size({1360, 780});
    };
}

} // namespace gallery
