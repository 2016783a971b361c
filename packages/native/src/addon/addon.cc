#include <napi.h>

#include "addon/operations.h"
#include "host/exit.h"
#include "outbound/calls.h"
#include "platform/process.h"
#include "platform/system.h"

namespace tsjni {
namespace {

void close(void* data) {
  auto* isolate = static_cast<IsolateState*>(data);
  isolate->close();
  if (loopOf(isolate->env) != uv_default_loop()) return;
  // A hook that is added now runs after all others, and so after the finalizers that still need the JVM.
  napi_add_env_cleanup_hook(isolate->env, [](void* /*data*/) { haltJvmIfLaunched(); }, nullptr);
}

Napi::Value install(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  void* create = symbolIn(openLibrary(text(info[0])), "tsjni_create_engine");
  if (create == nullptr) {
    Napi::Error::New(env, whyNotOpened()).ThrowAsJavaScriptException();
    return {};
  }
  const auto given = info[1].As<Napi::Object>();
  const Hooks hooks{
      given.Get("createHandle"),   given.Get("handleKey"),
      given.Get("toError"),        given.Get("collectYoung"),
      given.Get("copySmallBytes"), {given.Get("drain"), given.Get("onStop"), text(given.Get("runtimeScript"))}};
  std::unique_ptr<Engine> engine(reinterpret_cast<CreateEngine>(create)());
  if (!engine) {
    Napi::Error::New(env,
                     "This Node keeps its async context in a way that tsjni does not know, so calls could see each "
                     "other's data. Use an official release of Node 20, 22, 24 or 26, or a newer tsjni.")
        .ThrowAsJavaScriptException();
    return {};
  }
  interceptNodeImports();
  auto* isolate = new IsolateState(env, std::move(engine), hooks);
  napi_add_env_cleanup_hook(env, close, isolate);

  const Napi::Object result = Napi::Object::New(env);
  Operations operations(*isolate, result);
  operations.add("call", call);
  result.Set("callDirect", isolate->realm.engine().createFunction(isolate->directCalls));
  operations.add("callKnown", call);
  operations.add("prepareJob", prepareJob);
  operations.add("finishJob", finishJob);
  addClassOperations(operations);
  addHandleOperations(operations);
  addThreadOperations(operations);
  addContextOperations(operations);
  addHostOperations(operations);
  return result;
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  exports.Set("install", Napi::Function::New(env, install));
  return exports;
}

}  // namespace

NODE_API_MODULE(tsjni, initialise)

}  // namespace tsjni
