set(configureLikeThisBuild -G ${CMAKE_GENERATOR} -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} -DQt6_DIR=${Qt6_DIR})

add_test(NAME package/subproject
    COMMAND ${CMAKE_COMMAND} --fresh -S ${CMAKE_CURRENT_SOURCE_DIR}/subproject -B subproject
            ${configureLikeThisBuild} -DWEFT_SOURCE_DIR=${PROJECT_SOURCE_DIR})
set_tests_properties(package/subproject PROPERTIES LABELS package)

if(WEFT_INSTALL)
    add_test(NAME package/installed
        COMMAND ${CMAKE_COMMAND} -DBUILD_DIR=${PROJECT_BINARY_DIR} -DWORK_DIR=${CMAKE_CURRENT_BINARY_DIR}/installed
                -DPROJECT_DIR=${CMAKE_CURRENT_SOURCE_DIR}/consumer -DCONFIG=$<CONFIG>
                "-DCONFIGURE_OPTIONS=${configureLikeThisBuild}"
                -P ${CMAKE_CURRENT_SOURCE_DIR}/installed.cmake)
    set_tests_properties(package/installed PROPERTIES LABELS package TIMEOUT 600)
endif()
