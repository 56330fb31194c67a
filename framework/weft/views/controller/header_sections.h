#pragma once

#include <QHeaderView>

#include <span>
#include <vector>

namespace weft::detail {

/// What a user can do to one section of a header.
struct HeaderSection {
    int width = 0; ///< When it is neither hidden nor stretched. 0 if the header decides.
    bool isHidden = false;
    int place = 0; ///< Only the order of these counts.
};

/// By logical index.
std::vector<HeaderSection> readSections(QHeaderView& header);
/// There must be no more `sections` than the header has.
void writeSections(QHeaderView& header, std::span<const HeaderSection> sections);

} // namespace weft::detail
