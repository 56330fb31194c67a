# What the scripts of the package tests share. They work in a temporary folder, far from the sources, which
# is left behind only by a failure.
cmake_minimum_required(VERSION 3.25)

cmake_path(SET sourceDir NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../..)
set(temporary /tmp)
foreach(variable IN ITEMS TEMP TMPDIR)
    if(IS_DIRECTORY "$ENV{${variable}}")
        file(TO_CMAKE_PATH "$ENV{${variable}}" temporary)
    endif()
endforeach()
string(RANDOM LENGTH 12 unique)
set(workDir ${temporary}/weft-test-${unique})
file(MAKE_DIRECTORY ${workDir})

function(step)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${workDir} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# Installs a build, and moves it to `prefix`.
function(install_and_move buildDir prefix)
    step(${CMAKE_COMMAND} --install ${buildDir} --config "${CONFIG}" --prefix ${workDir}/first)
    file(RENAME ${workDir}/first ${prefix})
endfunction()

# Builds a copy of the project in `folder` with the further options, and runs its tests.
function(try_project folder)
    set(copy "${workDir}/the project")
    file(REMOVE_RECURSE ${copy} ${workDir}/build)
    file(COPY ${folder}/ DESTINATION ${copy})
    if(folder MATCHES "/consumer$") # Its program is the README's first.
        file(READ ${sourceDir}/README.md readme)
        string(REGEX MATCH "```cpp\n([^`]+)```" block "${readme}")
        file(WRITE ${copy}/main.cpp "${CMAKE_MATCH_1}")
    endif()
    step(${CMAKE_COMMAND} -S ${copy} -B build ${CONFIGURE_OPTIONS} ${ARGN})
    step(${CMAKE_COMMAND} --build build --config "${CONFIG}" --parallel 1)
    step(${CMAKE_CTEST_COMMAND} --test-dir build -C "${CONFIG}" --output-on-failure --no-tests=error)
endfunction()

# Copies what a build of the library alone needs.
function(copy_sources destination)
    set(parts CMakeLists.txt LICENSE cmake framework resources starter)
    list(TRANSFORM parts PREPEND ${sourceDir}/)
    file(COPY ${parts} DESTINATION ${destination})
endfunction()

function(clean_up)
    file(REMOVE_RECURSE ${workDir})
endfunction()
