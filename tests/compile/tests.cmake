# Without a macro, the file of mistakes is right. Building it shows that only the mistakes are at fault.
add_library(weft_mistakes OBJECT compile/mistakes.cpp)
target_link_libraries(weft_mistakes PRIVATE weft_test_support)
target_precompile_headers(weft_mistakes REUSE_FROM weft_widget_support)
weft_configure_target(weft_mistakes)

add_executable(weft_coverage compile/coverage.cpp)
target_link_libraries(weft_coverage PRIVATE Qt6::Widgets)
weft_configure_target(weft_coverage)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    return()
endif()

set(includes "$<JOIN:$<TARGET_PROPERTY:weft_mistakes,INCLUDE_DIRECTORIES>,|>")

# weft_add_compile_test(NAME COMPILER SCRIPT ARGUMENTS...)
function(weft_add_compile_test name compiler script)
    add_test(NAME compile/${name}
        COMMAND ${CMAKE_COMMAND} -DCOMPILER=${compiler} "-DINCLUDES=${includes}"
            -DWORK=${CMAKE_CURRENT_BINARY_DIR}/compile/${name} ${ARGN} -P ${CMAKE_CURRENT_SOURCE_DIR}/compile/${script})
    set_tests_properties(compile/${name} PROPERTIES LABELS compile TIMEOUT 600)
endfunction()

weft_add_compile_test(coverage ${CMAKE_CXX_COMPILER} coverage.cmake -DGENERATOR=$<TARGET_FILE:weft_coverage>)

weft_add_compile_test(functions ${CMAKE_CXX_COMPILER} functions.cmake -DNM=${CMAKE_NM} -DLIMIT=2400)

# Each compiler words its errors in its own way.
foreach(family IN LISTS WEFT_COMPILER_FAMILIES)
    string(TOLOWER mistakes_${family} name)
    weft_add_compile_test(${name} ${WEFT_${family}_COMPILER} mistakes.cmake -DFAMILY=${family})
endforeach()
