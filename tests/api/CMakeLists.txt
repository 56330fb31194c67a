# A program that uses the whole public API, and does nothing when it runs. It must go on compiling and linking, so
# the sources in released.sha256 never change. What has come since the last release is in added/.
weft_find_files(sources *.cpp .)
add_executable(weft_api ${sources})
target_link_libraries(weft_api PRIVATE Weft::Testing Weft::Kit $<LINK_ONLY:Weft::Devtools>)
set_target_properties(weft_api PROPERTIES UNITY_BUILD ${WEFT_UNITY_BUILD})
weft_configure_target(weft_api)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(weft_api PRIVATE -O0 -g0 -fno-sanitize=all)
endif()

add_test(NAME api/loads COMMAND weft_api)
add_test(NAME api/complete COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/complete.cmake)
add_test(NAME api/frozen COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_SOURCE_DIR}/frozen.cmake)
set_tests_properties(api/loads api/complete api/frozen PROPERTIES LABELS api)
