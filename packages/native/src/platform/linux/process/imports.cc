#include "platform/linux/process/imports.h"

#include <dlfcn.h>
#include <node_api.h>
#include <sys/mman.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <cstdint>
#include <mutex>
#include <span>

#include "cpu.h"
#include "platform/system.h"

namespace tsjni {
namespace {

std::span<const ElfW(Phdr)> segmentsOf(const Module& module) { return {module.dlpi_phdr, module.dlpi_phnum}; }

struct Tables {
  const char* names = nullptr;
  const ElfW(Sym) * symbols = nullptr;
  std::span<const ElfW(Rela)> calls;
  std::span<const ElfW(Rela)> data;
};

Tables tablesOf(const Module& module) {
  const ElfW(Phdr)* segment = findSegment(module, PT_DYNAMIC);
  if (segment == nullptr) return {};
  const auto valueOf = [&](ElfW(Sxword) tag) -> uintptr_t {
    const auto* entry = std::bit_cast<const ElfW(Dyn)*>(module.dlpi_addr + segment->p_vaddr);
    while (entry->d_tag != DT_NULL && entry->d_tag != tag) entry++;
    return entry->d_tag == tag ? entry->d_un.d_val : 0;
  };
  // glibc has added the module's base to these, unless the segment is read-only.
  const auto addressOf = [&](ElfW(Sxword) tag) {
    return valueOf(tag) + (valueOf(tag) < module.dlpi_addr ? module.dlpi_addr : 0);
  };
  const auto relocations = [&](ElfW(Sxword) tag, ElfW(Sxword) sizeTag) {
    return std::span(std::bit_cast<const ElfW(Rela)*>(addressOf(tag)), valueOf(sizeTag) / sizeof(ElfW(Rela)));
  };
  return {std::bit_cast<const char*>(addressOf(DT_STRTAB)), std::bit_cast<const ElfW(Sym)*>(addressOf(DT_SYMTAB)),
          relocations(DT_JMPREL, DT_PLTRELSZ), relocations(DT_RELA, DT_RELASZ).subspan(valueOf(DT_RELACOUNT))};
}

}  // namespace

// The linker makes the whole pages of one segment read-only once it has filled them.
bool store(const Module& module, uintptr_t slot, void* value) {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  const size_t size = pageSize();
  const uintptr_t page = slot & ~(size - 1);
  const bool isProtected = std::ranges::any_of(segmentsOf(module), [&](const ElfW(Phdr) & segment) {
    const uintptr_t start = module.dlpi_addr + segment.p_vaddr;
    return segment.p_type == PT_GNU_RELRO && slot >= start && page + size <= start + segment.p_memsz;
  });
  if (isProtected && mprotect(std::bit_cast<void*>(page), size, PROT_READ | PROT_WRITE) != 0) return false;
  std::atomic_ref(*std::bit_cast<void**>(slot)).store(value);
  if (isProtected) mprotect(std::bit_cast<void*>(page), size, PROT_READ);
  return true;
}

void forEachModule(const std::function<void(const Module&)>& visit) {
  using Visit = const std::function<void(const Module&)>;
  const auto each = [](Module* module, size_t /*size*/, void* data) {
    (*static_cast<Visit*>(data))(*module);
    return 0;
  };
  dl_iterate_phdr(each, const_cast<void*>(static_cast<const void*>(&visit)));
}

bool contains(const Module& module, const void* address) {
  return std::ranges::any_of(segmentsOf(module), [&](const ElfW(Phdr) & segment) {
    return segment.p_type == PT_LOAD &&
           std::bit_cast<uintptr_t>(address) - (module.dlpi_addr + segment.p_vaddr) < segment.p_memsz;
  });
}

const ElfW(Phdr) * findSegment(const Module& module, ElfW(Word) type) {
  const auto found = std::ranges::find(segmentsOf(module), type, &ElfW(Phdr)::p_type);
  return found == segmentsOf(module).end() ? nullptr : &*found;
}

std::byte* threadLocalsOf(size_t module) {
  TlsIndex start{module, 0};
  return static_cast<std::byte*>(tlsAddress(&start));
}

const Module& nodeModule() {
  static const Module found = [] {
    Module result{};
    forEachModule([&](const Module& module) {
      if (contains(module, reinterpret_cast<void*>(&napi_create_function))) result = module;
    });
    return result;
  }();
  return found;
}

void forEachRelocation(const Module& module, const std::function<void(const Relocation&)>& visit) {
  const Tables tables = tablesOf(module);
  if (tables.symbols == nullptr) return;
  for (const std::span<const ElfW(Rela)> table : {tables.calls, tables.data}) {
    for (const ElfW(Rela) & entry : table) {
      const ElfW(Sym) & symbol = tables.symbols[ELF64_R_SYM(entry.r_info)];
      const bool isImport = symbol.st_shndx == SHN_UNDEF && symbol.st_name != 0;
      visit({static_cast<unsigned>(ELF64_R_TYPE(entry.r_info)), module.dlpi_addr + entry.r_offset,
             isImport ? tables.names + symbol.st_name : nullptr, symbol.st_value + entry.r_addend});
    }
  }
}

bool replaceImports(const Module& module, std::initializer_list<Import> imports) {
  bool replaced = false;
  forEachRelocation(module, [&](const Relocation& relocation) {
    if (relocation.import == nullptr || (relocation.type != cpu::kJumpSlot && relocation.type != cpu::kGlobalData))
      return;
    const auto* import = std::ranges::find(imports, relocation.import, &Import::name);
    if (import != imports.end() && store(module, relocation.slot, import->replacement)) replaced = true;
  });
  return replaced;
}

void* originalImport(const char* name) {
  // A program that takes the address of a function gives all others its own stub for that.
  void* first = dlsym(RTLD_DEFAULT, name);
  return contains(nodeModule(), first) ? dlsym(RTLD_NEXT, name) : first;
}

}  // namespace tsjni
