#include "platform/macos/process/imports.h"

#include <dlfcn.h>
#include <mach-o/loader.h>
#include <mach-o/nlist.h>
#include <mach/mach.h>

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace tsjni {
namespace {

struct Tables {
  const symtab_command* symbols = nullptr;
  const dysymtab_command* imports = nullptr;
  // What to add to an address in the file, and to a position in the file's tables.
  uintptr_t slide = 0;
  uintptr_t tablesBase = 0;
  std::vector<const section_64*> pointerSections;
};

void addSegment(Tables& tables, const mach_header_64* header, const segment_command_64* segment) {
  const std::string_view name(segment->segname);
  if (name == SEG_TEXT) tables.slide = std::bit_cast<uintptr_t>(header) - segment->vmaddr;
  if (name == SEG_LINKEDIT) tables.tablesBase = segment->vmaddr - segment->fileoff;
  for (const section_64& section : std::span(reinterpret_cast<const section_64*>(segment + 1), segment->nsects)) {
    const uint32_t type = section.flags & uint32_t{SECTION_TYPE};
    if (type == S_LAZY_SYMBOL_POINTERS || type == S_NON_LAZY_SYMBOL_POINTERS)
      tables.pointerSections.push_back(&section);
  }
}

Tables tablesOf(const mach_header_64* header) {
  Tables tables;
  const auto* next = reinterpret_cast<const std::byte*>(header + 1);
  for (uint32_t i = 0; i < header->ncmds; i++) {
    const auto* command = reinterpret_cast<const load_command*>(next);
    if (command->cmd == LC_SEGMENT_64) addSegment(tables, header, reinterpret_cast<const segment_command_64*>(next));
    if (command->cmd == LC_SYMTAB) tables.symbols = reinterpret_cast<const symtab_command*>(next);
    if (command->cmd == LC_DYSYMTAB) tables.imports = reinterpret_cast<const dysymtab_command*>(next);
    next += command->cmdsize;
  }
  tables.tablesBase += tables.slide;
  return tables;
}

}  // namespace

bool replaceImport(const void* address, std::string_view name, void* replacement) {
  Dl_info image{};
  if (dladdr(address, &image) == 0) return false;
  const Tables tables = tablesOf(static_cast<const mach_header_64*>(image.dli_fbase));
  if (tables.symbols == nullptr || tables.imports == nullptr) return false;
  bool replaced = false;
  const auto* symbols = std::bit_cast<const nlist_64*>(tables.tablesBase + tables.symbols->symoff);
  const auto* names = std::bit_cast<const char*>(tables.tablesBase + tables.symbols->stroff);
  const auto* indexes = std::bit_cast<const uint32_t*>(tables.tablesBase + tables.imports->indirectsymoff);
  for (const section_64* section : tables.pointerSections) {
    for (size_t i = 0; i < section->size / sizeof(void*); i++) {
      const uint32_t index = indexes[section->reserved1 + i];
      if (index >= tables.symbols->nsyms || name != names + symbols[index].n_un.n_strx) continue;
      const uintptr_t slot = tables.slide + section->addr + (i * sizeof(void*));
      // NOLINTNEXTLINE(bugprone-signed-bitwise): the system declares its flags as signed.
      constexpr vm_prot_t kWritable = VM_PROT_READ | VM_PROT_WRITE | VM_PROT_COPY;
      if (vm_protect(mach_task_self(), slot, sizeof(void*), 0, kWritable) != KERN_SUCCESS) continue;
      *std::bit_cast<void**>(slot) = replacement;
      replaced = true;
    }
  }
  return replaced;
}

}  // namespace tsjni
