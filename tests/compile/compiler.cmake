# Sets `compiler` to the start of a command line that finds Weft and Qt, and empties the folder WORK.

string(REPLACE "|" ";" includes "${INCLUDES}")
list(REMOVE_DUPLICATES includes)
list(TRANSFORM includes PREPEND -I)
set(compiler ${COMPILER} -std=c++20 -fPIC -w -fdiagnostics-color=never ${includes})
set(ENV{LC_ALL} C)

file(REMOVE_RECURSE ${WORK})
file(MAKE_DIRECTORY ${WORK})
