# Settings for the project's own targets. Only C++20 and the sanitizers' runtime reach a program that links Weft.
function(weft_configure_target target)
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF
                                               COMPILE_WARNING_AS_ERROR ${WEFT_WARNINGS_AS_ERRORS})
    target_compile_features(${target} PUBLIC cxx_std_20)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE -Wall -Wextra)
        if(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL "${PROJECT_SOURCE_DIR}/framework")
            # Props are designated initialisers that leave fields at their defaults on purpose.
            target_compile_options(${target} PRIVATE -Wno-missing-field-initializers)
        endif()
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
        # It warns of what std::stable_sort calls inside libstdc++ 12. The build with g++ checks for deprecations.
        target_compile_options(${target} PRIVATE -Wno-deprecated-declarations)
    endif()
    if(CMAKE_CXX_COMPILER_LAUNCHER MATCHES "ccache")
        # These let it cache a precompiled header, and the sources that use one.
        target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>
                                                 "$<$<CXX_COMPILER_ID:Clang>:SHELL:-Xclang -fno-pch-timestamp>")
    endif()
    if(WEFT_SANITIZERS)
        target_compile_options(${target} PRIVATE -fsanitize=${WEFT_SANITIZERS} -fno-sanitize-recover=all
                                                 -fno-omit-frame-pointer)
        target_link_options(${target} PUBLIC -fsanitize=${WEFT_SANITIZERS})
    endif()
endfunction()

# Sets `variable` to the files under the given folders that match `pattern`.
function(weft_find_files variable pattern)
    list(TRANSFORM ARGN APPEND "/${pattern}")
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARGN})
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Compiles the given .ts files, and puts each into the resources of `target` as :/translations/NAME.qm.
function(weft_add_translations target)
    find_program(WEFT_LRELEASE NAMES lrelease lrelease-qt6 lrelease6 HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS})
    if(NOT WEFT_LRELEASE)
        message(WARNING "Qt's lrelease was not found, so ${target} is built without its translations")
        return()
    endif()
    foreach(source IN LISTS ARGN)
        cmake_path(GET source STEM name)
        set(catalog ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
        add_custom_command(OUTPUT ${catalog} COMMAND ${WEFT_LRELEASE} -silent ${source} -qm ${catalog} DEPENDS ${source})
        list(APPEND catalogs ${catalog})
    endforeach()
    qt_add_resources(${target} ${target}_translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                     FILES ${catalogs})
endfunction()

# Builds the given folders of framework/weft into the library Weft::NAME, a part of the installed package.
function(weft_add_library target name)
    list(TRANSFORM ARGN PREPEND weft/)
    weft_find_files(sources *.cpp ${ARGN})
    weft_find_files(headers *.h ${ARGN})
    list(FILTER headers EXCLUDE REGEX "/weft/(devtools|views)/[^/]+/[^/]+$") # No public header includes these.
    list(FILTER headers EXCLUDE REGEX "/weft/kit/(icons|look|style)/[^/]+$")
    if(name STREQUAL "Weft")
        list(APPEND headers weft/export.h weft/precompiled.h weft/weft.h weft/task.h)
    elseif(name STREQUAL "Kit")
        list(APPEND headers weft/kit.h)
    endif()
    add_library(${target} ${sources})
    add_library(Weft::${name} ALIAS ${target})
    target_sources(${target} PUBLIC FILE_SET HEADERS FILES ${headers})
    set_target_properties(${target} PROPERTIES
        EXPORT_NAME ${name}
        CXX_VISIBILITY_PRESET hidden
        VISIBILITY_INLINES_HIDDEN ON
        POSITION_INDEPENDENT_CODE ON
        VERSION ${PROJECT_VERSION}
        SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
    string(TOUPPER WEFT_BUILDING_${name} building)
    target_compile_definitions(${target} PRIVATE ${building} QT_NO_KEYWORDS QT_NO_CAST_FROM_ASCII
                                         PUBLIC $<$<BOOL:${BUILD_SHARED_LIBS}>:WEFT_SHARED>)
    if(NOT DEFINED CMAKE_INSTALL_RPATH AND NOT name STREQUAL "Weft") # It finds Weft::Weft beside itself.
        set_target_properties(${target} PROPERTIES INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>)
    endif()
    weft_configure_target(${target})

    # One unit for each folder builds in a third of the time, and lets an update be inlined across its files.
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${WEFT_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        if(group MATCHES "^(base|core)$") # Every write runs through these.
            set(group reactive)
        endif()
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()

    if(WEFT_INSTALL)
        install(TARGETS ${target} EXPORT WeftTargets FILE_SET HEADERS INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    elseif(NOT PROJECT_IS_TOP_LEVEL AND NOT name STREQUAL "Weft")
        set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON) # Built if something links it.
    endif()
endfunction()
