cmake_minimum_required(VERSION 3.25)
project(Starter LANGUAGES CXX)

set(WEFT_REPOSITORY "" CACHE STRING "A git URL to fetch Weft from. If empty, the installed Weft is used.")
set(WEFT_TAG main CACHE STRING "The tag, branch or commit to fetch")

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Test)
if(WEFT_REPOSITORY)
    include(FetchContent)
    FetchContent_Declare(Weft GIT_REPOSITORY ${WEFT_REPOSITORY} GIT_TAG ${WEFT_TAG})
    FetchContent_MakeAvailable(Weft)
else()
    find_package(Weft 1.0 REQUIRED)
endif()

# All but main() is a library, so that the program and its test share it.
add_library(views STATIC checklist.cpp)
target_link_libraries(views PUBLIC Weft::Weft)
weft_precompile_headers(views) # For quicker builds after an edit.

add_executable(starter WIN32 MACOSX_BUNDLE main.cpp)
target_link_libraries(starter PRIVATE views)

enable_testing()
add_executable(checklist_test checklist_test.cpp)
target_link_libraries(checklist_test PRIVATE views Weft::Testing)
set_target_properties(checklist_test PROPERTIES AUTOMOC ON) # For Qt Test. Weft needs no moc.
add_test(NAME checklist COMMAND checklist_test -platform offscreen)
