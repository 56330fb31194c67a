# A user's project. It names neither Qt nor C++20: the package has to bring both.
cmake_minimum_required(VERSION 3.25)
project(Counter LANGUAGES CXX)

find_package(Weft REQUIRED)
add_executable(counter main.cpp driver.cpp)
target_link_libraries(counter PRIVATE Weft::Weft)

enable_testing()
add_test(NAME counter COMMAND counter)
set_tests_properties(counter PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 60)

# Every installed header also builds in a project that turns Qt's keywords and casts off.
get_target_property(headers Weft::Weft HEADER_SET)
list(TRANSFORM headers REPLACE ".+" "#include \"\\0\"\n")
file(WRITE ${PROJECT_BINARY_DIR}/strict.cpp ${headers})
add_library(strict OBJECT ${PROJECT_BINARY_DIR}/strict.cpp)
target_link_libraries(strict PRIVATE Weft::Weft)
target_compile_definitions(strict PRIVATE QT_NO_KEYWORDS QT_NO_CAST_FROM_ASCII)
