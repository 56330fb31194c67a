# A user's project, to which the test adds the README's counter as main.cpp. It names neither Qt nor C++20:
# Weft has to bring both.
cmake_minimum_required(VERSION 3.25)
project(Counter LANGUAGES CXX)

set(CMAKE_CXX_VISIBILITY_PRESET hidden)
if(WEFT_REPOSITORY)
    include(FetchContent)
    FetchContent_Declare(Weft GIT_REPOSITORY ${WEFT_REPOSITORY} GIT_TAG main)
    FetchContent_MakeAvailable(Weft)
else()
    find_package(Weft REQUIRED)
endif()

enable_testing()
add_executable(counter main.cpp driver.cpp)
target_link_libraries(counter PRIVATE Weft::Weft)
add_test(NAME counter COMMAND counter -platform offscreen)

# Three binaries, each with its own copy of what Weft's templates define.
get_target_property(type Weft::Weft TYPE)
if(type STREQUAL "SHARED_LIBRARY")
    add_library(plugin SHARED plugin.cpp)
    target_link_libraries(plugin PUBLIC Weft::Weft)
    add_executable(plugin_host plugin_host.cpp)
    target_link_libraries(plugin_host PRIVATE plugin)
    add_test(NAME plugin COMMAND plugin_host -platform offscreen)
endif()
