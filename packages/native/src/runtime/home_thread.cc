#include "runtime/home_thread.h"

#include "platform/system.h"

namespace tsjni {

std::unique_ptr<HomeThread> HomeThread::start() {
  auto thread = std::make_unique<HomeThread>();
  if (!startThread("tsjni-home", [started = thread.get()] { started->serve(); })) return nullptr;
  return thread;
}

void HomeThread::serve() {
  std::unique_lock lock(mutex_);
  for (bool more = true; more;) {
    changed_.wait(lock, [this] { return job_ != nullptr; });
    more = static_cast<bool>(*job_);
    if (more) (*job_)();
    job_ = nullptr;
    changed_.notify_all();
  }
}

void HomeThread::run(const std::function<void()>& job) {
  std::unique_lock lock(mutex_);
  job_ = &job;
  changed_.notify_all();
  changed_.wait(lock, [this] { return job_ == nullptr; });
}

}  // namespace tsjni
