# Compiles a call of a builder method for each property and signal that the meta-objects list.

include(${CMAKE_CURRENT_LIST_DIR}/compiler.cmake)

execute_process(COMMAND ${GENERATOR} ${WORK}/calls.cpp "${INCLUDES}" COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${compiler} -fsyntax-only ${WORK}/calls.cpp
    COMMAND_ERROR_IS_FATAL ANY)
