#include "runtime/home_thread.h"

#include <pthread.h>

#include <thread>

namespace tsjni {

HomeThread::HomeThread() {
  std::thread([this] {
    pthread_setname_np(pthread_self(), "tsjni-home");
    std::unique_lock lock(mutex_);
    for (bool more = true; more;) {
      changed_.wait(lock, [this] { return job_ != nullptr; });
      more = static_cast<bool>(*job_);
      if (more) (*job_)();
      job_ = nullptr;
      changed_.notify_all();
    }
  }).detach();
}

void HomeThread::run(const std::function<void()>& job) {
  std::unique_lock lock(mutex_);
  job_ = &job;
  changed_.notify_all();
  changed_.wait(lock, [this] { return job_ == nullptr; });
}

}  // namespace tsjni
