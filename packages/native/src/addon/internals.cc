#include "platform/internals.h"

#include <utility>
#include <vector>

#include "addon/icu.h"
#include "addon/operations.h"
#include "addon/trust_flags.h"
#include "inbound/jdk_privates.h"
#include "jni/vm.h"
#include "platform/system.h"

namespace tsjni {
namespace {

Napi::Value internalBinding(ValueState& isolate, const Napi::CallbackInfo& info) {
  return {isolate.env, isolate.realm.v8().environment.internalBinding(text(info[0]).c_str())};
}

Napi::Value internalModule(ValueState& isolate, const Napi::CallbackInfo& info) {
  return {isolate.env, isolate.realm.v8().environment.internalModule(text(info[0]).c_str())};
}

// Empty if this Node has no ICU.
std::string icuMajorOf(Napi::Env env) {
  Napi::Value value = env.Global();
  for (const char* name : {"process", "versions", "icu"})
    value = value.IsObject() ? value.As<Napi::Object>().Get(name) : env.Undefined();
  const std::string version = value.IsString() ? text(value) : "";
  return version.substr(0, version.find('.'));
}

Napi::Value internals(OutboundState& isolate, const Napi::CallbackInfo& /*info*/) {
  // These probes otherwise wait for the first use.
  if (const std::string icu = icuMajorOf(isolate.env); !icu.empty()) probeIcu(icu);
  TrustFlags::missingIn(nodeMajorOf(isolate.env));
  if (Vm::get() != nullptr) {
    JNIEnv* java = isolate.java();
    if (java == nullptr) return {};
    probeJdkPrivates(java);
  }

  using Found = std::vector<std::pair<const char*, bool>>;
  Found found;
  const InternalsVisitor add = [](void* data, const char* id, bool isInUse) {
    static_cast<Found*>(data)->emplace_back(id, isInUse);
  };
  Probes::visit(add, &found);
  for (void* other : {symbolIn(v8Library, "tsjni_v8_internals"), symbolOfNode("tsjni_embedding_internals"),
                      symbolOfNode("tsjni_shim_internals")}) {
    if (other != nullptr) reinterpret_cast<VisitInternals>(other)(add, &found);
  }
  const Napi::Object result = Napi::Object::New(isolate.env);
  for (const auto& [id, isInUse] : found) result.Set(id, isInUse);
  return result;
}

}  // namespace

void addInternalsOperations(Operations& operations) {
  operations.add("internalBinding", internalBinding);
  operations.add("internalModule", internalModule);
  operations.add("internals", internals);
}

}  // namespace tsjni
