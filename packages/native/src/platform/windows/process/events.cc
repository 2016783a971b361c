#include <uv.h>

#include <cstddef>

#include "platform/process.h"

// The loop has a completion port, which shows an event only to whoever takes it.
namespace tsjni {
namespace {

// Whether an event that was taken from the port, and returned, reaches its callback. The loop is one of its own.
bool deliversReturnedEvent() {
  struct Trial {
    uv_loop_t loop;
    uv_async_t bell;
    bool hasRung;
  };
  // It is freed only if libuv has done with it.
  auto* trial = new Trial();
  trial->bell.data = trial;
  const auto ring = [](uv_async_t* bell) { static_cast<Trial*>(bell->data)->hasRung = true; };
  if (uv_loop_init(&trial->loop) != 0 || uv_async_init(&trial->loop, &trial->bell, ring) != 0) return false;
  uv_async_send(&trial->bell);
  void* taken = waitForEvent(&trial->loop, 0);
  if (taken != &trial->bell.async_req.u.io.overlapped) return false;
  returnEvent(&trial->loop, taken);
  uv_run(&trial->loop, UV_RUN_NOWAIT);
  if (!trial->hasRung) return false;
  uv_close(reinterpret_cast<uv_handle_t*>(&trial->bell), nullptr);
  uv_run(&trial->loop, UV_RUN_NOWAIT);
  if (uv_loop_close(&trial->loop) == 0) delete trial;
  return true;
}

}  // namespace

const Essential* probeEvents(uv_loop_t* /*loop*/) {
  static constexpr Essential kRequests{"uv-pending-requests", "how this libuv keeps its completed requests",
                                       "the event loop would lose events and hang"};
  static const bool found = Probes::run(kRequests.id, deliversReturnedEvent);
  return found ? nullptr : &kRequests;
}

// Each request is handed to the system when it is made.
int timeToSleep(const uv_loop_t* loop) { return uv_backend_timeout(loop); }

void* waitForEvent(uv_loop_t* loop, int milliseconds) {
  DWORD bytes = 0;
  ULONG_PTR key = 0;
  OVERLAPPED* completed = nullptr;
  GetQueuedCompletionStatus(loop->iocp, &bytes, &key, &completed, milliseconds < 0 ? INFINITE : milliseconds);
  return completed;
}

// It joins the ring of completed requests, as it would in libuv's own poll. The outcome is in the request already.
// Posting it again would put it behind later ones, and so change the order of a stream's callbacks.
void returnEvent(uv_loop_t* loop, void* taken) {
  if (taken == nullptr) return;
  auto* request = reinterpret_cast<uv_req_t*>(static_cast<std::byte*>(taken) - offsetof(uv_req_t, u.io.overlapped));
  uv_req_t* last = loop->pending_reqs_tail;
  request->next_req = last == nullptr ? request : last->next_req;
  if (last != nullptr) last->next_req = request;
  loop->pending_reqs_tail = request;
}

}  // namespace tsjni
