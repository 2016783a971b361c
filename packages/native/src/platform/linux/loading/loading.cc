#include "platform/loading.h"

#include <dlfcn.h>
#include <elf.h>
#include <sys/auxv.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <cstdlib>
#include <cstring>

#include "cpu.h"
#include "platform/anchor.h"
#include "platform/linux/loading/local_scope.h"

namespace tsjni {
namespace {

std::string resolved(const char* path) {
  std::array<char, PATH_MAX> real{};
  return realpath(path, real.data()) == nullptr ? path : real.data();
}

}  // namespace

std::string pathOfThisLibrary() {
  Dl_info self{};
  dladdr(reinterpret_cast<void*>(&resolved), &self);
  return resolved(self.dli_fname);
}

std::string pathOfThisProgram() {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel gives a pointer as a number.
  const auto* started = reinterpret_cast<const char*>(getauxval(AT_EXECFN));
  return started != nullptr && isAnchored(started) ? started : resolved("/proc/self/exe");
}

// Where others could redirect the library's real path, the loader gives one that they cannot.
std::string redirectionAt(const std::string& path) {
  std::array<char, PATH_MAX> target{};
  return readlink(path.c_str(), target.data(), target.size() - 1) >= 0 && isAnchored(target.data()) ? target.data()
                                                                                                    : "";
}

bool isForThisTarget(const std::string& head) {
  Elf64_Ehdr header{};
  head.copy(reinterpret_cast<char*>(&header), sizeof header);
  return header.e_machine == cpu::kMachine;
}

int64_t sizeAsBuilt(const std::string& /*head*/, int64_t size) { return size; }

// By its SONAME.
void* loadedAddon() { return dlopen("libtsjni-addon.so.1", RTLD_LAZY | RTLD_NOLOAD); }

// Binding all of the engine's symbols now would slow every start.
void* openPrivately(const std::vector<std::string>& paths) {
  LocalScope scope({paths.rbegin(), paths.rend()});
  void* opened = scope.open(RTLD_LAZY);
  return scope.isUnsupported() ? openGlobally(paths) : opened;
}

void* openGlobally(const std::vector<std::string>& paths) {
  void* library = nullptr;
  for (const std::string& path : paths) {
    library = dlopen(path.c_str(), RTLD_LAZY | RTLD_GLOBAL);
    if (library == nullptr) break;
  }
  return library;
}

std::vector<char*> argumentsOfNode(const std::string& program, int count, char** given) {
  if (!isAnchored(program)) return {given, given + count};
  std::vector<std::string> words(given, given + count);
  words.insert(words.begin() + 1, kKeepPaths.begin(), kKeepPaths.end());
  // libuv takes the arguments to follow each other in memory.
  static std::string block;
  for (const std::string& word : words) block.append(word).push_back('\0');
  std::vector<char*> pointers;
  for (size_t at = 0; at < block.size(); at = block.find('\0', at) + 1) pointers.push_back(&block[at]);
  return pointers;
}

}  // namespace tsjni
