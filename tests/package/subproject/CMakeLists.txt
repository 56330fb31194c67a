# A project that takes Weft in with add_subdirectory gets the library, and nothing else to build.
cmake_minimum_required(VERSION 3.25)
project(Outer LANGUAGES CXX)

add_subdirectory(${WEFT_SOURCE_DIR} weft)
add_executable(starter ../../../starter/main.cpp ../../../starter/checklist.cpp)
target_link_libraries(starter PRIVATE Weft::Weft)
weft_precompile_headers(starter)

get_directory_property(folders DIRECTORY ${WEFT_SOURCE_DIR} SUBDIRECTORIES)
if(NOT folders STREQUAL "${WEFT_SOURCE_DIR}/framework")
    message(FATAL_ERROR "Weft added more than its framework: ${folders}")
endif()
if(CMAKE_BUILD_TYPE AND NOT DEFINED ENV{CMAKE_BUILD_TYPE})
    message(FATAL_ERROR "Weft chose the outer project's type of build")
endif()
