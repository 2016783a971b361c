#include "platform/allocator_words.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <mutex>
#include <utility>

namespace tsjni {
namespace {

constexpr size_t kWord = sizeof(uintptr_t);
constexpr uintptr_t kSmallNumber = 4096;

uintptr_t read(const std::byte* address) {
  uintptr_t value = 0;
  std::memcpy(&value, address, kWord);
  return value;
}

uintptr_t& wordAt(std::byte* block, size_t offset) { return *reinterpret_cast<uintptr_t*>(block + offset); }

}  // namespace

AllocatorWords::AllocatorWords(const std::function<bool(const void*)>& isInAddon, std::span<const std::byte> image,
                               size_t blockSize)
    : image_(image), blockSize_(blockSize) {
  for (size_t at = 0; at + kWord <= image.size(); at += kWord) {
    const auto* target = std::bit_cast<const std::byte*>(firstValueAt(at));
    if (!isInAddon(target) || firstValueAt(at) % kWord != 0) continue;
    if (read(target) < kSmallNumber || isInAddon(std::bit_cast<const void*>(read(target)))) add(at);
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

void AllocatorLoan::open(const AllocatorWords& words, std::byte* shared, std::byte* own) {
  lender_ = own;
  displaced_.clear();
  for (const size_t at : words.offsets()) displaced_.push_back(std::exchange(wordAt(shared, at), wordAt(own, at)));
}

void AllocatorLoan::close(AllocatorWords& words, std::byte* shared) {
  std::byte* own = std::exchange(lender_, nullptr);
  if (own == nullptr || displaced_.empty()) return;
  if (own == shared) {
    if (wordAt(own, words.offsets()[0]) != displaced_[0]) words.learnFrom(own);
    return;
  }
  const auto hasChanged = [&](size_t at) { return wordAt(shared, at) != wordAt(own, at); };
  if (std::ranges::any_of(words.offsets(), hasChanged)) words.learnFrom(shared);
  for (size_t i = 0; const size_t at : words.offsets()) {
    const uintptr_t before = i < displaced_.size() ? displaced_[i++] : words.firstValueAt(at);
    wordAt(own, at) = std::exchange(wordAt(shared, at), before);
  }
}

}  // namespace tsjni
