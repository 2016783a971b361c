// Windows asks the handlers of Ctrl-C and its kin in turn, the newest first, until one takes it. The JVM's takes all.

#include <uv.h>

#include <chrono>
#include <csignal>
#include <memory>
#include <mutex>
#include <vector>

#include "platform/answer.h"
#include "platform/process.h"
#include "platform/windows/image.h"

namespace tsjni {
namespace {

// Only the loop knows whether anyone listens. One that is too busy to say must not make Ctrl-C useless.
constexpr std::chrono::seconds kPatience{2};

struct Offer {
  int signal;
  Answer taken;
};

struct Offers {
  uv_async_t bell{};
  std::mutex mutex;
  std::shared_ptr<Offer> latest;
};

Offers* offers = nullptr;

void callListeners(uv_async_t* bell) {
  const std::shared_ptr<Offer> offer = [] {
    const std::lock_guard lock(offers->mutex);
    return std::move(offers->latest);
  }();
  if (!offer) return;
  std::vector<uv_signal_t*> listeners;
  const auto collect = [](uv_handle_t* handle, void* list) {
    if (handle->type == UV_SIGNAL && uv_is_active(handle) != 0)
      static_cast<std::vector<uv_signal_t*>*>(list)->push_back(reinterpret_cast<uv_signal_t*>(handle));
  };
  uv_walk(bell->loop, collect, &listeners);
  std::erase_if(listeners, [&](const uv_signal_t* each) { return each->signum != offer->signal; });
  offer->taken.give(listeners.empty() ? "" : "taken");
  for (uv_signal_t* each : listeners) each->signal_cb(each, offer->signal);
}

BOOL WINAPI offerToNode(DWORD event) {
  if (event != CTRL_C_EVENT) return FALSE;
  const auto offer = std::make_shared<Offer>();
  offer->signal = SIGINT;
  {
    const std::lock_guard lock(offers->mutex);
    offers->latest = offer;
  }
  uv_async_send(&offers->bell);
  return offer->taken.await(kPatience).empty() ? FALSE : TRUE;
}

BOOL WINAPI ignoreHandler(PHANDLER_ROUTINE /*handler*/, BOOL /*isAdded*/) { return TRUE; }

bool showsCallbacks(uv_loop_t* loop) {
  const uv_signal_cb nothing = [](uv_signal_t* /*handle*/, int /*signal*/) {};
  auto* handle = new uv_signal_t();
  uv_signal_init(loop, handle);
  const bool shows =
      uv_signal_start(handle, nothing, SIGINT) == 0 && handle->signal_cb == nothing && handle->signum == SIGINT;
  uv_close(reinterpret_cast<uv_handle_t*>(handle),
           [](uv_handle_t* closed) { delete reinterpret_cast<uv_signal_t*>(closed); });
  return shows;
}

}  // namespace

void shareSignals(bool javaOwnsProcess, uv_loop_t* loop) {
  if (javaOwnsProcess) {
    Image(nodeModule()).replaceImports({{"SetConsoleCtrlHandler", ignoreHandler}});
    return;
  }
  // A program that has launched the JVM keeps Ctrl-C for as long as it listens.
  if (loop != uv_default_loop() || offers != nullptr) return;
  if (!Probes::run("uv-signal-handles", [&] { return showsCallbacks(loop); })) return;
  offers = new Offers();
  uv_async_init(loop, &offers->bell, callListeners);
  uv_unref(reinterpret_cast<uv_handle_t*>(&offers->bell));
  SetConsoleCtrlHandler(offerToNode, TRUE);
}

}  // namespace tsjni
