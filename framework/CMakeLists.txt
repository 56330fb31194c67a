weft_add_library(weft Weft reactive vdom component builtins host widgets views app)
target_link_libraries(weft PUBLIC Qt6::Widgets)
target_precompile_headers(weft PRIVATE <QCoreApplication> <QDebug> <QWidget> <algorithm> <cmath> <vector>)

# An update crosses the files of these layers many times, so an optimised build compiles each as one unit.
if(CMAKE_BUILD_TYPE MATCHES "^Rel")
    set_target_properties(weft PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(layer IN ITEMS reactive vdom)
        weft_find_files(sources *.cpp weft/${layer})
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${layer})
    endforeach()
endif()
target_compile_options(weft PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

weft_add_library(weft_testing Testing testing)
target_link_libraries(weft_testing PUBLIC Weft::Weft)
