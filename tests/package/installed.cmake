# Installs BUILD_DIR, moves the prefix, and then builds and runs a copy of the project in PROJECT_DIR
# against it.
cmake_minimum_required(VERSION 3.25)

function(step)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

file(REMOVE_RECURSE ${WORK_DIR})
step(${CMAKE_COMMAND} --install ${BUILD_DIR} --config ${CONFIG} --prefix ${WORK_DIR}/first)
file(RENAME ${WORK_DIR}/first "${WORK_DIR}/moved prefix")

file(COPY ${PROJECT_DIR}/ DESTINATION "${WORK_DIR}/the project")
step(${CMAKE_COMMAND} -S "${WORK_DIR}/the project" -B ${WORK_DIR}/build ${CONFIGURE_OPTIONS}
     "-DCMAKE_PREFIX_PATH=${WORK_DIR}/moved prefix")
step(${CMAKE_COMMAND} --build ${WORK_DIR}/build --config ${CONFIG})
step(${CMAKE_CTEST_COMMAND} --test-dir ${WORK_DIR}/build -C ${CONFIG} --output-on-failure --no-tests=error)
