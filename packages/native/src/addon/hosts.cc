#include <string>
#include <thread>
#include <vector>

#include "addon/operations.h"
#include "host/exit.h"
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
  connect->handler = side.realm.engine().keep(info[1]);
  connect->onFailure = keep(info[2]);
  connect->modes = "V";
  serveLibraries(text(info[0]), connect);
  return {};
}

Napi::Value launch(Side& side, const Napi::CallbackInfo& info) {
  return Napi::String::New(side.env, launchJvm(text(info[0]), texts(info[1]), text(info[2])));
}

// The process ends with the Java program, whatever JavaScript is doing by then.
Napi::Value runLauncher(Side& /*side*/, const Napi::CallbackInfo& info) {
  std::thread([library = text(info[0]), arguments = texts(info[1])] {
    exitNow(runJavaLauncher(library, arguments));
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
