set(WEFT_GALLERY_FILTER "." CACHE STRING "Build only the gallery pages whose path matches this expression")

weft_find_files(pages *.cpp pages)
list(FILTER pages INCLUDE REGEX "${WEFT_GALLERY_FILTER}")
file(GLOB shell CONFIGURE_DEPENDS *.cpp)
list(FILTER shell EXCLUDE REGEX "/main\\.cpp$")

# Objects and not an archive, from which the linker would take no page.
add_library(weft_gallery_library OBJECT ${shell} ${pages})
target_include_directories(weft_gallery_library PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(weft_gallery_library PRIVATE Weft::Devtools Weft::Kit)
target_precompile_headers(weft_gallery_library PRIVATE <weft/kit.h>)
weft_configure_target(weft_gallery_library)

# The form of the hydration page, as Qt Designer saves it.
qt_wrap_ui(formHeader pages/order_form.ui)
target_sources(weft_gallery_library PRIVATE ${formHeader})
target_include_directories(weft_gallery_library SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
add_custom_target(weft_gallery_form DEPENDS ${formHeader})
add_dependencies(weft_gallery_library weft_gallery_form)

# Each page is shown beside the very file that it was compiled from.
qt_add_resources(weft_gallery_library sources PREFIX /sources BASE pages FILES ${pages})

weft_add_icons(weft_gallery_library FOLDER "${WEFT_EXAMPLE_ICONS}" OPTIONAL NAMES
    123 archive arrow-counterclockwise arrow-down-up arrow-repeat arrows-move basket bell body-text
    box-arrow-in-down box-arrow-up-right brush calendar3 card-heading check2-square clipboard-check clock-history
    cloud-download columns-gap command compass cone-striped diagram-3 droplet eraser files gear hourglass-split
    image input-cursor input-cursor-text key layers layout-split list-columns list-ol magic menu-app
    menu-button-wide palette patch-check pencil-square plug puzzle segmented-nav shuffle signpost-split sliders
    stack stars table toggles tools translate ui-radios wallet2 window-sidebar window-stack)

weft_find_files(translations gallery_*.ts ${PROJECT_SOURCE_DIR}/resources/translations)
weft_add_translations(weft_gallery_library ${translations})

add_executable(weft_gallery main.cpp)
target_link_libraries(weft_gallery PRIVATE weft_gallery_library Weft::Devtools Weft::Kit)
target_precompile_headers(weft_gallery REUSE_FROM weft_gallery_library)
weft_configure_target(weft_gallery)
