#include "words.h"

const char* greeting()
{
    return version;
}
