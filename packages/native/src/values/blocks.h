#pragma once

#include <cstddef>
#include <span>
#include <utility>

namespace tsjni {

// Uninitialised memory for the copy of an array. Large blocks are used again, because malloc gives them back to the
// system, and faulting fresh pages in costs several times the copy. Any thread may take and drop them.
class Block {
 public:
  // From this size on, blocks are used again.
  static constexpr size_t kLarge = size_t{16} * 1024;

  Block() = default;
  // It is empty if there is no memory.
  explicit Block(size_t size);
  Block(Block&& other) noexcept : bytes_(std::exchange(other.bytes_, {})) {}
  Block& operator=(Block&&) = delete;
  ~Block() { drop(bytes_.data(), bytes_.size(), nullptr); }

  std::span<std::byte> bytes() const { return bytes_; }
  // The new owner ends its life with `drop`, which has the form of V8's deleters.
  std::span<std::byte> release() { return std::exchange(bytes_, {}); }
  static void drop(void* data, size_t size, void* unused);

  // Frees the blocks that nobody has wanted for a while.
  static void trim();

 private:
  std::span<std::byte> bytes_;
};

}  // namespace tsjni
