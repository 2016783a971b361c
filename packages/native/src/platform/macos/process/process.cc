#include "platform/process.h"

#include <dlfcn.h>
#include <uv.h>

#include <cstdlib>

#include "platform/macos/process/imports.h"
#include "platform/posix/signals.h"
#include "platform/system.h"

namespace tsjni {
namespace {

void (*beforeExit)(int) = nullptr;

const void* inNode() { return reinterpret_cast<const void*>(&uv_run); }

void* imageOf(const void* address) {
  Dl_info image{};
  return dladdr(address, &image) == 0 ? nullptr : image.dli_fbase;
}

void exitForNode(int status) {
  beforeExit(status);
  std::exit(status);
}

}  // namespace

// Here libuv's children inherit no descriptor that they are not given, and addons find Node's symbols by themselves.
void interceptNodeImports(FindAddonLocals findLocals) {
  [[maybe_unused]] static const bool done = [&] {
    enteredAddonLocals = findLocals;
    Probes::run("node-sigaction-import",
                [] { return replaceImport(inNode(), "_sigaction", reinterpret_cast<void*>(setNodeSignalAction)); });
    return true;
  }();
}

int setSignalAction(int signal, const struct sigaction* action, struct sigaction* before) {
  return sigaction(signal, action, before);
}

bool isInNode(const void* address) { return imageOf(address) == imageOf(inNode()); }

// libuv learns of a child's end from its kqueue.
void keepChildSignal(const std::function<void()>& /*prepareJdk*/) {}

// No handler of exit() is told the status, so the calls of exit() are replaced.
void exitWithoutDestructors() {
  for (const char* function : {"JLI_Launch", "JNI_CreateJavaVM"})
    replaceImport(symbolOfNode(function), "_exit", reinterpret_cast<void*>(exitNow));
}

void atNodeExit(void (*callback)(int)) {
  beforeExit = callback;
  Probes::run("node-exit-import",
              [] { return replaceImport(inNode(), "_exit", reinterpret_cast<void*>(exitForNode)); });
}

// A library's symbols are its own here, however it is opened.
void probeEngine() {}

bool offerLocale(const std::string& /*languageTag*/) { return false; }

// dyld does not say where they are.
std::span<std::byte> threadLocalsOfNode() { return {}; }

}  // namespace tsjni
