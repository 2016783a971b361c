// There is no engine for macOS, so the stub only ever finds the addon of the Node that has launched the JVM.

#include "platform/loading.h"

#include <dlfcn.h>
#include <mach-o/dyld.h>

#include <array>
#include <climits>
#include <cstdlib>
#include <string_view>

#include "platform/system.h"

namespace tsjni {

std::string pathOfThisLibrary() {
  Dl_info self{};
  dladdr(reinterpret_cast<void*>(&pathOfThisLibrary), &self);
  std::array<char, PATH_MAX> real{};
  return realpath(self.dli_fname, real.data()) == nullptr ? self.dli_fname : real.data();
}

// The loader's links are plain symbolic ones.
std::string redirectionAt(const std::string& /*path*/) { return ""; }

bool isForThisTarget(const std::string& head) {
  mach_header_64 header{};
  head.copy(reinterpret_cast<char*>(&header), sizeof header);
  return header.magic == MH_MAGIC_64 && header.cputype == CPU_TYPE_ARM64;
}

int64_t sizeAsBuilt(const std::string& /*head*/, int64_t size) { return size; }

void* loadedAddon() {
  for (uint32_t i = 0; i < _dyld_image_count(); i++) {
    const char* path = _dyld_get_image_name(i);
    if (path != nullptr && std::string_view(path).ends_with("/tsjni.node"))
      return dlopen(path, RTLD_LAZY | RTLD_NOLOAD);
  }
  return nullptr;
}

void* openPrivately(const std::vector<std::string>& paths) {
  void* library = nullptr;
  for (const std::string& path : paths) {
    library = openLibrary(path);
    if (library == nullptr) break;
  }
  return library;
}

}  // namespace tsjni
