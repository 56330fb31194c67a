# One precompiled header serves all examples.
file(CONFIGURE OUTPUT headers.cpp CONTENT "")
add_library(weft_example_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/headers.cpp)
target_link_libraries(weft_example_headers PRIVATE Weft::Weft)
target_precompile_headers(weft_example_headers PRIVATE <weft/weft.h>)
weft_configure_target(weft_example_headers)

# Each application is the program NAME/NAME, and a library of all but its main(), which the tests link.
add_library(weft_examples INTERFACE)
target_include_directories(weft_examples INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
file(GLOB mains CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */main.cpp)
list(REMOVE_ITEM mains gallery/main.cpp hot_reload/main.cpp)
foreach(main IN LISTS mains)
    cmake_path(GET main PARENT_PATH name)
    set(program weft_example_${name})
    weft_find_files(sources *.cpp ${name})
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")

    add_library(${program}_library STATIC ${sources})
    target_link_libraries(${program}_library PUBLIC Weft::Weft)
    target_link_libraries(weft_examples INTERFACE ${program}_library)
    add_executable(${program} ${main})
    target_link_libraries(${program} PRIVATE ${program}_library)
    set_target_properties(${program} PROPERTIES OUTPUT_NAME ${name}
                                                RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name})
    foreach(target IN ITEMS ${program} ${program}_library)
        target_precompile_headers(${target} REUSE_FROM weft_example_headers)
        weft_configure_target(${target})
    endforeach()
endforeach()
set_target_properties(weft_example_embedded_library PROPERTIES AUTOMOC ON) # For its plain Qt half.

add_subdirectory(gallery)
add_subdirectory(hot_reload)
