#pragma once

inline const char* const version = "Version 0";
