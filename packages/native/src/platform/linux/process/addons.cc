#include "platform/linux/process/addons.h"

#include <dlfcn.h>
#include <node_api.h>

#include <map>
#include <mutex>
#include <string>
#include <string_view>

#include "platform/entered_locals.h"
#include "platform/linux/loading/local_scope.h"
#include "platform/linux/loading/open_flags.h"
#include "platform/linux/process/addon_tls.h"
#include "platform/linux/process/imports.h"

namespace tsjni {
namespace {

void* openPlainly(const char* path, int flags) {
  static auto* const real = original<decltype(dlopen)>("dlopen");
  return real(path, flags);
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

void* openForAddon(const char* path, int flags);

// `mayBeOther` says that the library need not be an addon, but perhaps one that an addon uses.
void* open(const char* path, int flags, bool mayBeOther) {
  const bool isLoading = !hasFlag(flags, RTLD_NOLOAD);
  void* handle = isLoading && isEngineLocal() ? openBesideEngine(path, flags) : openPlainly(path, flags);
  if (handle == nullptr) return nullptr;
  // This also makes the library alone global, if that was asked for.
  void* own = openPlainly(path, withFlag(flags, RTLD_NOLOAD));
  // Such a library stays open, since its scope must last as long as it does. Its handle is its own.
  if (mayBeOther && !std::string_view(path).ends_with(".node")) {
    if (own == handle) dlclose(own);
    return own;
  }

  link_map* loaded = nullptr;
  dlinfo(own, RTLD_DI_LINKMAP, static_cast<void*>(&loaded));
  Module addon{};
  forEachModule([&](const Module& module) {
    if (contains(module, loaded->l_ld)) addon = module;
  });
  if (!contains(addon, reinterpret_cast<void*>(&open))) replaceImports(addon, {{"dlopen", openForAddon}});
  // What is shared refers to the module for good, so that stays open.
  if (enteredAddonLocals() == nullptr || !shareThreadLocalsOf(addon)) dlclose(own);
  return handle;
}

// An addon's `dlopen`. Some only unpack the real addon and open that, as SWC's does.
void* openForAddon(const char* path, int flags) {
  static auto* const real = original<decltype(dlopen)>("dlopen");
  if (path != nullptr && path[0] == '/') return open(path, flags, true);
  // napi-rs and Neon look Node-API up in the program, by which they mean Node.
  if (path == nullptr && isEngineLocal()) return real(nodeModule().dlpi_name, withoutFlag(flags, RTLD_GLOBAL));
  // This must stay a tail call: dlopen takes its search path from the library that it returns to.
  return real(path, flags);
}

}  // namespace

bool isEngineLocal() {
  static const bool local =
      dlsym(openPlainly(nullptr, RTLD_LAZY), "napi_create_function") != reinterpret_cast<void*>(&napi_create_function);
  return local;
}

void* openForNode(const char* path, int flags) {
  return path != nullptr && path[0] == '/' ? open(path, flags, false) : openPlainly(path, flags);
}

}  // namespace tsjni
