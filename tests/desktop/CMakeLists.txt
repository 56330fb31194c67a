# Runs on an X server and a window manager of its own, with real keys and clicks.
find_program(WEFT_XVFB Xvfb)
find_program(WEFT_OPENBOX openbox)
find_program(WEFT_XDOTOOL xdotool)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT "${CMAKE_CURRENT_SOURCE_DIR}/x11_test.cpp" MATCHES "${WEFT_TEST_FILTER}")
    return()
endif()

# It has its own main(), because the server must run before there is a QApplication.
add_executable(weft_desktop_tests desktop.cpp x11_test.cpp)
target_link_libraries(weft_desktop_tests PRIVATE Weft::Testing Qt6::Test)
target_compile_definitions(weft_desktop_tests PRIVATE
    XVFB="${WEFT_XVFB}" OPENBOX="${WEFT_OPENBOX}" XDOTOOL="${WEFT_XDOTOOL}"
    OPENBOX_CONFIG="${CMAKE_CURRENT_SOURCE_DIR}/openbox.xml")
set_target_properties(weft_desktop_tests PROPERTIES AUTOMOC ON)
weft_configure_target(weft_desktop_tests)

# The target stays without them, since clang-tidy needs its flags.
if(NOT WEFT_XVFB OR NOT WEFT_OPENBOX OR NOT WEFT_XDOTOOL)
    message(STATUS "The test desktop/x11 is left out: it needs Xvfb, openbox and xdotool")
    return()
endif()
add_test(NAME desktop/x11 COMMAND weft_desktop_tests)
set_tests_properties(desktop/x11 PROPERTIES LABELS desktop TIMEOUT 600)
