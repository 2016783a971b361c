#include <poll.h>
#include <uv.h>

#include <cstring>

#include "platform/process.h"

namespace tsjni {

// Older versions of libuv do not count a new watcher as work.
bool hasNewSources(const uv_loop_t* loop) {
  const void* firstWatcher = nullptr;
  std::memcpy(static_cast<void*>(&firstWatcher), static_cast<const void*>(&loop->watcher_queue), sizeof firstWatcher);
  return firstWatcher != &loop->watcher_queue;
}

void* waitForEvent(uv_loop_t* loop, int milliseconds) {
  pollfd backend{uv_backend_fd(loop), POLLIN, 0};
  poll(&backend, 1, milliseconds);
  return nullptr;
}

void returnEvent(uv_loop_t* /*loop*/, void* /*taken*/) {}

}  // namespace tsjni
