#include "platform/posix/signals.h"

#include <pthread.h>

#include <array>
#include <atomic>
#include <optional>

#include "platform/process.h"

namespace tsjni {
namespace {

using Action = struct sigaction;
using Handler = void (*)(int);

std::atomic<bool> shared{false};
std::atomic<bool> javaOwnsAll{false};
std::atomic<Handler> nodeOnChildExit{nullptr};
// What each signal had before Node took it. libuv changes a signal only under its own lock.
std::array<std::optional<Action>, NSIG> displaced;

bool isNodes(const Action& action) { return isInNode(reinterpret_cast<void*>(action.sa_handler)); }

// HotSpot suspends threads with SIGUSR2, and dumps them on SIGQUIT.
bool isHotSpots(int signal) { return signal == SIGUSR2 || signal == SIGXFSZ || signal == SIGPIPE || signal == SIGQUIT; }

// Node's handler for a fault resets the signal, to die of it. The signal is blocked while its handler runs.
bool isDyingOf(int signal) {
  sigset_t blocked;
  pthread_sigmask(SIG_BLOCK, nullptr, &blocked);
  return (signal == SIGSEGV || signal == SIGBUS || signal == SIGABRT) && sigismember(&blocked, signal) == 1;
}

// When a profile stops, V8 puts the former handler back, though a sample may still be on its way to another thread.
// By default that signal ends the process.
Action outlivingLateSamples(Action action) {
  if (action.sa_handler != SIG_DFL) return action;
  action.sa_handler = [](int /*signal*/) {};
  action.sa_flags = SA_RESTART;
  return action;
}

}  // namespace

void shareSignals(bool javaOwnsProcess, uv_loop_s* /*loop*/) {
  Action current{};
  if (setSignalAction(SIGCHLD, nullptr, &current) == 0 && isNodes(current)) nodeOnChildExit = current.sa_handler;
  if (javaOwnsProcess) javaOwnsAll = true;
  shared = true;
}

int setNodeSignalAction(int signal, const Action* action, Action* before) {
  Action current{};
  if (action == nullptr || setSignalAction(signal, nullptr, &current) != 0)
    return setSignalAction(signal, action, before);
  if (signal == SIGPROF) {
    const Action safe = outlivingLateSamples(*action);
    return setSignalAction(signal, &safe, before);
  }
  const bool takes = isNodes(*action);
  if (signal == SIGCHLD && takes) nodeOnChildExit = action->sa_handler;
  if (!shared || isDyingOf(signal)) return setSignalAction(signal, action, before);

  if (before != nullptr) *before = current;
  if (takes) {
    const bool isNeeded = signal == SIGCHLD && needsChildSignal;
    if ((javaOwnsAll && !isNeeded) || isHotSpots(signal)) return 0;
    if (!isNodes(current)) displaced[signal] = current;
    return setSignalAction(signal, action, nullptr);
  }
  if (!isNodes(current)) return 0;
  const Action former = displaced[signal].value_or(*action);
  return setSignalAction(signal, &former, nullptr);
}

void tellNodeOfChildExit() {
  if (const Handler handler = nodeOnChildExit) handler(SIGCHLD);
}

}  // namespace tsjni
