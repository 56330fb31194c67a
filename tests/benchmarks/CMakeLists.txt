find_package(Qt6 QUIET COMPONENTS Quick)

add_library(weft_bench_support STATIC measure.cpp)
target_include_directories(weft_bench_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(weft_bench_support PUBLIC Weft::Weft)
weft_configure_target(weft_bench_support)

# Each folder of sources is one executable, weft_bench_FOLDER.
foreach(name IN ITEMS table graph patch growth containers build views style)
    file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
    if(NOT sources)
        continue()
    endif()
    add_executable(weft_bench_${name} ${sources})
    target_link_libraries(weft_bench_${name} PRIVATE weft_bench_support)
    weft_configure_target(weft_bench_${name})
    if(TARGET Qt6::Quick AND name MATCHES "table|views")
        target_link_libraries(weft_bench_${name} PRIVATE Qt6::Quick)
        target_compile_definitions(weft_bench_${name} PRIVATE WEFT_BENCH_HAS_QUICK)
    endif()
endforeach()

target_sources(weft_bench_style PRIVATE ../kit/style/scenes.cpp ../kit/style/specimens.cpp)
target_include_directories(weft_bench_style PRIVATE ..)
target_link_libraries(weft_bench_style PRIVATE Weft::Kit)

# The peers in JavaScript run from the build folder, where npm puts their packages.
foreach(file IN ITEMS package.json graph.mjs patch.mjs)
    configure_file(peers/${file} peers/${file} COPYONLY)
endforeach()

# The benchmark of build time compiles programs as this build would.
set(includes "$<JOIN:$<TARGET_PROPERTY:weft_bench_build,INCLUDE_DIRECTORIES>,\n-I>")
file(GENERATE OUTPUT compile.txt CONTENT "${CMAKE_CXX_COMPILER}\n-std=c++20\n-fPIC\n-I${includes}\n")
file(GENERATE OUTPUT link.txt CONTENT "$<TARGET_FILE:weft>\n$<TARGET_FILE:Qt6::Widgets>\n$<TARGET_FILE:Qt6::Gui>\n$<TARGET_FILE:Qt6::Core>\n")
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU") # As weft_precompile_headers has it.
    file(GENERATE OUTPUT precompile.txt CONTENT "--param=ggc-min-heapsize=524288\n-pipe\n")
else()
    file(GENERATE OUTPUT precompile.txt CONTENT "-fpch-instantiate-templates\n")
endif()
target_compile_definitions(weft_bench_build PRIVATE WEFT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
