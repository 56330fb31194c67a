#include "page.h"

#include <QFile>
#include <QFileInfo>

#include <algorithm>

namespace gallery {
namespace {

std::vector<Page>& registry()
{
    static std::vector<Page> all;
    return all;
}

} // namespace

QString titleOf(Group group)
{
    switch (group) {
    case Group::Start: break;
    case Group::Basics: return weft::translate("Gallery", "Basics");
    case Group::Components: return weft::translate("Gallery", "Components");
    case Group::Widgets: return weft::translate("Gallery", "Widgets");
    case Group::Kit: return weft::translate("Gallery", "The kit");
    case Group::Containers: return weft::translate("Gallery", "Containers");
    case Group::Shell: return weft::translate("Gallery", "Desktop shell");
    case Group::BuiltIns: return weft::translate("Gallery", "Built-ins");
    case Group::Data: return weft::translate("Gallery", "Large data");
    case Group::Interop: return weft::translate("Gallery", "With plain Qt");
    case Group::Application: return weft::translate("Gallery", "Application");
    }
    return {};
}

QString Page::source() const
{
    QFile file(":/sources/" + name + ".cpp");
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll())
                                                            : file.errorString();
}

const std::vector<Page>& pages()
{
    return registry();
}

const Page* findPage(const QString& name)
{
    const auto page = std::ranges::find(pages(), name, &Page::name);
    return page == pages().end() ? nullptr : &*page;
}

bool addPage(const PageInfo& info, weft::VNode (*demo)(), const char* file)
{
    const Page page{info, QFileInfo(QString::fromUtf8(file)).baseName(), demo};
    const auto rank = [](const Page& each) { return std::tie(each.group, each.order, each.name); };
    registry().insert(std::ranges::upper_bound(registry(), rank(page), {}, rank), page);
    return true;
}

} // namespace gallery
