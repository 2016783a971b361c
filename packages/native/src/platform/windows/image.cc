#include "platform/windows/image.h"

#include <algorithm>
#include <bit>

#include "platform/system.h"

namespace tsjni {

bool Image::replaceImports(std::initializer_list<Import> imports) const {
  // One bit for each.
  size_t replaced = 0;
  const auto* library = directory<IMAGE_IMPORT_DESCRIPTOR>(IMAGE_DIRECTORY_ENTRY_IMPORT);
  for (; library != nullptr && library->Name != 0; library++) {
    if (library->OriginalFirstThunk == 0) continue;
    void** slot = at<void*>(library->FirstThunk);
    for (const auto* wanted = at<ULONGLONG>(library->OriginalFirstThunk); *wanted != 0; wanted++, slot++) {
      if (IMAGE_SNAP_BY_ORDINAL(*wanted)) continue;
      const auto* found = std::ranges::find(imports, at<const char>(*wanted + sizeof(WORD)), &Import::name);
      DWORD protection = 0;
      if (found == imports.end() ||
          VirtualProtect(static_cast<void*>(slot), sizeof *slot, PAGE_READWRITE, &protection) == 0)
        continue;
      *slot = found->replacement;
      VirtualProtect(static_cast<void*>(slot), sizeof *slot, protection, &protection);
      replaced |= size_t{1} << static_cast<size_t>(found - imports.begin());
    }
  }
  return replaced + 1 == size_t{1} << imports.size();
}

HMODULE nodeModule() {
  static HMODULE module = [] {
    HMODULE found = nullptr;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, static_cast<const wchar_t*>(symbolOfNode("uv_run")),
                       &found);
    return found;
  }();
  return module;
}

std::byte*& threadLocalsSlot(const IMAGE_TLS_DIRECTORY& variables) {
  // Compilers put this offset into all code that uses such a variable. Loading a library may move the table.
  std::byte** table = nullptr;
  __asm__ volatile("mov %%gs:0x58, %0" : "=r"(table));
  return table[*std::bit_cast<const DWORD*>(variables.AddressOfIndex)];
}

size_t sizeOf(const IMAGE_TLS_DIRECTORY& variables) {
  return variables.EndAddressOfRawData - variables.StartAddressOfRawData + variables.SizeOfZeroFill;
}

}  // namespace tsjni
