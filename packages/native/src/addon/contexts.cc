#include "addon/operations.h"

namespace tsjni {
namespace {

Napi::Value internalBinding(Side& side, const Napi::CallbackInfo& info) {
  return {side.env, side.realm.engine().internalBinding(text(info[0]).c_str())};
}

Napi::Value internalModule(Side& side, const Napi::CallbackInfo& info) {
  return {side.env, side.realm.engine().internalModule(text(info[0]).c_str())};
}

Napi::Value entrance(Side& side, const Napi::CallbackInfo& /*info*/) {
  return {side.env, side.realm.engine().adoptMemory(&side.entrance, sizeof side.entrance, nullptr)};
}

Napi::Value setCallKeys(Side& side, const Napi::CallbackInfo& info) {
  side.realm.engine().setCallKeys(info[0], info[1]);
  return {};
}

Napi::Value continuationAccess(Side& side, const Napi::CallbackInfo& /*info*/) {
  return {side.env, side.realm.engine().createContinuationAccess()};
}

}  // namespace

void addContextOperations(Operations& operations) {
  operations.add("internalBinding", internalBinding);
  operations.add("internalModule", internalModule);
  operations.add("entrance", entrance);
  operations.add("setCallKeys", setCallKeys);
  operations.add("continuationAccess", continuationAccess);
}

}  // namespace tsjni
