# Builds Weft as a packager would, SHARED or not. With its sources and its build gone, tries the README's counter
# against the moved installation and, where there is dpkg, against the content of the Debian package.
include(${CMAKE_CURRENT_LIST_DIR}/steps.cmake)

copy_sources(${workDir}/weft)
step(${CMAKE_COMMAND} -S weft -B weft/build ${CONFIGURE_OPTIONS} -DBUILD_SHARED_LIBS=${SHARED}
     -DWEFT_BUILD_EXAMPLES=OFF -DWEFT_BUILD_TESTS=OFF -DWEFT_WARNINGS_AS_ERRORS=ON)
step(${CMAKE_COMMAND} --build weft/build --config ${CONFIG} --parallel 1)
install_and_move(weft/build "${workDir}/moved prefix")
find_program(dpkgDeb dpkg-deb)
if(dpkgDeb)
    step(${CMAKE_CPACK_COMMAND} --config weft/build/CPackConfig.cmake -C ${CONFIG} -G DEB -B ${workDir}/packages)
endif()
file(REMOVE_RECURSE ${workDir}/weft)

try_project(${CMAKE_CURRENT_LIST_DIR}/consumer "-DCMAKE_PREFIX_PATH=${workDir}/moved prefix")

if(CMAKE_HOST_LINUX)
    file(GLOB_RECURSE library "${workDir}/moved prefix/*/libweft.a" "${workDir}/moved prefix/*/libweft.so")
    execute_process(COMMAND readelf --syms --wide --demangle ${library} COMMAND grep -E "(GLOBAL|WEAK) +DEFAULT +[0-9]"
                    OUTPUT_VARIABLE exported COMMAND_ERROR_IS_FATAL ANY)
    if(NOT exported MATCHES "weft::mount" OR exported MATCHES " weft::detail::(QtHost|Arrangement|ModelCore)::")
        message(FATAL_ERROR "${library} must export its API, and hide its insides")
    endif()
endif()

if(dpkgDeb)
    file(REMOVE_RECURSE "${workDir}/moved prefix")
    file(GLOB package ${workDir}/packages/libweft-dev_*.deb)
    execute_process(COMMAND ${dpkgDeb} --field ${package} Depends OUTPUT_VARIABLE depends COMMAND_ERROR_IS_FATAL ANY)
    if(NOT depends MATCHES "qt6-base-dev" OR (SHARED AND NOT depends MATCHES "libqt6widgets"))
        message(FATAL_ERROR "The package does not depend on Qt, but on: ${depends}")
    endif()
    step(${dpkgDeb} --extract ${package} root)
    try_project(${CMAKE_CURRENT_LIST_DIR}/consumer -DCMAKE_PREFIX_PATH=${workDir}/root/usr)
endif()
clean_up()
