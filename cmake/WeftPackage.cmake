# Installs what find_package(Weft) reads. Every path in it is relative, so the prefix may be moved.
include(CMakePackageConfigHelpers)

set(packageDir ${CMAKE_INSTALL_LIBDIR}/cmake/Weft)
write_basic_package_version_file(WeftConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT WeftTargets NAMESPACE Weft:: FILE WeftLibraries.cmake DESTINATION ${packageDir})
install(FILES cmake/WeftConfig.cmake cmake/WeftHotReload.cmake cmake/WeftSharedSymbols.cmake
              ${PROJECT_BINARY_DIR}/WeftConfigVersion.cmake DESTINATION ${packageDir})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/Weft)
