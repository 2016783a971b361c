#include <napi.h>

#include "addon/operations.h"
#include "host/exit.h"
#include "outbound/calls.h"
#include "platform/process.h"
#include "platform/system.h"

namespace tsjni {
namespace {

void close(void* data) {
  auto* isolate = static_cast<InboundState*>(data);
  napi_delete_reference(isolate->env, isolate->onResultLost);
  isolate->close();
  if (loopOf(isolate->env) != uv_default_loop()) return;
  // A hook that is added now runs after all others, and so after the finalizers that still need the JVM.
  napi_add_env_cleanup_hook(isolate->env, [](void* /*data*/) { haltJvmIfLaunched(); }, nullptr);
}

InboundState::Hooks hooksIn(const Napi::Object& given, Watchdog* watchdog) {
  const Realm::Hooks realm{given.Get("drain"), given.Get("onStop"), text(given.Get("runtimeScript")), watchdog};
  const ValueState::Hooks values{realm,
                                 given.Get("createHandle"),
                                 given.Get("handleKey"),
                                 given.Get("collectYoung"),
                                 given.Get("copySmallBytes"),
                                 given.Get("onBuffersFreed")};
  return {{values, given.Get("toError")}, given.Get("onResultLost")};
}

Napi::Value install(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  void* library = openLibrary(text(info[0]));
  void* open = symbolIn(library, "tsjni_open_v8");
  if (open == nullptr) {
    Napi::Error::New(env, whyNotOpened()).ThrowAsJavaScriptException();
    return {};
  }
  v8Library = library;
  Watchdog* watchdog = Watchdog::start();
  if (watchdog == nullptr) {
    napi_throw_error(env, "EAGAIN",
                     "The system refused the thread that enforces tsjni's limits of time and memory. Raise the limit "
                     "on threads, such as a container's pids.max.");
    return {};
  }
  const Essential* missing = probeEvents(loopOf(env));
  const V8Api* v8 = missing != nullptr ? nullptr : reinterpret_cast<OpenV8>(open)(env.Global(), &missing);
  if (missing != nullptr) {
    watchdog->close();
    return refuse(env, *missing);
  }
  interceptNodeImports(localsOfEnteredRealm);
  auto* isolate = new InboundState(env, *v8, hooksIn(info[1].As<Napi::Object>(), watchdog));
  napi_add_env_cleanup_hook(env, close, isolate);

  const Napi::Object result = Napi::Object::New(env);
  Operations operations(*isolate, result);
  operations.add("call", call);
  if (Probes::fastPath("fast-direct-calls")) {
    result.Set("callDirect", v8->calls.createFunction(isolate->directCalls));
  } else {
    operations.add("callDirect", callWithSubject);
  }
  operations.add("callKnown", call);
  operations.add("prepareJob", prepareJob);
  operations.add("finishJob", finishJob);
  addClassOperations(operations);
  addHandleOperations(operations);
  addThreadOperations(operations);
  addContextOperations(operations);
  addHostOperations(operations);
  addSourceMapOperations(operations);
  addInternalsOperations(operations);
  return result;
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  exports.Set("install", Napi::Function::New(env, install));
  return exports;
}

}  // namespace

NODE_API_MODULE(tsjni, initialise)

}  // namespace tsjni
