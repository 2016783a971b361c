#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

#include "this_system.h"

// What all native parts need of the operating system. The headers in this folder are the interface, with five that each
// system has under the same name: this_system.h, addon_locals.h, realm_functions.h, backing_stores.h and its CPU's
// cpu.h. Each system implements them in a folder of its own, and `posix` has what Linux and macOS share. On Windows,
// all text is UTF-8.
namespace tsjni {

// Null on failure.
void* openLibrary(const std::string& path);
std::string whyNotOpened();
// Null if the library is, or has no such symbol.
void* symbolIn(void* library, const char* name);
// A symbol of the library that has this function, or null.
void* symbolBeside(void* function, const char* name);
// A symbol of Node or of the embedding, or null.
void* symbolOfNode(const char* name);

// False if the system refuses another thread. Nothing waits for its end.
bool startThread(const char* name, std::function<void()> body);
[[noreturn]] void sleepForever();
// For one callback in all. It does not run when the process exits, where it might wait for a lock that never comes.
void atThreadEnd(void (*callback)(void*), void* data);

uintptr_t lowestStackAddress();
size_t pageSize();
// Writable, and never freed. Null if the system refuses.
void* allocatePages(size_t size);
// They are no longer writable then.
bool makeExecutable(void* pages, size_t size);
// At least what was asked of `new` for this block.
size_t sizeOfAllocation(void* block);

// Runs no handler and no destructor.
[[noreturn]] void exitNow(int status);

}  // namespace tsjni
