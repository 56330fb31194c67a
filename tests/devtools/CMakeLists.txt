# These are built with WEFT_DEVTOOLS, so they cannot share the other tests' precompiled headers.
if("${CMAKE_CURRENT_SOURCE_DIR}/inspector_test.cpp" MATCHES "${WEFT_TEST_FILTER}")
    add_executable(weft_devtools_tests inspector_test.cpp shape_test.cpp)
    target_link_libraries(weft_devtools_tests PRIVATE weft_test_support Weft::Devtools)
    set_target_properties(weft_devtools_tests PROPERTIES AUTOMOC ON)
    weft_configure_target(weft_devtools_tests)
    foreach(name IN ITEMS devtools/inspector devtools/shape)
        add_test(NAME ${name} COMMAND weft_devtools_tests ${name})
        set_tests_properties(${name} PROPERTIES LABELS devtools TIMEOUT 600)
    endforeach()
endif()

if(WEFT_INSTALL AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    set(options -G ${CMAKE_GENERATOR} -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} -DQt6_DIR=${Qt6_DIR})
    if(WEFT_SANITIZERS)
        list(APPEND options "-DCMAKE_CXX_FLAGS=-fsanitize=${WEFT_SANITIZERS} -fno-sanitize-recover=all")
    endif()
    add_test(NAME devtools/reload
        COMMAND ${CMAKE_COMMAND} -DBUILD_DIR=${PROJECT_BINARY_DIR}
                -DPROJECT_DIR=${CMAKE_CURRENT_SOURCE_DIR}/reload -DCONFIG=$<CONFIG> "-DCONFIGURE_OPTIONS=${options}"
                -P ${PROJECT_SOURCE_DIR}/tests/package/installed.cmake)
    # It is the longest test, so it starts first.
    set_tests_properties(devtools/reload PROPERTIES LABELS devtools TIMEOUT 1200 COST 1000)
endif()

# Never built here: this gives clang-tidy and editors the flags for the project's sources.
add_library(weft_reload_sources OBJECT EXCLUDE_FROM_ALL reload/counter.cpp reload/main.cpp reload/words.cpp)
target_link_libraries(weft_reload_sources PRIVATE Weft::Devtools Weft::Testing)
target_compile_definitions(weft_reload_sources PRIVATE SOURCE_DIR="")
set_target_properties(weft_reload_sources PROPERTIES AUTOMOC ON)
