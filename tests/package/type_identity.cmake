# Compares types across a library that hides its symbols. It links no Qt, so any standard library will do.
include(${CMAKE_CURRENT_LIST_DIR}/../compile/compiler.cmake)

set(sources ${CMAKE_CURRENT_LIST_DIR}/linking)
list(APPEND compiler -fvisibility=hidden -DQT_NO_VERSION_TAGGING ${OPTIONS})
execute_process(COMMAND ${compiler} -shared ${sources}/types_library.cpp -o ${WORK}/libtypes.so
                COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${compiler} ${sources}/types_program.cpp ${ROOT}/framework/weft/base/type_id.cpp
                        ${WORK}/libtypes.so -o ${WORK}/program COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${WORK}/program COMMAND_ERROR_IS_FATAL ANY)
