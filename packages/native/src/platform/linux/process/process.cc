#include "platform/process.h"

#include <poll.h>
#include <unistd.h>
#include <uv.h>

#include "platform/linux/process/addons.h"
#include "platform/linux/process/children.h"
#include "platform/linux/process/imports.h"
#include "platform/linux/process/signals.h"

namespace tsjni {

void interceptNodeImports() {
  [[maybe_unused]] static const bool done = [] {
    replaceImports(nodeModule(), {{"dlopen", openForNode}, {"fork", forkForNode}, {"sigaction", setNodeSignalAction}});
    return true;
  }();
}

void keepChildSignal(const std::function<void()>& prepareJdk) {
  struct sigaction nodes{};
  if (sigaction(SIGCHLD, nullptr, &nodes) != 0 || nodes.sa_handler == SIG_DFL) return;
  prepareJdk();
  sigaction(SIGCHLD, &nodes, nullptr);
  kill(getpid(), SIGCHLD);
}

void waitForEvents(uv_loop_t* loop, int milliseconds) {
  pollfd backend{uv_backend_fd(loop), POLLIN, 0};
  poll(&backend, 1, milliseconds);
}

std::span<std::byte> threadLocalsOfNode() {
  const ElfW(Phdr)* segment = findSegment(nodeModule(), PT_TLS);
  if (segment == nullptr) return {};
  return {threadLocalsOf(nodeModule().dlpi_tls_modid), segment->p_memsz};
}

}  // namespace tsjni
