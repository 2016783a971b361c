#pragma once

#include <string>
#include <string_view>

#define TSJNI_EXPORT extern "C" __declspec(dllexport)

namespace tsjni {

// What System.loadLibrary puts around a library's name.
constexpr std::string_view kLibraryPrefix;
constexpr std::string_view kLibrarySuffix = ".dll";
// Java's name for the encoding of paths.
constexpr const char* kPathCharset = "UTF-8";

// A timed wait lasts until a tick of the system's clock, which may be 16 ms away.
constexpr bool kHasFineTimers = false;

// An absolute path as the C++ library's streams and the system take it, however long it is.
std::wstring forOpening(const std::string& path);

// Whether Node is known to export more than its API, such as ICU's functions.
constexpr bool kNodeExportsAll = false;

}  // namespace tsjni
