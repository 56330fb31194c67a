# Compiles each installed header alone, in a project that is stricter than Weft itself.
cmake_minimum_required(VERSION 3.25)
project(Headers LANGUAGES CXX)

find_package(Weft REQUIRED)
foreach(library IN ITEMS Weft::Weft Weft::Kit Weft::Testing Weft::Devtools)
    set_target_properties(${library} PROPERTIES SYSTEM OFF) # Or the compiler would keep its warnings to itself.
    get_target_property(headers ${library} HEADER_SET)
    list(TRANSFORM headers REPLACE ".*/(weft/.+)" "\\1")
    foreach(header IN LISTS headers)
        file(WRITE ${PROJECT_BINARY_DIR}/${header}.cpp "#include <${header}>\n")
        list(APPEND units ${PROJECT_BINARY_DIR}/${header}.cpp)
    endforeach()
endforeach()

file(WRITE ${PROJECT_BINARY_DIR}/main.cpp "int main() {}\n")
add_executable(headers ${units} ${PROJECT_BINARY_DIR}/main.cpp)
target_link_libraries(headers PRIVATE Weft::Testing)
target_compile_definitions(headers PRIVATE QT_NO_KEYWORDS QT_NO_CAST_FROM_ASCII)
target_compile_options(headers PRIVATE -Werror -Wall -Wextra -Wpedantic -Wconversion -Wold-style-cast
                                       -Woverloaded-virtual -Wcast-qual)

enable_testing()
add_test(NAME linked COMMAND headers)
