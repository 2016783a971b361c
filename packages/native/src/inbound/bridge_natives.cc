#include "inbound/bridge_natives.h"

#include "inbound/carriers.h"
#include "inbound/jdk_privates.h"
#include "jni/lookups.h"
#include "outbound/java_context.h"

namespace tsjni {
namespace {

jlong JNICALL virtualCallsBegun(JNIEnv* /*java*/, jclass /*addon*/) { return PinnedCarrier::begun; }
jlong JNICALL virtualCallsEnded(JNIEnv* /*java*/, jclass /*addon*/) { return PinnedCarrier::ended; }
void JNICALL captureContexts(JNIEnv* /*java*/, jclass /*addon*/) { contextHooks = true; }

bool bindNatives(JNIEnv* java, const Vm& vm) {
  return bindNative(java, vm.addon, names::kVirtualCallsBegun, virtualCallsBegun) &&
         bindNative(java, vm.addon, names::kVirtualCallsEnded, virtualCallsEnded) &&
         bindNative(java, vm.addon, names::kCaptureContexts, captureContexts) && bindJdkPrivates(java, vm.privates);
}

}  // namespace

const Vm* adoptJvm(JNIEnv* java, const std::string& runtimeDirectory) {
  return Vm::adopt(java, runtimeDirectory, bindNatives);
}

}  // namespace tsjni
