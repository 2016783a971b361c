#pragma once

#include <condition_variable>
#include <functional>
#include <memory>
#include <mutex>

namespace tsjni {

// One thread of an isolate's own, for the few functions of Node that keep their state per thread. The loop's thread
// would not do: it may be waiting in Java for the very caller that needs it.
class HomeThread {
 public:
  // Null if the system refuses another thread.
  static std::unique_ptr<HomeThread> start();

  // Runs `job` there, and returns when it has ended. An empty job ends the thread.
  void run(const std::function<void()>& job);

 private:
  void serve();

  const std::function<void()>* job_ = nullptr;
  std::mutex mutex_;
  std::condition_variable changed_;
};

}  // namespace tsjni
