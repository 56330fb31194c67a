#include "types.h"

#include <weft/base/type_id.h>

#include <cstdlib>
#include <iostream>

namespace {

int countMistakes(const Types& ours, const Types& theirs, bool areCommon)
{
    int mistakes = 0;
    for (std::size_t one = 0; one < ours.size(); ++one) {
        for (std::size_t other = 0; other < theirs.size(); ++other) {
            if (weft::detail::isSameType(*ours[one], *theirs[other]) != (areCommon && one == other)) {
                std::cerr << "Wrong for " << ours[one]->name() << " and " << theirs[other]->name() << '\n';
                ++mistakes;
            }
        }
    }
    return mistakes;
}

} // namespace

int main()
{
    const int mistakes = countMistakes(commonTypes(), commonTypesOfLibrary(), true)
                       + countMistakes(privateTypes(), privateTypesOfLibrary(), false);
    return mistakes == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
