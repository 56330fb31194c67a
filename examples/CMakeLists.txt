# The icons are Bootstrap Icons (https://icons.getbootstrap.com), by The Bootstrap Authors, under the MIT licence.
# Without them, the examples have only those that the kit draws.
set(WEFT_EXAMPLE_ICONS /usr/share/bootstrap-icons/svg CACHE PATH "The folder of Bootstrap Icons' SVG files")

# One precompiled header serves all examples.
file(CONFIGURE OUTPUT headers.cpp CONTENT "")
add_library(weft_example_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/headers.cpp)
target_link_libraries(weft_example_headers PRIVATE Weft::Kit)
target_precompile_headers(weft_example_headers PRIVATE <weft/kit.h>)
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
    target_link_libraries(${program}_library PUBLIC Weft::Weft PRIVATE Weft::Kit)
    target_link_libraries(weft_examples INTERFACE ${program}_library)
    add_executable(${program} ${main})
    target_link_libraries(${program} PRIVATE ${program}_library Weft::Kit)
    set_target_properties(${program} PROPERTIES OUTPUT_NAME ${name}
                                                RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name})
    foreach(target IN ITEMS ${program} ${program}_library)
        target_precompile_headers(${target} REUSE_FROM weft_example_headers)
        weft_configure_target(${target})
    endforeach()
endforeach()
set_target_properties(weft_example_embedded_library PROPERTIES AUTOMOC ON) # For its plain Qt half.
weft_add_icons(weft_example_todomvc_library FOLDER "${WEFT_EXAMPLE_ICONS}" OPTIONAL NAMES check2-all)
weft_add_icons(weft_example_disk_usage_library FOLDER "${WEFT_EXAMPLE_ICONS}" OPTIONAL NAMES pie-chart)

add_subdirectory(gallery)
add_subdirectory(hot_reload)
