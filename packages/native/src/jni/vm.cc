#include "jni/vm.h"

#include <atomic>
#include <fstream>
#include <iterator>
#include <mutex>

#include "jni/local.h"
#include "jni/lookups.h"
#include "jni/members.h"
#include "jni/system_text.h"
#include "platform/system.h"

namespace tsjni {
namespace {

std::atomic<const Vm*> adopted{nullptr};

jclass defineBridgeLoader(JNIEnv* java, const std::string& path) {
  // An attempt that failed later on has defined it already.
  static jclass defined = nullptr;
  if (defined != nullptr) return defined;
  std::ifstream file(forOpening(path).c_str(), std::ios::binary);
  // A line of text comes first, which keeps JaCoCo from taking it for a class of the user's.
  std::string heading;
  std::getline(file, heading);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  if (bytes.empty()) {
    throwNew(java, names::kUnsatisfiedLinkError,
             "tsjni-runtime/BridgeLoader.bin is missing. Copy the whole output folder of `tsjni build`.");
    return nullptr;
  }
  const auto* data = reinterpret_cast<const jbyte*>(bytes.data());
  defined =
      keepClass(java, java->DefineClass(names::kBridgeLoader.name, nullptr, data, static_cast<jsize>(bytes.size())));
  return defined;
}

// Gives the bridge's class loader, or null if an exception is pending.
jobject openBridge(JNIEnv* java, const std::string& directory) {
  jclass type = defineBridgeLoader(java, directory + "/BridgeLoader.bin");
  jmethodID open = methodIn(java, type, names::kOpenBridge);
  jobject jar = open == nullptr ? nullptr : toSystemText(java, directory + "/bridge.jar");
  jobject loader = jar == nullptr ? nullptr : java->CallStaticObjectMethod(type, open, jar);
  return threw(java) ? nullptr : loader;
}

void findInJdk(JNIEnv* java, Vm& vm) {
  const auto keep = [&](JavaClass type) { return keepClass(java, findClass(java, type)); };
  vm.object = keep(names::kObject);
  vm.string = keep(names::kString);
  vm.classClass = keep(names::kClass);
  for (size_t i = 0; i < kPrimitives.size(); i++) {
    const std::array<char, 3> array{'[', kPrimitives[i].code, '\0'};
    vm.boxes[i] = keep(kPrimitives[i].unbox.owner);
    vm.unboxers[i] = methodIn(java, vm.boxes[i], kPrimitives[i].unbox);
    vm.arrays[i] = keep({array.data()});
  }
  vm.stringFromLatin1 = methodIn(java, vm.string, names::kStringFromLatin1);
  vm.bufferPosition = findMethod(java, names::kPosition);
  vm.bufferLimit = findMethod(java, names::kLimit);
  vm.bufferIsReadOnly = findMethod(java, names::kIsReadOnly);
  vm.bufferByteAt = findMethod(java, names::kByteAt);
  vm.identityHash = {keep(names::kSystem), findMethod(java, names::kIdentityHashCode)};
}

void findInBridge(JNIEnv* java, jobject loader, Vm& vm) {
  const auto keep = [&](JavaClass type) {
    return keepClass(java, askObject(java, loader, names::kLoadClass, Local(java, binaryNameOf(java, type)).get()));
  };
  const auto method = [&](jclass owner, const JavaMethod& wanted) {
    return StaticMethod{owner, methodIn(java, owner, wanted)};
  };
  vm.opaque = keep(names::kOpaque);
  vm.addon = keep(names::kAddon);
  vm.privates = keep(names::kPrivates);
  vm.bridge = keep(names::kBridge);
  vm.nodeArguments = method(vm.bridge, names::kNodeArguments);
  vm.warmUp = method(vm.bridge, names::kWarmUp);
  vm.load = method(vm.bridge, names::kLoad);
  jclass steps = keep(names::kCallSteps);
  vm.encode = method(steps, names::kEncode);
  vm.introduce = method(steps, names::kIntroduce);
  vm.reviewWait = method(steps, names::kReviewWait);
  vm.await = method(steps, names::kAwait);
  vm.restoreContext = method(steps, names::kRestoreContext);
  vm.leaveContext = method(steps, names::kLeaveContext);
  vm.takeCaches = method(steps, names::kTakeCaches);
  vm.putCaches = method(steps, names::kPutCaches);
  vm.noteLongTurn = method(steps, names::kNoteLongTurn);
}

}  // namespace

const Vm* Vm::get() { return adopted.load(std::memory_order_acquire); }

const Vm* Vm::adopt(JNIEnv* java, const std::string& runtimeDirectory, BindNatives bindNatives) {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  if (get() != nullptr) return get();

  const LocalFrame frame(java, 16);
  Vm vm;
  java->GetJavaVM(&vm.machine);
  if (!vm.thread.find(java)) return nullptr;
  vm.jdk = JdkInternals::find(java, vm.machine);
  findInJdk(java, vm);
  findInBridge(java, threw(java) ? nullptr : openBridge(java, runtimeDirectory), vm);
  if (threw(java) || !bindNatives(java, vm)) return nullptr;
  adopted.store(new Vm(vm), std::memory_order_release);
  return get();
}

JNIEnv* attachTo(JavaVM* machine, const char* threadName) {
  JNIEnv* java = nullptr;
  std::string name = threadName;
  JavaVMAttachArgs arguments{JNI_VERSION_10, name.data(), nullptr};
  machine->AttachCurrentThreadAsDaemon(reinterpret_cast<void**>(&java), &arguments);
  return java;
}

bool Vm::unbox(JNIEnv* java, size_t primitive, jobject box, jvalue* value) const {
  const char code = kPrimitives[primitive].code;
  if (jfieldID field = jdk.boxValues[primitive]) {
    *value = getField(java, code, box, field);
    return true;
  }
  const jvalue receiver{.l = box};
  *value = callVirtual(java, code, unboxers[primitive], &receiver);
  return !threw(java);
}

}  // namespace tsjni
