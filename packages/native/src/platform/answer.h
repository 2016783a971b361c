#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>
#include <utility>

namespace tsjni {

// A text that one thread gives and another waits for. std::future would need a recent libstdc++.
class Answer {
 public:
  void give(std::string text) {
    const std::lock_guard lock(mutex_);
    text_ = std::move(text);
    given_.notify_all();
  }

  std::string await() {
    std::unique_lock lock(mutex_);
    given_.wait(lock, [this] { return text_.has_value(); });
    return text_.value_or("");
  }

  // Empty if the time passes first.
  std::string await(std::chrono::milliseconds limit) {
    std::unique_lock lock(mutex_);
    given_.wait_for(lock, limit, [this] { return text_.has_value(); });
    return text_.value_or("");
  }

 private:
  std::mutex mutex_;
  std::condition_variable given_;
  std::optional<std::string> text_;
};

}  // namespace tsjni
