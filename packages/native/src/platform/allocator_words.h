#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace tsjni {

// Which of an addon's thread-local variables are its allocator's, and so must stay with the real thread.
//
// Most Rust addons bring mimalloc, which ties each heap to the thread that made it: that thread frees into it with no
// lock, and ends it on exit. Addons have no symbols, so the variables are told by their values. Each either starts as
// the address of an empty structure in the addon, or comes to hold the same heap as one that does. Rust's own start as
// zeros, or point to text or to a hash table's bytes of 0xFF. This holds for mimalloc 1 to 3.
class AllocatorWords {
 public:
  // `image` is how a block starts.
  AllocatorWords(const std::function<bool(const void*)>& isInAddon, std::span<const std::byte> image, size_t blockSize);

  // Into a block. The list only grows, and any thread may read it.
  std::span<const size_t> offsets() const { return {offsets_.data(), count_.load(std::memory_order_acquire)}; }
  // Looks for more in a block whose thread has used the allocator.
  void learnFrom(const std::byte* block);
  uintptr_t firstValueAt(size_t offset) const;

 private:
  void add(size_t offset);

  std::span<const std::byte> image_;
  size_t blockSize_;
  std::array<size_t, 32> offsets_{};
  std::atomic<size_t> count_{0};
};

// While a thread uses an isolate's block of an addon, its own allocator's words are in that block.
class AllocatorLoan {
 public:
  bool isOpen() const { return lender_ != nullptr; }
  void open(const AllocatorWords& words, std::byte* shared, std::byte* own);
  void close(AllocatorWords& words, std::byte* shared);

 private:
  std::byte* lender_ = nullptr;
  std::vector<uintptr_t> displaced_;
};

}  // namespace tsjni
