#include "platform/thunk.h"

#include <sys/mman.h>

#include <atomic>
#include <cstring>
#include <mutex>

#include "cpu.h"

// In the CPU's thunk_entry.S.
extern "C" __attribute__((visibility("hidden"))) void tsjni_thunk_entry();

namespace tsjni {
namespace {

struct alignas(32) Record {
  void* data;
  ThunkTarget target;
  void (*entry)();
};

constexpr size_t kPage = cpu::kLargestPage;
constexpr size_t kPerPage = kPage / sizeof(Record);

// A page of identical thunks, each of which finds its record one page further on. So no page is ever
// both writable and executable.
unsigned char* createPages() {
  void* memory = mmap(nullptr, 2 * kPage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) return nullptr;
  auto* pages = static_cast<unsigned char*>(memory);
  for (size_t i = 0; i < kPerPage; i++)
    std::memcpy(pages + (i * sizeof(Record)), cpu::kThunk.data(), sizeof cpu::kThunk);
  __builtin___clear_cache(reinterpret_cast<char*>(pages), reinterpret_cast<char*>(pages + kPage));
  return mprotect(pages, kPage, PROT_READ | PROT_EXEC) == 0 ? pages : nullptr;
}

}  // namespace

void* createThunk(ThunkTarget target, void* data) {
  static std::mutex mutex;
  static unsigned char* pages = nullptr;
  static size_t used = 0;
  const std::lock_guard lock(mutex);
  if (pages == nullptr || used == kPerPage) {
    pages = createPages();
    used = 0;
  }
  if (pages == nullptr) return nullptr;
  unsigned char* code = pages + (used++ * sizeof(Record));
  *reinterpret_cast<Record*>(code + kPage) = {data, target, tsjni_thunk_entry};
  // The JVM hands the address to other threads without a lock.
  std::atomic_thread_fence(std::memory_order_release);
  return code;
}

}  // namespace tsjni
