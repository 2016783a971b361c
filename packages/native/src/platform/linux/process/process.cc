#include "platform/process.h"

#include <unistd.h>

#include <cstdlib>

#include "platform/linux/process/addons.h"
#include "platform/linux/process/children.h"
#include "platform/linux/process/imports.h"
#include "platform/posix/signals.h"
#include "platform/system.h"

namespace tsjni {

void interceptNodeImports(FindAddonLocals findLocals) {
  [[maybe_unused]] static const bool done = [&] {
    enteredAddonLocals = findLocals;
    Probes::run("node-addon-import", [] { return replaceImports(nodeModule(), {{"dlopen", openForNode}}); });
    needsChildSignal =
        !Probes::run("node-fork-import", [] { return replaceImports(nodeModule(), {{"fork", forkForNode}}); });
    Probes::run("node-sigaction-import",
                [] { return replaceImports(nodeModule(), {{"sigaction", setNodeSignalAction}}); });
    return true;
  }();
}

void probeEngine() { Probes::note("glibc-local-scope", isEngineLocal()); }

void keepChildSignal(const std::function<void()>& prepareJdk) {
  struct sigaction nodes{};
  if (sigaction(SIGCHLD, nullptr, &nodes) != 0) return;
  if (!needsChildSignal && !isInNode(reinterpret_cast<void*>(nodes.sa_handler))) return;
  prepareJdk();
  sigaction(SIGCHLD, &nodes, nullptr);
  kill(getpid(), SIGCHLD);
}

int setSignalAction(int signal, const struct sigaction* action, struct sigaction* before) {
  static auto* const real = original<decltype(sigaction)>("sigaction");
  return real(signal, action, before);
}

bool isInNode(const void* address) { return contains(nodeModule(), address); }

void exitWithoutDestructors() { atNodeExit(exitNow); }

// Both runtimes call the same exit().
void atNodeExit(void (*callback)(int)) {
  on_exit([](int status, void* data) { reinterpret_cast<void (*)(int)>(data)(status); },
          reinterpret_cast<void*>(callback));
}

bool offerLocale(const std::string& /*languageTag*/) { return false; }

std::span<std::byte> threadLocalsOfNode() {
  const ElfW(Phdr)* segment = findSegment(nodeModule(), PT_TLS);
  if (segment == nullptr) return {};
  return {threadLocalsOf(nodeModule().dlpi_tls_modid), segment->p_memsz};
}

}  // namespace tsjni
