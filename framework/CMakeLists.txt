weft_add_library(weft Weft reactive vdom component builtins host widgets views app)
target_link_libraries(weft PUBLIC Qt6::Widgets)
target_precompile_headers(weft PRIVATE <QCoreApplication> <QDebug> <QWidget> <algorithm> <cmath> <vector>)

weft_add_library(weft_testing Testing testing)
target_link_libraries(weft_testing PUBLIC Weft::Weft)
