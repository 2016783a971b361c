#pragma once

#include <string_view>

#include "platform/posix/basics.h"

namespace tsjni {

// What System.loadLibrary puts around a library's name.
constexpr std::string_view kLibraryPrefix = "lib";
constexpr std::string_view kLibrarySuffix = ".so";
// Java's name for the encoding of paths. Null if that follows the locale.
constexpr const char* kPathCharset = nullptr;

}  // namespace tsjni
