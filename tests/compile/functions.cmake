# Without an optimiser, the time to compile a file goes with the number of functions that it emits. This counts
# those of Weft's in the sample application, and fails if they are more than LIMIT.
include(${CMAKE_CURRENT_LIST_DIR}/compiler.cmake)

execute_process(COMMAND ${compiler} -O0 -c ${CMAKE_CURRENT_LIST_DIR}/../benchmarks/build/sample/library.cpp
                        -o ${WORK}/library.o COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${NM} ${WORK}/library.o OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL " [TtW] _+Z+N[KRO]*4weft" functions "${symbols}")
list(LENGTH functions count)
message(STATUS "The sample defines ${count} functions of Weft's")
if(count EQUAL 0 OR count GREATER LIMIT)
    message(FATAL_ERROR "Expected from 1 to ${LIMIT}. To see them: ${NM} -C --defined-only ${WORK}/library.o")
endif()
