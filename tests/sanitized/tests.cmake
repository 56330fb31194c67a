foreach(family IN LISTS WEFT_COMPILER_FAMILIES)
    string(TOLOWER tasks_${family} name)
    add_test(NAME sanitized/${name}
        COMMAND ${CMAKE_CTEST_COMMAND} --build-and-test ${CMAKE_CURRENT_LIST_DIR} sanitized/${name}
                --build-generator ${CMAKE_GENERATOR} --build-noclean
                --build-options -DCMAKE_CXX_COMPILER=${WEFT_${family}_COMPILER} -DQt6_DIR=${Qt6_DIR} -DCMAKE_CXX_FLAGS=-g1
                --test-command ${CMAKE_CTEST_COMMAND} --output-on-failure)
    set_tests_properties(sanitized/${name} PROPERTIES LABELS "sanitized;slow" TIMEOUT 3600)
endforeach()
