# weft_precompile_headers(TARGET [HEADERS...])
#
# Compiles all of Weft's headers once for TARGET, and after them any further HEADERS, given as to
# target_precompile_headers.
function(weft_precompile_headers target)
    target_precompile_headers(${target} PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<weft/precompiled.h$<ANGLE-R>>" ${ARGN})
    # g++ would stop to collect garbage, for which it goes over the whole precompiled header, and would start the
    # assembler only when it has finished. Neither option changes the code.
    target_compile_options(${target} PRIVATE
                           "$<$<COMPILE_LANG_AND_ID:CXX,GNU>:--param=ggc-min-heapsize=524288;-pipe>")
endfunction()
