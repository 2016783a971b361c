#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <vector>

namespace tsjni {

// A list that only grows, and whose elements never move. Indexing a std::deque costs several times as much.
template <typename T>
class StableList {
 public:
  size_t size() const { return size_; }
  T& operator[](size_t index) { return (*pages_[index / kPage])[index % kPage]; }
  const T& operator[](size_t index) const { return (*pages_[index / kPage])[index % kPage]; }

  // Gives the index of the new element, which has its default value.
  size_t grow() {
    if (size_ % kPage == 0) pages_.push_back(std::make_unique<std::array<T, kPage>>());
    return size_++;
  }

 private:
  static constexpr size_t kPage = 512;

  std::vector<std::unique_ptr<std::array<T, kPage>>> pages_;
  size_t size_ = 0;
};

}  // namespace tsjni
