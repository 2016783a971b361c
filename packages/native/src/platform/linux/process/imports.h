#pragma once

#include <link.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>

#include "platform/import.h"
#include "platform/linux/tls_index.h"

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

// A word that the dynamic linker has filled.
struct Relocation {
  unsigned type;
  uintptr_t slot;
  // The symbol's name. Null if the module has the symbol itself, and `offset` then says where.
  const char* import;
  uintptr_t offset;
};

void forEachRelocation(const Module& module, const std::function<void(const Relocation&)>& visit);
// False if the system keeps the word read-only.
bool store(const Module& module, uintptr_t slot, void* value);

// Makes one module call these functions in place of those that it imports. All other code is left as it is.
// False if none was replaced.
bool replaceImports(const Module& module, std::initializer_list<Import> imports);

// The function that Node would have called. A plain call might go through the very entry that was replaced.
void* originalImport(const char* name);

template <typename Function>
Function* original(const char* name) {
  return reinterpret_cast<Function*>(originalImport(name));
}

}  // namespace tsjni
