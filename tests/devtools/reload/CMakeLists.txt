# A user's project, which the test copies. Its program edits its own sources while it runs.
cmake_minimum_required(VERSION 3.25)
project(Reloading LANGUAGES CXX)

find_package(Weft REQUIRED)
add_executable(reloading main.cpp counter.cpp words.cpp)
# Most reloads compile only this file, which then takes no time.
set_source_files_properties(words.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
target_link_libraries(reloading PRIVATE Weft::Testing)
target_compile_definitions(reloading PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_target_properties(reloading PROPERTIES AUTOMOC ON)
weft_hot_reload(reloading)

enable_testing()
add_test(NAME reloading COMMAND reloading -platform offscreen)
