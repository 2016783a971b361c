#include "platform/linux/process/allocator_words.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <mutex>

namespace tsjni {
namespace {

constexpr size_t kWord = sizeof(uintptr_t);
constexpr uintptr_t kSmallNumber = 4096;

uintptr_t read(const std::byte* address) {
  uintptr_t value = 0;
  std::memcpy(&value, address, kWord);
  return value;
}

}  // namespace

AllocatorWords::AllocatorWords(const Module& addon, std::span<const std::byte> image, size_t blockSize)
    : image_(image), blockSize_(blockSize) {
  for (size_t at = 0; at + kWord <= image.size(); at += kWord) {
    const auto* target = std::bit_cast<const std::byte*>(firstValueAt(at));
    if (!contains(addon, target) || firstValueAt(at) % kWord != 0) continue;
    if (read(target) < kSmallNumber || contains(addon, std::bit_cast<const void*>(read(target)))) add(at);
  }
}

uintptr_t AllocatorWords::firstValueAt(size_t offset) const {
  return offset + kWord <= image_.size() ? read(&image_[offset]) : 0;
}

void AllocatorWords::learnFrom(const std::byte* block) {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  for (const size_t known : offsets()) {
    const uintptr_t heap = read(block + known);
    if (heap < kSmallNumber || heap == firstValueAt(known)) continue;
    for (size_t at = 0; at + kWord <= blockSize_; at += kWord) {
      if (read(block + at) == heap && std::ranges::count(offsets(), at) == 0) add(at);
    }
  }
}

void AllocatorWords::add(size_t offset) {
  const size_t count = count_;
  if (count == offsets_.size()) return;
  offsets_[count] = offset;
  count_.store(count + 1, std::memory_order_release);
}

}  // namespace tsjni
