#pragma once

#include <string>

#define TSJNI_EXPORT extern "C" __attribute__((visibility("default")))

namespace tsjni {

// A timed wait can be far shorter than a millisecond.
constexpr bool kHasFineTimers = true;

// The path as the C++ library's streams take it.
inline std::string forOpening(const std::string& path) { return path; }

}  // namespace tsjni
