// An anchored path goes through the descriptor of an open folder. The loader gives one where other users could put
// their own folder in place of the real one, so nothing may resolve it.

#pragma once

#include <array>
#include <string_view>

namespace tsjni {

inline bool isAnchored(std::string_view path) {
  return path.starts_with("/proc/") && path.find("/fd/") != std::string_view::npos;
}

// With these flags, Node loads each module by the path that it was given. core's anchor.ts has them too.
constexpr std::array<const char*, 2> kKeepPaths{"--preserve-symlinks", "--preserve-symlinks-main"};

}  // namespace tsjni
