// The one library that the official Node needs once it is converted. See docs/engine.md.
//
// Node's code expects its thread-local variables at fixed distances from the thread pointer, as a program has them. A
// library's are wherever the dynamic linker allocates them. So the conversion makes each use of the thread pointer call
// tsjni_tls_base, in the CPU's tls_base.S, for a pointer from which those distances are right.

#include <link.h>

#include <atomic>
#include <bit>
#include <cstdint>
#include <cstring>
#include <mutex>

#include "cpu.h"
#include "platform/internals.h"
#include "platform/linux/tls_index.h"

#define EXPORT extern "C" __attribute__((visibility("default")))

// What tsjni_tls_base needs to read the answer from the thread's table of modules, glibc's `dtv`.
struct Shortcut {
  // A table of this generation or a later one has a place for the engine. None has until the shortcut has been checked.
  std::atomic<uintptr_t> generation{UINTPTR_MAX};
  std::atomic<uintptr_t> placeInTable{0};
  std::atomic<ptrdiff_t> baseInBlock{0};
};

extern "C" {
constinit Shortcut tsjni_shortcut;
const uintptr_t* tsjni_module_table();
}

namespace {

// The conversion adds the two variables by which std::call_once passes its function, at the end of the block.
constexpr size_t kOnceVariables = 2 * sizeof(void*);
constexpr size_t kWordsPerModule = 2;

struct Block {
  size_t module = 0;
  size_t size = 0;
};

bool holds(const dl_phdr_info& library, const ElfW(Phdr) & segment, uintptr_t address) {
  return segment.p_type == PT_LOAD && address - (library.dlpi_addr + segment.p_vaddr) < segment.p_memsz;
}

Block blockOfModuleAt(uintptr_t address) {
  struct Search {
    uintptr_t address;
    Block block;
  } search{address, {}};
  const auto visit = [](dl_phdr_info* library, size_t /*size*/, void* data) {
    auto& [address, block] = *static_cast<Search*>(data);
    bool isFound = false;
    for (size_t i = 0; i < library->dlpi_phnum; i++) {
      const ElfW(Phdr) & segment = library->dlpi_phdr[i];
      if (segment.p_type == PT_TLS) block = {library->dlpi_tls_modid, segment.p_memsz};
      isFound = isFound || holds(*library, segment, address);
    }
    return isFound ? 1 : 0;
  };
  dl_iterate_phdr(visit, &search);
  return search.block;
}

// The engine's first use may come between any two instructions, which is no place to read the environment.
const bool kMayReadTable = !tsjni::isSwitchedOff("glibc-tls-table");

std::atomic<size_t> engineModule{0};
std::atomic<size_t> blockSize{0};

}  // namespace

// A thread's first use comes here. `caller` is in the engine. Threads that race all find the same.
extern "C" void* tsjni_find_tls_base(uintptr_t caller) {
  if (engineModule == 0) {
    const Block found = blockOfModuleAt(caller);
    tsjni_shortcut.placeInTable = found.module * kWordsPerModule * sizeof(uintptr_t);
    tsjni_shortcut.baseInBlock = tsjni::cpu::threadPointerOffset(found.size - kOnceVariables);
    blockSize = found.size;
    engineModule = found.module;
  }
  TlsIndex start{engineModule, 0};
  auto* block = static_cast<std::byte*>(tlsAddress(&start));
  const uintptr_t* table = tsjni_module_table();
  // If a later glibc lays the table out otherwise, every use comes here, which is only slower.
  if (kMayReadTable && table[start.module * kWordsPerModule] == std::bit_cast<uintptr_t>(block) &&
      table[0] < tsjni_shortcut.generation)
    tsjni_shortcut.generation = table[0];
  return block + tsjni_shortcut.baseInBlock;
}

EXPORT void tsjni_shim_internals(tsjni::InternalsVisitor visit, void* data) {
  visit(data, "glibc-tls-table", tsjni_shortcut.generation != UINTPTR_MAX);
}

// In place of libstdc++'s __once_proxy, which would look for the function in that library's own variable.
EXPORT void tsjni_once() {
  TlsIndex last{engineModule, blockSize - sizeof(void*)};
  (*static_cast<void (**)()>(tlsAddress(&last)))();
}

// All that Node needs of libatomic. V8 uses it on eight bytes that the compiler cannot prove to be aligned.
EXPORT bool compareExchange(size_t size, void* object, void* expected,
                            const void* desired) __asm__("__atomic_compare_exchange");

bool compareExchange(size_t size, void* object, void* expected, const void* desired) {
  if (size == sizeof(uint64_t) && std::bit_cast<uintptr_t>(object) % size == 0) {
    uint64_t before = 0;
    uint64_t after = 0;
    std::memcpy(&before, expected, size);
    std::memcpy(&after, desired, size);
    const bool exchanged = std::atomic_ref(*static_cast<uint64_t*>(object)).compare_exchange_strong(before, after);
    std::memcpy(expected, &before, size);
    return exchanged;
  }
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  const bool isExpected = std::memcmp(object, expected, size) == 0;
  std::memcpy(isExpected ? object : expected, isExpected ? desired : object, size);
  return isExpected;
}
