weft_add_library(weft Weft base reactive vdom component builtins host widgets views app)
target_link_libraries(weft PUBLIC Qt6::Widgets)
target_precompile_headers(weft PRIVATE <QCoreApplication> <QDebug> <QWidget> <algorithm> <cmath> <vector>)

target_compile_options(weft PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

# The themes that come with Weft are compiled in: see app/builtin_themes.h.
foreach(theme IN ITEMS light dark)
    file(READ ${PROJECT_SOURCE_DIR}/resources/themes/${theme}.json ${theme})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/themes/${theme}.json)
endforeach()
file(CONFIGURE OUTPUT builtin_themes.cpp @ONLY CONTENT [[
#include <weft/app/builtin_themes.h>
const char* const weft::detail::lightThemeJson = R"(@light@)";
const char* const weft::detail::darkThemeJson = R"(@dark@)";
]])
target_sources(weft PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/builtin_themes.cpp)

if(TARGET Qt6::Test)
    weft_add_library(weft_testing Testing testing)
    target_link_libraries(weft_testing PUBLIC Weft::Weft Qt6::Test)
endif()

weft_add_library(weft_kit Kit kit)
target_link_libraries(weft_kit PUBLIC Weft::Weft)
target_precompile_headers(weft_kit PRIVATE <QApplication> <QPainter> <QPainterPath> <QStyleOption> <weft/weft.h>)
set_target_properties(weft_kit PROPERTIES AUTOMOC ON)

# The definition makes the code that links the tools describe its state to them. Their own stays undescribed.
weft_add_library(weft_devtools Devtools devtools)
target_link_libraries(weft_devtools PUBLIC Weft::Weft PRIVATE ${CMAKE_DL_LIBS})
target_compile_definitions(weft_devtools INTERFACE WEFT_DEVTOOLS)
target_precompile_headers(weft_devtools PRIVATE <QApplication> <QDir> <QRegularExpression> <QWidget> <deque> <map>
                                                <unordered_map>)
