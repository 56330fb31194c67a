#pragma once

#include <weft/kit.h>

#include <source_location>

namespace gallery {

/// The headings of the list of pages, in order. The first has none.
enum class Group {
    Start,
    Basics,
    Components,
    Widgets,
    Kit,
    Containers,
    Shell,
    BuiltIns,
    Data,
    Interop,
    Application
};

QString titleOf(Group group);

struct PageInfo {
    Group group = Group::Basics;
    int order = 0;         ///< Within the group.
    const char* icon = ""; ///< One of those that CMakeLists.txt names.
    const char* title = "";
    const char* summary = "";
};

struct Page : PageInfo {
    QString name; ///< Of its file, without the extension.
    weft::VNode (*demo)() = nullptr;

    /// These two are in the current language, and subscribe to it.
    QString shownTitle() const { return weft::translate("Pages", title); }
    QString shownSummary() const { return weft::translate("Pages", summary); }
    QString source() const;
};

/// All pages, in the order of the list.
const std::vector<Page>& pages();
/// Null if there is none of that name.
const Page* findPage(const QString& name);

bool addPage(const PageInfo& info, weft::VNode (*demo)(), const char* file);

/// Adds the calling file as a page that shows the component `Demo`.
template <auto Demo>
bool addPage(const PageInfo& info, std::source_location caller = std::source_location::current())
{
    return addPage(info, []() -> weft::VNode { return weft::h<Demo>(); }, caller.file_name());
}

} // namespace gallery
