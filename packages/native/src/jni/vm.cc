#include "jni/vm.h"

#include <atomic>
#include <fstream>
#include <iterator>
#include <mutex>

#include "inbound/bridge_natives.h"
#include "jni/local.h"
#include "jni/system_text.h"
#include "platform/system.h"

namespace tsjni {
namespace {

std::atomic<const Vm*> adopted{nullptr};

// Looks things up until the first failure, whose exception it leaves pending.
class Finder {
 public:
  explicit Finder(JNIEnv* java) : java_(java) {}

  jclass system(const char* name) { return threw(java_) ? nullptr : keep(java_->FindClass(name)); }

  jclass bridge(const char* name) {
    if (threw(java_)) return nullptr;
    const Local text(java_, java_->NewStringUTF(name));
    return text ? keep(java_->CallObjectMethod(loader_, loadClass_, text.get())) : nullptr;
  }

  StaticMethod method(jclass owner, const char* name, const char* descriptor) {
    return {owner, threw(java_) ? nullptr : java_->GetStaticMethodID(owner, name, descriptor)};
  }

  jfieldID field(jclass owner, const char* name, const char* descriptor) {
    return threw(java_) ? nullptr : java_->GetFieldID(owner, name, descriptor);
  }

  jfieldID optionalField(jclass owner, const char* name, const char* descriptor) {
    if (threw(java_)) return nullptr;
    jfieldID found = field(owner, name, descriptor);
    java_->ExceptionClear();
    return found;
  }

  jmethodID constructor(jclass owner, const char* descriptor) {
    return threw(java_) ? nullptr : java_->GetMethodID(owner, "<init>", descriptor);
  }

  jmethodID ownBytesConstructor(jclass string) {
    if (threw(java_)) return nullptr;
    jfieldID flag = java_->GetStaticFieldID(string, "COMPACT_STRINGS", "Z");
    const bool isCompact = flag != nullptr && java_->GetStaticBooleanField(string, flag) == JNI_TRUE;
    jmethodID found = isCompact ? constructor(string, "([BB)V") : nullptr;
    java_->ExceptionClear();
    return found;
  }

  void openBridge(const std::string& directory) {
    jclass type = defineLoader(directory + "/BridgeLoader.bin");
    const StaticMethod open = method(type, "open", "(Ljava/lang/String;)Ljava/lang/ClassLoader;");
    if (threw(java_)) return;
    loadClass_ = java_->GetMethodID(type, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;");
    jobject jar = toSystemText(java_, directory + "/bridge.jar");
    if (jar != nullptr) loader_ = java_->CallStaticObjectMethod(type, open.id, jar);
  }

 private:
  jclass keep(jobject reference) {
    const Local found(java_, reference);
    return threw(java_) ? nullptr : static_cast<jclass>(java_->NewGlobalRef(reference));
  }

  jclass defineLoader(const std::string& path) {
    constexpr const char* kName = "dev/tsjni/boot/BridgeLoader";
    // An attempt that failed later on has defined it already.
    static jclass defined = nullptr;
    if (defined != nullptr) return defined;
    std::ifstream file(forOpening(path).c_str(), std::ios::binary);
    // A line of text comes first, which keeps JaCoCo from taking it for a class of the user's.
    std::string heading;
    std::getline(file, heading);
    const std::string bytes(std::istreambuf_iterator<char>(file), {});
    if (bytes.empty()) {
      throwNew(java_, "java/lang/UnsatisfiedLinkError",
               "tsjni-runtime/BridgeLoader.bin is missing. Copy the whole output folder of `tsjni build`.");
      return nullptr;
    }
    const auto* data = reinterpret_cast<const jbyte*>(bytes.data());
    defined = keep(java_->DefineClass(kName, nullptr, data, static_cast<jsize>(bytes.size())));
    return defined;
  }

  JNIEnv* java_;
  jobject loader_ = nullptr;
  jmethodID loadClass_ = nullptr;
};

}  // namespace

const Vm* Vm::get() { return adopted.load(std::memory_order_acquire); }

const Vm* Vm::adopt(JNIEnv* java, const std::string& runtimeDirectory) {
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  if (get() != nullptr) return get();

  const LocalFrame frame(java, 16);
  Vm vm;
  Finder find(java);
  java->GetJavaVM(&vm.machine);
  find.openBridge(runtimeDirectory);
  vm.object = find.system("java/lang/Object");
  vm.string = find.system("java/lang/String");
  vm.stringBytes = find.optionalField(vm.string, "value", "[B");
  vm.stringCoder = vm.stringBytes == nullptr ? nullptr : find.optionalField(vm.string, "coder", "B");
  vm.stringFromLatin1 = find.constructor(vm.string, "([BIII)V");
  vm.stringFromOwnBytes = vm.stringCoder == nullptr ? nullptr : find.ownBytesConstructor(vm.string);
  vm.classClass = find.system("java/lang/Class");
  for (size_t i = 0; i < kPrimitives.size(); i++) {
    const std::array<char, 3> array{'[', kPrimitives[i].code, '\0'};
    vm.boxes[i] = find.system(kPrimitives[i].box);
    vm.boxValues[i] = find.field(vm.boxes[i], "value", &array[1]);
    vm.arrays[i] = find.system(array.data());
  }
  vm.backtrace = find.optionalField(find.system("java/lang/Throwable"), "backtrace", "Ljava/lang/Object;");
  vm.identityHash = find.method(find.system("java/lang/System"), "identityHashCode", "(Ljava/lang/Object;)I");
  vm.directIdentityHash = reinterpret_cast<decltype(vm.directIdentityHash)>(
      symbolBeside(reinterpret_cast<void*>(vm.machine->functions->GetEnv), "JVM_IHashCode"));
  vm.opaque = find.bridge("dev.tsjni.bridge.values.references.Opaque");
  vm.bridge = find.bridge("dev.tsjni.bridge.Bridge");
  vm.nodeArguments = find.method(vm.bridge, "nodeArguments", "()[B");
  vm.warmUp = find.method(vm.bridge, "warmUp", "()V");
  vm.load = find.method(vm.bridge, "load", "(Ljava/lang/String;)V");
  jclass steps = find.bridge("dev.tsjni.bridge.CallSteps");
  vm.encode = find.method(steps, "encode", "(ILjava/lang/Object;)Ljava/lang/Object;");
  vm.introduce = find.method(steps, "introduce", "(JZ)Z");
  vm.checkWait = find.method(steps, "reviewWait", "(J)V");
  vm.await = find.method(steps, "await", "(Ljava/lang/Object;J)Ljava/lang/Object;");
  vm.restoreContext = find.method(steps, "restoreContext", "(Ljava/lang/Object;)Ljava/lang/Object;");
  vm.leaveContext = find.method(steps, "leaveContext", "(Ljava/lang/Object;)V");
  vm.addon = find.bridge("dev.tsjni.bridge.threads.Addon");
  jclass privates = find.bridge("dev.tsjni.bridge.jdk.Privates");
  if (threw(java) || !bindBridgeNatives(java, privates, vm.addon)) return nullptr;
  adopted.store(new Vm(vm), std::memory_order_release);
  return get();
}

JNIEnv* Vm::attach(const char* threadName) const {
  JNIEnv* java = nullptr;
  std::string name = threadName;
  JavaVMAttachArgs arguments{JNI_VERSION_10, name.data(), nullptr};
  machine->AttachCurrentThreadAsDaemon(reinterpret_cast<void**>(&java), &arguments);
  return java;
}

}  // namespace tsjni
