# A step of weft_hot_reload(). Lists the inline variables, virtual tables and the like that the fixed part of a
# program defines, in the form that the linker's --dynamic-list takes.
cmake_minimum_required(VERSION 3.25)

file(STRINGS ${WORK_DIR}/manifest.txt binaries REGEX "^binary=.+" ENCODING UTF-8)
list(TRANSFORM binaries REPLACE "^binary=" "")
list(FILTER binaries EXCLUDE REGEX "\\.[gp]ch$")

set(filter [[
    BEGIN { print "{" }
    ($4 == "OBJECT" || $4 == "TLS") && ($5 == "WEAK" || $5 == "UNIQUE") && $6 == "DEFAULT" && $7 != "UND" {
        sub(/@.*/, "", $8)
        if (!seen[$8]++) print $8 ";"
    }
    END { print "};" }
]])
execute_process(COMMAND ${READELF} --syms --wide ${binaries} COMMAND awk "${filter}"
                OUTPUT_FILE ${WORK_DIR}/shared.list COMMAND_ERROR_IS_FATAL ANY)
