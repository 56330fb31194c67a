#include <weft/views/controller/header_sections.h>

#include <QScopeGuard>

#include <algorithm>
#include <numeric>

namespace weft::detail {
namespace {

/// Gives the last section its own width while the result lives.
auto withoutStretch(QHeaderView& header)
{
    const bool stretches = header.stretchLastSection();
    header.setStretchLastSection(false);
    return qScopeGuard([&header, stretches] { header.setStretchLastSection(stretches); });
}

} // namespace

std::vector<HeaderSection> readSections(QHeaderView& header)
{
    const auto unstretched = withoutStretch(header);
    std::vector<HeaderSection> sections;
    for (int index = 0; index < header.count(); ++index) {
        const bool isHidden = header.isSectionHidden(index);
        header.showSection(index); // Qt tells the width of a hidden one in no other way.
        const QHeaderView::ResizeMode mode = header.sectionResizeMode(index);
        const bool hasOwnWidth = mode == QHeaderView::Interactive || mode == QHeaderView::Fixed;
        sections.push_back({hasOwnWidth ? header.sectionSize(index) : 0, isHidden, header.visualIndex(index)});
        header.setSectionHidden(index, isHidden);
    }
    return sections;
}

void writeSections(QHeaderView& header, std::span<const HeaderSection> sections)
{
    const auto unstretched = withoutStretch(header);
    std::vector<int> order(sections.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return sections.begin()[index].place; });
    for (int place = 0; const int index : order) {
        const HeaderSection& section = sections.begin()[index];
        header.moveSection(header.visualIndex(index), place++);
        header.setSectionHidden(index, section.isHidden);
        if (section.width > 0)
            header.resizeSection(index, section.width);
    }
}

} // namespace weft::detail
