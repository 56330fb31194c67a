# Settings for the project's own targets. None of them reaches a program that links Weft.
function(weft_configure_target target)
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
    target_compile_features(${target} PUBLIC cxx_std_20)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        # Props are designated initialisers that leave fields at their defaults on purpose.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${WEFT_WARNINGS_AS_ERRORS})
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
