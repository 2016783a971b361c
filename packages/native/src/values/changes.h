#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>

namespace tsjni {

// Finds the elements in which two copies of an array differ.
class Changes {
 public:
  Changes(std::span<const std::byte> before, std::span<const std::byte> after, size_t elementSize)
      : before_(before.data()),
        after_(after.data()),
        size_(std::min(before.size(), after.size())),
        step_(elementSize) {}

  // Calls `visit(offset, size)`, in bytes, for each run of them.
  template <typename Visit>
  void forEachRun(Visit visit) const {
    for (size_t start = nextChanged(0); start < size_;) {
      const size_t end = nextUnchanged(start);
      visit(start, end - start);
      start = nextChanged(end);
    }
  }

 private:
  static constexpr size_t kWord = sizeof(uint64_t);
  static constexpr size_t kPage = 4096;

  bool same(size_t at, size_t count) const { return std::memcmp(before_ + at, after_ + at, count) == 0; }
  bool sameElement(size_t at) const { return step_ == 1 ? before_[at] == after_[at] : same(at, step_); }

  uint64_t difference(size_t at) const {
    uint64_t left = 0;
    uint64_t right = 0;
    std::memcpy(&left, before_ + at, kWord);
    std::memcpy(&right, after_ + at, kWord);
    return left ^ right;
  }

  size_t nextChanged(size_t at) const {
    while (at + kWord <= size_ && difference(at) == 0) {
      at += kWord;
      while (at % kPage < kWord && at + kPage <= size_ && same(at, kPage)) at += kPage;
    }
    while (at < size_ && sameElement(at)) at += step_;
    return at;
  }

  size_t nextUnchanged(size_t at) const {
    // The lowest and the highest bit of each element in a word. With them, one subtraction finds an element of zero.
    const uint64_t lowest = step_ == kWord ? 1 : ~uint64_t{0} / ((uint64_t{1} << (8 * step_)) - 1);
    const uint64_t highest = lowest << ((8 * step_) - 1);
    for (; at + kWord <= size_; at += kWord) {
      const uint64_t word = difference(at);
      if (((word - lowest) & ~word & highest) != 0) break;
    }
    while (at < size_ && !sameElement(at)) at += step_;
    return at;
  }

  const std::byte* before_;
  const std::byte* after_;
  size_t size_;
  size_t step_;
};

}  // namespace tsjni
