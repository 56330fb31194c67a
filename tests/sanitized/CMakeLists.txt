# The tests of tasks under AddressSanitizer and UBSan, with no more of Weft than they need. This is a project of its
# own, so that tests.cmake can build it with each compiler: they make very different code of a coroutine.
cmake_minimum_required(VERSION 3.25)
project(WeftSanitizedTasks LANGUAGES CXX)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Test)

set(WEFT_SANITIZERS address,undefined)
set(WEFT_WARNINGS_AS_ERRORS ON)
include(../../cmake/WeftTargets.cmake)

set(weftDir ${PROJECT_SOURCE_DIR}/../../framework/weft)
weft_find_files(framework *.cpp ${weftDir}/base ${weftDir}/reactive ${weftDir}/builtins/task)
foreach(name future_wait resource subscription)
    list(APPEND framework ${weftDir}/builtins/${name}.cpp)
endforeach()
set(suites task task_endings on_demand)
list(TRANSFORM suites REPLACE ".+" "../builtins/\\0_test.cpp")

add_executable(weft_task_tests ${framework} ${suites} ../support/main.cpp ../support/suite.cpp ../support/suite.h)
set_source_files_properties(${framework} ../support/main.cpp ../support/suite.cpp PROPERTIES UNITY_GROUP shared)
set_target_properties(weft_task_tests PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_include_directories(weft_task_tests PRIVATE .. ${weftDir}/..)
target_link_libraries(weft_task_tests PRIVATE Qt6::Widgets Qt6::Test)
weft_configure_target(weft_task_tests)

enable_testing()
# Weft's own check for a dangling temporary needs the real stack, and the sanitizer's needs a stack of its own.
foreach(movesStack 0 1)
    add_test(NAME stack${movesStack} COMMAND weft_task_tests)
    set_tests_properties(stack${movesStack} PROPERTIES
                         ENVIRONMENT ASAN_OPTIONS=detect_leaks=1:detect_stack_use_after_return=${movesStack})
endforeach()
