#pragma once

// Coroutines. <weft/weft.h> leaves them out, since a program may have a `Task` or a `delay` of its own.

#include <weft/builtins/task/combinators.h>
#include <weft/builtins/task/events.h>
#include <weft/builtins/task/promise.h>
#include <weft/builtins/task/starter.h>
#include <weft/weft.h>
