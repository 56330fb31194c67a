# Compiles mistakes.cpp once with each of its macros, and checks the compiler's first error.

include(${CMAKE_CURRENT_LIST_DIR}/compiler.cmake)
set(source ${CMAKE_CURRENT_LIST_DIR}/mistakes.cpp)

file(WRITE ${WORK}/all.h "#include <weft/task.h>\n")
# The source line is not shown, since it would match the patterns by itself.
if(FAMILY STREQUAL "GNU")
    set(makeHeader -o ${WORK}/all.h.gch)
    set(useHeader -include ${WORK}/all.h -fno-diagnostics-show-caret)
else()
    set(makeHeader -fpch-instantiate-templates -o ${WORK}/all.h.pch)
    set(useHeader -include-pch ${WORK}/all.h.pch -ferror-limit=1 -fno-caret-diagnostics)
endif()
execute_process(COMMAND ${compiler} -x c++-header ${WORK}/all.h ${makeHeader} COMMAND_ERROR_IS_FATAL ANY)

file(STRINGS ${source} cases REGEX "^#ifdef ")
if(NOT cases)
    message(FATAL_ERROR "${source} has no mistakes")
endif()
foreach(case IN LISTS cases)
    if(NOT case MATCHES "^#ifdef ([A-Z_]+) // (.+)$")
        message(FATAL_ERROR "This does not say what its error is: ${case}")
    endif()
    set(macro ${CMAKE_MATCH_1})
    set(expected "${CMAKE_MATCH_2}")
    execute_process(COMMAND ${compiler} ${useHeader} -fsyntax-only -DWITH_A_MISTAKE -D${macro} ${source}
        RESULT_VARIABLE result ERROR_VARIABLE output)
    string(REGEX MATCH "error: .*" firstError "${output}")
    if(result EQUAL 0)
        message(SEND_ERROR "${macro} compiles")
    elseif(NOT firstError MATCHES "^error: [^\n]*(${expected})")
        message(SEND_ERROR "The first error of ${macro} does not say \"${expected}\":\n${firstError}")
    elseif(NOT output MATCHES "mistakes\\.cpp:[0-9]+")
        message(SEND_ERROR "The error of ${macro} does not name the user's line:\n${output}")
    endif()
endforeach()

# The precompiled header is hundreds of megabytes.
file(REMOVE_RECURSE ${WORK})
