#include "types.h"

Types commonTypesOfLibrary()
{
    return commonTypes();
}

Types privateTypesOfLibrary()
{
    return privateTypes();
}
