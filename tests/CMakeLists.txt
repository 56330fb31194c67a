find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

if(WEFT_SANITIZERS STREQUAL "thread")
    add_subdirectory(threads)
    return()
endif()

set(WEFT_TEST_FILTER "." CACHE STRING "Build only the test sources whose path matches this expression")

add_library(weft_test_support OBJECT support/main.cpp support/suite.cpp support/suite.h)
target_include_directories(weft_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(weft_test_support PUBLIC Weft::Testing Qt6::Test)
target_compile_definitions(weft_test_support PUBLIC WEFT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(weft_test_support PRIVATE <QApplication> <QTest> <QWidget> <cmath> <map> <span>
                                                    <variant>)
set_target_properties(weft_test_support PROPERTIES AUTOMOC ON)
weft_configure_target(weft_test_support)

# A second precompiled header holds all of Weft. The core's tests do without it, so that a change to a
# widget does not rebuild them.
add_library(weft_widget_support OBJECT support/invariants.cpp support/stage.cpp)
target_link_libraries(weft_widget_support PRIVATE weft_test_support)
target_precompile_headers(weft_widget_support PRIVATE <QApplication> <QTest> <weft/weft.h>)
weft_configure_target(weft_widget_support)

# Builds the given folders into one executable, with the precompiled header of `headersFrom`. Each
# NAME_test.cpp becomes the test FOLDER/NAME, with its folder as the label.
function(weft_add_tests target headersFrom)
    weft_find_files(sources *.cpp ${ARGN})
    list(FILTER sources INCLUDE REGEX "${WEFT_TEST_FILTER}")
    list(FILTER sources EXCLUDE REGEX "/compatibility/writer\\.cpp$")
    if(NOT sources)
        return()
    endif()
    add_executable(${target} ${sources})
    target_link_libraries(${target} PRIVATE weft_test_support ${headersFrom})
    target_precompile_headers(${target} REUSE_FROM ${headersFrom})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    weft_configure_target(${target})
    foreach(source IN LISTS sources)
        if(source MATCHES "([^/]+)/([^/]+)_test\\.cpp$")
            set(name ${CMAKE_MATCH_1}/${CMAKE_MATCH_2})
            add_test(NAME ${name} COMMAND ${target} ${name})
            set_tests_properties(${name} PROPERTIES LABELS ${CMAKE_MATCH_1} TIMEOUT 600)
        endif()
    endforeach()
endfunction()

weft_add_tests(weft_core_tests weft_test_support reactive vdom component builtins conformance)
weft_add_tests(weft_widget_tests weft_widget_support host widgets views app testing scenarios stress
               interruptions)
if(TEST interruptions/cross)
    target_link_libraries(weft_widget_tests PRIVATE $<LINK_ONLY:Weft::Kit>)
endif()
if(TEST stress/memory)
    # glibc counts the freed blocks in a thread's cache as in use, and that cache fills slowly.
    set_tests_properties(stress/memory PROPERTIES ENVIRONMENT GLIBC_TUNABLES=glibc.malloc.tcache_count=0)
endif()
weft_add_tests(weft_kit_tests weft_widget_support kit)
if(TARGET weft_kit_tests)
    target_link_libraries(weft_kit_tests PRIVATE $<LINK_ONLY:Weft::Kit>) # Its flags would not fit the shared headers.
    weft_add_icons(weft_kit_tests FOLDER kit/style/icons NAMES square)
endif()
if(TARGET weft_examples)
    weft_add_tests(weft_example_tests weft_widget_support examples compatibility)
    if(TARGET weft_example_tests)
        target_link_libraries(weft_example_tests PRIVATE weft_examples weft_gallery_library $<LINK_ONLY:Weft::Kit>)
    endif()

    add_executable(weft_fixture_writer EXCLUDE_FROM_ALL compatibility/writer.cpp)
    target_include_directories(weft_fixture_writer PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(weft_fixture_writer PRIVATE weft_examples)
    weft_configure_target(weft_fixture_writer)
endif()

# Widgets of other libraries, if those are installed. Their headers lie beside Qt's.
find_package(Qt6Charts QUIET)
find_library(WEFT_QSCINTILLA qscintilla2_qt6)
if(TARGET Qt6::Charts AND WEFT_QSCINTILLA)
    weft_add_tests(weft_library_tests weft_widget_support libraries)
    if(TARGET weft_library_tests)
        target_link_libraries(weft_library_tests PRIVATE $<LINK_ONLY:Qt6::Charts> ${WEFT_QSCINTILLA})
    endif()
else()
    message(STATUS "The tests in libraries/ are left out: they need Qt Charts and QScintilla")
endif()

# Some tests use each of the two compilers that is installed.
find_program(WEFT_GNU_COMPILER g++)
find_program(WEFT_Clang_COMPILER NAMES clang++-22 clang++)
set(WEFT_${CMAKE_CXX_COMPILER_ID}_COMPILER ${CMAKE_CXX_COMPILER})
foreach(family IN ITEMS GNU Clang)
    if(WEFT_${family}_COMPILER)
        list(APPEND WEFT_COMPILER_FAMILIES ${family})
    endif()
endforeach()

include(docs/compile_docs.cmake) # Qt Test defines the folder's name, so only this one can share the headers.
include(compile/tests.cmake)
include(sanitized/tests.cmake)
add_subdirectory(api)
add_subdirectory(desktop)
add_subdirectory(devtools)
add_subdirectory(fuzz)
add_subdirectory(layering)
add_subdirectory(package)
add_subdirectory(sheet)
add_subdirectory(shutdown)

if(TARGET weft_gallery)
    # Opens every page, and fails if any reports an error.
    add_test(NAME examples/screenshots COMMAND weft_gallery -platform offscreen --screenshots screenshots)
    set_tests_properties(examples/screenshots PROPERTIES LABELS examples TIMEOUT 600)
endif()
