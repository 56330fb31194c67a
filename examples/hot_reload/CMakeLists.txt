add_executable(weft_dev main.cpp tally.cpp)
target_link_libraries(weft_dev PRIVATE Weft::Kit)
weft_configure_target(weft_dev)
weft_hot_reload(weft_dev)
