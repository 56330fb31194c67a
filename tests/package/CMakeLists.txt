# weft_add_package_test(NAME SCRIPT COMPILER CONFIG ARGUMENTS...)
function(weft_add_package_test name script compiler config)
    add_test(NAME package/${name}
        COMMAND ${CMAKE_COMMAND} -DBUILD_DIR=${PROJECT_BINARY_DIR} -DCONFIG=${config} ${ARGN}
                "-DCONFIGURE_OPTIONS=-G;${CMAKE_GENERATOR};-DCMAKE_CXX_COMPILER=${compiler};-DQt6_DIR=${Qt6_DIR}"
                -P ${CMAKE_CURRENT_SOURCE_DIR}/${script}.cmake)
    set_tests_properties(package/${name} PROPERTIES LABELS package TIMEOUT 3600)
endfunction()

function(weft_add_slow_package_test name)
    weft_add_package_test(${name} ${ARGN})
    set_property(TEST package/${name} APPEND PROPERTY LABELS slow)
endfunction()

set(consumer -DPROJECT_DIR=${CMAKE_CURRENT_SOURCE_DIR}/consumer)
set(starter -DPROJECT_DIR=${PROJECT_SOURCE_DIR}/starter)

add_test(NAME package/subproject
    COMMAND ${CMAKE_COMMAND} --fresh -S ${CMAKE_CURRENT_SOURCE_DIR}/subproject -B subproject -G ${CMAKE_GENERATOR}
            -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} -DQt6_DIR=${Qt6_DIR} -DWEFT_SOURCE_DIR=${PROJECT_SOURCE_DIR})
set_tests_properties(package/subproject PROPERTIES LABELS package)

if(WEFT_INSTALL)
    weft_add_package_test(installed installed ${CMAKE_CXX_COMPILER} $<CONFIG> ${consumer})
    weft_add_package_test(starter installed ${CMAKE_CXX_COMPILER} $<CONFIG> ${starter})
endif()
weft_add_slow_package_test(starter_fetched fetched ${CMAKE_CXX_COMPILER} Debug ${starter} -DSHARED=OFF)

foreach(family IN LISTS WEFT_COMPILER_FAMILIES)
    string(TOLOWER ${family} name)
    set(compiler ${WEFT_${family}_COMPILER})
    foreach(linkage IN ITEMS static shared)
        string(COMPARE EQUAL ${linkage} shared isShared)
        weft_add_slow_package_test(released_${name}_${linkage} released ${compiler} Release -DSHARED=${isShared})
        weft_add_slow_package_test(fetched_${name}_${linkage} fetched ${compiler} Debug ${consumer}
                                   -DSHARED=${isShared})
    endforeach()
    if(WEFT_INSTALL AND (family STREQUAL CMAKE_CXX_COMPILER_ID OR NOT WEFT_SANITIZERS))
        weft_add_slow_package_test(headers_${name} installed ${compiler} $<CONFIG>
                                   -DPROJECT_DIR=${CMAKE_CURRENT_SOURCE_DIR}/headers)
    endif()
endforeach()

if(NOT WIN32) # There the mismatch does not link.
    add_executable(weft_other_linkage linking/other_linkage.cpp)
    target_link_libraries(weft_other_linkage PRIVATE Weft::Weft)
    weft_configure_target(weft_other_linkage)
    add_test(NAME package/other_linkage COMMAND weft_other_linkage)
    set_tests_properties(package/other_linkage PROPERTIES LABELS package)

    function(weft_add_type_test name compiler options)
        add_test(NAME package/types_${name}
            COMMAND ${CMAKE_COMMAND} -DCOMPILER=${compiler} -DOPTIONS=${options} -DROOT=${PROJECT_SOURCE_DIR}
                    -DWORK=${CMAKE_CURRENT_BINARY_DIR}/types_${name}
                    "-DINCLUDES=$<JOIN:$<TARGET_PROPERTY:weft,INCLUDE_DIRECTORIES>,|>"
                    -P ${CMAKE_CURRENT_SOURCE_DIR}/type_identity.cmake)
        set_tests_properties(package/types_${name} PROPERTIES LABELS "package;${ARGN}")
    endfunction()
    foreach(family IN LISTS WEFT_COMPILER_FAMILIES)
        string(TOLOWER ${family} name)
        weft_add_type_test(${name} ${WEFT_${family}_COMPILER} "")
    endforeach()
    if(WEFT_Clang_COMPILER)
        weft_add_type_test(libcxx ${WEFT_Clang_COMPILER} -stdlib=libc++ slow)
    endif()
endif()

# Never built here: this gives clang-tidy and editors the flags for the projects' sources.
weft_find_files(sources *.cpp consumer linking ${PROJECT_SOURCE_DIR}/starter)
add_library(weft_package_sources OBJECT EXCLUDE_FROM_ALL ${sources})
target_link_libraries(weft_package_sources PRIVATE Weft::Testing)
set_target_properties(weft_package_sources PROPERTIES AUTOMOC ON)
