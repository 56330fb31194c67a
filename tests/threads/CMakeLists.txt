# The thread tests alone, with no more of Weft than they need, so that ThreadSanitizer takes little building.
set_target_properties(weft weft_testing PROPERTIES EXCLUDE_FROM_ALL ON)

set(weftDir ${PROJECT_SOURCE_DIR}/framework/weft)
weft_find_files(reactive *.cpp ${weftDir}/base ${weftDir}/reactive)
set(framework ${reactive} ${weftDir}/builtins/future_wait.cpp ${weftDir}/builtins/resource.cpp
              ${weftDir}/builtins/subscription.cpp)
set_source_files_properties(${framework} ../support/main.cpp ../support/suite.cpp PROPERTIES UNITY_GROUP shared)

add_executable(weft_thread_tests ${framework} ../support/main.cpp ../support/suite.cpp ../support/suite.h)
set_target_properties(weft_thread_tests PROPERTIES AUTOMOC ON UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_include_directories(weft_thread_tests PRIVATE .. ${PROJECT_SOURCE_DIR}/framework)
target_link_libraries(weft_thread_tests PRIVATE Qt6::Widgets Qt6::Test)
weft_configure_target(weft_thread_tests)

foreach(name reactive/threads builtins/workers)
    target_sources(weft_thread_tests PRIVATE ../${name}_test.cpp)
    add_test(NAME ${name} COMMAND weft_thread_tests ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600
                         ENVIRONMENT "TSAN_OPTIONS=halt_on_error=1:suppressions='${CMAKE_CURRENT_SOURCE_DIR}/suppressions.txt'")
endforeach()
