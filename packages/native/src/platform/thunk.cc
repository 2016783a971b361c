#include "platform/thunk.h"

#include <atomic>
#include <cstring>
#include <mutex>

#include "cpu.h"
#include "platform/system.h"

// In the CPU's assembly.
extern "C" void tsjni_thunk_entry();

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
  auto* pages = static_cast<unsigned char*>(allocatePages(2 * kPage));
  if (pages == nullptr) return nullptr;
  for (size_t i = 0; i < kPerPage; i++)
    std::memcpy(pages + (i * sizeof(Record)), cpu::kThunk.data(), sizeof cpu::kThunk);
  return makeExecutable(pages, kPage) ? pages : nullptr;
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
