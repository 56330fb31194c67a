#include "../api.h"

[[maybe_unused]] static void useColumnIds()
{
    weft::TableColumn("Name", &api::Person::name).id("name").id(1);
}
