#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "addon/icu.h"
#include "addon/operations.h"
#include "host/exit.h"
#include "host/launch.h"
#include "host/libraries.h"
#include "jni/vm.h"
#include "platform/process.h"
#include "platform/system.h"

namespace tsjni {
namespace {

std::vector<std::string> texts(const Napi::Value& value) {
  const auto list = value.As<Napi::Array>();
  std::vector<std::string> result;
  result.reserve(list.Length());
  for (uint32_t i = 0; i < list.Length(); i++) result.push_back(text(list.Get(i)));
  return result;
}

Napi::Value hasJvm(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return Napi::Boolean::New(isolate.env, Vm::get() != nullptr);
}

Napi::Value serve(InboundState& isolate, const Napi::CallbackInfo& info) {
  auto* connect = new Native();
  connect->isolate = &isolate;
  connect->handler = isolate.realm.v8().calls.keep(info[1]);
  connect->onFailure = keep(info[2]);
  connect->modes.push_back(Mode::kNone);
  if (flag(info[3])) leaveHooksToMainThread();
  serveLibraries(text(info[0]), connect, flag(info[3]));
  return {};
}

Napi::Value serves(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return Napi::Boolean::New(isolate.env, isServing(isolate.realm));
}

// The process's one attempt to launch a JVM. Workers may race for it.
struct Attempt {
  std::mutex mutex;
  std::optional<std::string> description;
  std::string failure;
};

Attempt& attempt() {
  static auto* only = new Attempt();
  return *only;
}

Napi::Value outcome(ValueState& isolate, bool isOwn) {
  const std::optional<std::string>& description = attempt().description;
  if (!description.has_value()) return {};
  Napi::Object result = Napi::Object::New(isolate.env);
  result["description"] = *description;
  result["failure"] = attempt().failure;
  result["isOwn"] = isOwn;
  return result;
}

Napi::Value earlierLaunch(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  const std::lock_guard lock(attempt().mutex);
  return outcome(isolate, false);
}

Napi::Value launch(ValueState& isolate, const Napi::CallbackInfo& info) {
  const std::lock_guard lock(attempt().mutex);
  if (attempt().description.has_value()) return outcome(isolate, false);
  attempt().description = text(info[3]);
  attempt().failure = launchJvm(text(info[0]), texts(info[1]), text(info[2]));
  return outcome(isolate, true);
}

Napi::Value shareSignalsWithJava(ValueState& isolate, const Napi::CallbackInfo& info) {
  shareSignals(flag(info[0]), loopOf(isolate.env));
  return {};
}

Napi::Value setTimeZone(ValueState& isolate, const Napi::CallbackInfo& info) {
  const bool known = setIcuTimeZone(text(info[0]), info[1].As<Napi::String>().Utf16Value());
  if (known) isolate.realm.v8().environment.forgetTimeZone();
  return Napi::Boolean::New(isolate.env, known);
}

Napi::Value setLocale(ValueState& isolate, const Napi::CallbackInfo& info) {
  const bool known = setIcuLocale(text(info[0]), text(info[1]));
  if (known) isolate.realm.v8().environment.forgetLocale();
  return Napi::Boolean::New(isolate.env, known || offerLocale(text(info[1])));
}

Napi::Value defineBeneath(ValueState& isolate, const Napi::CallbackInfo& info) {
  isolate.realm.v8().environment.defineBeneath(info[0], info[1], info[2]);
  return {};
}

// The process ends with the Java program, whatever JavaScript is doing by then.
Napi::Value runLauncher(ValueState& isolate, const Napi::CallbackInfo& info) {
  const bool started = startThread("tsjni-launch", [library = text(info[0]), arguments = texts(info[1])] {
    exitNow(runJavaLauncher(library, arguments));
  });
  if (!started) Napi::Error::New(isolate.env, kNoThreadForJvm).ThrowAsJavaScriptException();
  return {};
}

}  // namespace

void addHostOperations(Operations& operations) {
  operations.add("hasJvm", hasJvm);
  operations.add("serve", serve);
  operations.add("serves", serves);
  operations.add("earlierLaunch", earlierLaunch);
  operations.add("launch", launch);
  operations.add("shareSignals", shareSignalsWithJava);
  operations.add("setTimeZone", setTimeZone);
  operations.add("setLocale", setLocale);
  operations.add("defineBeneath", defineBeneath);
  operations.add("runLauncher", runLauncher);
}

}  // namespace tsjni
