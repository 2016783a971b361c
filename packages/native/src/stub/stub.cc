// Every lib<name>.so is a copy of this library. Its own path tells it which files are its own.

#include <jni.h>

#include <fstream>
#include <string>
#include <vector>

#include "host/abi.h"
#include "jni/local.h"
#include "platform/anchor.h"
#include "platform/loading.h"
#include "platform/system.h"
#include "stub/engine_files.h"

namespace tsjni {
namespace {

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

void* openEngine(JNIEnv* java, const std::string& runtimeDirectory) {
  std::string failure;
  std::vector<std::string> paths = listEngineFiles(runtimeDirectory, failure);
  if (paths.empty()) return fail(java, failure);
  paths.push_back(runtimeDirectory + "/tsjni.node");
  void* opened = openPrivately(paths);
  return opened != nullptr ? opened : fail(java, describeOpenFailure());
}

void* start(JNIEnv* java, const std::string& runtimeDirectory) {
  void* addon = loadedAddon();
  if (addon == nullptr) addon = openEngine(java, runtimeDirectory);
  if (addon == nullptr) return nullptr;
  const auto startNode = reinterpret_cast<TsjniStartNode>(symbolOfNode("tsjni_start_node"));
  reinterpret_cast<decltype(&tsjni_start)>(symbolIn(addon, "tsjni_start"))(java, runtimeDirectory.c_str(), startNode);
  return threw(java) ? nullptr : addon;
}

void load(JNIEnv* java) {
  const std::string path = pathOfThisLibrary();
  std::string directory = path.substr(0, path.rfind('/'));
  const std::string name = libraryNameOf(path.substr(directory.size() + 1));
  if (name.empty()) {
    fail(java, path + " was renamed. It must keep the name lib<name>.so, beside its folder <name>.tsjni.");
    return;
  }
  // Where others could redirect the library's real path, the loader gives one that they cannot.
  if (const std::string anchor = targetOfLink(directory + "/tsjni-anchor"); isAnchored(anchor)) directory = anchor;
  // In a folder for several targets, this file was a link to its target's folder, until a copy made a file of it.
  const std::string forTarget = directory + "/" + thisTarget();
  if (std::ifstream(forTarget + "/" + name + ".tsjni/manifest.json")) directory = forTarget;
  // Stubs share no memory, and newer JDKs load libraries in parallel. They do share this class.
  jclass lock = java->FindClass("java/lang/UnsatisfiedLinkError");
  if (lock == nullptr || java->MonitorEnter(lock) != JNI_OK) return;
  void* addon = start(java, directory + "/tsjni-runtime");
  java->MonitorExit(lock);
  if (addon == nullptr) return;
  const std::string library = directory + "/" + name + ".tsjni";
  reinterpret_cast<decltype(&tsjni_load)>(symbolIn(addon, "tsjni_load"))(java, library.c_str());
}

}  // namespace
}  // namespace tsjni

extern "C" JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM* vm, void* /*reserved*/) {
  JNIEnv* java = nullptr;
  if (vm->GetEnv(reinterpret_cast<void**>(&java), JNI_VERSION_10) != JNI_OK) return JNI_ERR;
  tsjni::load(java);
  return JNI_VERSION_10;
}
