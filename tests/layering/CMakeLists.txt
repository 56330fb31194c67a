set(check ${CMAKE_COMMAND} "-DQT_CORE_DIRS=$<JOIN:$<TARGET_PROPERTY:Qt6::Core,INTERFACE_INCLUDE_DIRECTORIES>,|>")
set(script -P ${CMAKE_CURRENT_SOURCE_DIR}/check.cmake)

add_test(NAME layering/framework COMMAND ${check} -DROOT=${PROJECT_SOURCE_DIR}/framework/weft ${script})
set_tests_properties(layering/framework PROPERTIES LABELS layering)

# The check must refuse a tree in which `folder` includes `header`.
function(weft_expect_refusal name folder header reason)
    file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/${name}/${folder}/file.h "#include ${header}\n")
    add_test(NAME layering/${name} COMMAND ${check} -DROOT=${CMAKE_CURRENT_BINARY_DIR}/${name} ${script})
    set_tests_properties(layering/${name} PROPERTIES LABELS layering PASS_REGULAR_EXPRESSION "${reason}")
endfunction()

weft_expect_refusal(refuses_later_folder vdom <weft/host/mount.h> "comes later")
weft_expect_refusal(refuses_widgets_in_core builtins <QWidget> "not in QtCore")
weft_expect_refusal(refuses_relative_path vdom [["../host/mount.h"]] "angle brackets")
weft_expect_refusal(refuses_private_header host <QtWidgets/private/qwidget_p.h> "private to Qt")
