#include "addon/operations.h"

namespace tsjni {
namespace {

Napi::Value entrance(InboundState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.v8().memory.adoptMemory(&isolate.entrance, sizeof isolate.entrance, nullptr)};
}

Napi::Value crossings(OutboundState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.v8().memory.adoptMemory(&isolate.crossings, sizeof isolate.crossings, nullptr)};
}

Napi::Value smallBytes(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env,
          isolate.realm.v8().memory.adoptMemory(isolate.smallBytes.data(), isolate.smallBytes.size(), nullptr)};
}

Napi::Value setCallKeys(ValueState& isolate, const Napi::CallbackInfo& info) {
  isolate.realm.v8().contexts.setCallKeys(info[0], info[1]);
  return {};
}

Napi::Value continuationAccess(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  return {isolate.env, isolate.realm.v8().contexts.createContinuationAccess()};
}

Napi::Value closeOutermostScope(ValueState& isolate, const Napi::CallbackInfo& /*info*/) {
  isolate.realm.v8().contexts.closeOutermostScope();
  return {};
}

}  // namespace

void addContextOperations(Operations& operations) {
  operations.add("entrance", entrance);
  operations.add("crossings", crossings);
  operations.add("smallBytes", smallBytes);
  operations.add("closeOutermostScope", closeOutermostScope);
  operations.add("setCallKeys", setCallKeys);
  operations.add("continuationAccess", continuationAccess);
}

}  // namespace tsjni
