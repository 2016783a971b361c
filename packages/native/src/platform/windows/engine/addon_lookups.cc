#include "platform/windows/engine/addon_lookups.h"

#include <windows.h>
// This needs windows.h first.
#include <winternl.h>

#include <string_view>

#include "platform/internals.h"
#include "platform/system.h"
#include "platform/windows/image.h"

namespace tsjni {
namespace {

// As Windows documents it for LdrRegisterDllNotification, and declares it nowhere.
struct Loaded {
  ULONG flags;
  const UNICODE_STRING* path;
  const UNICODE_STRING* name;
  void* base;
};

// node-gyp's delayed imports, napi-rs and Neon all end up here.
FARPROC WINAPI lookUpForAddon(HMODULE module, const char* name) {
  const bool meansNode = module == nullptr || module == GetModuleHandleW(nullptr);
  FARPROC found = meansNode && !IS_INTRESOURCE(name) ? GetProcAddress(nodeModule(), name) : nullptr;
  return found != nullptr ? found : GetProcAddress(module, name);
}

// This runs when a library has its imports, and before its constructors, in which older addons register themselves.
void CALLBACK onLibraryEvent(ULONG reason, const Loaded* library, void* /*data*/) {
  constexpr ULONG kLoaded = 1;
  if (reason == kLoaded &&
      std::wstring_view(library->name->Buffer, library->name->Length / sizeof(wchar_t)).ends_with(L".node"))
    Image(library->base).replaceImports({{"GetProcAddress", lookUpForAddon}});
}

}  // namespace

void redirectAddonLookups() {
  using Register = LONG(ULONG flags, decltype(&onLibraryEvent) callback, void* data, void** cookie);
  auto* subscribe = reinterpret_cast<Register*>(symbolIn(GetModuleHandleW(L"ntdll.dll"), "LdrRegisterDllNotification"));
  void* cookie = nullptr;
  Probes::run("windows-dll-notification",
              [&] { return subscribe != nullptr && subscribe(0, onLibraryEvent, nullptr, &cookie) == 0; });
}

}  // namespace tsjni
