# Tries the project in PROJECT_DIR against BUILD_DIR, installed and moved.
include(${CMAKE_CURRENT_LIST_DIR}/steps.cmake)

install_and_move(${BUILD_DIR} "${workDir}/moved prefix")
try_project(${PROJECT_DIR} "-DCMAKE_PREFIX_PATH=${workDir}/moved prefix")
clean_up()
