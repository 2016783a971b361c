#include <poll.h>
#include <unistd.h>
#include <uv.h>

#include <array>
#include <atomic>
#include <cstring>

#include "platform/process.h"

namespace tsjni {
namespace {

// The first and the last of the watchers that libuv has yet to hand to the system. An empty queue points to itself.
std::array<const void*, 2> endsOfQueue(const uv_loop_t* loop) {
  std::array<const void*, 2> ends{};
  std::memcpy(static_cast<void*>(ends.data()), static_cast<const void*>(&loop->watcher_queue), sizeof ends);
  return ends;
}

bool queuesNewWatcher(uv_loop_t* loop) {
  std::array<uv_file, 2> files{};
  if (uv_pipe(files.data(), 0, 0) != 0) return false;
  auto* watcher = new uv_poll_t();
  bool isQueued = false;
  if (uv_poll_init(loop, watcher, files[0]) == 0) {
    uv_poll_start(watcher, UV_READABLE, [](uv_poll_t*, int, int) {});
    isQueued = endsOfQueue(loop)[1] == &watcher->io_watcher.watcher_queue;
    uv_close(reinterpret_cast<uv_handle_t*>(watcher),
             [](uv_handle_t* closed) { delete reinterpret_cast<uv_poll_t*>(closed); });
  } else {
    delete watcher;
  }
  for (const uv_file file : files) close(file);
  return isQueued;
}

std::atomic<bool> readsQueue{false};

}  // namespace

const Essential* probeEvents(uv_loop_t* loop) {
  static const bool found = Probes::run("uv-watcher-queue", [&] { return queuesNewWatcher(loop); });
  readsQueue = found;
  return nullptr;
}

// Older versions of libuv do not count a new watcher as work.
int timeToSleep(const uv_loop_t* loop) {
  constexpr unsigned kCountsWatchers = (1U << 16U) | (45U << 8U);
  constexpr int kBetweenLooks = 10;
  if (readsQueue.load(std::memory_order_relaxed))
    return endsOfQueue(loop)[0] != &loop->watcher_queue ? 0 : uv_backend_timeout(loop);
  const int time = uv_backend_timeout(loop);
  return uv_version() < kCountsWatchers && (time < 0 || time > kBetweenLooks) ? kBetweenLooks : time;
}

void* waitForEvent(uv_loop_t* loop, int milliseconds) {
  pollfd backend{uv_backend_fd(loop), POLLIN, 0};
  poll(&backend, 1, milliseconds);
  return nullptr;
}

void returnEvent(uv_loop_t* /*loop*/, void* /*taken*/) {}

}  // namespace tsjni
