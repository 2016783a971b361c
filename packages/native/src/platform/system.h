#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

// What all native parts need of the operating system. The headers in this folder are the whole interface: each system
// implements them in a folder of its own, with a folder for each CPU inside.
namespace tsjni {

// Null on failure. Libraries that are opened later can use the symbols of a shared one.
void* openLibrary(const std::string& path, bool isShared = false);
std::string whyNotOpened();
// Null if the library is, or has no such symbol.
void* symbolIn(void* library, const char* name);
// A symbol of Node or of the embedding, or null.
void* symbolOfNode(const char* name);

// False if the system refuses another thread. Nothing waits for its end.
bool startThread(const char* name, std::function<void()> body);
// The one on which the process began.
bool isFirstThread();
[[noreturn]] void sleepForever();
// For one callback in all. It does not run when the process exits, where it might wait for a lock that never comes.
void atThreadEnd(void (*callback)(void*), void* data);

uintptr_t lowestStackAddress();
size_t pageSize();
// At least what was asked of `new` for this block.
size_t sizeOfAllocation(void* block);

// The callback runs before the destructors of all that is loaded by now.
void atProcessExit(void (*callback)(int status));
// Runs neither those nor any destructor.
[[noreturn]] void exitNow(int status);

}  // namespace tsjni
