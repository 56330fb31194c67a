set(WEFT_GALLERY_FILTER "." CACHE STRING "Build only the gallery pages whose path matches this expression")

weft_find_files(pages *.cpp pages)
list(FILTER pages INCLUDE REGEX "${WEFT_GALLERY_FILTER}")
file(GLOB shell CONFIGURE_DEPENDS *.cpp)

add_executable(weft_gallery ${shell} ${pages})
target_include_directories(weft_gallery PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(weft_gallery PRIVATE Weft::Weft)
target_precompile_headers(weft_gallery PRIVATE <weft/weft.h>)
weft_configure_target(weft_gallery)

# Each page is shown beside the very file that it was compiled from.
qt_add_resources(weft_gallery sources PREFIX /sources BASE pages FILES ${pages})

weft_find_files(translations gallery_*.ts ${PROJECT_SOURCE_DIR}/resources/translations)
weft_add_translations(weft_gallery ${translations})
