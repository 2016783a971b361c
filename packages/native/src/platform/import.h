#pragma once

#include <string_view>

namespace tsjni {

// A function that a module imports, and the one that it is to call instead.
struct Import {
  template <typename Function>
  Import(std::string_view name, Function* replacement)
      : name(name), replacement(reinterpret_cast<void*>(replacement)) {}

  std::string_view name;
  void* replacement;
};

}  // namespace tsjni
