# A program that uses the whole public API as it was released. It must go on compiling and linking, so its
# sources are only ever added to. It does nothing when it runs.
add_executable(weft_api builders.cpp components.cpp main.cpp services.cpp state.cpp tools.cpp views.cpp)
target_link_libraries(weft_api PRIVATE Weft::Testing $<LINK_ONLY:Weft::Devtools>)
set_target_properties(weft_api PROPERTIES UNITY_BUILD ${WEFT_UNITY_BUILD})
weft_configure_target(weft_api)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(weft_api PRIVATE -O0 -g0 -fno-sanitize=all)
endif()

add_test(NAME api/loads COMMAND weft_api)
add_test(NAME api/complete COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/complete.cmake)
set_tests_properties(api/loads api/complete PROPERTIES LABELS api)
