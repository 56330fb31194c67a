# A program of its own, since it destroys its QApplication.
if(NOT "${CMAKE_CURRENT_SOURCE_DIR}/main.cpp" MATCHES "${WEFT_TEST_FILTER}")
    return()
endif()

add_executable(weft_shutdown_tests main.cpp ../stress/wired.cpp ../stress/wired.h)
target_include_directories(weft_shutdown_tests PRIVATE ..)
target_link_libraries(weft_shutdown_tests PRIVATE Weft::Testing)
set_target_properties(weft_shutdown_tests PROPERTIES AUTOMOC ON UNITY_BUILD ${WEFT_UNITY_BUILD})
weft_configure_target(weft_shutdown_tests)

add_test(NAME shutdown/in_main COMMAND weft_shutdown_tests)
foreach(order IN ITEMS ahq-s hq-as hq-sa q-ahs q-sha)
    add_test(NAME shutdown/${order} COMMAND weft_shutdown_tests ${order})
endforeach()
get_directory_property(tests TESTS)
set_tests_properties(${tests} PROPERTIES LABELS shutdown TIMEOUT 600)
