#pragma once

#include <string_view>

#include "platform/posix/basics.h"

namespace tsjni {

// What System.loadLibrary puts around a library's name.
constexpr std::string_view kLibraryPrefix = "lib";
constexpr std::string_view kLibrarySuffix = ".dylib";
constexpr const char* kPathCharset = "UTF-8";

// Whether Node is known to export more than its API, such as ICU's functions.
constexpr bool kNodeExportsAll = false;

}  // namespace tsjni
