# Installs what find_package(Weft) reads. Every path in it is relative, so the prefix may be moved.
include(CMakePackageConfigHelpers)

set(packageDir ${CMAKE_INSTALL_LIBDIR}/cmake/Weft)
write_basic_package_version_file(WeftConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT WeftTargets NAMESPACE Weft:: FILE WeftLibraries.cmake DESTINATION ${packageDir})
install(FILES cmake/WeftConfig.cmake cmake/WeftHotReload.cmake cmake/WeftIcons.cmake cmake/WeftPrecompile.cmake
              cmake/WeftSharedSymbols.cmake ${PROJECT_BINARY_DIR}/WeftConfigVersion.cmake DESTINATION ${packageDir})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/Weft)
install(DIRECTORY starter DESTINATION ${CMAKE_INSTALL_DATADIR}/Weft PATTERN build EXCLUDE)

# `cpack -G DEB` makes one package of it all. A project that contains Weft has its own idea of packages.
if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_PACKAGE_CONTACT "The Weft project")
    set(CPACK_PACKAGE_DESCRIPTION "Reactive state and components that render to real QWidgets, in C++20.")
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
    set(CPACK_DEBIAN_PACKAGE_NAME libweft-dev)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-base-dev (>= ${Qt6_VERSION_MAJOR}.${Qt6_VERSION_MINOR}), libgl-dev")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-qpa-plugins, libqt6svg6")
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ${BUILD_SHARED_LIBS})
    include(CPack)
endif()
