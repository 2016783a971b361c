#pragma once

#include <link.h>

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <string_view>

// The ELF ABI's lookup of a thread-local variable.
struct TlsIndex {
  size_t module;
  size_t offset;
};
extern "C" void* tlsAddress(TlsIndex* index) __asm__("__tls_get_addr");

namespace tsjni {

// A library or the program, as the dynamic linker has mapped it.
using Module = dl_phdr_info;

void forEachModule(const std::function<void(const Module&)>& visit);
bool contains(const Module& module, const void* address);
// The first of this type, or null.
const ElfW(Phdr) * findSegment(const Module& module, ElfW(Word) type);
// The calling thread's own thread-local variables of the module with this TLS id.
std::byte* threadLocalsOf(size_t module);
// The one that holds Node: the program, or the engine.
const Module& nodeModule();

struct Import {
  template <typename Function>
  Import(std::string_view name, Function* replacement)
      : name(name), replacement(reinterpret_cast<void*>(replacement)) {}

  std::string_view name;
  void* replacement;
};

// Makes one module call these functions in place of those that it imports. All other code is left as it is.
void replaceImports(const Module& module, std::initializer_list<Import> imports);

// The function that Node would have called. A plain call might go through the very entry that was replaced.
void* originalImport(const char* name);

template <typename Function>
Function* original(const char* name) {
  return reinterpret_cast<Function*>(originalImport(name));
}

}  // namespace tsjni
