cmake_policy(VERSION 3.25)

# weft_hot_reload(TARGET [SOURCES files...])
#
# Makes the executable TARGET rebuild the given sources whenever they are saved, and load them while it runs.
# By default those are all its C++ sources but the one with main(). Call it last, in the target's folder.
#
# The sources move to an object library. That is linked into the executable and, at each save, into a module.
function(weft_hot_reload target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" SOURCES)
    set(type "")
    if(TARGET ${target})
        get_target_property(type ${target} TYPE)
        get_target_property(folder ${target} SOURCE_DIR)
    endif()
    if(NOT type STREQUAL "EXECUTABLE" OR NOT folder STREQUAL CMAKE_CURRENT_SOURCE_DIR OR arg_UNPARSED_ARGUMENTS)
        message(FATAL_ERROR "weft_hot_reload(${target}) takes an executable of this folder, and optionally SOURCES")
    endif()
    # Not target_link_libraries, whose two signatures cannot be mixed on one target.
    set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES Weft::Devtools)
    if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
        message(WARNING "Hot reload works only on Linux. ${target} is built without it.")
        return()
    endif()

    _weft_split_sources(${target} "${arg_SOURCES}") # Sets reloadable, remaining and fixed.
    set(objects ${target}_reloadable)
    set(module ${target}_module)
    set(work ${CMAKE_CURRENT_BINARY_DIR}/${target}_reload/$<CONFIG>)

    add_library(${objects} OBJECT ${reloadable})
    foreach(property IN ITEMS INCLUDE_DIRECTORIES COMPILE_DEFINITIONS COMPILE_OPTIONS COMPILE_FEATURES)
        set_property(TARGET ${objects} PROPERTY ${property} $<TARGET_PROPERTY:${target},${property}>)
    endforeach()
    foreach(property IN ITEMS AUTOMOC AUTOUIC COMPILE_FLAGS COMPILE_WARNING_AS_ERROR CXX_EXTENSIONS CXX_STANDARD
                              LINK_LIBRARIES PRECOMPILE_HEADERS)
        get_property(value TARGET ${target} PROPERTY ${property})
        if(NOT "${value}" STREQUAL "")
            set_property(TARGET ${objects} PROPERTY ${property} "${value}")
        endif()
    endforeach()
    # Only the headers that are used: g++ pays for each in every compile, precompiled or not.
    foreach(source IN LISTS reloadable)
        file(STRINGS ${source} headers REGEX "^#include <weft/")
        list(TRANSFORM headers REPLACE "^#include (<[^>]+>).*" "\\1")
        target_precompile_headers(${objects} PRIVATE ${headers})
    endforeach()
    # The loader would share a "unique" symbol between versions, even if its type has changed.
    target_compile_options(${objects} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-gnu-unique>)
    set_target_properties(${objects} PROPERTIES POSITION_INDEPENDENT_CODE ON OPTIMIZE_DEPENDENCIES ON
                                                AUTOGEN_ORIGIN_DEPENDS OFF UNITY_BUILD OFF)
    set_target_properties(${target} ${objects} PROPERTIES CXX_VISIBILITY_PRESET default
                                                          INTERPROCEDURAL_OPTIMIZATION OFF)

    # The module finds all that it lacks in the executable, which must therefore hold all of Weft.
    set_target_properties(${target} PROPERTIES SOURCES "${remaining}" ENABLE_EXPORTS ON)
    set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES ${objects})
    _weft_find_libraries(${target}) # Sets libraries, binaries and librarySources.
    list(FILTER libraries INCLUDE REGEX "^Weft::Kit$")
    foreach(library IN ITEMS Weft::Weft Weft::Devtools ${libraries})
        get_target_property(type ${library} TYPE)
        if(type STREQUAL "STATIC_LIBRARY")
            target_link_options(${target} PRIVATE -Wl,--whole-archive,$<TARGET_FILE:${library}>,--no-whole-archive)
        endif()
    endforeach()

    # Inline variables, such as those that stand for types, are shared with the code that never changes.
    # All else that the module defines is its own.
    add_library(${module} MODULE EXCLUDE_FROM_ALL $<TARGET_OBJECTS:${objects}>)
    target_link_options(${module} PRIVATE -Wl,--dynamic-list=${work}/shared.list)
    set_target_properties(${module} PROPERTIES LINKER_LANGUAGE CXX LIBRARY_OUTPUT_DIRECTORY ${work} AUTOMOC OFF
                                               AUTOUIC OFF AUTORCC OFF LINK_DEPENDS ${work}/shared.list)
    add_custom_command(TARGET ${target} POST_BUILD VERBATIM
        COMMAND ${CMAKE_COMMAND} -DREADELF=${CMAKE_READELF} -DWORK_DIR=${work}
                -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/WeftSharedSymbols.cmake)

    file(GENERATE OUTPUT ${work}/manifest.txt CONTENT "cmake=${CMAKE_COMMAND}
build=${CMAKE_BINARY_DIR}
project=${CMAKE_SOURCE_DIR}
config=$<CONFIG>
target=${module}
module=$<TARGET_FILE:${module}>
source=$<JOIN:${reloadable},\nsource=>
object=$<JOIN:$<TARGET_OBJECTS:${objects}>,\nobject=>
fixed=$<JOIN:${fixed};${librarySources},\nfixed=>
binary=$<JOIN:$<TARGET_OBJECTS:${target}>;${binaries},\nbinary=>
include=$<JOIN:$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>,\ninclude=>
" CONDITION $<COMPILE_LANGUAGE:CXX> TARGET ${target})
    file(GENERATE OUTPUT ${work}/start.cpp CONTENT "// Generated by weft_hot_reload().
namespace weft::detail { bool enableHotReload(const char* manifest); }
[[maybe_unused]] static const bool enabled = weft::detail::enableHotReload(R\"path(${work}/manifest.txt)path\");
")
    target_sources(${target} PRIVATE ${work}/start.cpp)
endfunction()

# Splits the target's sources into `reloadable` and `remaining`. `fixed` are those of the latter that hold code.
function(_weft_split_sources target wanted)
    set(chosen "")
    foreach(source IN LISTS wanted)
        cmake_path(ABSOLUTE_PATH source NORMALIZE)
        list(APPEND chosen ${source})
    endforeach()

    get_target_property(sources ${target} SOURCES)
    foreach(list IN ITEMS reloadable remaining fixed others stems)
        set(${list} "")
    endforeach()
    foreach(source IN LISTS sources)
        get_source_file_property(isGenerated ${source} GENERATED)
        set(path ${source})
        cmake_path(ABSOLUTE_PATH path NORMALIZE)
        if(isGenerated OR NOT EXISTS ${path})
            list(APPEND remaining ${source})
        elseif(NOT path MATCHES "\\.(cpp|cc|cxx)$")
            list(APPEND others ${path})
        else()
            file(STRINGS ${path} main REGEX "^(int|auto) main *\\(|^QTEST_[A-Z_]*MAIN")
            if(path IN_LIST chosen OR (NOT wanted AND NOT main))
                list(APPEND reloadable ${path})
                cmake_path(REMOVE_EXTENSION path LAST_ONLY)
                list(APPEND stems ${path})
            else()
                list(APPEND remaining ${path})
                list(APPEND fixed ${path})
            endif()
        endif()
    endforeach()

    foreach(source IN LISTS chosen)
        if(NOT source IN_LIST reloadable)
            message(FATAL_ERROR "weft_hot_reload(${target}): ${source} is not one of the target's C++ sources")
        endif()
    endforeach()
    if(NOT reloadable OR NOT fixed)
        message(FATAL_ERROR "weft_hot_reload(${target}): main() cannot be reloaded, so the target needs one "
                            "source file for it and another for its components")
    endif()

    # A header goes with its source, so that moc sees it once. The output of moc for any other is fixed.
    foreach(path IN LISTS others)
        cmake_path(REMOVE_EXTENSION path LAST_ONLY OUTPUT_VARIABLE stem)
        if(stem IN_LIST stems)
            list(APPEND reloadable ${path})
            continue()
        endif()
        list(APPEND remaining ${path})
        file(STRINGS ${path} macro REGEX "^[ \t]*Q_(OBJECT|GADGET)")
        if(macro)
            list(APPEND fixed ${path})
        endif()
    endforeach()
    return(PROPAGATE reloadable remaining fixed)
endfunction()

# Sets `binaries` to the files of all that the target links apart from Qt, and `librarySources` to their sources.
function(_weft_find_libraries target)
    get_target_property(waiting ${target} LINK_LIBRARIES)
    set(seen ${target}_reloadable)
    set(binaries "")
    set(librarySources "")
    while(NOT "${waiting}" STREQUAL "")
        list(POP_FRONT waiting library)
        string(REGEX REPLACE "^\\$<(LINK_ONLY|BUILD_INTERFACE):(.*)>$" "\\2" library "${library}")
        if(NOT TARGET "${library}" OR library MATCHES "^Qt6?::" OR library IN_LIST seen)
            continue()
        endif()
        list(APPEND seen ${library})
        get_property(next TARGET ${library} PROPERTY INTERFACE_LINK_LIBRARIES)
        list(APPEND waiting ${next})

        get_target_property(type ${library} TYPE)
        if(type MATCHES "^(STATIC|SHARED)_LIBRARY$")
            list(APPEND binaries $<TARGET_FILE:${library}>)
        elseif(type STREQUAL "OBJECT_LIBRARY")
            list(APPEND binaries $<TARGET_OBJECTS:${library}>)
        endif()
        get_property(sources TARGET ${library} PROPERTY SOURCES)
        get_property(folder TARGET ${library} PROPERTY SOURCE_DIR)
        list(FILTER sources INCLUDE REGEX "\\.(c|cpp|cc|cxx)$")
        foreach(source IN LISTS sources)
            cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${folder} NORMALIZE)
            list(APPEND librarySources ${source})
        endforeach()
    endwhile()
    set(libraries ${seen})
    return(PROPAGATE libraries binaries librarySources)
endfunction()
