#pragma once

namespace weft::detail {

/// The files of resources/themes. The build writes them into a source, since a static library would need an
/// object of its own installed beside it for a Qt resource.
extern const char* const lightThemeJson;
extern const char* const darkThemeJson;

} // namespace weft::detail
