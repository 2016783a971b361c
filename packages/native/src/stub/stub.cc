// Every lib<name>.so is a copy of this library. Its own path tells it which files are its own.

#include <dlfcn.h>
#include <jni.h>

#include <string>
#include <vector>

#include "host/abi.h"
#include "jni/local.h"
#include "stub/engine_files.h"
#include "stub/local_scope.h"

namespace tsjni {
namespace {

// The addon's SONAME, by which it is found whoever loaded it: another stub, or a Node that launched this JVM.
constexpr const char* kAddon = "libtsjni-addon.so.1";

void* fail(JNIEnv* java, const std::string& message) {
  // ThrowNew wants Java's variant of UTF-8, and a path may hold any bytes.
  const auto size = static_cast<jsize>(message.size());
  jbyteArray bytes = java->NewByteArray(size);
  if (bytes == nullptr) return nullptr;
  java->SetByteArrayRegion(bytes, 0, size, reinterpret_cast<const jbyte*>(message.data()));
  jclass string = java->FindClass("java/lang/String");
  jobject text = java->NewObject(string, java->GetMethodID(string, "<init>", "([B)V"), bytes);
  if (threw(java)) return nullptr;
  jclass type = java->FindClass("java/lang/UnsatisfiedLinkError");
  jobject error = java->NewObject(type, java->GetMethodID(type, "<init>", "(Ljava/lang/String;)V"), text);
  if (!threw(java)) java->Throw(static_cast<jthrowable>(error));
  return nullptr;
}

// Binding all of the engine's symbols now would slow every start.
void* openEngine(JNIEnv* java, const std::string& runtimeDirectory) {
  std::string failure;
  std::vector<std::string> paths = listEngineFiles(runtimeDirectory, failure);
  if (paths.empty()) return fail(java, failure);
  paths.push_back(runtimeDirectory + "/tsjni.node");
  LocalScope scope({paths.rbegin(), paths.rend()});
  void* opened = scope.open(RTLD_LAZY);
  if (scope.isUnsupported()) opened = openGlobally(paths);
  return opened != nullptr ? opened : fail(java, describeOpenFailure());
}

void* start(JNIEnv* java, const std::string& runtimeDirectory) {
  void* addon = dlopen(kAddon, RTLD_LAZY | RTLD_NOLOAD);
  if (addon == nullptr) addon = openEngine(java, runtimeDirectory);
  if (addon == nullptr) return nullptr;
  const auto startNode = reinterpret_cast<TsjniStartNode>(dlsym(RTLD_DEFAULT, "tsjni_start_node"));
  reinterpret_cast<decltype(&tsjni_start)>(dlsym(addon, "tsjni_start"))(java, runtimeDirectory.c_str(), startNode);
  return threw(java) ? nullptr : addon;
}

void load(JNIEnv* java) {
  Dl_info self{};
  dladdr(reinterpret_cast<void*>(&load), &self);
  const std::string path = self.dli_fname;
  const std::string directory = path.substr(0, path.rfind('/'));
  const std::string file = path.substr(directory.size() + 1);
  if (!file.starts_with("lib") || !file.ends_with(".so")) {
    fail(java, path + " was renamed. It must keep the name lib<name>.so, beside its folder <name>.tsjni.");
    return;
  }
  // Stubs share no memory, and newer JDKs load libraries in parallel. They do share this class.
  jclass lock = java->FindClass("java/lang/UnsatisfiedLinkError");
  if (lock == nullptr || java->MonitorEnter(lock) != JNI_OK) return;
  void* addon = start(java, directory + "/tsjni-runtime");
  java->MonitorExit(lock);
  if (addon == nullptr) return;
  const std::string library = directory + "/" + file.substr(3, file.size() - 6) + ".tsjni";
  reinterpret_cast<decltype(&tsjni_load)>(dlsym(addon, "tsjni_load"))(java, library.c_str());
}

}  // namespace
}  // namespace tsjni

extern "C" JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM* vm, void* /*reserved*/) {
  JNIEnv* java = nullptr;
  if (vm->GetEnv(reinterpret_cast<void**>(&java), JNI_VERSION_10) != JNI_OK) return JNI_ERR;
  tsjni::load(java);
  return JNI_VERSION_10;
}
