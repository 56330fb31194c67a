include(CMakeFindDependencyMacro)
find_dependency(Qt6 6.4 COMPONENTS Widgets OPTIONAL_COMPONENTS Test)

include("${CMAKE_CURRENT_LIST_DIR}/WeftLibraries.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/WeftHotReload.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/WeftIcons.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/WeftPrecompile.cmake")
