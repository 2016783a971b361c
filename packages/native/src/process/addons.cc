#include "process/addons.h"

#include <dlfcn.h>
#include <node_api.h>

#include <map>
#include <mutex>
#include <string>
#include <string_view>

#include "process/addon_locals.h"
#include "process/imports.h"
#include "runtime/seat.h"
#include "stub/local_scope.h"

namespace tsjni {
namespace {

void* openPlainly(const char* path, int flags) {
  static auto* const real = original<decltype(dlopen)>("dlopen");
  return real(path, flags);
}

// Not under a stock Node, nor where the stub of an earlier release has opened the engine.
bool isEngineLocal() {
  static const bool local =
      dlsym(openPlainly(nullptr, RTLD_LAZY), "napi_create_function") != reinterpret_cast<void*>(&napi_create_function);
  return local;
}

// An addon's `dlopen`. napi-rs and Neon look Node-API up in the program, by which they mean Node.
void* openForAddon(const char* path, int flags) {
  if (path == nullptr) return openPlainly(nodeModule().dlpi_name, flags & ~RTLD_GLOBAL);
  return openPlainly(path, flags);
}

void* openBesideEngine(const char* path, int flags) {
  // An addon's constructors may load another.
  static std::recursive_mutex mutex;
  static auto* scopes = new std::map<std::string, LocalScope>();
  const std::lock_guard lock(mutex);
  LocalScope& scope = scopes->try_emplace(path, LocalScope({path, nodeModule().dlpi_name})).first->second;
  void* handle = scope.open(flags);
  return scope.isUnsupported() ? openPlainly(path, flags) : handle;
}

}  // namespace

void* openForNode(const char* path, int flags) {
  if (path == nullptr || !std::string_view(path).starts_with('/')) return openPlainly(path, flags);
  void* handle = isEngineLocal() ? openBesideEngine(path, flags) : openPlainly(path, flags);
  if (handle == nullptr) return nullptr;

  // This also makes the addon alone global, if that was asked for.
  void* own = openPlainly(path, flags | RTLD_NOLOAD);
  link_map* loaded = nullptr;
  dlinfo(own, RTLD_DI_LINKMAP, static_cast<void*>(&loaded));
  Module addon{};
  forEachModule([&](const Module& module) {
    if (contains(module, loaded->l_ld)) addon = module;
  });
  if (isEngineLocal()) replaceImports(addon, {{"dlopen", openForAddon}});
  // What is shared refers to the module for good, so that stays open.
  if (enteredRealm() != nullptr && shareThreadLocalsOf(addon)) return handle;
  dlclose(own);
  return handle;
}

}  // namespace tsjni
