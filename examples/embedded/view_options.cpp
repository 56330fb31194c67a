#include "view_options.h"

#include <algorithm>

namespace embedded {

void ViewOptions::setFontSize(int points)
{
    points = std::clamp(points, smallestFont, largestFont);
    if (std::exchange(m_fontSize, points) != points)
        emit fontSizeChanged(points);
}

void ViewOptions::setWrapsLines(bool wraps)
{
    if (std::exchange(m_wrapsLines, wraps) != wraps)
        emit wrapsLinesChanged(wraps);
}

} // namespace embedded
