# Fails if a file that stands for a release has been changed or removed. The list has the form of sha256sum.
cmake_minimum_required(VERSION 3.25)

file(STRINGS ${CMAKE_CURRENT_LIST_DIR}/released.sha256 lines)
if(NOT lines)
    message(FATAL_ERROR "released.sha256 lists no file")
endif()
foreach(line IN LISTS lines)
    string(REGEX MATCH "^([0-9a-f]+)  (.+)$" matched "${line}")
    file(SHA256 ${CMAKE_CURRENT_LIST_DIR}/${CMAKE_MATCH_2} actual)
    if(NOT actual STREQUAL CMAKE_MATCH_1)
        message(SEND_ERROR "${CMAKE_MATCH_2} is not as it was released")
    endif()
endforeach()
