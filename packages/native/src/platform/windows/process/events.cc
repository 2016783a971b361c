#include <uv.h>

#include <cstddef>

#include "platform/process.h"

// The loop has a completion port, which shows an event only to whoever takes it.
namespace tsjni {

// Each request is handed to the system when it is made.
bool hasNewSources(const uv_loop_t* /*loop*/) { return false; }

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
