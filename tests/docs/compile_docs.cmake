# Compiles every C++ block of README.md and docs/*.md as a part of the test build. Nothing is linked or run.
#
#   ```cpp              Declarations: types, functions, components, even main().
#   ```cpp statements   Statements, as in the body of a function that returns nothing.
#
# - A page is one translation unit, which starts with <weft/weft.h> and `using namespace weft`. The
#   #include lines of its blocks are moved there.
# - A block may use the names of earlier blocks, and may declare them again. Declarations cannot see
#   the variables of statements; statements see the page's last declaration of a name.
# - A block inside an HTML comment is compiled too, which supplies names that the reader need not see.
# - The compiler's errors give the line of the page.

# Moves the part of `text` before `marker` to `taken`, drops the marker, and advances `line`.
function(weft_take_until marker)
    string(FIND "${text}" "${marker}" length)
    if(length EQUAL -1)
        message(FATAL_ERROR "${page}:${line}: the block does not end")
    endif()
    string(SUBSTRING "${text}" 0 ${length} taken)
    string(LENGTH "${taken}${marker}" length)
    string(SUBSTRING "${text}" ${length} -1 text)
    string(REGEX REPLACE "[^\n]+" "" newlines "${taken}${marker}")
    string(LENGTH "${newlines}" length)
    math(EXPR line "${line} + ${length}")
    return(PROPAGATE text taken line)
endfunction()

# Sets `code` to the translation unit of `page`, or to nothing if the page has no C++.
function(weft_translate_page page)
    file(READ ${page} text)
    if(text MATCHES "```(c\\+\\+|C\\+\\+|cxx)")
        message(FATAL_ERROR "${page}: mark C++ as cpp, so that it is compiled")
    endif()
    set(line 1)
    set(code "")
    foreach(part includes declarations namespaceEnds statements scopeEnds)
        set(${part} "")
    endforeach()

    while(text MATCHES "```cpp")
        weft_take_until("```cpp")
        weft_take_until("\n")
        string(STRIP "${taken}" kind)
        set(firstLine ${line})
        weft_take_until("```")

        string(REGEX MATCHALL "#include [<\"][^\n>\"]+[>\"]" directives "${taken}")
        list(APPEND includes ${directives})
        string(REGEX REPLACE "#include [<\"][^\n>\"]+[>\"]" "" taken "${taken}")
        set(block "#line ${firstLine} \"${page}\"\n${taken}\n")
        if(kind STREQUAL "")
            string(APPEND declarations "namespace line${firstLine} {\n${block}")
            string(APPEND namespaceEnds "}")
        elseif(kind STREQUAL "statements")
            string(APPEND statements "{\n${block}")
            string(APPEND scopeEnds "}")
        else()
            message(FATAL_ERROR "${page}:${firstLine}: a block is `cpp` or `cpp statements`, not `cpp ${kind}`")
        endif()
    endwhile()

    if(namespaceEnds OR scopeEnds)
        list(JOIN includes "\n" includes)
        string(CONCAT code "#include <weft/weft.h>\n${includes}\nusing namespace weft;\n${declarations}"
                           "void statements()\n{\n${statements}${scopeEnds}}\n${namespaceEnds}\n")
    endif()
    return(PROPAGATE code)
endfunction()

file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${pages})
set(units "")
foreach(page IN LISTS pages)
    weft_translate_page(${page})
    if(NOT code STREQUAL "")
        cmake_path(GET page STEM name)
        set(unit ${CMAKE_CURRENT_BINARY_DIR}/docs/${name}.cpp)
        file(WRITE ${unit}.new "${code}")
        file(COPY_FILE ${unit}.new ${unit} ONLY_IF_DIFFERENT)
        list(APPEND units ${unit})
    endif()
endforeach()

if(units)
    add_library(weft_docs OBJECT ${units})
    target_link_libraries(weft_docs PRIVATE weft_test_support $<LINK_ONLY:Weft::Kit>)
    target_precompile_headers(weft_docs REUSE_FROM weft_widget_support)
    weft_configure_target(weft_docs)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        # An example may stop before it uses what it has made.
        target_compile_options(weft_docs PRIVATE -Wno-unused -Wno-unused-parameter -Wno-unused-result)
        # g++ takes a page for a header, where it warns of a lambda among the variables of a coroutine.
        target_compile_options(weft_docs PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    endif()
endif()
