#include "platform/system.h"

#include <windows.h>

#include <array>
#include <cstdio>
#include <memory>
#include <new>
#include <utility>

#include "platform/internals.h"
#include "platform/windows/text.h"

// Node, whose C library is its own, allocates from the process's heap. So must all that hands objects to and fro.
void* operator new(size_t size) {
  void* block = HeapAlloc(GetProcessHeap(), 0, size);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept { HeapFree(GetProcessHeap(), 0, block); }
void operator delete(void* block, size_t /*size*/) noexcept { HeapFree(GetProcessHeap(), 0, block); }

namespace tsjni {
namespace {

std::string& latestFailure() {
  static auto* text = new std::string("The library could not be opened");
  return *text;
}

void noteFailure(const std::string& subject) {
  const DWORD code = GetLastError();
  std::array<wchar_t, 512> text{};
  FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, nullptr, code, 0, text.data(), text.size(),
                 nullptr);
  std::string cause = toUtf8(text.data());
  cause.erase(cause.find_last_not_of(".\r\n ") + 1);
  latestFailure() = subject + ": " + cause + " (error " + std::to_string(code) + ")";
}

using IsProcessEnding = BOOLEAN (*)();

// Null if this Windows does not tell.
IsProcessEnding findShutdownFlag() {
  const auto ask =
      reinterpret_cast<IsProcessEnding>(symbolIn(GetModuleHandleW(L"ntdll.dll"), "RtlDllShutdownInProgress"));
  return Probes::run("windows-shutdown-flag", [&] { return ask != nullptr && ask() == 0; }) ? ask : nullptr;
}

}  // namespace

// What it needs is looked for beside it and among the system's libraries, and never on the PATH.
void* openLibrary(const std::string& path) {
  void* library = LoadLibraryExW(forOpening(path).c_str(), nullptr,
                                 LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR | LOAD_LIBRARY_SEARCH_DEFAULT_DIRS);
  if (library == nullptr) noteFailure(path);
  return library;
}

std::string whyNotOpened() { return latestFailure(); }

void* symbolIn(void* library, const char* name) {
  return library == nullptr ? nullptr : reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}

void* symbolBeside(void* function, const char* name) {
  HMODULE library = nullptr;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, static_cast<const wchar_t*>(function), &library);
  return symbolIn(library, name);
}

// Beside an engine, node.exe is tsjni's own, which passes every symbol on.
void* symbolOfNode(const char* name) {
  void* found = symbolIn(GetModuleHandleW(L"node.exe"), name);
  return found != nullptr ? found : symbolIn(GetModuleHandleW(L"tsjni-embed.dll"), name);
}

bool startThread(const char* name, std::function<void()> body) {
  // As much as node.exe asks for its first thread.
  constexpr size_t kStack = size_t{8} << 20U;
  const auto run = [](void* data) -> DWORD {
    (*std::unique_ptr<std::function<void()>>(static_cast<std::function<void()>*>(data)))();
    return 0;
  };
  auto* start = new std::function<void()>(std::move(body));
  HANDLE thread = CreateThread(nullptr, kStack, run, start, STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
  if (thread == nullptr) {
    delete start;
    return false;
  }
  if (void* describe = symbolIn(GetModuleHandleW(L"kernelbase.dll"), "SetThreadDescription")) {
    reinterpret_cast<HRESULT (*)(HANDLE, const wchar_t*)>(describe)(thread, toWide(name).c_str());
  }
  CloseHandle(thread);
  return true;
}

void sleepForever() {
  for (;;) Sleep(INFINITE);
}

void atThreadEnd(void (*callback)(void*), void* data) {
  static void (*const only)(void*) = callback;
  static const IsProcessEnding isProcessEnding = findShutdownFlag();
  if (isProcessEnding == nullptr) return;
  static const DWORD index = FlsAlloc([](void* value) {
    if (value != nullptr && isProcessEnding() == 0) only(value);
  });
  FlsSetValue(index, data);
}

uintptr_t lowestStackAddress() {
  ULONG_PTR lowest = 0;
  ULONG_PTR highest = 0;
  GetCurrentThreadStackLimits(&lowest, &highest);
  return lowest;
}

size_t pageSize() {
  SYSTEM_INFO system;
  GetSystemInfo(&system);
  return system.dwPageSize;
}

void* allocatePages(size_t size) { return VirtualAlloc(nullptr, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE); }

bool makeExecutable(void* pages, size_t size) {
  DWORD before = 0;
  return VirtualProtect(pages, size, PAGE_EXECUTE_READ, &before) != 0 &&
         FlushInstructionCache(GetCurrentProcess(), pages, size) != 0;
}

size_t sizeOfAllocation(void* block) {
  const size_t size = HeapSize(GetProcessHeap(), 0, block);
  return size == static_cast<size_t>(-1) ? 0 : size;
}

void exitNow(int status) {
  static_cast<void>(std::fflush(nullptr));
  // The JVM prints through another C library than this one.
  if (void* flush = symbolIn(GetModuleHandleW(L"ucrtbase.dll"), "fflush"))
    reinterpret_cast<int (*)(void*)>(flush)(nullptr);
  TerminateProcess(GetCurrentProcess(), status);
  sleepForever();
}

}  // namespace tsjni
