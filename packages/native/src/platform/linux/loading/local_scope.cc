#include "platform/linux/loading/local_scope.h"

#include <dlfcn.h>
#include <elf.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cstddef>
#include <cstring>

#include "platform/internals.h"
#include "platform/linux/loading/open_flags.h"

namespace tsjni {
namespace {

struct Head {
  Elf64_Ehdr file;
  std::array<Elf64_Phdr, 3> segments;
  Elf64_Sym noSymbol;
  // One bucket and one chain, both empty.
  std::array<Elf64_Word, 4> hash;
};

// It has no code, so it needs no executable memory.
std::string libraryThatNeeds(const std::vector<std::string>& paths) {
  std::string names(1, '\0');
  std::vector<Elf64_Dyn> dynamic;
  for (const std::string& path : paths) {
    dynamic.push_back({DT_NEEDED, {names.size()}});
    names.append(path).push_back('\0');
  }
  const size_t dynamicSize = (dynamic.size() + 6) * sizeof(Elf64_Dyn);
  const size_t size = sizeof(Head) + dynamicSize + names.size();
  dynamic.insert(dynamic.end(), {{DT_STRTAB, {sizeof(Head) + dynamicSize}},
                                 {DT_STRSZ, {names.size()}},
                                 {DT_SYMTAB, {offsetof(Head, noSymbol)}},
                                 {DT_SYMENT, {sizeof(Elf64_Sym)}},
                                 {DT_HASH, {offsetof(Head, hash)}},
                                 {DT_NULL, {0}}});

  Dl_info self{};
  dladdr(reinterpret_cast<void*>(&libraryThatNeeds), &self);
  Head head{};
  // This library's own header has the right CPU and byte order.
  std::memcpy(&head.file, self.dli_fbase, sizeof head.file);
  head.file.e_entry = head.file.e_shoff = head.file.e_shnum = head.file.e_shstrndx = 0;
  head.file.e_phoff = offsetof(Head, segments);
  head.file.e_phnum = head.segments.size();
  const auto page = static_cast<Elf64_Xword>(sysconf(_SC_PAGESIZE));
  // Without the last, the linker would make every thread's stack executable.
  head.segments = {{{PT_LOAD, PF_R | PF_W, 0, 0, 0, size, size, page},
                    {PT_DYNAMIC, PF_R | PF_W, sizeof head, sizeof head, sizeof head, dynamicSize, dynamicSize, 8},
                    {PT_GNU_STACK, PF_R | PF_W, 0, 0, 0, 0, 0, 16}}};
  head.hash = {1, 1, 0, 0};
  return std::string(reinterpret_cast<const char*>(&head), sizeof head)
      .append(reinterpret_cast<const char*>(dynamic.data()), dynamicSize)
      .append(names);
}

// The linker takes a library with a name that it knows for that one, and descriptors are used again. So the name also
// spells the file's inode, in steps that lead nowhere. A debugger would take "self" for itself.
std::string pathOf(int file) {
  std::array<char, 32> process{};
  struct stat status{};
  if (readlink("/proc/self", process.data(), process.size() - 1) < 0 || fstat(file, &status) != 0) return "";
  std::string path = std::string("/proc/") + process.data() + "/fd/";
  for (ino_t bits = status.st_ino; bits != 0; bits >>= 1U) path += (bits & 1U) == 0 ? "./" : ".//";
  return path + std::to_string(file);
}

}  // namespace

void* LocalScope::open(int flags) {
  flags = withoutFlag(flags, RTLD_GLOBAL);
  if (void* known = name_.empty() ? nullptr : dlopen(name_.c_str(), withFlag(flags, RTLD_NOLOAD))) return known;
  const std::string bytes = libraryThatNeeds(paths_);
  static const bool isOff = isSwitchedOff("glibc-local-scope");
  const int file = isOff ? -1 : memfd_create("tsjni-scope", MFD_CLOEXEC);
  const bool written = file >= 0 && write(file, bytes.data(), bytes.size()) == static_cast<ssize_t>(bytes.size());
  name_ = written ? pathOf(file) : "";
  unsupported_ = name_.empty() || access(name_.c_str(), R_OK) != 0;
  void* scope = unsupported_ ? nullptr : dlopen(name_.c_str(), flags);
  if (scope == nullptr) name_.clear();
  if (file >= 0) close(file);
  return scope;
}

}  // namespace tsjni
