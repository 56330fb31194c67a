# Writes pictures of the kit's style, for a person to look at: see `./run sheet`.
add_executable(weft_sheet EXCLUDE_FROM_ALL main.cpp ../kit/style/scenes.cpp ../kit/style/specimens.cpp)
target_include_directories(weft_sheet PRIVATE ..)
target_link_libraries(weft_sheet PRIVATE Weft::Kit)
set_target_properties(weft_sheet PROPERTIES UNITY_BUILD ${WEFT_UNITY_BUILD})
weft_configure_target(weft_sheet)
