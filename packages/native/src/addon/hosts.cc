#include <string>
#include <thread>
#include <vector>

#include "addon/operations.h"
#include "host/launch.h"
#include "host/libraries.h"
#include "jni/vm.h"

namespace tsjni {
namespace {

std::vector<std::string> texts(const Napi::Value& value) {
  const auto list = value.As<Napi::Array>();
  std::vector<std::string> result;
  result.reserve(list.Length());
  for (uint32_t i = 0; i < list.Length(); i++) result.push_back(text(list.Get(i)));
  return result;
}

Napi::Value hasJvm(Side& side, const Napi::CallbackInfo& /*info*/) {
  return Napi::Boolean::New(side.env, Vm::get() != nullptr);
}

Napi::Value serve(Side& side, const Napi::CallbackInfo& info) {
  auto* connect = new Native();
  connect->side = &side;
  connect->handler = keep(info[1]);
  connect->onFailure = keep(info[2]);
  connect->modes = "V";
  serveLibraries(text(info[0]), connect);
  return {};
}

Napi::Value launch(Side& side, const Napi::CallbackInfo& info) {
  return Napi::String::New(side.env, launchJvm(text(info[0]), texts(info[1]), text(info[2])));
}

// The thread-safe function keeps the event loop alive for as long as Java runs.
Napi::Value runLauncher(Side& side, const Napi::CallbackInfo& info) {
  const auto done = Napi::ThreadSafeFunction::New(side.env, info[2].As<Napi::Function>(), "tsjni", 0, 1);
  std::thread([done, library = text(info[0]), arguments = texts(info[1])] {
    const int status = runJavaLauncher(library, arguments);
    done.BlockingCall(
        [status](Napi::Env env, Napi::Function callback) { callback.Call({Napi::Number::New(env, status)}); });
    done.Release();
  }).detach();
  return {};
}

}  // namespace

void addHostOperations(Operations& operations) {
  operations.add("hasJvm", hasJvm);
  operations.add("serve", serve);
  operations.add("launch", launch);
  operations.add("runLauncher", runLauncher);
}

}  // namespace tsjni
