#include "inbound/bridge_natives.h"

#include "inbound/carriers.h"
#include "inbound/counts.h"
#include "inbound/jdk_privates.h"
#include "jni/lookups.h"
#include "jni/system_text.h"
#include "outbound/java_context.h"
#include "runtime/source_mappings.h"

namespace tsjni {
namespace {

jlong JNICALL virtualCallsBegun(JNIEnv* /*java*/, jclass /*addon*/) { return PinnedCarrier::begun; }
jlong JNICALL virtualCallsEnded(JNIEnv* /*java*/, jclass /*addon*/) { return PinnedCarrier::ended; }
void JNICALL captureContexts(JNIEnv* /*java*/, jclass /*addon*/) { contextHooks = true; }

void JNICALL reportLongTurns(JNIEnv* /*java*/, jclass /*addon*/) { LockTimes::isReporting = true; }
jbyteArray JNICALL handlerCounts(JNIEnv* java, jclass /*addon*/) { return toBytes(java, describeHandlerCounts()); }

jintArray JNICALL mappingsOfLine(JNIEnv* java, jclass /*addon*/, jbyteArray mappings, jint line) {
  std::vector<uint8_t> text(java->GetArrayLength(mappings));
  java->GetByteArrayRegion(mappings, 0, static_cast<jsize>(text.size()), reinterpret_cast<jbyte*>(text.data()));
  MappingsCursor cursor;
  const std::vector<int32_t> found = readMappings(text, cursor, line);
  const std::vector<jint> numbers(found.begin(), found.end());
  jintArray result = java->NewIntArray(static_cast<jsize>(numbers.size()));
  if (result != nullptr) java->SetIntArrayRegion(result, 0, static_cast<jsize>(numbers.size()), numbers.data());
  return result;
}

bool bindNatives(JNIEnv* java, const Vm& vm) {
  return bindNative(java, vm.addon, names::kVirtualCallsBegun, virtualCallsBegun) &&
         bindNative(java, vm.addon, names::kVirtualCallsEnded, virtualCallsEnded) &&
         bindNative(java, vm.addon, names::kCaptureContexts, captureContexts) &&
         bindNative(java, vm.addon, names::kReportLongTurns, reportLongTurns) &&
         bindNative(java, vm.addon, names::kHandlerCounts, handlerCounts) &&
         bindNative(java, vm.addon, names::kMappingsOfLine, mappingsOfLine) && bindJdkPrivates(java, vm.privates);
}

}  // namespace

const Vm* adoptJvm(JNIEnv* java, const std::string& runtimeDirectory) {
  return Vm::adopt(java, runtimeDirectory, bindNatives);
}

}  // namespace tsjni
