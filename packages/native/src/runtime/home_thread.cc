#include "runtime/home_thread.h"

#include <new>

#include "platform/system.h"

namespace tsjni {

HomeThread::HomeThread() {
  const bool started = startThread("tsjni-home", [this] {
    std::unique_lock lock(mutex_);
    for (bool more = true; more;) {
      changed_.wait(lock, [this] { return job_ != nullptr; });
      more = static_cast<bool>(*job_);
      if (more) (*job_)();
      job_ = nullptr;
      changed_.notify_all();
    }
  });
  if (!started) throw std::bad_alloc();
}

void HomeThread::run(const std::function<void()>& job) {
  std::unique_lock lock(mutex_);
  job_ = &job;
  changed_.notify_all();
  changed_.wait(lock, [this] { return job_ == nullptr; });
}

}  // namespace tsjni
