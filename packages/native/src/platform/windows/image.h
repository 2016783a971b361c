#pragma once

#include <windows.h>

#include <cstddef>
#include <initializer_list>

#include "platform/import.h"

namespace tsjni {

// A library or a program, as the system has mapped it. No member calls the system's loader, so its callbacks may use
// them.
class Image {
 public:
  explicit Image(void* base) : base_(static_cast<std::byte*>(base)) {}

  std::byte* entryPoint() const { return base_ + headers().AddressOfEntryPoint; }
  bool contains(const void* address) const { return address >= base_ && address < base_ + headers().SizeOfImage; }
  // Null if it has no thread-local variables.
  const IMAGE_TLS_DIRECTORY* threadLocals() const { return directory<IMAGE_TLS_DIRECTORY>(IMAGE_DIRECTORY_ENTRY_TLS); }

  // Makes this module call these functions in place of those that it imports. All other code is left as it is.
  // False if one of them was not replaced.
  bool replaceImports(std::initializer_list<Import> imports) const;

 private:
  template <typename T>
  T* at(size_t address) const {
    return reinterpret_cast<T*>(base_ + address);
  }

  const IMAGE_OPTIONAL_HEADER& headers() const {
    return at<IMAGE_NT_HEADERS>(at<IMAGE_DOS_HEADER>(0)->e_lfanew)->OptionalHeader;
  }

  template <typename T>
  const T* directory(int entry) const {
    const DWORD address = headers().DataDirectory[entry].VirtualAddress;
    return address == 0 ? nullptr : at<T>(address);
  }

  std::byte* base_;
};

// The one that holds Node: the program, or the engine.
HMODULE nodeModule();

// Where the calling thread keeps the address of its own block of a module's thread-local variables.
std::byte*& threadLocalsSlot(const IMAGE_TLS_DIRECTORY& variables);
size_t sizeOf(const IMAGE_TLS_DIRECTORY& variables);

}  // namespace tsjni
