#pragma once

#include <string>
#include <utility>
#include <vector>

namespace tsjni {

// Opens libraries so that each finds the symbols of all the others, and no other code in the process does. RTLD_GLOBAL
// would hand Node's OpenSSL, zlib and libuv to every JNI library that is loaded later.
//
// The dynamic linker gives such a scope only to the dependencies of one library, so this writes an empty one that needs
// them all. Symbols are looked for in the order given, and constructors run in the reverse.
class LocalScope {
 public:
  explicit LocalScope(std::vector<std::string> paths) : paths_(std::move(paths)) {}

  // As dlopen: the handle is the same for as long as it is open, and dlsym searches all the libraries.
  void* open(int flags);
  // Whether the last `open` failed because the system allows no file in memory, or has no /proc.
  bool isUnsupported() const { return unsupported_; }

 private:
  std::vector<std::string> paths_;
  std::string name_;
  bool unsupported_ = false;
};

}  // namespace tsjni
