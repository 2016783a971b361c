#include "outbound/java_context.h"

#include "jni/local.h"
#include "jni/vm.h"

namespace tsjni {

void RestoredContext::restore(OutboundState& isolate) {
  const TaskScope* tasks = isolate.realm.current().tasks;
  if (tasks == nullptr) return;
  const RunningCall call(isolate.realm);
  napi_value handle = call.javaContext();
  if (handle == nullptr) return;
  const StaticMethod& method = Vm::get()->restoreContext;
  const Local captured(java_, isolate.handles.local(java_, isolate.handles.slotOf(handle)));
  scope_ = java_->CallStaticObjectMethod(method.owner, method.id, captured.get());
  failed_ = threw(java_);
}

void RestoredContext::leave() {
  const Local scope(java_, scope_);
  const ExceptionSetAside aside(java_);
  const StaticMethod& method = Vm::get()->leaveContext;
  java_->CallStaticVoidMethod(method.owner, method.id, scope.get());
  // -Xcheck:jni wants this before the next call. The caller looks again.
  threw(java_);
}

}  // namespace tsjni
